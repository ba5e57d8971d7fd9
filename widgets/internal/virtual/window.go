// Package virtual is the scrolling core of the widgets that show many rows. It
// mounts only those in view, each at its own place in a tall, empty box, so that
// a step moves the cells on the screen and builds one row.
package virtual

import (
	"image"
	"slices"
	"strconv"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/vnode"
)

// Rules belong in the stylesheet of a widget that has a window. The scrolling
// element has the class virtual. In a parent that fits its content, the
// sizer asks for 24 columns.
const Rules = `
	.virtual { overflow: hidden auto; scrollbar-color: var(--muted) var(--border) }
	.virtual-sizer { flex: none; width: 100%; display: grid; grid-template-columns: minmax(0, 24) }
	.virtual-rows { position: absolute; top: 0; left: 0; min-width: 100% }
	.virtual-rows > * { position: absolute; left: 0; right: 0; white-space: pre }`

// naturalHeight is the most lines that a window asks of a parent that fits its
// content. Asking for them all would put them all in view.
const naturalHeight = 10

// Rows is what a window shows. Lines are counted from the top of the content.
type Rows interface {
	// Row builds a row. It runs again when a ref that it reads changes.
	Row(index int) *tui.Tag
	// IndexAt returns the row that covers a line.
	IndexAt(line int) int
	// LineOf returns a row's first line.
	LineOf(index int) int
}

// Window shows some rows in a scrolling element. It must not be copied.
type Window struct {
	// Element is the one that scrolls.
	Element tui.Element

	rows    Rows
	content tui.Func
	extent  tui.Ref[image.Point]
	changes tui.Ref[int]

	// The element clamps its offset to the last layout. Top may be ahead of that,
	// so that new rows and a scroll to them take one pass.
	top, lastOffset int

	first    int // the index of mounted[0]
	mounted  []*row
	fragment vnode.Node
}

// A row is built by an effect of its own, and skipped by the window's patches.
type row struct {
	node    *vnode.Node
	changes tui.Ref[int]
}

func touch(changes *tui.Ref[int]) { changes.Set(changes.Get() + 1) }

// Setup is called from the widget's Setup.
func (w *Window) Setup(rows Rows) {
	w.rows, w.top, w.lastOffset, w.mounted = rows, 0, 0, nil
	inView := tui.Func(w.renderRows)
	w.content = func() tui.Node {
		extent := w.extent.Get()
		height := extent.Y + w.Element.Padding().Bottom // absolute rows must reach further to scroll clear of it
		return tui.Box(
			tui.Box(inView).Class("virtual-rows").Style("width: " + strconv.Itoa(extent.X) + "; height: " + strconv.Itoa(height)),
		).Class("virtual-sizer").Style("height: " + strconv.Itoa(min(extent.Y, naturalHeight)))
	}
}

// Scroller makes an element the one that scrolls.
func (w *Window) Scroller(element *tui.Tag) *tui.Tag { return element.Class("virtual").Ref(&w.Element) }

// Content returns the scrolling element's child. For its listeners, [tui.Event.At] is in lines.
func (w *Window) Content() *tui.Tag { return tui.Use(w.content) }

// Left returns the first column in view. It is reactive.
func (w *Window) Left() int { return w.Element.Scroll().X }

// pan scrolls sideways, and reports whether there was room to.
func (w *Window) pan(columns int) bool {
	left := min(max(w.Left()+columns, 0), w.Element.MaxScroll().X)
	if left == w.Left() {
		return false
	}
	w.Element.ScrollTo(image.Pt(left, w.Top()))
	return true
}

// PannedWidth is the width that keeps rows of unknown widths from jumping back
// when the long ones leave the view. It is reactive.
func (w *Window) PannedWidth() int {
	if w.Left() == 0 {
		return 0
	}
	return w.Left() + w.Element.Size().X
}

// SetExtent says how many cells all the rows take. They are never narrower than the element.
func (w *Window) SetExtent(width, height int) { w.extent.Set(image.Pt(width, height)) }

// Height returns the number of lines in view. It is reactive.
func (w *Window) Height() int { return w.Element.Size().Y }

// Top returns the first line in view. It is reactive.
func (w *Window) Top() int {
	if offset := w.Element.Scroll().Y; offset != w.lastOffset {
		w.top, w.lastOffset = offset, offset
	}
	return min(w.top, w.MaxTop())
}

// MaxTop returns what Top is when the last line is in view.
func (w *Window) MaxTop() int { return max(w.extent.Get().Y-w.Height(), 0) }

// ScrollTo puts a line at the top, as far as the extent allows.
func (w *Window) ScrollTo(top int) {
	w.top = min(max(top, 0), w.MaxTop())
	w.Element.ScrollTo(image.Pt(w.Left(), w.top))
	w.lastOffset = w.Element.Scroll().Y
	touch(&w.changes)
}

// Rewind scrolls to the first line and column.
func (w *Window) Rewind() {
	w.Element.ScrollTo(image.Point{})
	w.ScrollTo(0)
}

// Reveal scrolls as little as shows the lines from start up to end.
func (w *Window) Reveal(start, end int) {
	if top := min(max(w.Top(), end-w.Height()), start); top != w.Top() {
		w.ScrollTo(top)
	}
}

// RevealColumns scrolls sideways, if it must, to show the columns from start up to end.
func (w *Window) RevealColumns(start, end int) {
	width := w.Element.Size().X
	if start >= w.Left() && end <= w.Left()+width {
		return
	}
	left := 0
	if end > width {
		left = min(start, (start+end-width)/2)
	}
	w.Element.ScrollTo(image.Pt(left, w.Top()))
}

// Refresh builds every mounted row again.
func (w *Window) Refresh() {
	touch(&w.changes)
	for _, r := range w.mounted {
		touch(&r.changes)
	}
}

// RefreshRow builds a row again, if it is mounted.
func (w *Window) RefreshRow(index int) {
	if i := index - w.first; i >= 0 && i < len(w.mounted) {
		touch(&w.mounted[i].changes)
	}
}

func (w *Window) renderRows() tui.Node {
	w.changes.Get()
	first, end := 0, 0
	top := w.Top()
	if bottom := min(top+w.Height(), w.extent.Get().Y); top < bottom {
		first, end = w.rows.IndexAt(top), w.rows.IndexAt(bottom-1)+1
	}
	w.slide(first, end)
	// The patcher keeps no node that is not retained, so this one can be used again.
	w.fragment.Shape, w.fragment.Children = vnode.ShapeFragment, w.fragment.Children[:0]
	for _, r := range w.mounted {
		w.fragment.Children = append(w.fragment.Children, r.node)
	}
	return &w.fragment
}

// slide makes mounted hold the rows from first up to end.
func (w *Window) slide(first, end int) {
	keepFrom, keepTo := max(first, w.first), min(end, w.first+len(w.mounted))
	if keepFrom >= keepTo {
		clear(w.mounted)
		w.mounted, keepFrom, keepTo = w.mounted[:0], first, first
	} else {
		w.mounted = slices.Delete(w.mounted, keepTo-w.first, len(w.mounted))
		w.mounted = slices.Delete(w.mounted, 0, keepFrom-w.first)
	}
	for index := keepFrom - 1; index >= first; index-- {
		w.mounted = slices.Insert(w.mounted, 0, w.newRow(index))
	}
	for index := keepTo; index < end; index++ {
		w.mounted = append(w.mounted, w.newRow(index))
	}
	w.first = first
}

func (w *Window) newRow(index int) *row {
	r := new(row)
	r.node = &vnode.Node{
		Shape: vnode.ShapeComponent | vnode.ShapeRetained,
		Key:   vnode.KeyOf(index),
		Component: tui.Func(func() tui.Node {
			r.changes.Get()
			return w.rows.Row(index).Style("top: " + strconv.Itoa(w.rows.LineOf(index)))
		}),
	}
	return r
}
