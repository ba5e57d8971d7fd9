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
	position int // among the rows, if it is one

	open   bool
	filled bool               // children is up to date
	cancel context.CancelFunc // set while it loads
	err    error
}

// treeState is what a Tree works out from its props.
type treeState[T any] struct {
	ctx     *tui.Context
	root    *treeNode[T]
	rows    []*treeNode[T]
	asked   int // the position whose key was last asked for, which spares a search
	changes tui.Ref[int]
}

// find returns the position of the row with a key, or -1. It looks at likely first.
func (s *treeState[T]) find(key string, likely int) int {
	if likely >= 0 && likely < len(s.rows) && s.rows[likely].key == key {
		return likely
	}
	for position, n := range s.rows {
		if n.key == key {
			return position
		}
	}
	return -1
}

func (s *treeState[T]) isRow(n *treeNode[T]) bool {
	return n.position < len(s.rows) && s.rows[n.position] == n
}

// standIn returns the row to select in place of n, which was at a position: the
// branch that closed over it, or else what is there now.
func (s *treeState[T]) standIn(n *treeNode[T], position int) int {
	for outer := n; outer != nil; outer = outer.parent {
		if s.isRow(outer) && (outer == n || !outer.open) {
			return outer.position
		}
	}
	return min(max(position, 0), len(s.rows)-1)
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
		if delete(known, key); n == nil {
			n = &treeNode[T]{key: key, parent: parent, depth: parent.depth + 1}
			n.open = t.StartsOpen != nil && n.depth < maxTreeDepth && t.StartsOpen(item)
		}
		n.item, n.filled = item, n.filled && t.Load != nil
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

// appendRows appends the rows under parent, and asks for the children that open ones lack.
func (t *Tree[T]) appendRows(rows []*treeNode[T], parent *treeNode[T]) []*treeNode[T] {
	for _, n := range parent.children {
		n.position, rows = len(rows), append(rows, n)
		if n.open && !n.filled && n.cancel == nil {
			t.fill(n)
		}
		if n.open {
			rows = t.appendRows(rows, n)
		}
	}
	return rows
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
	if n.cancel, n.err = nil, err; err == nil {
		t.adopt(n, items)
	} else {
		n.open = false
		n.stopLoading()
		emit(t.OnError, err)
	}
	t.list()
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
