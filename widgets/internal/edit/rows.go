package edit

import (
	"slices"
	"sort"
	"strings"

	"github.com/blocktui/blocktui/tui"
)

// Rows is a buffer's text wrapped to a width. There is always at least one row once it has been wrapped.
type Rows struct {
	// Wrapped counts the lines that have been wrapped.
	Wrapped int

	rows  []tui.Range
	width int
}

// Len returns the number of rows.
func (r *Rows) Len() int { return len(r.rows) }

// Width returns the width that the rows are wrapped to.
func (r *Rows) Width() int { return r.width }

// Row returns the bytes of a row, without its line end.
func (r *Rows) Row(row int) tui.Range { return r.rows[row] }

// Update follows a change to the buffer. At the same width, it wraps only the lines that changed.
func (r *Rows) Update(b *Buffer, change Splice, width int) {
	if width = max(width, 1); width != r.width {
		r.width = width
		r.rows = r.wrap(r.rows[:0], b, 0, len(b.text)+1)
		return
	}
	if change == (Splice{}) {
		return
	}
	first, _ := lineAt(b.text, change.At)
	_, end := lineAt(b.text, change.At+change.Inserted)
	growth := change.Inserted - change.Removed
	from, to := r.firstFrom(first.Start), r.firstFrom(end-growth)
	for i := to; i < len(r.rows); i++ {
		r.rows[i].Start += growth
		r.rows[i].End += growth
	}
	r.rows = slices.Replace(r.rows, from, to, r.wrap(nil, b, first.Start, end)...)
}

// wrap appends the rows of the lines that start from one offset up to another.
func (r *Rows) wrap(rows []tui.Range, b *Buffer, from, to int) []tui.Range {
	for from < to {
		line, next := lineAt(b.text, from)
		for _, row := range b.Ruler.Wrap(b.slice(line), r.width) {
			rows = append(rows, tui.Range{Start: from + row.Start, End: from + row.End})
		}
		r.Wrapped++
		from = next
	}
	return rows
}

func (r *Rows) firstFrom(offset int) int {
	return sort.Search(len(r.rows), func(i int) bool { return r.rows[i].Start >= offset })
}

// Find returns the row that holds offset. Where a line wraps, that is the later row.
func (r *Rows) Find(offset int) int { return r.firstFrom(offset+1) - 1 }

// Column returns the cells of a row before offset. Spaces that hang stay in the cell after the width.
func (r *Rows) Column(b *Buffer, row, offset int) int {
	return min(b.Ruler.Width(b.text[r.rows[row].Start:offset]), r.width)
}

// Offset returns the start of the cluster at a column of a row, or the row's end.
func (r *Rows) Offset(b *Buffer, row, column int) int {
	for c := range b.Ruler.Clusters(b.slice(r.rows[row])) {
		if column < c.Column+max(c.Width, 1) {
			return r.rows[row].Start + c.Start
		}
	}
	return r.rows[row].End
}

// Show returns a row as it is drawn. A selected line end shows as a space.
func (r *Rows) Show(b *Buffer, row int) Shown {
	whole, selected := r.rows[row], b.selection.Range()
	text := strings.Clone(b.slice(whole)) // a row that stays on the screen must not keep an old text alive
	if b.selection.Empty() || selected.End <= whole.Start || selected.Start > whole.End {
		return Shown{Before: text}
	}
	start, end := max(selected.Start-whole.Start, 0), min(selected.End-whole.Start, len(text))
	shown := Shown{text[:start], text[start:end], text[end:]}
	if selected.End > whole.End && r.Find(whole.End) == row {
		shown.Selected += " "
	}
	return shown
}
