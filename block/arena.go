package block

import "github.com/blocktui/blocktui/vnode"

// workspace is the memory that a renderer's builders share. A mounted tree keeps
// no ordinary node, so a render in the steady state allocates none.
type workspace struct {
	collected []*vnode.Node // the block stack: each open block owns a suffix
	rows      []*vnode.Node // likewise for open loops
	retaining bool          // nodes are going into a cache, so they come from the heap

	nodes arena[vnode.Node]
	lists arena[*vnode.Node]
	props arena[vnode.Prop]
}

func (w *workspace) newNode() *vnode.Node {
	if w.retaining {
		return new(vnode.Node)
	}
	return &w.nodes.take(1)[0]
}

func (w *workspace) keepNodes(nodes []*vnode.Node) []*vnode.Node {
	return w.lists.keep(nodes, w.retaining)
}

func (w *workspace) keepProps(props []vnode.Prop) []vnode.Prop {
	return w.props.keep(props, w.retaining)
}

// recycle frees every node. No patch may be under way.
func (w *workspace) recycle() {
	w.nodes.reset()
	w.lists.reset()
	w.props.reset()
}

// arena hands out slices of one buffer, and starts a larger one when that is full.
type arena[T any] struct{ buffer []T }

func (a *arena[T]) take(n int) []T {
	if len(a.buffer)+n > cap(a.buffer) {
		a.buffer = make([]T, 0, max(2*cap(a.buffer), n, 16))
	}
	start := len(a.buffer)
	a.buffer = a.buffer[:start+n]
	return a.buffer[start : start+n : start+n]
}

func (a *arena[T]) keep(items []T, onHeap bool) []T {
	if len(items) == 0 {
		return nil
	}
	if onHeap {
		return append([]T(nil), items...)
	}
	kept := a.take(len(items))
	copy(kept, items)
	return kept
}

func (a *arena[T]) reset() {
	clear(a.buffer)
	a.buffer = a.buffer[:0]
}
