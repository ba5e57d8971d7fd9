package widgets

// maxTreeDepth stops StartsOpen from following a cycle for ever.
const maxTreeDepth = 1000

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
	parent.children = make([]*treeNode[T], len(items))
	parent.filled = true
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
		mayStartOpen := t.StartsOpen != nil && n.depth < maxTreeDepth
		n.open = t.isAwaited(key) || mayStartOpen && t.StartsOpen(item)
	}
	n.item, n.index = item, index
	n.filled = n.filled && t.Load != nil // Children is asked again, but what was loaded stays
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
