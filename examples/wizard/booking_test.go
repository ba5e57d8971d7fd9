package main

import (
	"reflect"
	"testing"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
)

func TestTheAnswersStayOnTheTerminal(t *testing.T) {
	booking := &Booking{}
	app := tuitest.Start(t, booking, 60, 20, tui.WithInline())
	app.Type("Ada\n50\n")
	if !app.Contains("✗ Must be from 1 to 40") {
		t.Errorf("with too many guests:\n%s", app)
	}
	app.Press("backspace", "enter")
	if !app.Contains("↓ Calendar  enter Submit  esc Back") {
		t.Errorf("the help is wrong:\n%s", app)
	}
	app.Type("24 Dec 2099\ncafe\n\n")
	app.Press("right", "enter")
	app.Expect(
		"✓ Who  Ada, party of 5",
		"✓ When  Thursday 24 December 2099",
		"✓ Extras  Café voucher",
		"✓ Heating  21.5 °C",
	)
	want := Answers{"Ada", "2099-12-24", 5, []string{"Café voucher"}, 21.5}
	if got := booking.answers(); !reflect.DeepEqual(got, want) || !app.Ended() {
		t.Errorf("got %+v; ended: %v", got, app.Ended())
	}
}
