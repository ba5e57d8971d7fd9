package edit

import (
	"strings"

	"github.com/blocktui/blocktui/tui"
)

// Rows is a buffer's text wrapped to a width. There is always at least one row once it has been wrapped.
type Rows struct {
	// Shaped counts the bytes that edits had looked at again, and Wrapped the rows.
	Shaped, Wrapped int

	wrapping *tui.Wrapping
	width    int
}

// Len returns the number of rows.
func (r *Rows) Len() int {
	if r.wrapping == nil {
		return 0
	}
	return r.wrapping.Len()
}

// Width returns the width that the rows are wrapped to.
func (r *Rows) Width() int { return r.width }

// Row returns the bytes of a row, without its line end.
func (r *Rows) Row(row int) tui.Range { return r.wrapping.Line(row) }

// Update follows a change to the buffer, or to the width.
func (r *Rows) Update(b *Buffer, change Splice, width int) {
	width = max(width, 1)
	if r.wrapping == nil {
		r.wrapping, r.width = b.Ruler.NewWrapping(b.text, width), width
		return
	}
	if change != (Splice{}) {
		bytes, rows := r.wrapping.Edit(b.text, tui.Range{Start: change.At, End: change.At + change.Removed})
		r.Shaped += bytes
		r.Wrapped += rows
	}
	if width != r.width {
		r.wrapping.SetWidth(width)
		r.width = width
	}
}

// Find returns the row that holds offset. Where a line wraps, that is the later row.
func (r *Rows) Find(offset int) int { return r.wrapping.LineAt(offset) }

// Column returns the cells of a row before offset. Spaces that hang stay in the cell after the width.
func (r *Rows) Column(b *Buffer, row, offset int) int {
	return min(b.Ruler.Width(b.text[r.Row(row).Start:offset]), r.width)
}

// Offset returns the start of the cluster at a column of a row, or the row's end.
func (r *Rows) Offset(b *Buffer, row, column int) int {
	for c := range b.Ruler.Clusters(b.slice(r.Row(row))) {
		if column < c.Column+max(c.Width, 1) {
			return r.Row(row).Start + c.Start
		}
	}
	return r.Row(row).End
}

// Show returns a row as it is drawn. A selected line end shows as a space.
func (r *Rows) Show(b *Buffer, row int) Shown {
	whole, selected := r.Row(row), b.selection.Range()
	// A row that stays on the screen must not keep an old text alive.
	shown := b.cut(whole, func(part tui.Range) string { return strings.Clone(b.slice(part)) })
	if selected.Start <= whole.End && whole.End < selected.End && r.Find(whole.End) == row {
		shown = append(shown, Part{Text: " ", Selected: true})
	}
	return shown
}
