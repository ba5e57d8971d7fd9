package element

import (
	"image"
	"iter"

	"github.com/blocktui/blocktui/internal/frame/style"
	"github.com/blocktui/blocktui/layout"
)

// A mooring is what keeps a scroll container's view still through one Layout (CSS Scroll Anchoring).
// It is made just before the first change inside the container, while the geometry is still the screen's.
type mooring struct {
	made   bool
	atEnd  bool     // the container follows its end
	anchor *Element // or nil
	top    int      // the anchor's, from that of the unscrolled viewport
}

// containers yields the scroll containers that e moves with, innermost first.
func (e *Element) containers() iter.Seq[*Element] {
	return func(yield func(*Element) bool) {
		for outer := e; !outer.fixed(); {
			outer = outer.Parent()
			if outer == nil || outer.clips() && !yield(outer) {
				return
			}
		}
	}
}

// moorAround prepares the scroll containers around e for a change to e's place.
func (e *Element) moorAround() {
	for container := range e.containers() {
		container.moor()
	}
}

// moorContent is moorAround for e's children.
func (e *Element) moorContent() {
	if e.clips() {
		e.moor()
	}
	e.moorAround()
}

func (e *Element) moor() {
	s := e.scroller()
	mode := e.look().OverflowAnchor
	atOrigin := e.ScrollOffset().Y == 0
	if s.mooring.made || mode == style.AnchorNone || mode == style.AnchorAuto && atOrigin {
		return
	}
	s.mooring.made = true
	e.tree.moored = append(e.tree.moored, e)
	switch {
	case mode == style.AnchorEnd && e.isAtEnd():
		s.mooring.atEnd = true
	case !atOrigin && !s.directed:
		e.refreshReach()
		anchor := e.findAnchor(s.viewport.Add(s.offset))
		s.mooring.anchor = anchor
		s.mooring.top, _ = e.topOf(anchor)
	}
}

// alongFlow returns the coordinate of p that following the end concerns: X in a row, and else Y.
func (e *Element) alongFlow(p *image.Point) *int {
	box := e.look().Layout
	isRow := box.Direction == layout.Row || box.Direction == layout.RowReverse
	if isRow && box.Display == layout.DisplayFlex && !e.is(holdsText) && box.Wrap == layout.NoWrap {
		return &p.X
	}
	return &p.Y
}

func (e *Element) isAtEnd() bool {
	s := e.scroller()
	_, high := e.ScrollRange()
	wanted, end := *e.alongFlow(&s.wanted), *e.alongFlow(&high)
	if s.directed {
		// Any other offset is meant for the content that this Layout brings.
		return wanted == end && end > 0
	}
	return wanted >= end
}

// findAnchor returns the first element in e that is all within an area of e's content, or else the deepest
// part of the first that is partly so (§2.1). It does not look into what scrolls up and down by itself.
func (e *Element) findAnchor(area image.Rectangle) (anchor *Element) {
	e.eachChildReaching(area, func(child *Element) {
		excluded := child.fixed() || child.sticky() || child.look().OverflowAnchor == style.AnchorNone
		if anchor != nil || excluded || child.is(hasArrived) {
			return
		}
		r := child.rect()
		whole := r.Overlaps(area) && r.In(area)
		low, high := child.ScrollRange()
		if !whole && low.Y == high.Y {
			anchor = child.findAnchor(child.contentUnder(area.Sub(r.Min)))
		}
		if anchor == nil && r.Overlaps(area) {
			anchor = child
		}
	})
	return anchor
}

// contentUnder undoes throughViewport.
func (e *Element) contentUnder(r image.Rectangle) image.Rectangle {
	if !e.clips() {
		return r
	}
	return r.Intersect(e.scroller().viewport).Add(e.scroller().offset)
}

// topOf returns how far below the top of e's unscrolled viewport an element is, if it still scrolls with e.
func (e *Element) topOf(inner *Element) (top int, ok bool) {
	for ; inner != nil && inner != e && inner.displays() && !inner.fixed(); inner = inner.Parent() {
		top += inner.rect().Min.Y
	}
	return top - e.scroller().viewport.Min.Y, inner == e
}

// suppressAnchoring comes before e takes a new style. An element that is moved or sized on purpose must be
// seen to move, so it holds no view still, and nor does anything in it (§2.2.2).
func (e *Element) suppressAnchoring(now *layout.Style) {
	old := e.look().Layout
	if old == now || placesAlike(old, now) {
		return
	}
	if e.clips() {
		e.moor()
		e.scroller().mooring.anchor = nil
	}
	changesFlow := old.Position != now.Position
	for container := range e.containers() {
		container.moor()
		m := &container.scroller().mooring
		if changesFlow || e.contains(m.anchor) {
			m.anchor = nil
		}
		changesFlow = false // for those further out
	}
}

func placesAlike(a, b *layout.Style) bool {
	samePlace := a.Position == b.Position && a.Inset == b.Inset
	sameSpace := a.Margin == b.Margin && a.Padding == b.Padding
	sameWidth := a.Width == b.Width && a.MinWidth == b.MinWidth && a.MaxWidth == b.MaxWidth
	sameHeight := a.Height == b.Height && a.MinHeight == b.MinHeight && a.MaxHeight == b.MaxHeight
	return samePlace && sameSpace && sameWidth && sameHeight
}

func (e *Element) contains(inner *Element) bool {
	for inner != nil && inner != e {
		inner = inner.Parent()
	}
	return inner == e
}

// castOff ends e's mooring, and scrolls it to its end or after its anchor.
func (e *Element) castOff() {
	s := e.scroller()
	m := s.mooring
	s.mooring = mooring{}
	if !e.clips() {
		return
	}
	top, anchored := e.topOf(m.anchor)
	switch {
	case m.atEnd:
		_, high := e.ScrollRange()
		*e.alongFlow(&s.wanted) = *e.alongFlow(&high)
		e.queueScroll()
	case anchored && top != m.top:
		s.wanted.Y += top - m.top
		s.adjusted = true
		e.queueScroll()
	}
}
