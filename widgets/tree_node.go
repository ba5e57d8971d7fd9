package widgets

import "context"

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
	known := make(map[string]*treeNode[T], len(parent.children))
	for _, n := range parent.children {
		t.setAside(known, n)
	}
	parent.children, parent.filled = make([]*treeNode[T], len(items)), true
	for i, item := range items {
		parent.children[i] = t.nodeFor(parent, i, item, known)
	}
	for _, gone := range known {
		t.drop(gone)
	}
}

// setAside keeps a node for an item that has its key. Of several that share one, it keeps the last.
func (t *Tree[T]) setAside(known map[string]*treeNode[T], n *treeNode[T]) {
	if twin := known[n.key]; twin != nil {
		t.drop(twin)
	}
	known[n.key] = n
}

// nodeFor returns the node for a child, which it takes out of known if that has its key.
func (t *Tree[T]) nodeFor(parent *treeNode[T], index int, item T, known map[string]*treeNode[T]) *treeNode[T] {
	key := t.keyOf(parent, item)
	n := known[key]
	delete(known, key)
	if n == nil {
		n = &treeNode[T]{key: key, parent: parent, depth: parent.depth + 1}
		n.open = t.isAwaited(key) || t.StartsOpen != nil && n.depth < maxTreeDepth && t.StartsOpen(item)
	}
	n.item, n.index, n.filled = item, index, n.filled && t.Load != nil
	t.keys.add(n)
	return n
}

// drop forgets a node whose item has gone.
func (t *Tree[T]) drop(n *treeNode[T]) {
	n.stopLoading()
	if t.keys.nodes != nil {
		t.keys.remove(n)
		n.walk(t.keys.remove)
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
	switch {
	case t.state.sifted:
		t.sift(false) // what has come may show or hide the branches around it
		t.list(t.state.root)
	case n.isRow():
		t.list(n)
	}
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
