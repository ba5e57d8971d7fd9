package block

import (
	"maps"

	"github.com/blocktui/blocktui/internal/reactive/same"
	"github.com/blocktui/blocktui/vnode"
)

// cache holds what one instance keeps between renders. An index is a number
// that no other cached thing in the template has.
type cache struct {
	values map[int]any
	render int // numbers the renders
	memoTable
	// inRow is set while a row is built apart from its component's render.
	inRow bool
	// orphans are the memos of a list's rows that have just gone, which new rows may take over.
	orphans map[memoKey]*memo
}

// memoTable is the memos of a render, or of one row of a list.
type memoTable struct {
	memos map[memoKey]*memo
	used  int // how many of them this render has used
}

type memoKey struct {
	index int
	key   vnode.Key
}

type memo struct {
	deps   any // a *memoDeps
	node   *vnode.Node
	usedIn int
}

// memoDeps has room for the new values too, so that comparing them allocates nothing.
type memoDeps[D any] struct{ last, next D }

// Cached returns what create returned on the instance's first render. It keeps
// a handler the same from one render to the next.
//
//go:noinline // or each handler is compiled twice
func Cached[T any](b *Builder, index int, create func() T) T {
	if value, ok := b.cache.values[index].(T); ok {
		return value
	}
	if b.cache.values == nil {
		b.cache.values = map[int]any{}
	}
	value := create()
	b.cache.values[index] = value
	return value
}

// Once returns the node that build made on the first render. No block collects it.
func (b *Builder) Once(index int, build func() *vnode.Node) *vnode.Node {
	return Cached(b, index, func() *vnode.Node { return b.retain(build) })
}

// Memo returns the block that build made for the same index and key on the last
// render, if deps is still the same. Key tells the rows of a loop apart. Deps is
// one value, or a struct or array of several.
func Memo[D any](b *Builder, index int, key vnode.Key, deps D, build func() *vnode.Node) *vnode.Node {
	c, id := &b.cache, memoKey{index, key}
	m := c.memos[id]
	switch {
	case m == nil:
		if c.memos == nil {
			c.memos = map[memoKey]*memo{}
		}
		m = c.newMemo(id)
		c.memos[id] = m
	case m.usedIn == c.render && m.node != nil:
		return build() // a duplicate key must not show its twin's content
	}
	held, ok := m.deps.(*memoDeps[D])
	if !ok {
		held = &memoDeps[D]{}
		m.node, m.deps = nil, held
	}
	held.next = deps
	if m.node == nil || !same.At(&held.last, &held.next) {
		m.node = b.retain(build)
		held.last = deps
	}
	m.usedIn = c.render
	c.used++
	b.collected = append(b.collected, m.node)
	return m.node
}

func (c *cache) newMemo(id memoKey) *memo {
	if orphan := c.orphans[id]; orphan != nil {
		delete(c.orphans, id)
		return orphan
	}
	return &memo{}
}

// retain builds a node that can be kept, out of sight of the open block.
func (b *Builder) retain(build func() *vnode.Node) *vnode.Node {
	start, was := len(b.collected), b.retaining
	b.retaining = true
	defer func() { b.collected, b.retaining = b.collected[:start], was }()
	n := build()
	if n.Shape&vnode.ShapeRetained == 0 { // a hoisted node is shared, and must not be written
		n.Shape |= vnode.ShapeRetained
	}
	return n
}

// sweep forgets the memos that the finished render did not use.
func (c *cache) sweep() {
	if c.used < len(c.memos) {
		maps.DeleteFunc(c.memos, func(_ memoKey, m *memo) bool { return m.usedIn != c.render })
	}
	c.render++
	c.used = 0
}

// forgetHandlers empties the cache of all but nodes, whose reuse can be seen.
func (c *cache) forgetHandlers() {
	maps.DeleteFunc(c.values, func(_ int, value any) bool {
		_, isNode := value.(*vnode.Node)
		return !isNode
	})
}

// Hoist returns a static element, or a static text if n has no tag. It is built
// once, shared by every render, and never compared. Its children are hoisted too.
func Hoist(n vnode.Node, children ...*vnode.Node) *vnode.Node {
	n.Shape, n.Flag, n.Children = vnode.ShapeElement|vnode.ShapeRetained, vnode.FlagHoisted, children
	if n.Tag == "" {
		n.Shape = vnode.ShapeText | vnode.ShapeRetained
	}
	return &n
}

// HoistRun returns a run of hoisted siblings as one node. While one copy of it
// is mounted, further ones mount by cloning.
func HoistRun(siblings ...*vnode.Node) *vnode.Node {
	return &vnode.Node{Shape: vnode.ShapeFragment | vnode.ShapeRetained, Flag: vnode.FlagHoisted, Children: siblings}
}
