// Scenes shows the referee's scenes as a user of blocktui would write them:
// templates, refs and stock widgets, with default options.
package main

import (
	"log"

	"golang.org/x/term"

	"github.com/blocktui/blocktui/bench/scene"
	"github.com/blocktui/blocktui/tui"
)

//go:generate go tool blocktui generate

// Scenes shows the log, the table or the board.
type Scenes struct {
	Log   []string
	Table *scene.Table
	Board *scene.Board

	Quit func()
}

// Setup is called by the app.
func (s *Scenes) Setup(ctx *tui.Context) { s.Quit = ctx.Quit }

func main() {
	w, h, err := term.GetSize(1)
	if err == nil {
		err = tui.Run(&Scenes{Log: scene.FromArgs(), Table: scene.TableFromArgs(w, h), Board: scene.NewBoard(w, h)})
	}
	if err != nil {
		log.Fatal(err)
	}
}
