// Wizard asks a few questions under the prompt, one step at a time, and prints the answers as JSON.
// The questions go to the terminal, so the JSON can be piped on.
package main

import (
	"encoding/json"
	"errors"
	"log"
	"os"

	"github.com/blocktui/blocktui/tui"
)

//go:generate go run github.com/blocktui/blocktui/cmd/blocktui generate

func main() {
	log.SetFlags(0)
	booking := &Booking{}
	err := tui.Run(booking, tui.WithInline(), tui.WithControllingTerminal(), tui.WithInterruptError())
	if errors.Is(err, tui.ErrInterrupted) {
		os.Exit(130)
	}
	if err == nil {
		err = json.NewEncoder(os.Stdout).Encode(booking.answers())
	}
	if err != nil {
		log.Fatal("wizard: ", err)
	}
}
