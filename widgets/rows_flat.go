package widgets

import (
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets/internal/order"
)

// flatOwner is a List or a Table.
type flatOwner[T any] interface {
	props() rowProps[T]
	renderRow(position int) *tui.Tag
	activate(position int)
	// searchText returns what the filter looks in.
	searchText(item *T) string
	// sorting returns the order that the rows are to have.
	sorting() (order.Rule[T], rowSort)
	// describe takes in changes before the rows are placed, and adds those that follow from them.
	describe(changes *rowChanges)
	// liveCells returns what reads the refs that the widget's layout depends on, or nil.
	liveCells() func(item *T)
	// layOut is called once the rows are placed, and reports whether they all look different.
	// Edits is nil unless it is all that has changed.
	layOut(edits []tui.ListEdit[T]) bool
	// showsIndex reports whether a row's look may depend on its item's index.
	showsIndex() bool
}

// rowSort identifies an order. The zero value is that of the items.
type rowSort struct {
	column, field       string
	natural, descending bool
}

// flatRows is the rows of a List or a Table: its items, as they are sorted and filtered, and the selection among them.
type flatRows[T any] struct {
	ctx       *tui.Context
	owner     flatOwner[T]
	cursor    rowCursor
	set       rowSet[T]
	items     rowItems[T]
	order     flatOrder[T]
	selection rowSelection[T]
	focus     focusedItem[T]
	watchers  itemWatchers

	due   tui.Ref[rowChanges]
	edits []tui.ListEdit[T] // that are due

	hasRefs bool       // the items hold refs
	mayWait bool       // while it is hidden, it leaves its rows unsorted
	filled  bool       // there have been items
	reveal  bool       // the selection is to be scrolled to, once its position is known
	unseen  rowChanges // since the selection last had a position
}

// flatFields is where a List or a Table keeps the props that flatRows follows itself.
type flatFields[T any] struct {
	items     *[]T
	source    **tui.ListRef[T]
	value     *int
	onChange  *func(int)
	checked   *[]string
	onChecked *func([]string)
}

// setup starts the watchers that only note what has changed. The owner then adds its own, and calls start.
func (f *flatRows[T]) setup(ctx *tui.Context, owner flatOwner[T], fields flatFields[T]) {
	f.ctx, f.owner, f.order, f.edits = ctx, owner, flatOrder[T]{}, nil
	f.hasRefs = false
	f.focus, f.filled, f.reveal, f.unseen = focusedItem[T]{index: -1}, false, true, 0
	f.due.Set(0)
	f.selection.bind(ctx, fields.value, fields.onChange)
	f.set.setup(ctx, f, &f.cursor)
	f.set.checks.bind(ctx, &f.set, fields.checked, fields.onChecked)
	f.cursor.pressed = func(e *tui.Event, position int) bool { return f.set.checks.press(e, position, e.At.X) }
	f.watchers.setup(ctx, func() { f.note(changedByEdits) }, func() { f.note(changedItems) })
	f.items.watch(ctx, fields.items, fields.source, func(edits []tui.ListEdit[T]) {
		f.edits = append(f.edits, edits...)
		f.note(changeOf(edits))
	})
	noteChanges(ctx, f.note, changedWords, func() string { return owner.props().filter })
	noteChanges(ctx, f.note, changedWhere, func() func(T) bool { return owner.props().where })
	noteChanges(ctx, f.note, changedSelection, f.selection.value.Get)
}

func (f *flatRows[T]) note(changes rowChanges) { f.due.Set(f.due.Get() | changes) }

// start adds the watcher that runs after the others, so that props which change together are answered once.
func (f *flatRows[T]) start() {
	type moment struct {
		due   rowChanges
		shown bool
	}
	body := &f.cursor.window.Element
	// By pointer, since the same changes may be due twice in a row.
	tui.Watch(f.ctx, func() *moment { return &moment{f.due.Get(), !f.mayWait || body.Shown()} }, func(now, _ *moment) {
		if now.due != 0 || now.shown && f.order.waiting {
			f.update(now.due, now.shown)
		}
	})
	f.set.binding.wantFirst()
	f.update(changedItems|changedLook|changedWords, !f.mayWait)
}

// scroller returns the element that holds the rows, or empty if there are none.
func (f *flatRows[T]) scroller(empty tui.Node, emptyClass string) *tui.Tag {
	return f.cursor.scroller(empty, emptyClass, f.watchers.node())
}

func (f *flatRows[T]) props() rowProps[T] { return f.owner.props() }

func (f *flatRows[T]) renderRow(position int) *tui.Tag { return f.owner.renderRow(position) }

// itemAt checks the index, since a parent's render may come between new items and their order.
func (f *flatRows[T]) itemAt(position int) (item T) {
	if index := f.order.index(position); index < f.items.len() {
		return f.items.at(index)
	}
	return item
}

func (f *flatRows[T]) keyAt(position int) string {
	props := f.props()
	return props.keyOf(f.itemAt(position))
}

func (f *flatRows[T]) activate(position int) { f.owner.activate(position) }

// forCode returns the rows in their order, which a hidden table has yet to work out.
func (f *flatRows[T]) forCode() *rowSet[T] {
	if f.order.waiting && !f.order.isRead {
		f.order.isRead = true
		f.ctx.Post(func() { f.note(changedLook) })
		f.arrangeNow()
	}
	return &f.set
}

func (f *flatRows[T]) checkedItems() (items []T) {
	if len(f.set.checks.set) == 0 {
		return nil
	}
	props := f.props()
	for _, item := range f.items.all() {
		if f.set.checks.set[props.keyOf(item)] {
			items = append(items, item)
		}
	}
	return items
}
