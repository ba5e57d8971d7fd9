package element

import (
	"cmp"
	"image"
	"slices"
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
func (e *Element) outerReach() reach {
	if e.fixed() {
		return reach{fixed: e.displays()}
	}
	return reach{e.reach.rect.Add(e.rect.Min), e.reach.fixed}
}

// invalidateReach marks the path from e to the root, for refreshReach to follow.
func (e *Element) invalidateReach() {
	for ; e != nil && !e.is(staleReach); e = e.parent {
		e.flags |= staleReach
		if e.parent != nil && e.parent.index != nil {
			e.parent.index.invalidate(int(e.slot))
		}
	}
}

func (e *Element) refreshReach() {
	if !e.is(staleReach) {
		return
	}
	e.flags &^= staleReach
	e.reach = reach{}
	if !e.displays() {
		return
	}
	content := reach{rect: e.lines}
	if !e.is(holdsText) {
		content = e.refreshChildren()
	}
	if e.clips() {
		content.rect = e.scroller.viewport
	}
	e.reach = content.union(reach{rect: e.ownRect()})
}

func (e *Element) refreshChildren() (all reach) {
	if e.index == nil && (e.children > 2*leafSize || e.is(hasOrder)) {
		e.index = new(childIndex)
	}
	if e.index != nil {
		if len(e.index.nodes) == 0 {
			e.index.build(e)
		}
		return e.index.refit(1)
	}
	for child := e.first; child != nil; child = child.next {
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
	case e.index != nil:
		e.index.search(1, area, visit)
	default:
		for child := e.first; child != nil; child = child.next {
			child.visitIfReaching(area, visit)
		}
	}
}

func (e *Element) visitIfReaching(area image.Rectangle, visit func(*Element)) {
	e.tree.examined++
	if e.outerReach().touches(area) {
		visit(e)
	}
}

func (e *Element) noteOrder() {
	if orderOf(e.look) != 0 {
		e.parent.flags |= hasOrder
	}
}

func (e *Element) childrenChanged() {
	if x := e.index; x != nil {
		clear(x.children)
		x.children, x.nodes = x.children[:0], x.nodes[:0]
	}
	e.invalidateReach()
}

const leafSize = 8

// A childIndex is a bounding-volume hierarchy over a box's children in paint
// order. Children that follow one another mostly lie together, so it finds those
// under a rectangle in logarithmic time, and already in order.
type childIndex struct {
	children []*Element
	// nodes is a binary heap with its root at 1, whose second half are the leaves.
	// It is empty while the index must be built again.
	nodes []indexNode
}

type indexNode struct {
	reach
	fresh bool
}

func (x *childIndex) build(parent *Element) {
	x.children = slices.Grow(x.children, int(parent.children))
	for child := parent.first; child != nil; child = child.next {
		x.children = append(x.children, child)
	}
	if parent.is(hasOrder) {
		slices.SortStableFunc(x.children, func(a, b *Element) int { return cmp.Compare(orderOf(a.look), orderOf(b.look)) })
	}
	for slot, child := range x.children {
		child.slot = int32(slot)
	}
	leaves := 1
	for leaves*leafSize < len(x.children) {
		leaves *= 2
	}
	x.nodes = slices.Grow(x.nodes, 2*leaves)[:2*leaves]
	clear(x.nodes)
}

func (x *childIndex) invalidate(slot int) {
	if len(x.nodes) == 0 {
		return
	}
	for n := len(x.nodes)/2 + slot/leafSize; n > 0 && x.nodes[n].fresh; n /= 2 {
		x.nodes[n].fresh = false
	}
}

// leaf returns the children in node n, if it is a leaf.
func (x *childIndex) leaf(n int) (children []*Element, ok bool) {
	start := (n - len(x.nodes)/2) * leafSize
	if start < 0 {
		return nil, false
	}
	return x.children[min(start, len(x.children)):min(start+leafSize, len(x.children))], true
}

func (x *childIndex) refit(n int) reach {
	if x.nodes[n].fresh {
		return x.nodes[n].reach
	}
	var all reach
	if children, ok := x.leaf(n); ok {
		for _, child := range children {
			child.refreshReach()
			all = all.union(child.outerReach())
		}
	} else {
		all = x.refit(2 * n).union(x.refit(2*n + 1))
	}
	x.nodes[n] = indexNode{all, true}
	return all
}

func (x *childIndex) search(n int, area image.Rectangle, visit func(*Element)) {
	if !x.nodes[n].touches(area) {
		return
	}
	children, ok := x.leaf(n)
	if !ok {
		x.search(2*n, area, visit)
		x.search(2*n+1, area, visit)
	}
	for _, child := range children {
		child.visitIfReaching(area, visit)
	}
}
