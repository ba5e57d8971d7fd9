package gallery

import (
	"errors"
	"net/mail"

	"github.com/blocktui/blocktui/tui"
)

// SignUp shows a form. It sends nothing anywhere.
type SignUp struct {
	Log *journal

	email, region tui.Ref[string]
}

// Setup is called by the app.
func (s *SignUp) Setup(*tui.Context) {
	s.email.Set("gopher@example.com")
	s.region.Set(regions[0])
}

var regions = []string{"Europe", "Africa", "Antarctica", "Asia", "North America", "Oceania", "South America"}

func checkEmail(address string) error {
	if _, err := mail.ParseAddress(address); err != nil {
		return errors.New("that is not an address")
	}
	return nil
}
