package block

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"sort"

	"github.com/blocktui/blocktui/internal/reactive"
	"github.com/blocktui/blocktui/vnode"
)

// update is one run of a list. First its edits put the rows in order, and then those that
// are new or out of date render. So a row renders once however many edits touch it, and one
// that is deleted and inserted again keeps its elements if it keeps its key.
type update[E comparable] struct {
	*list[E]
	lastEdit string       // for a tracer
	starting bool         // its rows are part of a mount, which a tracer is not told of
	mountAt  *position[E] // where the first row goes, if the fragment is new
	due      []dueRow[E]
	// spare is the records that have lost their row, but whose elements are still shown.
	spare        []*record[E]
	spareInOrder bool // they are all the list had, in the order shown

	swapped            []*row[E]
	shiftFrom, shiftTo int // the rows between these may have another index
}

// dueRow is a row that must render.
type dueRow[E comparable] struct {
	*row[E]
	at      int
	fresh   bool // it has shown nothing yet
	mutated bool
	edit    string // what made it due, for a tracer
	node    *vnode.Node
}

func (u *update[E]) apply(step reactive.Step) {
	if u.renderer.scheduler.Traced() {
		u.lastEdit = step.String()
	}
	edit := u.lastEdit
	switch step.Kind {
	case reactive.Reset:
		u.reset(edit)
	case reactive.Replace:
		u.mark(dueRow[E]{row: u.rows.at(step.At), mutated: true, edit: edit})
	case reactive.Insert:
		u.insert(step.At, step.To, edit)
		u.shift(step.At, math.MaxInt)
	case reactive.Delete:
		u.announce(movedRows[E]{u.list}, edit)
		for range step.To - step.At {
			u.drop(u.rows.remove(step.At))
		}
		u.shift(step.At, math.MaxInt)
	case reactive.Swap:
		u.announce(movedRows[E]{u.list}, edit)
		u.swap(step.At, step.To)
	case reactive.Move:
		u.announce(movedRows[E]{u.list}, edit)
		w := u.rows.remove(step.At)
		u.rows.insert(step.To, w)
		u.relocate(w)
		u.shift(min(step.At, step.To), max(step.At, step.To)+1)
	}
}

func (u *update[E]) reset(edit string) {
	for _, w := range u.rows.from(0) {
		u.drop(w)
	}
	u.spareInOrder = true
	u.rows.plant(u.fragment)
	u.announce(movedRows[E]{u.list}, edit)
	u.insert(0, u.items.Len(), edit)
}

func (u *update[E]) insert(from, to int, edit string) {
	rows := make([]*row[E], to-from)
	u.due = slices.Grow(u.due, len(rows))
	for i := range rows {
		rows[i] = u.newRow()
		u.mark(dueRow[E]{row: rows[i], fresh: true, mutated: true, edit: edit})
	}
	u.rows.insert(from, rows...)
}

// drop ends a row that has left the tree.
func (u *update[E]) drop(w *row[E]) {
	w.stop()
	u.rekey(w.record.key, vnode.Key{})
	u.spare = append(u.spare, w.record)
	if u.memos[w] == nil {
		return
	}
	if u.builder.cache.orphans == nil {
		u.builder.cache.orphans = map[memoKey]*memo{}
	}
	maps.Copy(u.builder.cache.orphans, u.memos[w])
	delete(u.memos, w)
}

func (u *update[E]) swap(low, high int) {
	a, b := u.rows.at(low), u.rows.at(high)
	u.rows.swap(a, b)
	u.relocate(b)
	if high > low+1 {
		u.relocate(a)
	}
	u.swapped = append(u.swapped, a, b)
}

// relocate moves a row's elements to its new place in the tree.
func (u *update[E]) relocate(w *row[E]) { u.renderer.bring(w.record, false, w.record.start()) }

func (u *update[E]) shift(from, to int) {
	if u.shiftTo == 0 {
		u.shiftFrom = from
	}
	u.shiftFrom, u.shiftTo = min(u.shiftFrom, from), max(u.shiftTo, to)
}

func (u *update[E]) mark(d dueRow[E]) {
	if !d.due {
		d.due = true
		u.due = append(u.due, d)
	}
}

func (u *update[E]) markAll(mutated bool) {
	for _, w := range u.rows.from(0) {
		u.mark(dueRow[E]{row: w, mutated: mutated})
	}
}

// markShifted marks the rows that show their index, and now have another.
func (u *update[E]) markShifted() {
	if u.indexReaders == 0 {
		return
	}
	mark := func(w *row[E], at int) {
		if w.readsIndex && int(w.renderedAt) != at {
			u.mark(dueRow[E]{row: w, edit: u.lastEdit})
		}
	}
	for _, w := range u.swapped {
		if w.readsIndex {
			mark(w, u.rows.indexOf(w))
		}
	}
	for at, w := range u.rows.from(u.shiftFrom) {
		if at >= u.shiftTo {
			break
		}
		mark(w, at)
	}
}

// sortDue gives the due rows their indexes, and puts them in that order.
func (u *update[E]) sortDue() {
	due := u.due
	inOrder := true
	for i := range due {
		due[i].at = u.rows.indexOf(due[i].row)
		inOrder = inOrder && (i == 0 || due[i-1].at <= due[i].at)
	}
	if !inOrder {
		sort.Slice(due, func(i, j int) bool { return due[i].at < due[j].at })
	}
}

// finish renders the rows that are due, and removes what no row has taken over.
func (u *update[E]) finish() {
	u.markShifted()
	u.due = slices.DeleteFunc(u.due, func(d dueRow[E]) bool { return d.stopped })
	u.sortDue()

	instance := u.fragment.instance
	wasMutated := instance.mutated
	unplaced := u.patchInPlace()
	instance.mutated = true // a row that takes over a spare record may have the same item, changed in place
	if len(u.spare) == 0 {
		u.mountFresh(unplaced)
	} else {
		u.reuseSpare(unplaced)
	}
	instance.mutated = wasMutated
	u.builder.cache.orphans = nil
}

// render returns nil for a row that is to keep what it shows.
func (u *update[E]) render(d dueRow[E]) *vnode.Node {
	d.due = false
	if d.effect.Absorb() {
		u.fragment.instance.mutated = true
	}
	u.announce(d.row, d.edit)
	return d.render(d.at)
}

// patchInPlace renders the due rows that show something, and patches those that keep their
// key. It returns the rows that are left without a record: the others, and the fresh ones.
func (u *update[E]) patchInPlace() []dueRow[E] {
	workspace := &u.renderer.workspace
	unplaced := u.due[:0]
	for _, d := range u.due {
		if d.fresh {
			unplaced = append(unplaced, d)
			continue
		}
		level := workspace.level()
		u.fragment.instance.mutated = d.mutated
		switch node := u.render(d); {
		case node == nil:
		case node.Key == d.record.key:
			u.renderer.patch(d.record, node, false)
			workspace.recycleTo(level)
		default:
			u.rekey(d.record.key, vnode.Key{})
			u.spare = append(u.spare, d.record)
			u.rows.setRecord(d.row, u.placeholder())
			d.node = node
			unplaced = append(unplaced, d)
		}
	}
	return unplaced
}

func (u *update[E]) mountFresh(rows []dueRow[E]) {
	workspace := &u.renderer.workspace
	var at position[E]
	for i, d := range rows {
		level := workspace.level()
		node := cmp.Or(u.render(d), emptyNode)
		u.rekey(vnode.Key{}, node.Key)
		at = u.renderer.mount(d.record, node, u.startOf(rows, i, at))
		workspace.recycleTo(level)
	}
}

// reuseSpare gives each row the spare record that has its key, if there is one.
func (u *update[E]) reuseSpare(rows []dueRow[E]) {
	r := u.renderer
	nodes := make([]*vnode.Node, len(rows))
	for i, d := range rows {
		nodes[i] = d.node
		if d.fresh {
			nodes[i] = cmp.Or(u.render(d), emptyNode)
		}
		u.rekey(vnode.Key{}, nodes[i].Key)
	}
	sources := pairByKey(u.spare, nodes)
	stays := make([]bool, len(rows))
	if u.spareInOrder {
		stays = longestIncreasing(sources)
	} else {
		unpairKeyless(sources, nodes)
	}
	r.removeUnpaired(u.spare, sources)

	var at position[E]
	for i, d := range rows {
		at = u.startOf(rows, i, at)
		if sources[i] == unpaired {
			at = r.mount(d.record, nodes[i], at)
			continue
		}
		u.rows.setRecord(d.row, u.spare[sources[i]])
		r.bring(d.record, stays[i], at)
		if d.record.site.Source != nodes[i].Site.Source {
			d.record = r.fitToTemplate(d.record, nodes[i])
		}
		r.patch(d.record, nodes[i], false)
		at = at.past([]*record[E]{d.record})
	}
}

// unpairKeyless keeps the state of a deleted row from passing to an inserted one, where no key says that it should.
func unpairKeyless(sources []int, nodes []*vnode.Node) {
	for i, n := range nodes {
		if n.Key.IsZero() {
			sources[i] = unpaired
		}
	}
}

// startOf returns where the ith of some rows goes, given the position after the one before it.
func (u *update[E]) startOf(rows []dueRow[E], i int, afterLast position[E]) position[E] {
	switch {
	case i == 0 && u.mountAt != nil:
		return *u.mountAt
	case i > 0 && rows[i-1].at+1 == rows[i].at:
		return afterLast
	}
	return rows[i].record.start()
}

// announce tells a tracer of work that the list does, and of the edit behind it, if any.
func (u *update[E]) announce(job reactive.Job, edit string) {
	scheduler := u.renderer.scheduler
	switch {
	case !scheduler.Traced() || u.starting:
	case edit == "":
		scheduler.Announce(job, nil)
	default:
		scheduler.Announce(job, []reactive.Cause{{Written: u.items.Signal(), Edit: edit}})
	}
}
