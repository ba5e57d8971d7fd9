package terminal_test

import (
	"log"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets/terminal"
)

type editor struct{ ctx *tui.Context }

func (e *editor) Setup(ctx *tui.Context) { e.ctx = ctx }

func (e *editor) Render() tui.Node {
	pane := &terminal.Terminal{
		Command: []string{"vi", "notes.txt"},
		OnExit:  func(int) { e.ctx.Quit() },
	}
	return tui.Use(pane).Title("Notes").Style("border: round")
}

func Example() {
	if err := tui.Run(&editor{}); err != nil {
		log.Fatal(err)
	}
}
