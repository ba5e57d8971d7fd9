package widgets

import (
	"iter"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets/internal/find"
	"github.com/blocktui/blocktui/widgets/internal/order"
	"github.com/blocktui/blocktui/widgets/virtual"
)

// List shows items in a column and lets the user select one, or check several. It mounts only the rows in view.
type List[T any] struct {
	Items []T
	// Source is shown in place of Items. An edit of it costs the same however long it is.
	Source *tui.ListRef[T]
	// Text gives an item's text. By default an item is printed as in a template.
	Text func(T) string
	// ItemKey identifies an item, so that the selection stays with it when Items changes.
	// Without it, SelectedKey and Checked hold the item as a template prints it, or a pointer's address.
	ItemKey func(T) string
	// Value is the index of the selected item. A negative one selects none.
	Value int
	// SelectedKey is the key of the selected item. A new one selects its row, as soon as that shows.
	SelectedKey string
	// SelectedItem is the selected item. A new one selects the row with its key.
	SelectedItem T
	// Multiple lets the user check rows. Checked holds their keys.
	Multiple bool
	Checked  []string
	// Filter shows only the items whose text has all its words, whatever their case and accents, and marks them.
	Filter string
	// Where shows only the items for which it holds. It is asked again when a ref that it read changes.
	Where func(T) bool
	// RowClass gives a row's classes. Those of the widget are muted, primary, accent, success, warning and error.
	RowClass  func(T) string
	RowHeight int // in lines; at least 1
	Label     string
	Disabled  bool

	Row   tui.Slot[ListRow[T]] // shown in place of an item's text
	Empty tui.Node             // shown when there are no rows

	OnChange             func(index int)
	OnSelectedKeyChange  func(key string) // with no row selected, it is empty
	OnSelectedItemChange func(T)          // also when the item changes but keeps its key; with no row selected, it is zero
	OnCheckedChange      func(keys []string)
	OnCount              func(rows int) // the number of rows that pass the filter has changed; also the first
	OnSelect             func(T)        // another item is selected, by whatever cause; also the first
	OnActivate           func(T)        // Enter or a double click

	rows flatRows[T]
}

// ListRow is what a List's Row slot is built from.
type ListRow[T any] struct {
	Item     T
	Index    int // in Items
	Selected bool
	Checked  bool
	Filter   string // the list's
}

// Marked returns a text in which the matches of the list's Filter are marked.
func (r ListRow[T]) Marked(text string) *tui.Tag { return markedText(find.NewWords(r.Filter), text) }

// listLook is the props of a List's own that every row depends on.
type listLook[T any] struct {
	key    func(T) string
	row    tui.Slot[ListRow[T]]
	height int
}

// Setup is called by the app.
func (l *List[T]) Setup(ctx *tui.Context) {
	l.rows.setup(ctx, l, flatFields[T]{&l.Items, &l.Source, &l.Value, &l.OnChange, &l.Checked, &l.OnCheckedChange})
	noteChanges(ctx, l.rows.note, changedLook, func() listLook[T] { return listLook[T]{l.ItemKey, l.Row, l.RowHeight} })
	noteChanges(ctx, l.rows.note, changedTexts, func() func(T) string { return l.Text })
	l.rows.start()
}

// Len returns the number of rows that pass the filter. It is reactive.
func (l *List[T]) Len() int { return l.rows.set.count.Get() }

// Position returns the place of the selected row among those that show, from 0, or -1. It is reactive.
func (l *List[T]) Position() int { return l.rows.set.selectedPosition() }

// At returns the item of the row at a position, or the zero value if there is no such row.
func (l *List[T]) At(position int) T { return l.rows.set.at(position) }

// All returns the positions and items of the rows, in the order that they show.
func (l *List[T]) All() iter.Seq2[int, T] { return l.rows.set.all() }

// MoveTo selects the row at a position, or the nearest, and scrolls to it.
func (l *List[T]) MoveTo(position int) { l.rows.set.moveTo(position) }

// CheckedItems returns the items that are checked, in the order of Items. Those that the filter hides are among them.
func (l *List[T]) CheckedItems() []T { return l.rows.checkedItems() }

func (l *List[T]) props() rowProps[T] {
	return rowProps[T]{
		itemKey: l.ItemKey, selectedKey: l.SelectedKey, selectedItem: &l.SelectedItem,
		multiple: l.Multiple, filter: l.Filter, where: l.Where, class: l.RowClass,
		onKey: l.OnSelectedKeyChange, onItem: l.OnSelectedItemChange,
		onSelect: l.OnSelect, onCount: l.OnCount,
	}
}

func (l *List[T]) activate(position int) { emit(l.OnActivate, l.rows.itemAt(position)) }

func (l *List[T]) searchText(item *T) string { return rowText(l.Text, *item) }

func (*List[T]) sorting() (order.Rule[T], rowSort) { return order.Rule[T]{}, rowSort{} }

func (*List[T]) describe(*rowChanges) {}

func (*List[T]) liveCells() func(*T) { return nil }

func (l *List[T]) showsIndex() bool { return l.Row != nil }

func (l *List[T]) layOut([]tui.ListEdit[T]) bool {
	l.rows.cursor.rowHeight = max(l.RowHeight, 1)
	return false
}

// Render implements [tui.Node].
func (l *List[T]) Render() tui.Node {
	selected := ""
	if at := l.rows.cursor.at; at >= 0 {
		selected = rowText(l.Text, l.rows.itemAt(at))
	}
	return l.rows.listen(l.rows.scroller(l.Empty, "list-empty"), l.OnActivate != nil, "").Class("list").
		Role("list").Label(l.Label).Value(selected).Disabled(l.Disabled)
}

func (l *List[T]) renderRow(position int) *tui.Tag {
	index, set := l.rows.order.index(position), &l.rows.set
	item := l.rows.items.at(index)
	switch {
	case l.Row == nil && l.Multiple:
		text := markedSpan(set.words, virtual.OneLine(rowText(l.Text, item)))
		return tui.Text("", set.checks.mark(position, tui.Span), text).Class("list-row")
	case l.Row == nil:
		return markedText(set.words, virtual.OneLine(rowText(l.Text, item))).Class("list-row")
	}
	shown := ListRow[T]{item, index, position == l.rows.cursor.at, set.checks.has(position), l.Filter}
	content := rowContent(l.Row(shown), l.ItemKey, item)
	row := tui.Box(content)
	if l.Multiple {
		row = tui.Box(set.checks.mark(position, tui.Text), row.Class("list-content")).Class("checkable")
	}
	return l.rows.watchFocus(row, position).Class("list-row")
}

// Styles returns the widget's stylesheet.
func (*List[T]) Styles() string {
	return `@layer widgets {` + rowRules("list") + `
	.list-row.checkable { flex-direction: row }
	.list-content { flex: 1; min-width: 0 }
	.list-row > :deep(text), .list-content > :deep(text) { overflow-x: clip; text-overflow: ellipsis }
}` + selectedRowRule("list")
}
