package main

import (
	"strings"
	"testing"

	"github.com/blocktui/blocktui/tui/tuitest"
)

func TestCounter(t *testing.T) {
	app := tuitest.Start(t, &Counter{}, 30, 9)
	app.Type(strings.Repeat(" ", 10))
	app.Snapshot("hot")
}
