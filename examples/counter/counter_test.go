package main

import (
	"testing"

	"github.com/blocktui/blocktui/tui/tuitest"
)

func TestCounter(t *testing.T) {
	app := tuitest.Start(t, &Counter{}, 30, 9)
	app.Press("enter")
	app.Snapshot("clicked-once")
	for range 9 {
		app.Click(app.Locate("Add one"))
	}
	app.Snapshot("hot")
}
