package element

import (
	"image"
	"iter"

	"github.com/blocktui/blocktui/layout"
)

// Bounds returns e's border box on the screen, unclipped; for a span, the rectangle
// around its clusters. It is empty if e is not displayed. It counts a ScrollTo that is yet to show.
func (e *Element) Bounds() image.Rectangle {
	if !e.Displayed() {
		return image.Rectangle{}
	}
	block, r := e.inBlock()
	return block.unclipped(r)
}

// VisibleBounds returns the part of Bounds that is neither clipped nor off the screen.
func (e *Element) VisibleBounds() image.Rectangle {
	block, r := e.inBlock()
	if block != e && block.clips() {
		r = r.Intersect(block.scroller().viewport)
	}
	return block.project(r, (*Element).ScrollOffset)
}

// ContentBounds returns e's content box on the screen, unclipped.
func (e *Element) ContentBounds() image.Rectangle {
	if e.is(isInline) || !e.Displayed() {
		return e.Bounds()
	}
	return e.unclipped(e.contentBox())
}

// Padding returns the cells between e's content box and its borders or scrollbars.
func (e *Element) Padding() layout.Sides[int] {
	if e.is(isInline) || !e.Displayed() {
		return layout.Sides[int]{}
	}
	outer, inner := e.box.Viewport(), e.contentBox()
	return layout.Sides[int]{
		Top: max(inner.Min.Y-outer.Min.Y, 0), Right: max(outer.Max.X-inner.Max.X, 0),
		Bottom: max(outer.Max.Y-inner.Max.Y, 0), Left: max(inner.Min.X-outer.Min.X, 0),
	}
}

// inBlock returns the element whose box e is in, and e's bounds from that box's corner.
func (e *Element) inBlock() (*Element, image.Rectangle) {
	if block := e.block(); block != e {
		return block, block.inlineBounds(e).Sub(block.ScrollOffset())
	}
	return e, e.ownRect()
}

// unclipped returns where r, which is measured from e's corner, is on the screen.
func (e *Element) unclipped(r image.Rectangle) image.Rectangle {
	if e.tree.root.is(holdsSticky) {
		corner, _ := e.stickyFrame()
		return r.Add(corner)
	}
	for ; e.Parent() != nil && !e.fixed(); e = e.Parent() {
		r = r.Add(e.rect().Min.Sub(e.Parent().ScrollOffset()))
	}
	return r.Add(e.rect().Min)
}

// Boxes yields each box and text under the root in document order, with its Bounds.
func (t *Tree) Boxes() iter.Seq2[*Element, image.Rectangle] {
	return func(yield func(*Element, image.Rectangle) bool) {
		t.root.yieldBoxes(t.root.rect(), t.root.displays(), yield)
	}
}

func (e *Element) yieldBoxes(bounds image.Rectangle, displayed bool, yield func(*Element, image.Rectangle) bool) bool {
	for child := e.first(); child != nil; child = child.next() {
		var r image.Rectangle
		shows := displayed && child.displays()
		switch {
		case !shows:
		case child.is(isInline):
			if child.isListed() {
				r = child.Bounds()
			}
		case child.sticky():
			r = child.Bounds()
		case child.fixed():
			r = child.rect()
		default:
			r = child.rect().Add(bounds.Min.Sub(e.shownOffset()))
		}
		if child.isListed() && !yield(child, r) {
			return false
		}
		if !child.yieldBoxes(r, shows, yield) {
			return false
		}
	}
	return true
}

func (e *Element) isListed() bool { return !e.is(holdsText) || e.Tag() == textTag }

// A caret is a cell of an element's content.
type caret struct {
	element *Element
	at      image.Point
	resting bool // in the corner of the view, and not at a cell
}

// SetCaret shows the terminal's cursor at a cell of e's content, counted from the
// corner of its content box, and scrolled with it. A tree has one caret.
func (e *Element) SetCaret(at image.Point) { e.tree.caret = caret{element: e, at: at} }

// RestCaret shows the terminal's cursor at the bottom left of what shows of e's
// content box, however that is scrolled.
func (e *Element) RestCaret() { e.tree.caret = caret{element: e, resting: true} }

// ClearCaret hides the terminal's cursor, if it is e that shows it.
func (e *Element) ClearCaret() {
	if e.tree.caret.element == e {
		e.tree.caret = caret{}
	}
}

// Caret returns where the caret is on the screen, unless it is unset, hidden or clipped.
func (t *Tree) Caret() (at image.Point, shown bool) {
	e := t.caret.element
	if e == nil || !e.Shown() {
		return image.Point{}, false
	}
	if t.caret.resting {
		view := e.ContentBounds().Intersect(e.VisibleBounds())
		return image.Pt(view.Min.X, max(view.Max.Y-1, 0)), !view.Empty()
	}
	block := e.block()
	content := e.contentBox()
	if block != e {
		content = block.inlineBounds(e)
		if content.Empty() {
			return image.Point{}, false
		}
	}
	at = content.Min.Add(t.caret.at)
	r := block.onScreen(block.throughViewport(image.Rectangle{at, at.Add(image.Pt(1, 1))}))
	return r.Min, !r.Empty()
}
