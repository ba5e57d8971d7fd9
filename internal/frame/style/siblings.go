package style

import (
	"cmp"

	"github.com/blocktui/blocktui/internal/frame/style/selector"
)

// InsertAfter makes child the child of n that follows after, or the first if
// after is nil. It moves a child that has a parent already.
func (n *Node) InsertAfter(child, after *Node) {
	moved := child.parent == n
	if moved && (child == after || child.Prev() == after) {
		return
	}
	if moved {
		child.unlink()
	} else {
		child.Remove()
	}
	child.link(n, after)
	switch {
	case moved:
		child.changed(selector.First | selector.Last | selector.Before)
	case n.profile != nil:
		n.profile.tree.queue.add(child, task{work: subtree | arrival})
	}
}

// Remove detaches n, with its descendants, from its parent.
func (n *Node) Remove() {
	if n.parent == nil {
		return
	}
	if n.profile != nil {
		n.profile.tree.lostNodes = true
	}
	n.unlink()
}

// Parent returns the node that n is in, or nil.
func (n *Node) Parent() *Node { return n.parent }

// First returns n's first child, or nil.
func (n *Node) First() *Node { return n.first }

// Last returns n's last child, or nil.
func (n *Node) Last() *Node {
	if n.first == nil {
		return nil
	}
	return n.first.prev
}

// Next returns the sibling after n, or nil.
func (n *Node) Next() *Node { return n.next }

// Prev returns the sibling before n, or nil.
func (n *Node) Prev() *Node {
	if n.parent == nil || n.parent.first == n {
		return nil
	}
	return n.prev
}

func (n *Node) link(parent, after *Node) {
	n.parent = parent
	if n.extra != nil {
		n.extra.index = 0
	}
	if after == nil {
		n.prev, n.next = parent.Last(), parent.first
		parent.first = n
	} else {
		n.prev, n.next = after, after.next
		after.next = n
	}
	cmp.Or(n.next, parent.first).prev = n
	n.disturbSiblings()
}

func (n *Node) unlink() {
	n.disturbSiblings()
	parent := n.parent
	cmp.Or(n.next, parent.first).prev = n.prev
	if parent.first == n {
		parent.first = n.next
	} else {
		n.prev.next = n.next
	}
	n.parent, n.prev, n.next = nil, nil, nil
}

// disturbSiblings schedules the siblings whose place changes as n comes or goes.
func (n *Node) disturbSiblings() {
	parent := n.parent
	parent.childFillsOrEmpties(n)
	if r := parent.relations(); r != nil {
		r.childMoves(n)
	}
	if parent.askedOfChildren == 0 || n.flags&isAnonymous != 0 {
		return
	}
	n.disturbLater(selector.Before)
	before, after := n.before(), n.after()
	if before == nil && after != nil {
		after.changed(selector.First)
	}
	if after == nil && before != nil {
		before.changed(selector.Last)
	}
	if parent.askedOfChildren&(selector.Index|selector.EndIndex) == 0 {
		return
	}
	// The first change since the children were numbered finds numbered to be their count.
	parent.profile.tree.queue.addReordered(parent)
	if before == nil {
		parent.needExtra().numbered = 0
	} else if before.isNumbered() {
		parent.extra.numbered = before.index()
	}
}

// disturbLater schedules the siblings after n that may have looked at its facts through +.
func (n *Node) disturbLater(facts selector.Fact) {
	parent := n.parent
	if parent == nil || parent.askedOfChildren&selector.Before == 0 || parent.askedOfChildren&facts == 0 {
		return
	}
	for range parent.profile.tree.rules.longestRun {
		n = n.after()
		if n == nil {
			return
		}
		n.changed(selector.Before)
	}
}

// before returns the previous sibling that selectors can see.
func (n *Node) before() *Node {
	sibling := n.Prev()
	for sibling != nil && sibling.flags&isAnonymous != 0 {
		sibling = sibling.Prev()
	}
	return sibling
}

// after returns the next sibling that selectors can see.
func (n *Node) after() *Node {
	sibling := n.next
	for sibling != nil && sibling.flags&isAnonymous != 0 {
		sibling = sibling.next
	}
	return sibling
}

func (n *Node) index() int32 {
	if n.extra == nil {
		return 0
	}
	return n.extra.index
}

func (n *Node) numbered() int32 {
	if n.extra == nil {
		return 0
	}
	return n.extra.numbered
}

func (n *Node) isNumbered() bool { return n.index() > 0 && n.index() <= n.parent.numbered() }

// renumber gives an index to the children from the first change on, so that
// appending to a long list touches only its end. If notify is set, it schedules
// those whose index changed.
func (n *Node) renumber(notify bool) (visited int) {
	start := n.first
	for child := n.Last(); child != nil && n.numbered() > 0; child = child.Prev() {
		if child.isNumbered() {
			start = child.next
			break
		}
	}
	for child := start; child != nil; child = child.next {
		if child.flags&isAnonymous != 0 {
			continue
		}
		visited++
		n.needExtra().numbered++
		if notify && child.index() != n.numbered() {
			child.changed(selector.Index | selector.EndIndex)
		}
		child.needExtra().index = n.numbered()
	}
	return visited
}

// place returns n's place among its siblings, from 1, and from the end if of is EndIndex.
// The siblings must be numbered.
func (n *Node) place(of selector.Fact) int {
	switch {
	case n.parent == nil:
		return 1
	case of == selector.EndIndex:
		return int(n.parent.numbered()-n.index()) + 1
	}
	return int(n.index())
}

// countPlace is place for siblings that may not be numbered.
func (n *Node) countPlace(of selector.Fact) int {
	step, place := (*Node).before, 0
	if of == selector.EndIndex {
		step = (*Node).after
	}
	for ; n != nil; n = step(n) {
		place++
	}
	return place
}
