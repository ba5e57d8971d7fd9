// Form asks for a sign-up, checks it, and prints the answers when it ends.
package main

import (
	"errors"
	"fmt"
	"log"
	"net/mail"
	"unicode/utf8"

	"github.com/blocktui/blocktui/tui"
)

//go:generate go run github.com/blocktui/blocktui/cmd/blocktui generate

// Signup is the form, from signup.tui.
type Signup struct {
	Name, Email, Password tui.Ref[string]
	Region, Plan, Notes   tui.Ref[string]
	News, Agreed          tui.Ref[bool]

	ctx       *tui.Context
	submitted bool
}

var regions = []string{"Africa", "Antarctica", "Asia", "Europe", "North America", "Oceania", "South America"}

func (s *Signup) Setup(ctx *tui.Context) {
	s.ctx = ctx
	s.Plan.Set("Free")
}

func checkEmail(text string) error {
	if _, err := mail.ParseAddress(text); err != nil {
		return errors.New("not an email address")
	}
	return nil
}

func checkPassword(text string) error {
	if lacking := 8 - utf8.RuneCountInString(text); lacking > 0 {
		return fmt.Errorf("too short by %d", lacking)
	}
	return nil
}

func (s *Signup) submit() {
	s.submitted = true
	s.ctx.Quit()
}

func (s *Signup) summary() string {
	return fmt.Sprintf("name: %q\nemail: %q\nregion: %s\nplan: %s\nnotes: %q\nnews: %t",
		s.Name.Get(), s.Email.Get(), s.Region.Get(), s.Plan.Get(), s.Notes.Get(), s.News.Get())
}

func main() {
	signup := &Signup{}
	if err := tui.Run(signup); err != nil {
		log.Fatal(err)
	}
	if signup.submitted {
		fmt.Println(signup.summary())
	}
}
