package widgets

import (
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets/virtual"
)

// List shows items in a column and lets the user select one. It mounts only the rows in view.
type List[T any] struct {
	Items []T
	// Source is shown in place of Items. An edit of it costs the same however long it is.
	Source *tui.ListRef[T]
	// Text gives an item's text. By default an item is printed as in a template.
	Text func(T) string
	// ItemKey identifies an item, so that the selection stays with it when Items changes.
	ItemKey func(T) string
	// Value is the index of the selected item. A negative one selects none.
	Value     int
	RowHeight int // in lines; at least 1
	Label     string
	Disabled  bool

	Row   tui.Slot[ListRow[T]] // shown in place of an item's text
	Empty tui.Node             // shown when there are no items

	OnChange   func(index int)
	OnSelect   func(T) // another item is selected, by whatever cause; also the first
	OnActivate func(T) // Enter or a double click

	items     rowItems[T]
	cursor    rowCursor
	selection rowSelection[T]
}

// ListRow is what a List's Row slot is built from.
type ListRow[T any] struct {
	Item     T
	Index    int
	Selected bool
}

// listRows is the props, other than the items, that every row depends on.
type listRows[T any] struct {
	text, key func(T) string
	row       tui.Slot[ListRow[T]]
	height    int
}

// Setup is called by the app.
func (l *List[T]) Setup(ctx *tui.Context) {
	l.selection.bind(ctx, &l.Value, &l.OnChange)
	l.cursor.setup(ctx, l)
	l.items.watch(ctx, &l.Items, &l.Source, func(edits []tui.ListEdit[T]) {
		l.update(edits)
		ctx.Rerender()
	})
	l.update(nil)
	l.cursor.reveal()
	tui.Watch(ctx,
		func() listRows[T] { return listRows[T]{l.Text, l.ItemKey, l.Row, l.RowHeight} },
		func(_, _ listRows[T]) { l.update(nil) })
	tui.Watch(ctx, l.selection.value.Get, func(_, _ int) { l.showSelection(false) })
}

// update answers edits of the items or, with none, a change of any row.
func (l *List[T]) update(edits []tui.ListEdit[T]) {
	wasInView := l.cursor.shown()
	l.cursor.rowHeight = max(l.RowHeight, 1)
	l.cursor.resize(l.items.len())
	if edits == nil {
		l.cursor.window.Refresh()
		l.selection.loseTrack()
	} else {
		l.refreshEdited(edits)
		l.selection.follow(edits, l.ItemKey)
	}
	l.showSelection(wasInView)
}

func (l *List[T]) refreshEdited(edits []tui.ListEdit[T]) {
	first, end := l.cursor.window.Mounted()
	for before := first; before < end; before++ {
		if index, fate := followEdits(edits, before); fate != itemKept || index != before {
			l.cursor.window.RefreshRow(before)
		}
	}
}

func (l *List[T]) showSelection(reveal bool) {
	moved := l.selection.reconcile(&l.items, l.ItemKey)
	l.cursor.moveTo(l.selection.index)
	if moved || reveal {
		l.cursor.reveal()
	}
	l.selection.announce(l.OnSelect, &l.items, l.selection.index, l.ItemKey)
}

// Render implements [tui.Node].
func (l *List[T]) Render() tui.Node {
	l.selection.value.Get()
	selected := ""
	if l.cursor.at >= 0 {
		selected = rowText(l.Text, l.items.at(l.cursor.at))
	}
	return l.cursor.listen(l.cursor.scroller(l.Empty, "list-empty"), l.OnActivate != nil).Class("list").
		Role("list").Label(l.Label).Value(selected).State(l.cursor.place()).Disabled(l.Disabled)
}

func (l *List[T]) renderRow(index int) *tui.Tag {
	item := l.items.at(index)
	if l.Row == nil {
		return tui.Text(virtual.OneLine(rowText(l.Text, item))).Class("list-row")
	}
	return tui.Box(rowContent(l.Row(ListRow[T]{item, index, index == l.cursor.at}), l.ItemKey, item)).Class("list-row")
}

func (l *List[T]) choose(index int) {
	l.selection.value.Set(index)
	l.selection.announce(l.OnSelect, &l.items, index, l.ItemKey)
}

func (l *List[T]) activate(index int) { emit(l.OnActivate, l.items.at(index)) }

// Styles returns the widget's stylesheet.
func (*List[T]) Styles() string {
	return `@layer widgets {` + rowRules("list") + `
	.list-row > :deep(text) { overflow-x: clip; text-overflow: ellipsis }
}`
}
