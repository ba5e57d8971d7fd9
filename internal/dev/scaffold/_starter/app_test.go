package main

import (
	"testing"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
)

func TestItGreetsAndCounts(t *testing.T) {
	app := tuitest.Start(t, &App{}, 40, 15, tui.WithStyles("app.css", styles))
	app.Type("Ada")
	app.Press("tab", "enter")
	for _, want := range []string{"Hello, Ada!", "Clicked 1 times"} {
		if !app.Contains(want) {
			t.Errorf("no %q on the screen:\n%s", want, app)
		}
	}
}
