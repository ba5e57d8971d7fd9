package element

import (
	"image"
	"math"
	"sort"

	"github.com/blocktui/blocktui/layout"
)

// Layout puts a sticky box in the flow, and knows nothing of scrolling. Its offset from there (CSS Position 3 §3.4)
// is added to the rectangle that the screen shows, and kept right only while its parent may be on the screen.

// seldom is what fewer elements have than have an extra.
type seldom struct {
	stuck    image.Point           // a sticky element's offset
	stickies map[*Element]struct{} // its sticky children
	parked   map[*Element]struct{} // the animated elements that wait for it to show
}

var noSeldom seldom

// seldom returns a value that must not be changed.
func (e *Element) seldom() *seldom {
	if e.extra == nil || e.extra.seldom == nil {
		return &noSeldom
	}
	return e.extra.seldom
}

func (e *Element) needSeldom() *seldom {
	x := e.needExtra()
	if x.seldom == nil {
		x.seldom = &seldom{stickies: map[*Element]struct{}{}, parked: map[*Element]struct{}{}}
	}
	return x.seldom
}

func (e *Element) sticky() bool { return e.look() != nil && e.look().Sticky() }

// reportSticky tells e's ancestors of the sticky elements at or in it.
func (e *Element) reportSticky() {
	if e.sticky() && e.Parent() != nil {
		e.Parent().needSeldom().stickies[e] = struct{}{}
	}
	for outer := e.Parent(); outer != nil && !outer.is(holdsSticky); outer = outer.Parent() {
		outer.flags |= holdsSticky
	}
}

// commitSticky follows e's becoming sticky, or ceasing to be. It is lifted.
func (e *Element) commitSticky() {
	if e.sticky() {
		e.reportSticky()
		return
	}
	e.needSeldom().stuck = image.Point{}
	if e.Parent() != nil {
		delete(e.Parent().seldom().stickies, e)
	}
}

// restick moves the sticky elements in e that may show in an area, which is measured from e's corner.
func (e *Element) restick(area image.Rectangle) {
	if e.is(holdsText) || !e.displays() {
		return
	}
	if stickies := e.seldom().stickies; len(stickies) > 0 {
		corner, view := e.stickyFrame()
		for child := range stickies {
			e.tree.examined++
			if child.displays() {
				child.setStuck(child.offsetIn(view.Sub(corner).Add(e.ScrollOffset())))
			}
		}
	}
	e.refreshReach()
	within := e.contentUnder(area)
	e.eachChildReaching(within, func(child *Element) {
		switch {
		case !child.is(holdsSticky):
		case child.fixed():
			child.restick(image.Rectangle{Max: e.tree.size}.Sub(child.rect().Min))
		default:
			child.restick(within.Sub(child.rect().Min))
		}
	})
}

func (e *Element) setStuck(offset image.Point) {
	if offset == e.seldom().stuck {
		return
	}
	e.damageSubtree()
	e.setRect(e.restingRect().Add(offset))
	e.needSeldom().stuck = offset
	e.damageSubtree()
}

// restingRect is rect without a sticky offset.
func (e *Element) restingRect() image.Rectangle { return e.rect().Sub(e.seldom().stuck) }

// stickyFrame returns where on the screen e's corner is, and the view that its children stick in.
// It works out each sticky offset on the way, since those that are kept may be old.
func (e *Element) stickyFrame() (corner image.Point, view image.Rectangle) {
	corner, view = e.restingRect().Min, image.Rectangle{Max: e.tree.size}
	if parent := e.Parent(); parent != nil && !e.fixed() {
		var origin image.Point
		origin, view = parent.stickyFrame()
		origin = origin.Sub(parent.ScrollOffset())
		corner = corner.Add(origin)
		if e.sticky() {
			corner = corner.Add(e.offsetIn(view.Sub(origin)))
		}
	}
	if e.clips() {
		view = e.contentBox().Add(corner)
	}
	return corner, view
}

// offsetIn returns how far e must move to stay in a view, which is measured as e's rect is.
func (e *Element) offsetIn(view image.Rectangle) image.Point {
	r, limit, inset := e.restingRect(), e.travel(), e.look().StickyInset()
	return image.Pt(
		stick(span{r.Min.X, r.Max.X}, span{view.Min.X, view.Max.X}, span{limit.Min.X, limit.Max.X}, inset.Left, inset.Right),
		stick(span{r.Min.Y, r.Max.Y}, span{view.Min.Y, view.Max.Y}, span{limit.Min.Y, limit.Max.Y}, inset.Top, inset.Bottom))
}

type span struct{ start, end int }

// stick is offsetIn along one axis. Where both edges of the view push, the start wins.
func stick(box, view, limit span, startInset, endInset layout.Length) (offset int) {
	if inset, ok := cellsOf(endInset, view.end-view.start); ok {
		offset = min(max(view.end-inset-box.end, limit.start-box.start), 0)
	}
	if inset, ok := cellsOf(startInset, view.end-view.start); ok {
		offset += max(min(view.start+inset-box.start-offset, max(limit.end-box.end, 0)-offset), 0)
	}
	return offset
}

// travel returns the area that a sticky e stays in: its parent's content, less its own margins.
func (e *Element) travel() image.Rectangle {
	parent := e.Parent()
	r := parent.contentBox()
	margin := func(l layout.Length) int {
		cells, _ := cellsOf(l, parent.contentBox().Dx())
		return cells
	}
	low, high := parent.ScrollRange()
	margins := &e.look().Layout.Margin
	r.Min = r.Min.Add(low).Add(image.Pt(margin(margins.Left), margin(margins.Top)))
	r.Max = r.Max.Add(high).Sub(image.Pt(margin(margins.Right), margin(margins.Bottom)))
	return r
}

// cellsOf returns a length in whole cells, unless it is a keyword.
func cellsOf(l layout.Length, base int) (int, bool) {
	least, preferred, most, clamped := l.Clamped()
	if !clamped {
		percent, cells, ok := l.Parts()
		return int(math.Floor(percent*float64(base)/100 + cells + 0.5)), ok
	}
	cells, _ := cellsOf(preferred, base)
	if limit, ok := cellsOf(most, base); ok {
		cells = min(cells, limit)
	}
	if limit, ok := cellsOf(least, base); ok {
		cells = max(cells, limit)
	}
	return cells, true
}

// stickyReach bounds e's sticky children at any offset, so that restick finds e whenever one of them should show.
func (e *Element) stickyReach() (all reach) {
	for child := range e.seldom().stickies {
		resting, limit := child.restingRect(), image.Rectangle{}
		if child.displays() {
			limit = child.travel()
		}
		for _, corner := range [...]image.Point{resting.Min, limit.Min, limit.Max.Sub(resting.Size())} {
			all.rect = all.rect.Union(child.reached.grow().Add(corner))
		}
	}
	return all
}

// raiseSticky moves the sticky items to the end, so that they are drawn over the content that scrolls under them.
func raiseSticky(items []Item) {
	sort.SliceStable(items, func(i, j int) bool { return !items[i].sticks && items[j].sticks })
	for i := range items {
		items[i].sticks = false
	}
}
