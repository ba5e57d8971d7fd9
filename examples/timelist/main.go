// Timelist shows a widget of one's own in a form. The guide docs/guides/widget.md builds it.
package main

import (
	"errors"
	"log"

	"github.com/blocktui/blocktui/tui"
)

//go:generate go run github.com/blocktui/blocktui/cmd/blocktui generate

// Alarm is the form, from alarm.tui.
type Alarm struct {
	minute tui.Ref[int]
	saved  tui.Ref[string]
}

// Setup is called by the app.
func (a *Alarm) Setup(*tui.Context) { a.minute.Set(-1) }

func notAtNight(minute int) error {
	if minute < 5*60 {
		return errors.New("too early")
	}
	return nil
}

func main() {
	if err := tui.Run(&Alarm{}); err != nil {
		log.Fatal(err)
	}
}
