package tuitest

import (
	"cmp"
	"image"
	"slices"
	"strings"

	"github.com/gdamore/tcell/v2"

	"github.com/blocktui/blocktui/internal/term/key"
	"github.com/blocktui/blocktui/internal/term/screen"
)

// send gives the app each event in a frame of its own.
func (a *App) send(events ...tcell.Event) {
	a.t.Helper()
	a.act(func() {
		for i := range events {
			a.app.Handle(events[i : i+1])
			a.drawDue()
		}
	})
}

// Press presses keys by name, such as "a", "enter" or "ctrl+s", and sequences such as "g g" or "leader f". One
// that older terminals send as another, such as "shift+enter", goes by that other's name if listeners name only that.
func (a *App) Press(keys ...string) {
	a.t.Helper()
	var events []tcell.Event
	leader := cmp.Or(a.app.Config().Keymap.Leader, key.DefaultLeader)
	for _, written := range keys {
		sequence, err := key.Sequence(written)
		if err != nil {
			a.t.Fatalf("%v", err)
		}
		for name := range strings.FieldsSeq(key.WithLeader(sequence, leader)) {
			event, _ := key.Named(name) // it is one that Sequence gave
			events = append(events, event)
		}
	}
	a.send(events...)
}

// Type presses a key for each character of text. A line end is Enter.
func (a *App) Type(text string) {
	a.t.Helper()
	var events []tcell.Event
	for _, char := range text {
		if char == '\n' {
			char = '\r'
		}
		events = append(events, tcell.NewEventKey(tcell.KeyRune, char, tcell.ModNone))
	}
	a.send(events...)
}

// Paste pastes text.
func (a *App) Paste(text string) {
	a.t.Helper()
	a.send(&screen.Paste{Text: text})
}

func mouse(at image.Point, buttons tcell.ButtonMask) tcell.Event {
	return tcell.NewEventMouse(at.X, at.Y, buttons, tcell.ModNone)
}

// Hover moves the pointer to a cell.
func (a *App) Hover(at image.Point) {
	a.t.Helper()
	a.send(mouse(at, tcell.ButtonNone))
}

// Click clicks a cell. Two clicks on one cell are a double click, unless the clock is advanced between them.
func (a *App) Click(at image.Point) {
	a.t.Helper()
	a.send(mouse(at, tcell.ButtonPrimary), mouse(at, tcell.ButtonNone))
}

// RightClick clicks a cell with the right button.
func (a *App) RightClick(at image.Point) {
	a.t.Helper()
	a.send(mouse(at, tcell.ButtonSecondary), mouse(at, tcell.ButtonNone))
}

// Drag presses on one cell, moves to another and lets go.
func (a *App) Drag(from, to image.Point) {
	a.t.Helper()
	a.send(mouse(from, tcell.ButtonPrimary), mouse(to, tcell.ButtonPrimary), mouse(to, tcell.ButtonNone))
}

// Hold presses the left button on a cell and keeps it down, or moves there if it is down already.
// [App.Hover] lets go of it.
func (a *App) Hold(at image.Point) {
	a.t.Helper()
	a.send(mouse(at, tcell.ButtonPrimary))
}

// Wheel turns the wheel over a cell: down by so many notches, or up if they are negative.
func (a *App) Wheel(at image.Point, notches int) {
	a.t.Helper()
	way := tcell.WheelDown
	if notches < 0 {
		way, notches = tcell.WheelUp, -notches
	}
	a.send(slices.Repeat([]tcell.Event{mouse(at, way)}, notches)...)
}
