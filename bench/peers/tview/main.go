// Tview shows the scenes with rivo/tview's own widgets.
package main

import (
	"strings"

	"github.com/gdamore/tcell/v2"
	"github.com/rivo/tview"
	"golang.org/x/term"

	"github.com/blocktui/blocktui/bench/peers/tview/tviewboard"
	"github.com/blocktui/blocktui/bench/scene"
)

func main() {
	w, h, _ := term.GetSize(1)
	var root tview.Primitive
	var board *tviewboard.Board
	if log := scene.FromArgs(); log != nil {
		root = tview.NewTextView().SetWrap(false).SetText(strings.Join(log, "\n")) // scrolls on j by itself
	} else if table := scene.TableFromArgs(w, h); table != nil {
		root = newTable(table)
	} else {
		board = tviewboard.New(scene.NewBoard(w, h))
		root = board
	}
	app := tview.NewApplication()
	app.SetInputCapture(func(key *tcell.EventKey) *tcell.EventKey {
		if key.Rune() == 'q' {
			app.Stop()
		}
		if board != nil {
			board.Press(key.Rune())
		}
		return key
	})
	if err := app.SetRoot(root, true).Run(); err != nil {
		panic(err)
	}
}
