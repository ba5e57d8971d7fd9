package widgets

import (
	"slices"
	"strings"

	"github.com/blocktui/blocktui/tui"
)

// Table shows items in columns under a fixed header, and lets the user sort them
// and select one. It mounts only the rows in view, and never reorders Items.
type Table[T any] struct {
	Items []T
	// Source is shown in place of Items. An edit of it costs the same however long it is.
	Source *tui.ListRef[T]
	// Columns are, by default, the fields, keys or elements of the items.
	Columns []Column[T]
	// ItemKey identifies an item, so that the selection stays with it when Items changes.
	ItemKey func(T) string
	// Value is the index in Items of the selected item, whatever the order. A
	// negative one selects none. If it is 0 when the first items come, the top row is selected.
	Value int
	// Sort is the order of the rows. With OnSortChange it is bound as Value is.
	Sort     Sort
	Label    string
	Disabled bool

	Cell  tui.Slot[TableCell[T]] // shown in place of a cell's text, unless it returns nil
	Empty tui.Node               // shown when there are no items

	OnChange     func(index int)
	OnSortChange func(Sort)
	OnSelect     func(T) // another item is selected, by whatever cause; also the first
	OnActivate   func(T) // Enter or a double click

	items     rowItems[T]
	cursor    rowCursor
	selection rowSelection[T]
	sort      Model[Sort]
	state     tableState[T]
}

// TableCell is what a Table's Cell slot is built from.
type TableCell[T any] struct {
	Item     T
	Index    int    // in Items
	Column   string // its title
	Text     string // what the cell shows by default
	Width    int
	Selected bool
}

// column returns the index of the column with a title, or -1.
func (t *Table[T]) column(title string) int {
	return slices.IndexFunc(t.state.columns, func(c tableColumn[T]) bool { return title != "" && c.Title == title })
}

// Render implements [tui.Node].
func (t *Table[T]) Render() tui.Node {
	t.selection.value.Get()
	body := t.cursor.scroller(t.Empty, "table-empty").Class("table-body")
	root := t.cursor.listen(tui.Box(t.state.header, body), t.OnActivate != nil).
		Class("table").Role("table").Label(t.Label).Value(t.describe()).State(t.cursor.place()).Disabled(t.Disabled)
	if t.cursor.width > 0 {
		root.On("key.left.right", t.cursor.window.PanByKey)
	}
	if slices.ContainsFunc(t.state.columns, tableColumn[T].sortable) {
		root.Bind("s", "Sort by next column", t.sortByNext).Bind("r", "Reverse order", t.reverse)
	}
	return root
}

// describe reads out the selected row.
func (t *Table[T]) describe() string {
	if t.selection.index < 0 {
		return ""
	}
	item, cells := t.items.pointer(t.selection.index), make([]string, len(t.state.columns))
	for i := range cells {
		c := &t.state.columns[i]
		cells[i] = c.Title + ": " + c.text(item)
	}
	return strings.Join(cells, ", ")
}

func (t *Table[T]) sortByNext() {
	columns, current := t.state.columns, t.column(t.sort.Get().Column)
	for step := range len(columns) {
		if next := columns[(current+1+step)%len(columns)]; next.sortable() {
			t.sort.Set(Sort{next.Title, next.Descending})
			return
		}
	}
}

func (t *Table[T]) reverse() {
	if t.column(t.sort.Get().Column) < 0 {
		t.sortByNext()
		return
	}
	t.sort.Set(Sort{t.sort.Get().Column, !t.sort.Get().Descending})
}

func (t *Table[T]) sortBy(c *tableColumn[T]) {
	switch {
	case !c.sortable():
	case c.Title == t.sort.Get().Column:
		t.reverse()
	default:
		t.sort.Set(Sort{c.Title, c.Descending})
	}
}

func (t *Table[T]) choose(position int) {
	index := t.state.order.index(position)
	t.selection.value.Set(index)
	t.selection.announce(t.OnSelect, &t.items, index, t.ItemKey)
}

func (t *Table[T]) activate(position int) {
	emit(t.OnActivate, t.items.at(t.state.order.index(position)))
}

// Styles returns the widget's stylesheet.
func (*Table[T]) Styles() string {
	return `@layer widgets {` + rowRules("table") + `
	.table { overflow: hidden }
	.table-header { flex: none; height: 1; overflow: hidden; background: var(--panel); font-weight: bold }
	.table-titles { position: absolute; flex-direction: row; gap: 2; white-space: pre }
	.table-title { flex: none; text-decoration: underline }
	.table-title.sorted, .table-title.sortable:hover { color: var(--primary) }
	.table-body { flex: auto; overflow: auto; scrollbar-width: inherit }
	.table-row { flex-direction: row; gap: 2 }
	.table-cell { flex: none; overflow: hidden; text-overflow: ellipsis }
	.table-cell > :deep(text) { overflow: hidden; text-overflow: ellipsis }
	.table-cell.align-right { text-align: right }
	.table-cell.align-center { text-align: center }
	.table-cell.muted { color: var(--muted) }
	.table-cell.primary { color: var(--primary) }
	.table-cell.accent { color: var(--accent) }
	.table-cell.success { color: var(--success) }
	.table-cell.warning { color: var(--warning) }
	.table-cell.error { color: var(--error) }
}`
}
