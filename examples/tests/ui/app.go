// Package ui is the screens of the test runner.
package ui

import (
	"fmt"

	"github.com/blocktui/blocktui/examples/tests/results"
	"github.com/blocktui/blocktui/tui"
)

//go:generate go run github.com/blocktui/blocktui/cmd/blocktui generate

// App is the stack of screens and the lines under it, from app.tui.
type App struct {
	Session *Session
	Keymap  *tui.Keymap

	ctx      *tui.Context
	helpOpen tui.Ref[bool]
}

// Setup starts the first run. The app owns the runs, so that they go on whichever screen shows.
func (a *App) Setup(ctx *tui.Context) {
	a.ctx = ctx
	a.Session.ctx = ctx
	a.Session.start(nil, false)
}

// tally is one part of the status line.
type tally struct{ text, class string }

func (a *App) tallies() (all []tally) {
	counts := a.Session.results.Counts.Get()
	add := func(count int, word string, status results.Status) {
		if count > 0 {
			all = append(all, tally{fmt.Sprint(count, " ", word), classOf(status)})
		}
	}
	add(counts[results.Failed], "failed", results.Failed)
	add(counts[results.Passed], "passed", results.Passed)
	add(counts[results.Skipped], "skipped", results.Skipped)
	add(counts[results.Stopped], "stopped", results.Stopped)
	add(counts[results.Running]+counts[results.Paused]+counts[results.Queued], "to go", results.Running)
	return all
}

func classOf(status results.Status) string {
	switch status {
	case results.Failed:
		return "error"
	case results.Passed:
		return "success"
	case results.Running:
		return "accent"
	case results.Stopped:
		return "warning"
	}
	return "muted"
}
