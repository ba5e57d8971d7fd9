package widgets

import "context"

// treeNode is an item that has been a row, or the sibling of one.
type treeNode[T any] struct {
	item     T
	key      string
	parent   *treeNode[T]
	children []*treeNode[T]
	depth    int
	index    int // among its parent's children
	rows     int // under it, as last counted
	totals   rowTotals

	open   bool
	filled bool // children is up to date

	hidden  bool // by the filter
	matches bool // it has the filter's words itself
	spared  bool // it shows only because it has the focus
	offered bool // the filter's words have had their one chance to open it
	opened  bool // by them, so it closes when they go

	cancel context.CancelFunc // set while it loads
	err    error
}

// findRow returns a row with a key, or nil. It looks at likely, and then only at some branches and their rows.
func findRow[T any](key string, likely *treeNode[T], branches ...*treeNode[T]) *treeNode[T] {
	if likely != nil && likely.key == key && likely.isRow() {
		return likely
	}
	hasKey := func(n *treeNode[T]) bool { return n.key == key }
	for _, branch := range branches {
		if branch.parent != nil && hasKey(branch) && branch.isRow() {
			return branch
		}
		if found := branch.firstRow(hasKey); found != nil {
			return found
		}
	}
	return nil
}

// walk visits all the nodes inside n, whether or not they are rows.
func (n *treeNode[T]) walk(visit func(*treeNode[T])) {
	for _, child := range n.children {
		visit(child)
		child.walk(visit)
	}
}

// isWithin reports whether n is a branch, or inside it.
func (n *treeNode[T]) isWithin(branch *treeNode[T]) bool {
	for n.depth > branch.depth {
		n = n.parent
	}
	return n == branch
}

// setOpen is the user's or the app's choice, which the end of a filter does not undo.
func (n *treeNode[T]) setOpen(open bool) {
	n.open, n.opened, n.err = open, false, nil
	if !open {
		n.stopLoading()
	}
}

// standIn returns the row to select in place of n, which was at a position: the
// branch that closed over it, or else what is there now.
func (s *treeState[T]) standIn(n *treeNode[T], position int) *treeNode[T] {
	for outer := n; outer != nil && outer != s.root; outer = outer.parent {
		if (outer == n || !outer.open) && outer.isRow() {
			return outer
		}
	}
	if s.root.rows == 0 {
		return nil
	}
	return s.root.rowAt(min(max(position, 0), s.root.rows-1))
}
