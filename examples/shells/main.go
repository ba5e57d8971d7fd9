// Shells shows two shells side by side. Ctrl+] or a click moves between them, and it ends when both have.
package main

import (
	"log"

	"github.com/blocktui/blocktui/tui"
)

//go:generate go run github.com/blocktui/blocktui/cmd/blocktui generate

// Shells is the app, from shells.tui.
type Shells struct {
	panes tui.ListRef[*pane]
	ctx   *tui.Context
}

type pane struct{ title tui.Ref[string] }

// Setup is called by the app.
func (s *Shells) Setup(ctx *tui.Context) {
	s.ctx = ctx
	s.panes.Append(new(pane), new(pane))
}

func (s *Shells) close(index int) {
	s.panes.Delete(index, index+1)
	if s.panes.Len() == 0 {
		s.ctx.Quit()
	}
}

func main() {
	if err := tui.Run(&Shells{}); err != nil {
		log.Fatal(err)
	}
}
