// Package surface keeps the cells that code draws for an element, and works out which of them have changed.
package surface

import (
	"image"
	"slices"

	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/frame/text"
)

// MaxCells is the most cells that a surface may have. Its width is bounded as a screen's is.
const MaxCells = 1 << 22

// Ink is how a cell is drawn. A colour that is zero is left to the element.
type Ink struct {
	Fg, Bg cell.Color
	Attr   cell.Attr
}

// Cell is one position of a surface. The zero value is empty, and shows what lies beneath.
type Cell struct {
	Text  string // one glyph, free of control characters
	Ink   Ink
	Width uint8 // 0 also in the second cell of a wide glyph
}

// A Viewer is an element that has painted a surface.
type Viewer interface {
	// Expect asks for a call of the surface's Flush before the next paint.
	Expect()
	// Redraw says which cells have changed.
	Redraw([]cell.Span)
	// Gone reports whether the viewer has stopped showing the surface. If so, it calls Watch before it does again.
	Gone() bool
}

// Surface is a grid of cells. The zero value has none. It belongs to one goroutine at a time.
type Surface struct {
	// Monochrome says that no colour will show, so that a background cannot stand for a dot.
	Monochrome bool

	blockWidth int // of a half block, which is an ambiguous character
	size       image.Point
	metrics    text.Metrics
	rows       []row
	picture    Picture
	viewers    []Viewer

	touched []int       // the rows that were written to since the last Flush
	changes []cell.Span // scratch
	last    measured
}

// A row has no cells until it is first written to.
type row struct {
	cells      []Cell
	flushed    []Cell // as the viewers know them
	start, end int    // the two differ in no other columns
}

// Size returns the surface's size in cells.
func (s *Surface) Size() image.Point { return s.size }

// Resize keeps the cells that fit, and reports whether the size is within the limits, to which it is otherwise cut.
// The viewers are not told of the cells that go.
func (s *Surface) Resize(wanted image.Point, metrics text.Metrics) (fits bool) {
	width := min(wanted.X, cell.MaxSide)
	size := image.Pt(width, min(wanted.Y, MaxCells/max(width, 1)))
	s.metrics = metrics
	s.blockWidth = metrics.Width(upperHalf)
	s.last = measured{}
	if size == s.size {
		return size == wanted
	}
	s.Flush()
	s.rows = resized(s.rows, size.Y)
	for y := range s.rows {
		if size.X != s.size.X {
			s.rows[y].resize(size.X)
		}
	}
	s.size = size
	return size == wanted
}

func (r *row) resize(width int) {
	if r.cells == nil {
		return
	}
	r.cells = resized(r.cells, width)
	if width > 0 && r.cells[width-1].Width == 2 {
		r.cells[width-1].blank()
	}
	r.flushed = append(r.flushed[:0], r.cells...)
}

// resized cuts a slice, or pads it with zeros.
func resized[T any](items []T, length int) []T {
	if length <= len(items) {
		clear(items[length:])
		return items[:length]
	}
	return append(items, make([]T, length-len(items))...)
}

// Row returns the cells of row y, to read. It is nil if they are all empty.
func (s *Surface) Row(y int) []Cell {
	if y < 0 || y >= len(s.rows) {
		return nil
	}
	return s.rows[y].cells
}

// edit returns the cells of row y, of which those from start up to end may then be written to.
func (s *Surface) edit(y, start, end int) []Cell {
	r := &s.rows[y]
	if r.start < r.end {
		r.start, r.end = min(r.start, start), max(r.end, end)
		return r.cells
	}
	if r.cells == nil {
		r.cells = make([]Cell, s.size.X)
		r.flushed = make([]Cell, s.size.X)
	}
	if len(s.touched) == 0 {
		for _, viewer := range s.viewers {
			viewer.Expect()
		}
	}
	s.touched = append(s.touched, y)
	r.start, r.end = start, end
	return r.cells
}

// Watch adds a viewer that is about to paint the cells as they are now.
func (s *Surface) Watch(viewer Viewer) {
	s.Flush()
	s.viewers = append(s.viewers, viewer)
}

// Flush tells the viewers of the cells that differ from those at the last Flush.
func (s *Surface) Flush() {
	s.changes = s.changes[:0]
	for _, y := range s.touched {
		s.changes = s.rows[y].flush(s.changes, y)
	}
	s.touched = s.touched[:0]
	s.viewers = slices.DeleteFunc(s.viewers, Viewer.Gone)
	for _, viewer := range s.viewers {
		viewer.Redraw(s.changes)
	}
}

// flush appends the spans that have changed in the row.
func (r *row) flush(changes []cell.Span, y int) []cell.Span {
	for x := r.start; x < r.end; x++ {
		start := x
		for x < r.end && r.cells[x] != r.flushed[x] {
			x++
		}
		if x > start {
			copy(r.flushed[start:x], r.cells[start:x])
			changes = append(changes, cell.Span{Y: y, Start: start, End: x})
		}
	}
	r.start, r.end = 0, 0
	return changes
}
