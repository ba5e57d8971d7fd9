//go:build unix

package terminal_test

import (
	"fmt"
	"log"

	"github.com/gdamore/tcell/v2"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets/terminal"
)

// job runs a script, and ends the app with it.
type job struct{ ctx *tui.Context }

func (j *job) Setup(ctx *tui.Context) { j.ctx = ctx }

func (j *job) Render() tui.Node {
	return &terminal.Terminal{
		Command: []string{"/bin/sh", "-c", "test -t 1 && exit 3"},
		OnExit: func(status int) {
			fmt.Println("status", status)
			j.ctx.Quit()
		},
	}
}

// The command has a terminal even if the app, as here, draws on a simulated one.
func ExampleTerminal() {
	if err := tui.Run(&job{}, tui.WithScreen(tcell.NewSimulationScreen(""))); err != nil {
		log.Fatal(err)
	}
	// Output: status 3
}
