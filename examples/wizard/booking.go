package main

import (
	"time"

	"github.com/blocktui/blocktui/tui"
)

var extras = []string{"Breakfast", "Café voucher", "Parking", "Projector", "Whiteboard"}

// Booking is the questions, from booking.tui.
type Booking struct {
	name        tui.Ref[string]
	day         tui.Ref[time.Time]
	guests      tui.Ref[int]
	chosen      tui.Ref[[]string]
	temperature tui.Ref[float64]
	done        tui.Ref[bool]

	ctx   *tui.Context
	today time.Time
}

// Setup is called by the app.
func (b *Booking) Setup(ctx *tui.Context) {
	b.ctx, b.today = ctx, ctx.Now()
	b.temperature.Set(21)
}

// finish leaves only the answers on the terminal.
func (b *Booking) finish() {
	b.done.Set(true)
	b.ctx.Quit()
}

// Answers is what the program prints.
type Answers struct {
	Name        string   `json:"name"`
	Day         string   `json:"day"`
	Guests      int      `json:"guests"`
	Extras      []string `json:"extras,omitempty"`
	Temperature float64  `json:"temperature"`
}

func (b *Booking) answers() Answers {
	return Answers{b.name.Get(), b.day.Get().Format(time.DateOnly), b.guests.Get(), b.chosen.Get(), b.temperature.Get()}
}
