package widgets

import (
	"iter"
	"slices"
	"sort"

	"github.com/blocktui/blocktui/tui"
)

// mostEditsFollowed is how many edits are worth following through a sample. Past it, measuring again is quicker.
const mostEditsFollowed = 32

// cellWidths is the widths of a column's sampled cells, kept so that an edit measures few of them.
type cellWidths struct {
	title        string
	cells, spare []cellWidth // by index
	most         int         // of their widths
}

type cellWidth struct{ index, width int }

// sampleReader finds each item of the sample once, however many columns measure it.
type sampleReader[T any] struct {
	items *rowItems[T]
	found [columnSample]*T
}

func (r *sampleReader[T]) at(nth, index int) *T {
	if r.found[nth] == nil {
		r.found[nth] = r.items.pointer(index)
	}
	return r.found[nth]
}

// measure sets the least width of the column. Edits, if any, lead from the items that known has seen to these.
func (c *tableColumn[T]) measure(sample *sampleReader[T], edits []tui.ListEdit[T], known *cellWidths, ruler tui.Ruler) {
	if c.Width > 0 {
		c.least = c.clamp(c.Width)
		return
	}
	width := ruler.Width(c.Title)
	if c.sortable() {
		width += ruler.Width(" ▲") // so that sorting moves no column
	}
	if c.fitsCells() {
		if edits == nil || len(edits) > mostEditsFollowed || known.title != c.Title {
			known.title, known.cells = c.Title, known.cells[:0]
		}
		if !sparesSample(edits, known.cells) {
			known.cells = keptCells(known.cells, edits)
			widthOf := func(nth, index int) int { return ruler.Width(c.text(sample.at(nth, index))) }
			known.most = known.widest(sample.items.len(), widthOf)
		}
		width = max(width, known.most)
	}
	c.least = c.clamp(width)
}

// sparesSample reports whether there is a sample, and edits only replace items that are not in it.
func sparesSample[T any](edits []tui.ListEdit[T], cells []cellWidth) bool {
	return len(cells) > 0 && !slices.ContainsFunc(edits, func(edit tui.ListEdit[T]) bool {
		_, isSampled := slices.BinarySearchFunc(cells, edit.At, func(cell cellWidth, index int) int { return cell.index - index })
		return isSampled || edit.Kind != tui.EditReplace
	})
}

// keptCells returns the cells that edits have left as they were, under their new indexes.
func keptCells[T any](cells []cellWidth, edits []tui.ListEdit[T]) []cellWidth {
	kept, inOrder := cells[:0], true
	for _, cell := range cells {
		if index, fate := followEdits(edits, cell.index); fate == itemKept {
			inOrder = inOrder && (len(kept) == 0 || kept[len(kept)-1].index < index)
			kept = append(kept, cellWidth{index, cell.width})
		}
	}
	if !inOrder {
		sort.Slice(kept, func(i, j int) bool { return kept[i].index < kept[j].index })
	}
	return kept
}

// widest returns the greatest width in the sample of so many items, and measures the cells that are new to it.
func (w *cellWidths) widest(count int, measure func(nth, index int) int) (widest int) {
	known, sample := w.cells, w.spare[:0]
	for index := range sampleOf(count) {
		for len(known) > 0 && known[0].index < index {
			known = known[1:]
		}
		cell := cellWidth{index: index}
		if len(known) > 0 && known[0].index == index {
			cell = known[0]
		} else {
			cell.width = measure(len(sample), index)
		}
		sample, widest = append(sample, cell), max(widest, cell.width)
	}
	w.cells, w.spare = sample, w.cells
	return widest
}

// sampleOf yields all indexes of a short list. Of a long one it yields the first,
// which show first, and then others spread evenly up to the last.
func sampleOf(count int) iter.Seq[int] {
	const half = columnSample / 2
	return func(yield func(int) bool) {
		for i := range min(count, columnSample) {
			if count > columnSample && i >= half {
				i = half + int(int64(i-half)*int64(count-1-half)/(half-1))
			}
			if !yield(i) {
				return
			}
		}
	}
}
