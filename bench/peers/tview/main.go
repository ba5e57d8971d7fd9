// Tview shows the scenes with rivo/tview's own widgets.
package main

import (
	"strconv"
	"strings"

	"github.com/gdamore/tcell/v2"
	"github.com/rivo/tview"
	"golang.org/x/term"

	"github.com/blocktui/blocktui/bench/scene"
)

func main() {
	w, h, _ := term.GetSize(1)
	board := scene.NewBoard(w, h)
	var root tview.Primitive
	var values []*tview.TextView
	refresh := func(p int) {
		var lines []string
		for _, value := range board.Values[p*board.PerPanel():][:board.PerPanel()] {
			lines = append(lines, strconv.Itoa(value))
		}
		values[p].SetText(strings.Join(lines, "\n"))
	}
	if log := scene.FromArgs(); log != nil {
		root = tview.NewTextView().SetWrap(false).SetText(strings.Join(log, "\n")) // scrolls on j by itself
	} else if table := scene.TableFromArgs(w, h); table != nil {
		root = newTable(table)
	} else {
		grid := tview.NewGrid()
		for p := range scene.Columns * scene.Rows {
			var labels []string
			for r := range board.PerPanel() {
				labels = append(labels, scene.Label(p*board.PerPanel()+r))
			}
			values = append(values, tview.NewTextView().SetTextAlign(tview.AlignRight).SetTextColor(tcell.ColorGreen))
			panel := tview.NewFlex().AddItem(tview.NewTextView().SetText(strings.Join(labels, "\n")), 0, 1, false).AddItem(values[p], 4, 0, false)
			panel.SetBorder(true)
			refresh(p)
			grid.AddItem(panel, p/scene.Columns, p%scene.Columns, 1, 1, 0, 0, false)
		}
		root = grid
	}
	app := tview.NewApplication()
	app.SetInputCapture(func(key *tcell.EventKey) *tcell.EventKey {
		if key.Rune() == 'q' {
			app.Stop()
		}
		for i, n := 0, board.Press(key.Rune()); i < n; i += board.PerPanel() {
			refresh(i / board.PerPanel())
		}
		return key
	})
	if err := app.SetRoot(root, true).Run(); err != nil {
		panic(err)
	}
}
