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

	cursor    rowCursor
	selection rowSelection[T]
	sort      model[Sort]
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

// tableState is what a Table works out from its props.
type tableState[T any] struct {
	ruler   tui.Ruler
	columns []tableColumn[T]
	order   tableOrder
	width   int // of all columns
	header  tui.Func
	filled  bool // there have been items

	changes tui.Ref[int] // of the above
	left    tui.Ref[int] // how far the rows are scrolled sideways
}

// tableRows is the props, other than the items, that every row depends on.
type tableRows[T any] struct {
	columns []Column[T]
	key     func(T) string
	cell    tui.Slot[TableCell[T]]
}

// Setup is called by the app.
func (t *Table[T]) Setup(ctx *tui.Context) {
	s := &t.state
	s.ruler, s.header, s.filled = ctx.Ruler(), t.renderHeader, false
	t.selection.bind(ctx, &t.Value, &t.OnChange)
	t.sort.bind(ctx, &t.Sort, &t.OnSortChange)
	t.cursor.setup(ctx, t)
	t.measure()
	s.order.arrange(len(t.Items), t.sort.get(), t.comparer)
	t.reset(true)

	// The watchers run in this order. The first two only note what the third must do,
	// so that props which change together are measured and sorted once.
	var newItems, newRows bool
	var stale tui.Ref[int]
	tui.Watch(ctx, func() []T { return t.Items }, func(_, _ []T) { newItems = true; rowsTouch(&stale) })
	tui.Watch(ctx, func() tableRows[T] { return tableRows[T]{t.Columns, t.ItemKey, t.Cell} },
		func(_, _ tableRows[T]) { newRows = true; rowsTouch(&stale) })
	type version struct {
		props int
		sort  Sort
	}
	tui.Watch(ctx, func() version { return version{stale.Get(), t.sort.get()} }, func(now, before version) {
		t.update(newItems, newRows, now.sort != before.sort)
		newItems, newRows = false, false
	})
	tui.Watch(ctx, t.selection.value.get, func(_, _ int) { t.settle(false) })
	tui.Watch(ctx, func() int { return t.cursor.window.Element.Size().X }, func(_, _ int) { t.fit() })
	tui.Watch(ctx, t.cursor.window.Left, func(left, _ int) { s.left.Set(left) })
}

func (t *Table[T]) update(newItems, newRows, newSort bool) {
	s, reveal := &t.state, newSort || t.cursor.shown()
	sort := t.sort.get()
	field := t.fieldOf(sort.Column)
	if newItems || newRows {
		t.measure()
	}
	switch {
	case newItems || field != t.fieldOf(sort.Column) || sort.Column != s.order.sort.Column:
		s.order.arrange(len(t.Items), sort, t.comparer)
	case newSort:
		s.order.reverse(t.comparer)
	}
	t.reset(reveal)
}

func (t *Table[T]) measure() {
	t.state.columns = measureColumns(t.Columns, t.Items, t.Cell != nil, t.state.ruler)
}

// fieldOf returns where the column with a title gets its values, or nothing if there is no such column.
func (t *Table[T]) fieldOf(title string) string {
	if i := t.column(title); i >= 0 {
		return t.state.columns[i].field.name
	}
	return ""
}

func (t *Table[T]) reset(reveal bool) {
	t.cursor.count = len(t.Items)
	t.fit()
	if s := &t.state; !s.filled && len(t.Items) > 0 {
		if s.filled = true; t.selection.value.get() == 0 {
			t.selection.prefer(s.order.index(0))
		}
	}
	t.settle(reveal)
}

func (t *Table[T]) fit() {
	room := t.cursor.window.Element.Size().X
	t.state.width, t.cursor.width = fitColumns(t.state.columns, room), 0
	// Room is rounded, so rows of just that width could overflow by a fraction of a cell.
	if t.state.width > room {
		t.cursor.width = t.state.width
	}
	t.cursor.reset(t.cursor.count)
	rowsTouch(&t.state.changes)
}

func (t *Table[T]) settle(reveal bool) {
	moved := t.selection.settle(t.Items, t.ItemKey)
	if t.cursor.moveTo(t.state.order.position(t.selection.index)); moved || reveal {
		t.cursor.reveal()
	}
	t.selection.announce(t.OnSelect, t.Items, t.selection.index, t.ItemKey)
}

// column returns the index of the column with a title, or -1.
func (t *Table[T]) column(title string) int {
	return slices.IndexFunc(t.state.columns, func(c tableColumn[T]) bool { return title != "" && c.Title == title })
}

// comparer returns how a column orders two indexes, or nil if there is no such column.
func (t *Table[T]) comparer(title string) func(a, b int) int {
	if i := t.column(title); i >= 0 {
		return t.state.columns[i].comparer(t.Items)
	}
	return nil
}

// Render implements [tui.Node].
func (t *Table[T]) Render() tui.Node {
	t.selection.value.get()
	t.state.changes.Get()
	root := t.cursor.listen(tui.Box(t.state.header, t.cursor.scroller(t.Empty, "table-empty").Class("table-body")), t.OnActivate != nil).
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
	cells := make([]string, len(t.state.columns))
	for i := range cells {
		c := &t.state.columns[i]
		cells[i] = c.Title + ": " + c.text(&t.Items[t.selection.index])
	}
	return strings.Join(cells, ", ")
}

func (t *Table[T]) sortByNext() {
	columns, current := t.state.columns, t.column(t.sort.get().Column)
	for step := range len(columns) {
		if next := columns[(current+1+step)%len(columns)]; next.sortable() {
			t.sort.set(Sort{next.Title, next.Descending})
			return
		}
	}
}

func (t *Table[T]) reverse() {
	if t.column(t.sort.get().Column) < 0 {
		t.sortByNext()
		return
	}
	t.sort.set(Sort{t.sort.get().Column, !t.sort.get().Descending})
}

func (t *Table[T]) sortBy(c *tableColumn[T]) {
	switch {
	case !c.sortable():
	case c.Title == t.sort.get().Column:
		t.reverse()
	default:
		t.sort.set(Sort{c.Title, c.Descending})
	}
}

func (t *Table[T]) choose(position int) {
	index := t.state.order.index(position)
	t.selection.value.set(index)
	t.selection.announce(t.OnSelect, t.Items, index, t.ItemKey)
}

func (t *Table[T]) activate(position int) { emit(t.OnActivate, t.Items[t.state.order.index(position)]) }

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
