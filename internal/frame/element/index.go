package element

import (
	"image"
	"sort"

	"github.com/blocktui/blocktui/internal/frame/chunk"
)

// A childIndex holds a large box's children in paint order, with the reach of each run of them.
// Children that follow one another mostly lie together, so it finds those under a rectangle in
// logarithmic time, and already in order. A run that moves is shifted as a whole.
type (
	childIndex = chunk.Tree[*member, runReach]
	indexNode  = chunk.Chunk[*member, runReach]
)

const leafSize = chunk.LeafSize

// A runReach is the reach of some children.
type runReach struct {
	sliding reach // of those that move with the run
	pinned  reach // of the absolute and fixed ones
	fresh   bool
}

// A member is an element as its parent's index sees it, which keeps those calls out of its API.
type member Element

func (m *member) Leaf() **indexNode { return &m.leaf }

func (m *member) Move(by image.Point) {
	if m.flags&slides != 0 {
		m.held = shrink(m.held.grow().Add(by))
	}
}

// rect returns the border box that the screen shows, measured from the parent's corner.
func (e *Element) rect() image.Rectangle {
	if e.leaf == nil || !e.is(slides) {
		return e.held.grow()
	}
	return e.held.grow().Add(e.leaf.Offset())
}

func (e *Element) setRect(r image.Rectangle) {
	if e.leaf != nil {
		e.Parent().index().Open(e.leaf)
	}
	e.held = shrink(r)
	e.set(slides, e.inFlow())
	e.invalidateReach()
}

// index returns the index of e's children, or nil.
func (e *Element) index() *childIndex {
	if e.extra == nil || e.extra.index.Root == nil {
		return nil
	}
	return &e.extra.index
}

// indexChildren gives e an index if it has many children, or must sort them.
func (e *Element) indexChildren() {
	count := 0
	for child := e.first(); child != nil && count <= leafSize; child = child.next() {
		count++
	}
	if count <= leafSize && !e.is(hasOrder) {
		return
	}
	var children []*Element
	for child := e.first(); child != nil; child = child.next() {
		children = append(children, child)
	}
	sort.SliceStable(children, func(i, j int) bool { return orderOf(children[i].look()) < orderOf(children[j].look()) })
	var last *member
	for _, child := range children {
		e.needExtra().index.InsertAfter((*member)(child), last)
		last = (*member)(child)
	}
}

// dropIndex has e's children indexed anew when their reach is next needed.
func (e *Element) dropIndex() {
	if x := e.index(); x != nil {
		x.Clear()
	}
	e.invalidateReach()
}

// enterIndex follows the linking of e into its parent.
func (e *Element) enterIndex() {
	e.noteOrder()
	if x := e.Parent().index(); x != nil && !e.Parent().is(hasOrder) {
		x.InsertAfter((*member)(e), (*member)(e.prev()))
		e.Parent().invalidateReach()
	} else {
		e.Parent().dropIndex()
	}
}

func (e *Element) leaveIndex() {
	if e.leaf != nil {
		e.Parent().index().Remove((*member)(e))
	}
	e.Parent().invalidateReach()
}

func (e *Element) noteOrder() {
	if orderOf(e.look()) != 0 {
		e.Parent().flags |= hasOrder
	}
}

// refit returns the reach of the children in n, with n's shift.
func refit(n *indexNode) runReach {
	if !n.Summary.fresh {
		all := runReach{fresh: true}
		for _, m := range n.Members {
			child := (*Element)(m)
			child.refreshReach()
			if child.is(slides) {
				all.sliding = all.sliding.union(child.reachFrom(child.held.grow()))
			} else {
				all.pinned = all.pinned.union(child.outerReach())
			}
		}
		for _, part := range n.Parts {
			inside := refit(part)
			all.sliding = all.sliding.union(inside.sliding)
			all.pinned = all.pinned.union(inside.pinned)
		}
		n.Summary = all
	}
	shifted := n.Summary
	shifted.sliding.rect = shifted.sliding.rect.Add(n.Shift)
	return shifted
}

// search visits the children in n that reach an area. The nodes above n shift them by slid.
func search(n *indexNode, slid image.Point, area image.Rectangle, visit func(*Element)) {
	slid = slid.Add(n.Shift)
	if !n.Summary.sliding.touches(area.Sub(slid)) && !n.Summary.pinned.touches(area) {
		return
	}
	top, bottom := area.Min.Y-slid.Y, area.Max.Y-slid.Y
	for _, part := range n.Parts {
		if !part.Summary.missesRows(top-part.Shift.Y, bottom-part.Shift.Y) {
			search(part, slid, area, visit)
		}
	}
	for _, m := range n.Members {
		if m.missesRows(top, bottom) {
			m.tree.examined++
		} else {
			(*Element)(m).visitIfReaching(slid, area, visit)
		}
	}
}

// missesRows rules out most runs of a column without a call.
func (r *runReach) missesRows(top, bottom int) bool {
	allSlide := !r.sliding.fixed && !r.pinned.fixed && r.pinned.rect.Min.Y >= r.pinned.rect.Max.Y
	return allSlide && (r.sliding.rect.Max.Y <= top || r.sliding.rect.Min.Y >= bottom)
}

// missesRows rules out most of a column's children without a look at their styles.
func (m *member) missesRows(top, bottom int) bool {
	const minY, maxY = 1, 3
	y := int(m.held[minY])
	return m.flags&(slides|reachesFixed) == slides && (y+int(m.reached[maxY]) <= top || y+int(m.reached[minY]) >= bottom)
}

// slideChildren moves those of e's children from first to last that are in the flow.
func (e *Element) slideChildren(first, last *Element, by image.Point) {
	e.refreshReach()
	var left image.Rectangle
	moveOne := func(m *member) {
		if child := (*Element)(m); child.is(slides) {
			left = left.Union(child.outerReach().rect)
			m.Move(by)
		}
	}
	moveRun := func(n *indexNode) {
		left = left.Union(refit(n).sliding.rect)
		n.Shift = n.Shift.Add(by)
	}
	if x := e.index(); x != nil {
		x.Span((*member)(first), (*member)(last), moveOne, moveRun)
	} else {
		// Layout keeps its runs if there were once many children, even for a moment.
		for child := first; child != last.next(); child = child.next() {
			moveOne((*member)(child))
		}
	}
	e.invalidateReach()
	e.damage(e.throughViewport(left))
	e.damage(e.throughViewport(left.Add(by)))
}
