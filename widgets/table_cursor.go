package widgets

import (
	"image"
	"slices"
	"strconv"

	"github.com/blocktui/blocktui/tui"
)

const cellKeys = "key.left.table:left.right.table:right"

// cellCursor is the selected column of a Table. Where it crosses the selected row is the current cell.
type cellCursor[T any] struct {
	table  *Table[T]
	column Model[int]
}

func (c *cellCursor[T]) bind(ctx *tui.Context, table *Table[T]) {
	c.table = table
	c.column.Bind(ctx, &table.SelectedColumn, &table.OnSelectedColumnChange)
}

// watch comes after the table's own watchers, which work out the columns.
func (c *cellCursor[T]) watch(ctx *tui.Context) {
	tui.Watch(ctx, c.column.Get, func(_, _ int) {
		cursor := &c.table.rows.cursor
		cursor.window.RefreshRow(cursor.at)
		c.reveal()
	})
}

// current returns the selected column, or -1 if the table has no cell cursor.
func (c *cellCursor[T]) current() int {
	columns := c.table.state.columns
	if !c.table.CellCursor && !slices.ContainsFunc(columns, func(column tableColumn[T]) bool { return column.Editable }) {
		return -1
	}
	return min(max(c.column.Get(), 0), len(columns)-1)
}

// reveal scrolls sideways as little as shows the selected column, clear of the fixed ones.
func (c *cellCursor[T]) reveal() {
	t, column := c.table, c.current()
	window := &t.rows.cursor.window
	room := window.Element.Size().X
	if column < t.state.fixed || room == 0 {
		return
	}
	start := t.columnStart(column)
	end := start + t.state.columns[column].width
	left := min(max(window.Left(), end-room), start-t.columnStart(t.state.fixed))
	if left != window.Left() {
		window.Element.ScrollTo(image.Pt(left, window.Top()))
	}
}

func (c *cellCursor[T]) onKey(e *tui.Event) {
	column := c.current() + 1
	if e.Binding == "table:left" {
		column = c.current() - 1
	}
	c.table.rows.cursor.reveal()
	if column < 0 || column >= len(c.table.state.columns) {
		c.reveal()
		return
	}
	c.column.Set(column)
}

// press selects the column under the pointer, and reports whether the press was to check the row.
func (c *cellCursor[T]) press(e *tui.Event, position int) (checks bool) {
	t, x := c.table, e.At.X
	if onScreen := x - t.state.left.Get(); t.state.fixed > 0 && onScreen < t.columnStart(t.state.fixed) {
		x = onScreen
	}
	if t.rows.set.checks.press(e, position, x) {
		return true
	}
	if c.current() < 0 {
		return false
	}
	column := 0
	for column+1 < len(t.state.columns) && x >= t.columnStart(column+1)-columnGap/2 {
		column++
	}
	if column != c.current() {
		c.column.Set(column)
	}
	return false
}

// describe says where the current cell is, for a screen reader.
func (c *cellCursor[T]) describe() string {
	column, columns := c.current(), c.table.state.columns
	if column < 0 || c.table.rows.cursor.at < 0 {
		return ""
	}
	place := "column " + strconv.Itoa(column+1) + " of " + strconv.Itoa(len(columns)) + ", "
	if columns[column].Editable {
		return "editable, " + place
	}
	return place
}
