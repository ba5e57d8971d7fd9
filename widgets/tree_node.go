package widgets

import (
	"context"

	"github.com/blocktui/blocktui/tui"
)

// maxTreeDepth stops StartsOpen from following a cycle for ever.
const maxTreeDepth = 1000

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
	filled bool               // children is up to date
	cancel context.CancelFunc // set while it loads
	err    error
}

// treeState is what a Tree works out from its props.
type treeState[T any] struct {
	ctx      *tui.Context
	root     *treeNode[T]
	selected *treeNode[T] // the row that shows as selected
	asked    *treeNode[T] // the row whose key was last asked for, which spares a search
}

// findRow returns a row with a key, or nil. It looks at likely, and then only among the rows of a branch.
func findRow[T any](key string, likely, branch *treeNode[T]) *treeNode[T] {
	if likely != nil && likely.key == key && likely.isRow() {
		return likely
	}
	return branch.findRow(key)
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

// stopLoading ends the loads of n and of all inside it.
func (n *treeNode[T]) stopLoading() {
	if n.cancel != nil {
		n.cancel()
		n.cancel = nil
	}
	for _, child := range n.children {
		child.stopLoading()
	}
}

func (t *Tree[T]) isBranch(n *treeNode[T]) bool {
	switch {
	case t.Branch != nil:
		return t.Branch(n.item)
	case t.Load != nil:
		return !n.filled || len(n.children) > 0
	}
	return t.Children != nil && len(t.Children(n.item)) > 0
}

// adopt makes items the children of parent. Those whose keys it had stay as they were, open or closed.
func (t *Tree[T]) adopt(parent *treeNode[T], items []T) {
	before := parent.children
	known := make(map[string]*treeNode[T], len(before))
	for _, n := range before {
		known[n.key] = n
	}
	parent.children, parent.filled = make([]*treeNode[T], len(items)), true
	for i, item := range items {
		key := t.keyOf(parent, item)
		n := known[key]
		delete(known, key)
		if n == nil {
			n = &treeNode[T]{key: key, parent: parent, depth: parent.depth + 1}
			n.open = t.StartsOpen != nil && n.depth < maxTreeDepth && t.StartsOpen(item)
		}
		n.item, n.index, n.filled = item, i, n.filled && t.Load != nil
		parent.children[i] = n
	}
	for _, gone := range known {
		gone.stopLoading()
	}
}

func (t *Tree[T]) keyOf(parent *treeNode[T], item T) string {
	switch {
	case t.ItemKey != nil:
		return t.ItemKey(item)
	case parent.depth < 0:
		return rowText(t.Text, item)
	}
	return parent.key + "/" + rowText(t.Text, item)
}

func (t *Tree[T]) fill(n *treeNode[T]) {
	switch {
	case t.Branch != nil && !t.Branch(n.item), t.Load == nil && t.Children == nil:
		t.adopt(n, nil)
	case t.Load == nil:
		t.adopt(n, t.Children(n.item))
	default:
		t.load(n)
	}
}

func (t *Tree[T]) load(n *treeNode[T]) {
	wanted, cancel := context.WithCancel(context.Background())
	n.cancel = cancel
	ctx, load, item := t.state.ctx, t.Load, n.item
	ctx.Go(func(mounted context.Context) error {
		task, end := context.WithCancel(mounted)
		defer end()
		defer context.AfterFunc(wanted, end)()
		items, err := load(task, item)
		ctx.Post(func() {
			if wanted.Err() == nil {
				cancel()
				t.loaded(n, items, err)
			}
		})
		return nil
	})
}

// loaded ends a load. A branch that failed closes, so that opening it tries again.
func (t *Tree[T]) loaded(n *treeNode[T], items []T, err error) {
	n.cancel, n.err = nil, err
	if err == nil {
		t.adopt(n, items)
	} else {
		n.open = false
		n.stopLoading()
		emit(t.OnError, err)
	}
	t.list(n)
}

func (t *Tree[T]) forgetLoads(n *treeNode[T]) {
	if n.cancel != nil {
		n.cancel()
	}
	n.cancel, n.filled, n.err = nil, false, nil
	for _, child := range n.children {
		t.forgetLoads(child)
	}
}
