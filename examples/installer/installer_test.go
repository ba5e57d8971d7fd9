package main

import (
	"context"
	"testing"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
)

func TestFinishedPackagesBecomePrintedLines(t *testing.T) {
	finish := map[string]chan bool{"a": make(chan bool), "b": make(chan bool)}
	install := func(_ context.Context, name string, report func(float64)) error {
		if name == "b" {
			report(0.5)
		}
		<-finish[name]
		return nil
	}
	app := tuitest.Start(t, &installer{Packages: []string{"a", "b"}, Install: install}, 26, 4, tui.WithInline())
	app.WaitFor("50%")
	close(finish["a"])
	app.WaitFor("Installed 1 of 2")
	app.Expect(
		"b          █████░░░░░  50%",
		"⠋ Installed 1 of 2",
	)
	if got := app.Printed(); got != "✓ a\n" {
		t.Errorf("printed %q", got)
	}
	close(finish["b"])
}

func TestWithoutATerminalAllTheWorkIsDone(t *testing.T) {
	install := func(context.Context, string, func(float64)) error { return nil }
	app := &installer{Packages: []string{"a", "b", "c", "d", "e"}, Install: install}
	if frame, err := tui.RenderString(app, 30); err != nil || frame != "✓ Installed 5 of 5" {
		t.Errorf("got %q and %v", frame, err)
	}
}
