package widgets

import "math/bits"

// A node's rows are those of its descendants that show while it does. Each open node keeps running
// totals of its children's, so a row is found, and a branch opened, without a look at the other rows.

// rowTotals is a Fenwick tree over the rows that each child takes, its own included.
type rowTotals []int

// accumulate turns counts into totals.
func (t rowTotals) accumulate() {
	for i := range t {
		if above := i | (i + 1); above < len(t) {
			t[above] += t[i]
		}
	}
}

func (t rowTotals) add(child, rows int) {
	for i := child; i < len(t); i |= i + 1 {
		t[i] += rows
	}
}

// before returns the rows that the children before one take.
func (t rowTotals) before(child int) (rows int) {
	for end := child; end > 0; end &= end - 1 {
		rows += t[end-1]
	}
	return rows
}

// find returns the child that takes a row, and how many of its rows come first.
func (t rowTotals) find(row int) (child, within int) {
	for step := 1 << bits.Len(uint(len(t))); step > 0; step >>= 1 {
		if next := child + step; next <= len(t) && t[next-1] <= row {
			child, row = next, row-t[next-1]
		}
	}
	return child, row
}

// rowAt returns the node at a position among n's rows.
func (n *treeNode[T]) rowAt(position int) *treeNode[T] {
	for {
		child, within := n.totals.find(position)
		if within == 0 {
			return n.children[child]
		}
		n, position = n.children[child], within-1
	}
}

// position returns the place of a node that is a row. That of the root is -1.
func (n *treeNode[T]) position() int {
	position := -1
	for ; n.parent != nil; n = n.parent {
		position += n.parent.totals.before(n.index) + 1
	}
	return position
}

func (n *treeNode[T]) isRow() bool {
	for ; n.parent != nil; n = n.parent {
		siblings := n.parent.children
		if n.hidden || !n.parent.open || n.index >= len(siblings) || siblings[n.index] != n {
			return false
		}
	}
	return true
}

// firstRow returns the first of n's rows that passes a test, or nil.
func (n *treeNode[T]) firstRow(passes func(*treeNode[T]) bool) *treeNode[T] {
	if !n.open || n.hidden {
		return nil
	}
	for _, child := range n.children {
		if !child.hidden && passes(child) {
			return child
		}
		if found := child.firstRow(passes); found != nil {
			return found
		}
	}
	return nil
}

// recount works out the rows of a branch again, and passes the difference on to those around it.
func (t *Tree[T]) recount(branch *treeNode[T]) {
	before := branch.rows
	t.count(branch)
	more := branch.rows - before
	for n := branch; n.parent != nil; n = n.parent {
		n.parent.totals.add(n.index, more)
		n.parent.rows += more
	}
}

// count asks for the children that open nodes lack, as it goes.
func (t *Tree[T]) count(n *treeNode[T]) {
	n.rows, n.totals = 0, n.totals[:0]
	if !n.open || n.hidden {
		return
	}
	if !n.filled && n.cancel == nil {
		t.fill(n)
	}
	for _, child := range n.children {
		t.count(child)
	}
	n.total()
}

// takes returns the rows of a node that has been counted, with its own.
func (n *treeNode[T]) takes() int {
	if n.hidden {
		return 0
	}
	return 1 + n.rows
}

// total adds up the rows of n's children.
func (n *treeNode[T]) total() {
	n.rows, n.totals = 0, n.totals[:0]
	for _, child := range n.children {
		n.totals = append(n.totals, child.takes())
		n.rows += child.takes()
	}
	n.totals.accumulate()
}

// retotal is total for a change of one child.
func (n *treeNode[T]) retotal(child *treeNode[T]) {
	more := child.takes() - (n.totals.before(child.index+1) - n.totals.before(child.index))
	n.totals.add(child.index, more)
	n.rows += more
}
