// Package tviewboard is the board scene in tview's own widgets.
package tviewboard

import (
	"strconv"
	"strings"

	"github.com/gdamore/tcell/v2"
	"github.com/rivo/tview"

	"github.com/blocktui/blocktui/bench/scene"
)

// Board is a grid of panels.
type Board struct {
	*tview.Grid
	data   *scene.Board
	values []*tview.TextView
}

// New returns the view of a board.
func New(data *scene.Board) *Board {
	b := &Board{Grid: tview.NewGrid(), data: data}
	for p := range scene.Columns * scene.Rows {
		var labels []string
		for r := range data.PerPanel() {
			labels = append(labels, scene.Label(p*data.PerPanel()+r))
		}
		b.values = append(b.values, tview.NewTextView().SetTextAlign(tview.AlignRight).SetTextColor(tcell.ColorGreen))
		names := tview.NewTextView().SetText(strings.Join(labels, "\n"))
		panel := tview.NewFlex().AddItem(names, 0, 1, false).AddItem(b.values[p], 4, 0, false)
		panel.SetBorder(true)
		b.refresh(p)
		b.AddItem(panel, p/scene.Columns, p%scene.Columns, 1, 1, 0, 0, false)
	}
	return b
}

// Press applies a key, and renews the panels that it changed.
func (b *Board) Press(key rune) {
	for i, n := 0, b.data.Press(key); i < n; i += b.data.PerPanel() {
		b.refresh(i / b.data.PerPanel())
	}
}

func (b *Board) refresh(p int) {
	var lines []string
	for _, value := range b.data.Values[p*b.data.PerPanel():][:b.data.PerPanel()] {
		lines = append(lines, strconv.Itoa(value))
	}
	b.values[p].SetText(strings.Join(lines, "\n"))
}
