package block

import (
	"fmt"
	"hash/maphash"

	"github.com/blocktui/blocktui/internal/reactive"
	"github.com/blocktui/blocktui/internal/reactive/same"
	"github.com/blocktui/blocktui/vnode"
)

// list keeps a fragment's rows in step with a list that tells its edits. It is an
// effect that depends on that list and on its owner's props; each row is another.
type list[E comparable] struct {
	renderer *Renderer[E]
	fragment *record[E]
	source   *listRows
	items    reactive.Edits
	effect   *reactive.Effect // nil once it has stopped
	stage    int
	builder  Builder
	rows     rowTree[E]

	owner        *Instance
	ownerVersion uint32
	recaptured   bool                          // the rows' outer variables have changed
	indexReaders int                           // how many rows asked for their index as they rendered
	keys         map[uint64]int32              // how many rows have each key, by a hash that is a third of its size
	memos        map[*row[E]]map[memoKey]*memo // of the rows that have any
}

// list returns what m follows, if anything.
func (m *record[E]) list() *list[E] {
	if m.extra == nil {
		return nil
	}
	return m.extra.list
}

// rows returns m's children, without the groups that a list keeps them in.
func (m *record[E]) rows() []*record[E] {
	l := m.list()
	if l == nil {
		return m.children
	}
	var records []*record[E]
	for _, w := range l.rows.from(0) {
		records = append(records, w.record)
	}
	return records
}

// forgetRowSource makes m an ordinary fragment again, whose children are the rows that it shows.
func (m *record[E]) forgetRowSource() {
	if m.extra == nil || !m.is(vnode.ShapeFragment) {
		return
	}
	m.extra.list.stop()
	m.children = m.rows()
	m.extra = nil
	m.adoptChildren(0)
}

func (r *Renderer[E]) patchList(m *record[E], source *listRows) {
	l := m.list()
	if l == nil || !l.continuesAs(source) {
		r.startList(m, source)
		return
	}
	changedInPlace := m.instance.changedInPlace() && same.Shares(source.captured, l.source.captured, same.ContainersAndPointers)
	if changedInPlace || !same.Value(source.captured, l.source.captured) {
		l.recaptured = true
		l.effect.Invalidate(false)
	}
	l.source = source
}

func (l *list[E]) continuesAs(source *listRows) bool {
	return l.effect != nil && l.source.list == source.list && l.source.source == source.source
}

// startList makes m follow a list. Rows that it shows already go to the items that have their keys.
func (r *Renderer[E]) startList(m *record[E], source *listRows) {
	m.forgetRowSource()
	shown := m.children
	l := &list[E]{renderer: r, fragment: m, source: source, items: source.follow(), stage: m.listStage(), owner: source.owner}
	if l.owner == nil {
		l.owner = m.instance.named()
	}
	l.builder = Builder{owner: l.owner, source: source.source, workspace: &r.workspace, cache: cache{inRow: true}}
	l.effect = r.scheduler.NewEffect(m.instance.rank(l.stage), l)
	l.keys = map[uint64]int32{}
	l.rows.plant(m)
	m.extra = &extra[E]{list: l}

	l.readEdits()
	u := update[E]{list: l, starting: true, spare: shown, spareInOrder: true}
	u.insert(0, l.items.Len(), "")
	u.finish()
}

// listStage returns the stage of a list at m, which comes after that of any row around it.
func (m *record[E]) listStage() int {
	for p := m.parent; p != nil && !p.is(vnode.ShapeComponent); p = p.parent {
		if outer := p.list(); outer != nil {
			return outer.stage + 2
		}
	}
	return firstListStage
}

// readEdits also reports whether the owner has changed, so that every row must render.
func (l *list[E]) readEdits() (steps []reactive.Step, ownerChanged bool) {
	l.effect.Collect(func() {
		l.owner.trackOwner()
		steps = l.items.Steps()
	})
	version := l.owner.version.Load()
	ownerChanged = version != l.ownerVersion
	l.ownerVersion = version
	return steps, ownerChanged
}

// Run applies the edits that have been made since it last ran.
func (l *list[E]) Run(mutated bool) {
	steps, ownerChanged := l.readEdits()
	u := update[E]{list: l}
	for _, step := range steps {
		u.apply(step)
	}
	if ownerChanged || l.recaptured {
		u.markAll(mutated || l.recaptured)
		l.recaptured = false
	}
	u.finish()
	l.finishPatch()
}

// finishPatch follows a patch that was no part of a component's.
func (l *list[E]) finishPatch() {
	l.renderer.workspace.recycle()
	l.fragment.reviewFallbacksAround()
	if !l.owner.updateDue {
		l.owner.schedule(Updated)
	}
}

func (l *list[E]) Fail(err error) {
	i := l.fragment.instance
	i.Fail(fmt.Errorf("a list in %s: %w", i.Name(), err))
}

// stop ends the effects of the list and of its rows. L may be nil.
func (l *list[E]) stop() {
	if l == nil || l.effect == nil {
		return
	}
	l.effect.Stop()
	l.effect = nil
	for _, w := range l.rows.from(0) {
		w.stop()
	}
}

// doubtedKey is a key that two rows had for a moment. One of them may have been about to change.
type doubtedKey[E comparable] struct {
	list *list[E]
	key  vnode.Key
}

// rekey notes that a row has another key. Either may be zero.
func (l *list[E]) rekey(before, now vnode.Key) {
	if before == now {
		return
	}
	if old := hashOf(before); l.keys[old] > 1 {
		l.keys[old]--
	} else {
		delete(l.keys, old)
	}
	if now.IsZero() {
		return
	}
	hash := hashOf(now)
	l.keys[hash]++
	if l.keys[hash] > 1 {
		l.renderer.doubtedKeys = append(l.renderer.doubtedKeys, doubtedKey[E]{l, now})
	}
}

var keySeed = maphash.MakeSeed()

func hashOf(key vnode.Key) uint64 { return maphash.Comparable(keySeed, key) }

func (r *Renderer[E]) checkDoubtedKeys() {
	var warned *list[E]
	for _, doubt := range r.doubtedKeys {
		if doubt.list != warned && doubt.list.keys[hashOf(doubt.key)] > 1 {
			warned = doubt.list
			r.warnOfDuplicate(warned.fragment, doubt.key)
		}
	}
	r.doubtedKeys = nil
}
