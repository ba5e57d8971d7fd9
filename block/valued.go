package block

import (
	"unsafe"

	"github.com/blocktui/blocktui/internal/reactive/same"
	"github.com/blocktui/blocktui/vnode"
)

// Rows is a loop in two steps. The render works out a V for each row: all the values that the
// row shows or hands on. The patch then builds only the rows whose V differs from the last.
// C is the type of the component. Like a node, a Rows is recycled after the patch.
type Rows[V, C any] struct {
	b         *Builder
	site      int
	component C
	pool      *rowsPool[V, C]
	start     int // in the pool's values

	kind   RowKind[V, C]
	values []V
	before []V // those of the rows that are mounted
}

// RowKind says how to make a row of its values. Its funcs capture nothing, so they cost no allocation.
type RowKind[V, C any] struct {
	// Key is nil for rows that have none.
	Key func(*V) vnode.Key
	// Build returns the row's block. Only its handlers and slots may use the component. It must not keep the pointer.
	Build func(*Builder, C, *V) *vnode.Node
	// HasProps says that components are given values that may point to something, and must hear when that is changed in place.
	HasProps bool
}

// rowsPool is the memory for one loop of a template, in all the instances that a patch renders.
type rowsPool[V, C any] struct {
	loops      arena[Rows[V, C]]
	values     arena[V]
	comparison rowComparison
}

func (p *rowsPool[V, C]) reset() {
	p.loops.reset()
	p.values.reset()
}

// NewRows opens a loop, which is a block with the given site.
func NewRows[V, C any](b *Builder, site int, component C) *Rows[V, C] {
	place := vnode.Site{Source: b.source, ID: site}
	pool, ok := b.pools[place].(*rowsPool[V, C])
	if !ok {
		pool = &rowsPool[V, C]{comparison: SavedRows[V]{}.comparison()}
		b.addPool(place, pool)
	}
	if len(pool.loops.buffer) == 0 {
		b.usedPools = append(b.usedPools, pool)
	}
	rows := &pool.loops.take(1)[0]
	*rows = Rows[V, C]{b: b, site: site, component: component, pool: pool, start: len(pool.values.buffer)}
	return rows
}

// Add adds a row, and returns its values to be filled in before the next call.
func (r *Rows[V, C]) Add() *V {
	var zero V
	values := &r.pool.values.buffer
	*values = append(*values, zero)
	return &(*values)[len(*values)-1]
}

// Fragment closes the loop, and returns its node.
func (r *Rows[V, C]) Fragment(kind RowKind[V, C]) *vnode.Node {
	b := r.b
	r.kind = kind
	r.values = r.pool.values.buffer[r.start:]
	flag := vnode.FlagUnkeyedFragment
	if kind.Key != nil {
		flag = vnode.FlagKeyedFragment
	}
	// Hot reload compares the nodes of the old template's rows with those of the new.
	if !b.buildsRowsAtOnce() && !b.owner.engine.reloads {
		return b.unbuiltRows(r.site, flag, rowsView[V, C]{r})
	}
	return b.For(r.site, vnode.Node{Flag: flag}, func() {
		for i := range r.values {
			b.Row(kind.Build(b, r.component, &r.values[i]))
		}
	})
}

// valuedRows is a [Rows] of any type, as it stands in its fragment's Component.
type valuedRows interface {
	vnode.View
	count() int
	key(i int) vnode.Key
	build(i int) *vnode.Node
	// compareWith takes the values of the mounted rows, which may be nil.
	compareWith(keptValues)
	// unchanged reports whether a mounted row can show the ith as it is.
	unchanged(mounted, i int, mutated bool) bool
	// keep returns a copy of the values, in the memory of the old ones, which may be nil.
	keep(old keptValues) keptValues
}

// keptValues is a *[]V, with the values that a loop's mounted rows were built from.
type keptValues any

type rowsView[V, C any] struct{ *Rows[V, C] }

func (rowsView[V, C]) Render() vnode.View { return nil }
func (r rowsView[V, C]) count() int       { return len(r.values) }

func (r rowsView[V, C]) key(i int) vnode.Key {
	if r.kind.Key == nil {
		return vnode.Key{}
	}
	return r.kind.Key(&r.values[i])
}

func (r rowsView[V, C]) build(i int) *vnode.Node {
	b := r.b
	collected, wasInRow := len(b.collected), b.cache.inRow
	b.cache.inRow = true
	node := r.kind.Build(b, r.component, &r.values[i])
	b.cache.inRow = wasInRow
	b.collected = b.collected[:collected]
	return node
}

func (r rowsView[V, C]) compareWith(kept keptValues) {
	if before, ok := kept.(*[]V); ok {
		r.before = *before
	}
}

func (r rowsView[V, C]) unchanged(mounted, i int, mutated bool) bool {
	if mounted >= len(r.before) {
		return false
	}
	before, now := &r.before[mounted], &r.values[i]
	if !sameValues(before, now, r.pool.comparison) {
		return false
	}
	return !mutated || !r.kind.HasProps || !same.SharesAt(before, now, same.ContainersAndPointers)
}

// memoryOf lets most rows be compared without reflection: values with equal bytes are the same.
func memoryOf[V any](v *V) string {
	return unsafe.String((*byte)(unsafe.Pointer(v)), unsafe.Sizeof(*v))
}

func (r rowsView[V, C]) keep(old keptValues) keptValues {
	kept, ok := old.(*[]V)
	if !ok {
		kept = new([]V)
	}
	clear((*kept)[min(len(r.values), len(*kept)):])
	*kept = append((*kept)[:0], r.values...)
	keepInnerLoops(*kept, r.pool.comparison.loops)
	return kept
}
