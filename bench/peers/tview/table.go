package main

import (
	"fmt"

	"github.com/gdamore/tcell/v2"
	"github.com/rivo/tview"

	"github.com/blocktui/blocktui/bench/scene"
)

// tableContent is a virtual table, which tview's manual recommends for data that is kept elsewhere.
type tableContent struct {
	tview.TableContentReadOnly
	data *scene.Table
}

func (c *tableContent) GetRowCount() int    { return len(c.data.Rows) + 1 }
func (c *tableContent) GetColumnCount() int { return len(scene.Titles) }

func (c *tableContent) GetCell(row, column int) *tview.TableCell {
	if row > 0 {
		return tview.NewTableCell(c.data.Rows[row-1][column])
	}
	// The header sets the column's width. tview puts one cell between columns itself.
	title := fmt.Sprintf("%-*s", c.data.ColumnWidth+scene.TableGap-1, c.data.Header()[column])
	return tview.NewTableCell(title).SetAttributes(tcell.AttrBold)
}

func newTable(data *scene.Table) tview.Primitive {
	table := tview.NewTable().SetContent(&tableContent{data: data}).SetFixed(1, 0)
	table.SetInputCapture(func(key *tcell.EventKey) *tcell.EventKey {
		if key.Rune() == 's' {
			data.Sort()
		}
		return key
	})
	return table
}
