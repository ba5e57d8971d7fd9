// Package virtual is for writing a widget that shows many rows, as List and Log do. A
// [Window] mounts only those in view, each at its own place in a tall, empty box, so
// that a step moves the cells on the screen and builds one row.
package virtual

import (
	"image"
	"strconv"

	"github.com/blocktui/blocktui/tui"
)

// Rules belong in the stylesheet of a widget that has a window. The scrolling
// element has the class virtual. In a parent that fits its content, the
// sizer asks for 24 columns.
const Rules = `
	.virtual { overflow: hidden auto; overflow-anchor: none; scrollbar-color: var(--muted) var(--border) }
	.virtual-sizer { flex: none; width: 100%; display: grid; grid-template-columns: minmax(0, 24) }
	.virtual-rows { position: absolute; top: 0; left: 0; min-width: 100% }
	.virtual-rows > * { position: absolute; left: 0; right: 0; white-space: pre }`

// naturalHeight is the most lines that a window asks of a parent that fits its
// content. Asking for them all would put them all in view.
const naturalHeight = 10

// Viewport is the part of a [Window] that scrolls: an element around a tall, empty box.
// Alone, it serves a widget that places its rows itself. It must not be copied.
type Viewport struct {
	// Element is the one that scrolls.
	Element tui.Element

	content tui.Func
	inView  part
	extent  tui.Ref[image.Point]

	// The element clamps its offset to the last layout. Top may be ahead of that,
	// so that new rows and a scroll to them take one pass.
	top, lastOffset int
}

// Setup is called from the widget's Setup. InView builds the rows, each of which says where its top is.
func (v *Viewport) Setup(inView func() tui.Node) {
	v.top, v.lastOffset, v.inView = 0, 0, part{build: inView}
	rows := v.inView.view()
	v.content = func() tui.Node {
		extent := v.extent.Get()
		height := extent.Y + v.Element.Padding().Bottom // absolute rows must reach further to scroll clear of it
		return tui.Box(
			tui.Box(rows).Class("virtual-rows").Style("width: " + strconv.Itoa(extent.X) + "; height: " + strconv.Itoa(height)),
		).Class("virtual-sizer").Style("height: " + strconv.Itoa(min(extent.Y, naturalHeight)))
	}
}

// Scroller makes an element the one that scrolls.
func (v *Viewport) Scroller(element *tui.Tag) *tui.Tag {
	return element.Class("virtual").Ref(&v.Element)
}

// Content returns the scrolling element's child. For its listeners, [tui.Event.At] is in lines.
func (v *Viewport) Content() *tui.Tag { return tui.Use(v.content) }

// Left returns the first column in view. It is reactive.
func (v *Viewport) Left() int { return v.Element.Scroll().X }

// pan scrolls sideways, and reports whether there was room to.
func (v *Viewport) pan(columns int) bool {
	left := min(max(v.Left()+columns, 0), v.Element.MaxScroll().X)
	if left == v.Left() {
		return false
	}
	v.Element.ScrollTo(image.Pt(left, v.Top()))
	return true
}

// PannedWidth is the width that keeps rows of unknown widths from jumping back
// when the long ones leave the view. It is reactive.
func (v *Viewport) PannedWidth() int {
	if v.Left() == 0 {
		return 0
	}
	return v.Left() + v.Element.Size().X
}

// SetExtent says how many cells all the rows take. They are never narrower than the element.
func (v *Viewport) SetExtent(width, height int) { v.extent.Set(image.Pt(width, height)) }

// Height returns the number of lines in view. It is reactive.
func (v *Viewport) Height() int { return v.Element.Size().Y }

// Top returns the first line in view. It is reactive.
func (v *Viewport) Top() int {
	if offset := v.Element.Scroll().Y; offset != v.lastOffset {
		v.top, v.lastOffset = offset, offset
	}
	return min(v.top, v.MaxTop())
}

// MaxTop returns what Top is when the last line is in view.
func (v *Viewport) MaxTop() int { return max(v.extent.Get().Y-v.Height(), 0) }

// ScrollTo puts a line at the top, as far as the extent allows.
func (v *Viewport) ScrollTo(top int) {
	v.top = min(max(top, 0), v.MaxTop())
	v.Element.ScrollTo(image.Pt(v.Left(), v.top))
	v.lastOffset = v.Element.Scroll().Y
	v.inView.rerender()
}

// Rewind scrolls to the first line and column.
func (v *Viewport) Rewind() {
	v.Element.ScrollTo(image.Point{})
	v.ScrollTo(0)
}

// Reveal scrolls as little as shows the lines from start up to end.
func (v *Viewport) Reveal(start, end int) {
	if top := min(max(v.Top(), end-v.Height()), start); top != v.Top() {
		v.ScrollTo(top)
	}
}

// RevealColumns scrolls sideways, if it must, to show the columns from start up to end.
func (v *Viewport) RevealColumns(start, end int) {
	width := v.Element.Size().X
	if start >= v.Left() && end <= v.Left()+width {
		return
	}
	left := 0
	if end > width {
		left = min(start, (start+end-width)/2)
	}
	v.Element.ScrollTo(image.Pt(left, v.Top()))
}
