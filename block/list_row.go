package block

import (
	"fmt"
	"reflect"

	"github.com/blocktui/blocktui/internal/reactive"
	"github.com/blocktui/blocktui/vnode"
)

// row is one item of a list, as an effect. It does not hold the item, but finds it by its place.
type row[E comparable] struct {
	list   *list[E]
	record *record[E]
	effect reactive.Effect

	renderedAt int32 // its index when it last rendered
	readsIndex bool
	due        bool // the update under way will render it
	stopped    bool
}

// newRow returns a row that shows nothing yet.
func (l *list[E]) newRow() *row[E] {
	w := &row[E]{list: l, record: l.placeholder()}
	l.renderer.scheduler.InitEffect(&w.effect, l.fragment.instance.rank(l.stage+1), w)
	return w
}

func (l *list[E]) placeholder() *record[E] { return l.renderer.newRecord(vnode.ShapeEmpty, l.fragment) }

// index is what the row's code calls. A handler gets the place that the row has by then.
func (w *row[E]) index() int {
	if w.stopped {
		return int(w.renderedAt)
	}
	if w.list.renderer.rendering {
		w.setReadsIndex(true)
	}
	return w.list.rows.indexOf(w)
}

func (w *row[E]) setReadsIndex(reads bool) {
	switch {
	case reads && !w.readsIndex:
		w.list.indexReaders++
	case !reads && w.readsIndex:
		w.list.indexReaders--
	}
	w.readsIndex = reads
}

// render returns the row's node, or nil if it failed and is to keep what it shows.
func (w *row[E]) render(at int) *vnode.Node {
	l := w.list
	b := &l.builder
	l.renderer.counts.Rendered++
	w.renderedAt = int32(at)
	w.setReadsIndex(false)
	b.cache.memoTable = memoTable{memos: l.memos[w]}
	node := emptyNode
	caught := l.fragment.instance.collect(&w.effect, func() {
		node = b.run(func(b *Builder) *vnode.Node { return l.source.build(b, l.items, at, w.index) })
	})
	if b.cache.memos != nil {
		if l.memos == nil {
			l.memos = map[*row[E]]map[memoKey]*memo{}
		}
		l.memos[w] = b.cache.memos
	}
	if caught {
		return nil
	}
	return node
}

// Run renders the row alone.
func (w *row[E]) Run(mutated bool) {
	l := w.list
	instance := l.fragment.instance
	instance.mutated = mutated
	if node := w.render(l.rows.indexOf(w)); node != nil {
		l.rekey(w.record.key, node.Key)
		l.renderer.patch(w.record, node, false)
	}
	instance.mutated = false
	l.finishPatch()
}

func (w *row[E]) Fail(err error) { w.list.Fail(err) }

func (w *row[E]) stop() {
	w.setReadsIndex(false)
	w.effect.Stop()
	w.stopped = true
}

// Instance tells a tracer whose row this is.
func (w *row[E]) Instance() *Instance { return w.list.fragment.instance }

// Item gives a tracer the row's item, to look in for the ref that was written.
func (w *row[E]) Item() reflect.Value { return w.list.items.Reflected(w.list.rows.indexOf(w)) }

// Part tells a tracer which row this is.
func (w *row[E]) Part() string { return fmt.Sprint("row ", w.list.rows.indexOf(w)) }

// movedRows tells a tracer of an edit that renders no row.
type movedRows[E comparable] struct{ *list[E] }

func (m movedRows[E]) Instance() *Instance { return m.fragment.instance }
func (movedRows[E]) Part() string          { return "the rows" }
func (movedRows[E]) OnlyMoves()            {}
