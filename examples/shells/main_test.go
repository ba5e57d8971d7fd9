//go:build unix

package main

import (
	"strings"
	"testing"

	"github.com/blocktui/blocktui/tui/tuitest"
)

func TestEachShellGetsItsOwnKeys(t *testing.T) {
	t.Setenv("SHELL", "/bin/sh")
	t.Setenv("ENV", "")
	app := tuitest.Start(t, &Shells{}, 100, 12)
	app.Type(`printf '\033]2;%s\007' left$((1+1))`)
	app.Press("enter", "ctrl+]")
	app.Type("echo right$((2+2))")
	app.Press("enter")
	app.WaitFor("left2")
	app.WaitFor("right4")
	if title, output := app.Locate("left2"), app.Locate("right4"); title.Y != 0 || title.X >= 50 || output.X < 50 {
		t.Errorf("the title is at %v and the output at %v:\n%s", title, output, app)
	}

	app.Type(`exit`)
	app.Press("enter")
	app.WaitFor("left2 " + strings.Repeat("─", 60))
	if panes := app.FindAll("Terminal"); len(panes) != 1 || !panes[0].Focused {
		t.Errorf("after one shell has ended, the panes are %+v", panes)
	}
}
