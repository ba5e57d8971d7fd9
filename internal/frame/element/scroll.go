package element

import (
	"image"

	"github.com/blocktui/blocktui/layout"
)

// A scroller is the state of an element that clips, or was asked to scroll.
type scroller struct {
	viewport, extent     image.Rectangle
	horizontal, vertical bool        // which scrollbars show
	offset               image.Point // what the screen shows
	wanted               image.Point // unclamped until Layout, which may bring more content
	queued               bool
	directed             bool // code has chosen wanted since the last Layout, so anchoring leaves it alone
	adjusted             bool // anchoring has changed wanted
	mooring              mooring
}

func (e *Element) scroller() *scroller {
	if e.extra == nil {
		return nil
	}
	return e.extra.scroller
}

func (e *Element) needScroller() *scroller {
	x := e.needExtra()
	if x.scroller == nil {
		x.scroller = new(scroller)
	}
	return x.scroller
}

func (e *Element) clips() bool {
	return e.scroller() != nil && e.look() != nil && e.look().Layout.Clips()
}

func (e *Element) shownOffset() image.Point {
	if !e.clips() {
		return image.Point{}
	}
	return e.scroller().offset
}

// Scrollable reports on which axes the user may scroll e: those with overflow
// scroll or auto, and more content than fits. Code may also scroll overflow: hidden.
func (e *Element) Scrollable() (horizontally, vertically bool) {
	low, high := e.ScrollRange()
	box := e.Computed().Layout
	horizontally = low.X < high.X && box.OverflowX != layout.OverflowHidden
	vertically = low.Y < high.Y && box.OverflowY != layout.OverflowHidden
	return horizontally, vertically
}

// ViewportSize returns the size of the window through which e's content shows.
func (e *Element) ViewportSize() image.Point {
	if !e.clips() {
		return e.box.Viewport().Size()
	}
	return e.scroller().viewport.Size()
}

// ScrollRange returns the least and the greatest scroll offset. The least is
// negative in a box that fills from its end.
func (e *Element) ScrollRange() (low, high image.Point) {
	if !e.clips() {
		return low, high
	}
	s := e.scroller()
	low, high = s.extent.Min.Sub(s.viewport.Min), s.extent.Max.Sub(s.viewport.Max)
	return image.Pt(min(low.X, 0), min(low.Y, 0)), image.Pt(max(high.X, 0), max(high.Y, 0))
}

// ScrollOffset returns how far e's content is scrolled, counting a ScrollTo that is yet to show.
func (e *Element) ScrollOffset() image.Point {
	if e.scroller() == nil {
		return image.Point{}
	}
	low, high := e.ScrollRange()
	wanted := e.scroller().wanted
	return image.Pt(min(max(wanted.X, low.X), high.X), min(max(wanted.Y, low.Y), high.Y))
}

// ScrollTo sets e's scroll offset. The next Layout clamps it to the content that e has by then.
func (e *Element) ScrollTo(offset image.Point) {
	s := e.needScroller()
	s.wanted = offset
	s.directed = true
	e.queueScroll()
}

// ScrollBy scrolls e from what it shows, as the user does. Content that the next Layout moves is allowed for.
func (e *Element) ScrollBy(delta image.Point) {
	e.needScroller().wanted = e.ScrollOffset().Add(delta)
	e.queueScroll()
}

func (e *Element) queueScroll() {
	if !e.scroller().queued {
		e.scroller().queued = true
		e.tree.scrolled = append(e.tree.scrolled, e)
	}
}

// commitExtent takes over what layout says of e's overflow, and reports whether that changed.
func (e *Element) commitExtent() bool {
	s := e.scroller()
	before := *s
	s.viewport, s.extent = e.box.Viewport(), e.box.Extent()
	s.horizontal, s.vertical = e.box.Scrollbars()
	changed := *s != before
	if changed {
		e.damageScrollbars(&before)
	}
	if s.viewport != before.viewport {
		// Had any other edge moved, e would have been lifted.
		e.damage(image.Rect(0, before.viewport.Max.Y, e.ownRect().Dx(), s.viewport.Max.Y))
		e.invalidateReach()
	}
	if s.wanted != s.offset || e.ScrollOffset() != s.offset {
		e.queueScroll()
	}
	return changed
}

// commitScroll comes after all else in a Layout. So the rest of the damage was
// worked out for the old offset, and moves with the cells.
func (e *Element) commitScroll() {
	s := e.scroller()
	before := *s
	s.offset = e.ScrollOffset()
	s.queued = false
	s.adjusted = false
	if e.Displayed() {
		s.directed = false
		s.wanted = s.offset
	}
	if s.offset == before.offset {
		return
	}
	switch {
	case !e.clips():
	case before.adjusted: // the cells stay about where they are, so shifting them would be undone
		e.damageScrollbars(&before)
		e.damage(s.viewport)
	default:
		e.damageScrollbars(&before)
		e.damageScroll(s.offset.Sub(before.offset))
	}
	if e.Watcher() != nil {
		e.tree.notices = append(e.tree.notices, notice{element: e, scrolled: true})
	}
}

// A reveal is a request to bring an element, or some of its content, into view.
type reveal struct {
	element *Element
	part    image.Rectangle // empty for the element itself
}

// ScrollIntoView scrolls each of e's ancestors as little as brings e into view. It
// happens in the next Layout, after any ScrollTo.
func (e *Element) ScrollIntoView() { e.tree.reveals = append(e.tree.reveals, reveal{element: e}) }

// Reveal is ScrollIntoView for some cells of e's content, counted from the corner
// of its content box. It scrolls e too.
func (e *Element) Reveal(part image.Rectangle) {
	e.tree.reveals = append(e.tree.reveals, reveal{e, part})
}

func (r reveal) apply() {
	if !r.element.Displayed() {
		return
	}
	e := r.element.block()
	target := e.ownRect()
	part := r.part.Add(e.contentBox().Min)
	if e != r.element {
		part = e.inlineBounds(r.element)
	}
	if !part.Empty() {
		target = e.scrollToShow(part)
	}
	for ; e.Parent() != nil && !e.fixed(); e = e.Parent() {
		target = e.Parent().scrollToShow(target.Add(e.rect().Min))
	}
}

// scrollToShow scrolls a rectangle of e's content into view, and returns where
// that leaves it, measured from e's corner.
func (e *Element) scrollToShow(r image.Rectangle) image.Rectangle {
	if !e.clips() {
		return r
	}
	viewport := e.scroller().viewport
	offset := e.ScrollOffset()
	e.ScrollTo(image.Pt(
		nearest(offset.X, r.Min.X-viewport.Min.X, r.Max.X-viewport.Max.X),
		nearest(offset.Y, r.Min.Y-viewport.Min.Y, r.Max.Y-viewport.Max.Y),
	))
	r = r.Sub(e.ScrollOffset())
	if r.Overlaps(viewport) {
		return r.Intersect(viewport)
	}
	return r
}

// nearest is CSSOM's "nearest", given the offsets that line up the starts and the
// ends. Between those the target is all in view or, if it is larger, fills the view.
func nearest(offset, starts, ends int) int {
	return min(max(offset, min(starts, ends)), max(starts, ends))
}
