package main

import (
	"testing"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets"
)

var noScrollbars = tui.WithStyles("test.css", "* { scrollbar-width: none }")

func TestItTakesPartInAForm(t *testing.T) {
	app := tuitest.Start(t, &Alarm{}, 20, 7, noScrollbars)
	app.Click(app.Locate("Save"))
	app.Expect("Wake me at *", "┃  00:00", "┃  00:01", "┃  00:02", "✗ Required", " Save")
	app.Click(app.Locate("00:02"))
	app.Expect("Wake me at *", "┃  00:00", "┃  00:01", "┃› 00:02", "✗ too early", " Save")
	app.Press("pagedown", "pagedown", "pagedown", "pagedown", "pagedown", "enter")
	app.Expect("Wake me at *", "┃  05:00", "┃  05:01", "┃› 05:02", "", " Save", "Set for 05:02")
}

func TestAloneItKeepsItsValueAndShowsItsError(t *testing.T) {
	root := tui.Box(&TimeList{Value: 300, Validate: notAtNight}, &widgets.Button{Label: "Other"})
	app := tuitest.Start(t, root, 20, 5, noScrollbars)
	app.Press("up")
	if stats := app.Stats(); stats.Rendered != 3 || stats.Mounted != 0 {
		t.Errorf("a step rendered more than the widget and two rows: %+v", stats)
	}
	app.Press("tab")
	app.Expect("│  04:58", "│› 04:59", "│  05:00", "│too early", " Other")
}
