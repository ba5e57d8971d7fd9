package widgets

import (
	"iter"
	"slices"
	"strings"
)

// treeKeys finds a Tree's nodes by their keys, for code that opens and closes them.
type treeKeys[T any] struct {
	nodes  map[string]*treeNode[T] // nil until it is first needed
	toOpen []string                // keys that no node has had yet
	tried  int                     // how many of those have been searched for among newer items
}

// Open opens the branch with a key and those around it, so that it is a row. The key may also be a leaf's.
// One that is yet to load opens when it comes: with an ItemKey, name the branches that lead to it too.
func (t *Tree[T]) Open(key string) {
	n := t.search(key)
	if n == nil {
		n = t.await(key)
	}
	if n == nil {
		return
	}
	if outermost := t.openDownTo(n); outermost != nil && outermost.isRow() {
		t.list(outermost)
	}
}

// Close closes the branch with a key. If the selected row is inside, the branch takes the selection.
func (t *Tree[T]) Close(key string) {
	t.keys.toOpen = slices.DeleteFunc(t.keys.toOpen, func(wanted string) bool { return t.leadsTo(key, wanted) })
	n := t.search(key)
	if n == nil || !n.open {
		return
	}
	n.setOpen(false)
	if n.isRow() {
		t.list(n)
	}
}

// OpenAll opens every branch. With Load, that is those that have been loaded and their children.
func (t *Tree[T]) OpenAll() {
	if t.state.root == nil {
		return
	}
	t.explore(t.state.root.children, func(n *treeNode[T]) bool {
		if (n.filled || t.Load != nil) && t.isBranch(n) {
			n.setOpen(true)
		}
		return true
	})
	t.list(t.state.root)
}

// CloseAll closes every branch.
func (t *Tree[T]) CloseAll() {
	t.keys.toOpen = nil
	if t.state.root == nil {
		return
	}
	for _, n := range t.state.root.children {
		n.stopLoading()
	}
	t.state.root.walk(func(n *treeNode[T]) { n.open, n.opened = false, false })
	t.list(t.state.root)
}

// IsOpen reports whether the branch with a key is open, whether or not those around it are.
func (t *Tree[T]) IsOpen(key string) bool {
	n := t.known(key)
	return n != nil && n.open && t.isBranch(n)
}

// openDownTo opens a node and those around it, and returns the outermost that was closed.
func (t *Tree[T]) openDownTo(target *treeNode[T]) (outermost *treeNode[T]) {
	for n := target; n.parent != nil; n = n.parent {
		if n == target && !t.isBranch(n) {
			continue
		}
		if !n.open {
			outermost = n
		}
		n.setOpen(true)
	}
	return outermost
}

// known returns the node with a key among those that the tree has met, or nil.
func (t *Tree[T]) known(key string) *treeNode[T] {
	if t.state.root == nil {
		return nil
	}
	if t.keys.nodes == nil {
		t.keys.nodes = map[string]*treeNode[T]{}
		t.state.root.walk(t.keys.add)
	}
	return t.keys.nodes[key]
}

func (k *treeKeys[T]) add(n *treeNode[T]) {
	if k.nodes != nil && k.nodes[n.key] == nil {
		k.nodes[n.key] = n
	}
}

func (k *treeKeys[T]) remove(n *treeNode[T]) {
	if k.nodes[n.key] == n {
		delete(k.nodes, n.key)
	}
}

// search returns the node with a key, or nil. Unlike known, it asks Children for what closed branches hold.
func (t *Tree[T]) search(key string) *treeNode[T] {
	n := t.known(key)
	switch {
	case n != nil || t.state.root == nil || t.Load != nil:
		return n
	case t.ItemKey != nil:
		t.explore(t.state.root.children, func(*treeNode[T]) bool { return t.keys.nodes[key] == nil })
	default:
		for outer := range pathsTo(key) {
			if branch := t.keys.nodes[outer]; branch != nil && !branch.filled {
				t.fill(branch)
			}
		}
	}
	return t.keys.nodes[key]
}

// await notes a key that is to open when it comes, and returns the nearest node on its path, if there is one.
func (t *Tree[T]) await(key string) (nearest *treeNode[T]) {
	if !slices.Contains(t.keys.toOpen, key) {
		t.keys.toOpen = append(t.keys.toOpen, key)
	}
	if t.ItemKey != nil || t.Load == nil {
		return nil
	}
	for outer := range pathsTo(key) {
		if n := t.known(outer); n != nil {
			nearest = n
		}
	}
	return nearest
}

// pathsTo yields the default keys that the branches around an item may have, from the outermost in.
func pathsTo(key string) iter.Seq[string] {
	return func(yield func(string) bool) {
		for end := range len(key) {
			if key[end] == '/' && !yield(key[:end]) {
				return
			}
		}
	}
}

// leadsTo reports whether a key is another, or is known to be that of a branch around it.
func (t *Tree[T]) leadsTo(key, inner string) bool {
	return key == inner || t.ItemKey == nil && strings.HasPrefix(inner, key+"/")
}

// isAwaited reports whether a new node is to open because Open named it, or something inside it that must be loaded.
func (t *Tree[T]) isAwaited(key string) bool {
	k := &t.keys
	if at := slices.Index(k.toOpen, key); at >= 0 {
		k.toOpen = slices.Delete(k.toOpen, at, at+1)
		k.tried = 0
		return true
	}
	return t.Load != nil && slices.ContainsFunc(k.toOpen, func(wanted string) bool { return t.leadsTo(key, wanted) })
}

// retryOpening searches new items for the keys that Open was given before they came, as in the same handler.
func (t *Tree[T]) retryOpening() {
	k := &t.keys
	for _, key := range slices.Clone(k.toOpen[min(k.tried, len(k.toOpen)):]) {
		if n := t.search(key); n != nil {
			t.openDownTo(n)
		}
	}
	k.tried = len(k.toOpen)
}
