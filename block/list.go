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
	doubted      []vnode.Key                   // two rows had each for a moment, but one may have been about to change
	memos        map[*row[E]]map[memoKey]*memo // of the rows that have any
}

func (l *list[E]) records() (records []*record[E]) {
	for _, w := range l.rows.from(0) {
		records = append(records, w.record)
	}
	return records
}

func (l *list[E]) continueWith(source *listRows) bool {
	if l.effect == nil || l.source.list != source.list || l.source.source != source.source {
		return false
	}
	now, before := source.captured, l.source.captured
	changedInPlace := l.fragment.instance.changedInPlace() && same.Shares(now, before, same.ContainersAndPointers)
	if changedInPlace || !same.Value(now, before) {
		l.recaptured = true
		l.effect.Invalidate(false)
	}
	l.source = source
	return true
}

// startList makes the fragment follow a list. Rows that it shows already go to the items that have their keys.
func (p listPlace[E]) startList(source *listRows) {
	r, m := p.renderer, p.fragment
	m.forgetRowSource()
	shown := m.children
	l := &list[E]{renderer: r, fragment: m, source: source, items: source.follow(), stage: listStage(m), owner: source.owner}
	if l.owner == nil {
		l.owner = m.instance.named()
	}
	l.builder = Builder{owner: l.owner, source: source.source, workspace: &r.workspace, cache: cache{inRow: true}}
	l.effect = r.scheduler.NewEffect(m.instance.rank(l.stage), l)
	l.keys = map[uint64]int32{}
	l.rows.plant(m)
	m.extra = &extra[E]{list: l}

	l.readEdits()
	u := update[E]{list: l, starting: true, mountAt: p.mountAt, spare: shown, spareInOrder: true}
	u.insert(0, l.items.Len(), "")
	u.finish()
}

// listStage returns the stage of a list at m, which comes after that of any row around it.
func listStage[E comparable](m *record[E]) int {
	for p := m.parent; p != nil && !p.is(vnode.ShapeComponent); p = p.parent {
		if outer, ok := p.list().(*list[E]); ok {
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

// stop ends the effects of the list and of its rows.
func (l *list[E]) stop() {
	if l.effect == nil {
		return
	}
	l.effect.Stop()
	l.effect = nil
	for _, w := range l.rows.from(0) {
		w.stop()
	}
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
		if l.doubted == nil {
			l.renderer.doubtedLists = append(l.renderer.doubtedLists, l)
		}
		l.doubted = append(l.doubted, now)
	}
}

var keySeed = maphash.MakeSeed()

func hashOf(key vnode.Key) uint64 { return maphash.Comparable(keySeed, key) }

func (l *list[E]) checkDoubtedKeys() {
	for _, key := range l.doubted {
		if l.keys[hashOf(key)] > 1 {
			l.renderer.warnOfDuplicate(l.fragment, key)
			break
		}
	}
	l.doubted = nil
}
