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

	pools     map[vnode.Site]pool // for the loops that work out values
	usedPools []pool
	strings   *stringTable // nil until a row is built
}

func (w *workspace) newNode() *vnode.Node {
	if w.retaining {
		return new(vnode.Node)
	}
	return &w.nodes.take(1)[0]
}

func (w *workspace) keepNodes(nodes []*vnode.Node) []*vnode.Node {
	return keep(&w.lists, nodes, w.retaining)
}

func (w *workspace) keepProps(props []vnode.Prop) []vnode.Prop {
	return keep(&w.props, props, w.retaining)
}

// recycle frees every node. No patch may be under way.
func (w *workspace) recycle() {
	w.nodes.reset()
	w.lists.reset()
	w.props.reset()
	for _, p := range w.usedPools {
		p.reset()
	}
	w.usedPools = w.usedPools[:0]
}

type pool interface{ reset() }

func (w *workspace) addPool(site vnode.Site, p pool) {
	if w.pools == nil {
		w.pools = map[vnode.Site]pool{}
	}
	w.pools[site] = p
}

// level is how full a workspace is.
type level struct{ nodes, lists, props arenaLevel }

func (w *workspace) level() level { return level{w.nodes.level(), w.lists.level(), w.props.level()} }

// recycleTo frees the nodes made since a level was taken, so that a long list is built in the room of one row.
func (w *workspace) recycleTo(l level) {
	w.nodes.resetTo(l.nodes)
	w.lists.resetTo(l.lists)
	w.props.resetTo(l.props)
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

// keep is no method, or it would be compiled again for the arenas of each loop in a template.
func keep[T any](a *arena[T], items []T, onHeap bool) []T {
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

func (a *arena[T]) reset() { a.resetTo(arenaLevel{}) }

// arenaLevel has a buffer's capacity, which tells it from the larger ones that follow it.
type arenaLevel struct{ used, capacity int }

func (a *arena[T]) level() arenaLevel { return arenaLevel{len(a.buffer), cap(a.buffer)} }

func (a *arena[T]) resetTo(l arenaLevel) {
	if l.capacity != cap(a.buffer) {
		l.used = 0
	}
	clear(a.buffer[l.used:])
	a.buffer = a.buffer[:l.used]
}
