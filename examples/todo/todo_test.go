package main

import (
	"testing"

	"github.com/blocktui/blocktui/tui/tuitest"
)

func TestTodo(t *testing.T) {
	app := tuitest.Start(t, &Todo{}, 48, 11)
	app.Snapshot("empty")
	app.Type("Buy milk\nWater the fern\n \nCall home\n")
	app.Press("tab", "space")
	app.Snapshot("one-done")

	app.Press("tab", "delete")
	app.Click(app.Locate("Open"))
	app.Snapshot("open")
	app.Press("ctrl+r", "right")
	if app.Contains("Buy milk") {
		t.Errorf("a task that is done was not removed:\n%s", app)
	}
}
