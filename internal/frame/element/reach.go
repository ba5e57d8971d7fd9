package element

import (
	"image"
)

// A reach bounds all that a subtree can paint or be hit in.
type reach struct {
	rect  image.Rectangle
	fixed bool // it also holds fixed boxes, which may be anywhere
}

func (r reach) union(other reach) reach {
	return reach{r.rect.Union(other.rect), r.fixed || other.fixed}
}

func (r reach) touches(area image.Rectangle) bool { return r.fixed || r.rect.Overlaps(area) }

// outerReach returns e's reach as its parent sees it.
func (e *Element) outerReach() reach { return e.reachFrom(e.rect()) }

// reachFrom returns e's reach as its parent would see it, were e's border box r.
func (e *Element) reachFrom(r image.Rectangle) reach {
	if e.fixed() {
		return reach{fixed: e.displays()}
	}
	return reach{e.reached.grow().Add(r.Min), e.is(reachesFixed)}
}

// invalidateReach marks the path from e to the root, for refreshReach to follow.
func (e *Element) invalidateReach() {
	for ; e != nil && !e.is(staleReach); e = e.Parent() {
		e.flags |= staleReach
		for n := e.leaf; n != nil && n.Summary.fresh; n = n.Parent {
			n.Summary.fresh = false
		}
	}
}

func (e *Element) refreshReach() {
	if !e.is(staleReach) {
		return
	}
	e.flags &^= staleReach
	e.setReach(reach{})
	if !e.displays() {
		return
	}
	content := reach{rect: e.lines()}
	if !e.is(holdsText) {
		content = e.refreshChildren()
		if e.is(holdsSticky) && !e.clips() {
			content = content.union(e.stickyReach())
		}
	}
	if e.clips() {
		content.rect = e.scroller().viewport
	}
	e.setReach(content.union(reach{rect: e.ownRect()}))
}

func (e *Element) setReach(r reach) {
	e.reached = shrink(r.rect)
	e.set(reachesFixed, r.fixed)
}

func (e *Element) refreshChildren() (all reach) {
	if e.index() == nil {
		e.indexChildren()
	}
	if x := e.index(); x != nil {
		indexed := refit(x.Root)
		return indexed.sliding.union(indexed.pinned)
	}
	for child := e.first(); child != nil; child = child.next() {
		child.refreshReach()
		all = all.union(child.outerReach())
	}
	return all
}

// eachChildReaching visits, in paint order, the children whose reach touches an
// area of e's content. e's reach must be fresh.
func (e *Element) eachChildReaching(area image.Rectangle, visit func(*Element)) {
	switch {
	case e.is(holdsText):
	case e.index() != nil:
		search(e.index().Root, image.Point{}, area, visit)
	default:
		for child := e.first(); child != nil; child = child.next() {
			child.visitIfReaching(image.Point{}, area, visit)
		}
	}
}

func (e *Element) visitIfReaching(slid image.Point, area image.Rectangle, visit func(*Element)) {
	e.tree.examined++
	r := e.held.grow()
	if e.is(slides) {
		r = r.Add(slid)
	}
	if e.reachFrom(r).touches(area) {
		visit(e)
	}
}
