package widgets

import (
	"reflect"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets/internal/find"
	"github.com/blocktui/blocktui/widgets/internal/order"
)

// flatOrder maps between a row's position and its item's index, and knows what it was worked out from.
type flatOrder[T any] struct {
	rows  order.Order[T]
	sort  rowSort
	since rowChanges

	waiting bool // it is out of date, because the table is hidden
	isRead  bool // by code, so it waits no more
}

// index gives the order of the items while the real one is waiting.
func (o *flatOrder[T]) index(position int) int {
	if o.waiting {
		return position
	}
	return o.rows.Index(position)
}

// update answers changes. A hidden table keeps up its selection, and leaves the rest until it shows.
func (f *flatRows[T]) update(changes rowChanges, shown bool) {
	f.due.Set(0)
	shown = shown || f.needsOrder()
	if changes == changedSelection && !f.order.waiting {
		f.showSelection()
		return
	}
	edits := f.edits
	f.edits = nil
	f.reveal = f.reveal || changes.has(changedSort|changedWords) || f.cursor.shown()
	f.followItems(changes, edits)
	f.owner.describe(&changes)
	placed := f.watchItems(&changes, edits)

	isStep := shown && !f.order.waiting && changes&^changedSelection == changedByEdits
	var mounted []int
	if isStep {
		mounted = f.mountedIndexes()
	}
	f.order.since |= changes
	f.unseen |= changes
	if !f.order.since.has(changedItems) {
		asSplices(placed, f.order.rows.Splice)
	}
	f.order.waiting = !shown
	if shown {
		f.arrange()
	} else {
		f.cursor.count = f.items.len()
	}
	if !isStep {
		placed = nil
	}
	if f.owner.layOut(placed) || !isStep {
		f.cursor.window.Refresh()
	} else {
		f.refreshEdited(mounted, edits)
	}
	f.cursor.resize(f.cursor.count)
	f.ctx.Rerender()
	f.showSelection()
	f.showFocus()
}

// needsOrder reports whether someone depends on the order of the rows while they are hidden.
func (f *flatRows[T]) needsOrder() bool {
	props := f.props()
	isFiltered := props.filter != "" || props.where != nil
	return isFiltered || f.order.isRead || props.bindsSelection() || f.selection.wanted.keyed
}

// followItems tells all that remembers an item what has become of the items.
func (f *flatRows[T]) followItems(changes rowChanges, edits []tui.ListEdit[T]) {
	reset, props := changes.has(changedItems), f.props()
	f.selection.trail.follow(edits, reset, f.followedKey())
	f.selection.wanted.follow(edits, reset, props.keyOf)
	f.focus.follow(&f.items, edits, reset, props.itemKey)
}

// watchItems keeps the watchers on the items. It returns edits, with one more for each item whose refs were written.
func (f *flatRows[T]) watchItems(changes *rowChanges, edits []tui.ListEdit[T]) []tui.ListEdit[T] {
	hadRefs := f.hasRefs
	if f.items.len() > 0 && (changes.has(changedItems) || !hadRefs && f.cursor.count == 0) {
		f.hasRefs = holdsRefs(reflect.ValueOf(f.items.pointer(0)))
	}
	var written []int
	if !changes.has(changedItems) {
		asSplices(edits, f.watchers.splice)
		written = append(f.watchers.written(), f.focus.takeLeft()...)
	}
	const many = 64 // and over a quarter of the items: sorting afresh is then quicker
	// New watchers know nothing of what the old ones had yet to tell, so all the items are looked at.
	readsOthers := f.hasRefs && (!hadRefs || changes.has(changedSort|changedWords|changedTexts|changedWhere))
	if !changes.has(changedItems) && (readsOthers || len(written) > max(many, f.items.len()/4)) {
		*changes, written = *changes|changedItems, nil
		f.owner.describe(changes)
	}
	if changes.has(changedItems | changedWhere) {
		f.watchers.restart(f.items.len(), f.itemReader())
	} else {
		f.watchers.catchUp()
	}
	for _, index := range written {
		edits = append(edits, tui.ListEdit[T]{Kind: tui.EditReplace, At: index})
	}
	return edits
}

// itemReader returns what reads every ref that an item's place depends on, or nil if there can be none.
func (f *flatRows[T]) itemReader() func(index int) {
	props := f.props()
	var rule order.Rule[T]
	var cells func(*T)
	if f.hasRefs {
		rule, _ = f.owner.sorting()
		cells = f.owner.liveCells()
	}
	searches := f.hasRefs && props.filter != ""
	if props.where == nil && !searches && cells == nil && rule.Value == nil {
		return nil
	}
	return func(index int) {
		item := f.items.pointer(index)
		if props.where != nil {
			props.where(*item)
		}
		if searches {
			f.owner.searchText(item)
		}
		if cells != nil {
			cells(item)
		}
		switch {
		case rule.Compare != nil:
			rule.Compare(*item, *item)
		case rule.Value != nil:
			rule.Value(item)
		}
	}
}

// arrange brings the order up to date, with the least work that the changes allow.
func (f *flatRows[T]) arrange() {
	o, count, before := &f.order, f.items.len(), f.set.words
	if o.since.has(changedWords) {
		f.set.words = find.NewWords(f.props().filter)
	}
	rule, sort := f.owner.sorting()
	rule.Keeps = f.keeper()
	sortedAnew := f.sort(rule, sort)
	switch {
	case sortedAnew, o.since.has(changedWhere), o.since.has(changedTexts) && len(before) > 0:
		o.rows.Filter(count, rule)
	case !o.since.has(changedWords):
	case len(f.set.words) > 0 && f.set.words.Narrows(before):
		o.rows.Narrow(count, rule)
	default:
		o.rows.Filter(count, rule)
	}
	if f.items.source != nil || f.watchers.active() {
		o.rows.Follow(count, rule)
	}
	o.sort, o.since, o.waiting = sort, 0, false
	f.cursor.count = o.rows.Len(count)
}

// sort reports whether it made a new order, which has no filter yet.
func (f *flatRows[T]) sort(rule order.Rule[T], sort rowSort) (anew bool) {
	o := &f.order
	reversed := o.sort
	reversed.descending = !reversed.descending
	switch {
	case sort == o.sort && !o.since.has(changedItems):
		o.rows.Place(f.items.pointer, rule)
		return false
	case sort == rowSort{}:
		o.rows.Sort(nil, rule)
	case sort == o.sort:
		o.rows.Repair(f.items.all(), rule)
	case sort == reversed && !o.since.has(changedItems|changedByEdits):
		o.rows.Reverse(f.items.all(), rule)
	default:
		o.rows.Sort(f.items.all(), rule)
	}
	return true
}

// keeper returns what says whether the item at an index shows, or nil if all do.
func (f *flatRows[T]) keeper() func(index int) bool {
	where, words := f.props().where, f.set.words
	if where == nil && len(words) == 0 {
		return nil
	}
	return func(index int) bool {
		if f.focus.holds(index) {
			return true // or the next letter that the user types would run a command
		}
		item := f.items.pointer(index)
		return (where == nil || where(*item)) && (len(words) == 0 || words.Pass(f.owner.searchText(item)))
	}
}

// arrangeNow sorts a hidden table between updates. It tells no one, since a render may be asking.
func (f *flatRows[T]) arrangeNow() {
	if f.due.Get() != 0 {
		return
	}
	f.arrange()
	f.set.count.Set(f.cursor.count)
	position := f.order.rows.Position(f.selection.index)
	if f.selection.value.Get() == 0 && !f.filled {
		position = 0
	}
	f.cursor.moveTo(min(position, f.cursor.count-1))
	f.set.position.Set(f.cursor.at)
}

// mountedIndexes returns the index of each mounted row's item.
func (f *flatRows[T]) mountedIndexes() []int {
	first, end := f.cursor.window.Mounted()
	indexes := make([]int, 0, end-first)
	for position := first; position < min(end, f.cursor.count); position++ {
		indexes = append(indexes, f.order.index(position))
	}
	return indexes
}

// refreshEdited builds again the rows that edits have changed, given the indexes that they showed.
func (f *flatRows[T]) refreshEdited(mounted []int, edits []tui.ListEdit[T]) {
	first, _ := f.cursor.window.Mounted()
	f.cursor.refreshWhere(func(position int) bool {
		if position < first || position-first >= len(mounted) {
			return true
		}
		before := mounted[position-first]
		index, fate := followEdits(edits, before)
		return fate != itemKept || index != f.order.index(position) || index != before && f.owner.showsIndex()
	})
}
