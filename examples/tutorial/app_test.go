package main

import (
	"testing"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
)

func TestShopping(t *testing.T) {
	app := tuitest.Start(t, &App{}, 32, 9, tui.WithStyles("app.css", styles))
	app.Type("Milk\nBread\n")
	app.Press("tab", "space")
	app.Expect(
		"╭─ Shopping ───────────────────╮",
		"│ │ What do you need?          │",
		"│                              │",
		"│ ✓ Milk                       │",
		"│ · Bread                      │",
		"│                              │",
		"│                     1 to buy │",
		"╰──────────────────────────────╯",
		"space Tick  c Clear ticked",
	)

	app.Press("c")
	if app.Contains("Milk") {
		t.Errorf("a ticked item was not cleared:\n%s", app)
	}
}
