package main

import (
	"testing"

	"github.com/blocktui/blocktui/tui/tuitest"
)

func TestFilterCheckAndDelete(t *testing.T) {
	app := tuitest.Start(t, &Pods{Count: 21}, 80, 12)
	app.Type("/sao\n")
	app.Locate("7 pods")
	app.Press("G", "space", "g", "space")
	app.Locate("2 checked")
	app.Press("ctrl+d")
	app.Locate("5 pods · 0 checked")
	app.Press("/", "ctrl+u", "esc", "f")
	if rows, failing := len(app.FindAll(".table-row")), len(app.FindAll(".table-row.error")); rows != failing || rows == 0 {
		t.Errorf("%d of %d rows are failing", failing, rows)
	}
}

func TestEditAnOwner(t *testing.T) {
	app := tuitest.Start(t, &Pods{Count: 3}, 80, 12)
	app.Press("right", "right", "right", "right", "enter", "ctrl+u", "enter")
	app.Locate("a pod needs an owner")
	app.Type("fraud\n")
	app.Press("down")
	app.Locate("fraud")
}
