package widgets

import (
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets/internal/virtual"
)

// List shows items in a column and lets the user select one. It mounts only the rows in view.
type List[T any] struct {
	Items []T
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

	cursor    rowCursor
	selection rowSelection[T]
}

// ListRow is what a List's Row slot is built from.
type ListRow[T any] struct {
	Item     T
	Index    int
	Selected bool
}

// listRows is the props that every row depends on.
type listRows[T any] struct {
	items     []T
	text, key func(T) string
	row       tui.Slot[ListRow[T]]
	height    int
}

// Setup is called by the app.
func (l *List[T]) Setup(ctx *tui.Context) {
	l.selection.bind(ctx, &l.Value, &l.OnChange)
	l.cursor.setup(ctx, l)
	l.reset()
	l.cursor.reveal()
	tui.Watch(ctx,
		func() listRows[T] { return listRows[T]{l.Items, l.Text, l.ItemKey, l.Row, l.RowHeight} },
		func(_, _ listRows[T]) { l.reset() })
	tui.Watch(ctx, l.selection.value.get, func(_, _ int) { l.settle(false) })
}

func (l *List[T]) reset() {
	wasInView := l.cursor.shown()
	l.cursor.rowHeight = max(l.RowHeight, 1)
	l.cursor.reset(len(l.Items))
	l.settle(wasInView)
}

func (l *List[T]) settle(reveal bool) {
	moved := l.selection.settle(l.Items, l.ItemKey)
	if l.cursor.moveTo(l.selection.index); moved || reveal {
		l.cursor.reveal()
	}
	l.selection.announce(l.OnSelect, l.Items, l.selection.index, l.ItemKey)
}

// Render implements [tui.Node].
func (l *List[T]) Render() tui.Node {
	l.selection.value.get()
	selected := ""
	if l.cursor.at >= 0 {
		selected = rowText(l.Text, l.Items[l.cursor.at])
	}
	return l.cursor.listen(l.cursor.scroller(l.Empty, "list-empty"), l.OnActivate != nil).Class("list").
		Role("list").Label(l.Label).Value(selected).State(l.cursor.place()).Disabled(l.Disabled)
}

func (l *List[T]) renderRow(index int) *tui.Tag {
	item := l.Items[index]
	if l.Row == nil {
		return tui.Text(virtual.OneLine(rowText(l.Text, item))).Class("list-row")
	}
	return tui.Box(rowContent(l.Row(ListRow[T]{item, index, index == l.cursor.at}), l.ItemKey, item)).Class("list-row")
}

func (l *List[T]) choose(index int) {
	l.selection.value.set(index)
	l.selection.announce(l.OnSelect, l.Items, index, l.ItemKey)
}

func (l *List[T]) activate(index int) { emit(l.OnActivate, l.Items[index]) }

// Styles returns the widget's stylesheet.
func (*List[T]) Styles() string {
	return `@layer widgets {` + rowRules("list") + `
	.list-row > :deep(text) { overflow-x: clip; text-overflow: ellipsis }
}`
}
