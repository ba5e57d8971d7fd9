package widgets

import (
	"iter"
	"slices"
	"strings"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets/internal/find"
	"github.com/blocktui/blocktui/widgets/virtual"
)

// Table shows items in columns under a fixed header, and lets the user sort them, select one,
// check several and edit cells. It mounts only the rows in view, and never reorders Items.
type Table[T any] struct {
	Items []T
	// Source is shown in place of Items. An edit of it costs the same however long it is.
	Source *tui.ListRef[T]
	// Columns are, by default, the fields, keys or elements of the items.
	Columns []Column[T]
	// ItemKey identifies an item, so that the selection stays with it when Items changes.
	// Without it, SelectedKey and Checked hold the item as a template prints it, or a pointer's address.
	ItemKey func(T) string
	// Value is the index in Items of the selected item, whatever the order. A
	// negative one selects none. If it is 0 when the first items come, the top row is selected.
	Value int
	// SelectedKey is the key of the selected item. A new one selects its row, as soon as that shows.
	SelectedKey string
	// SelectedItem is the selected item. A new one selects the row with its key.
	SelectedItem T
	// Multiple lets the user check rows. Checked holds their keys.
	Multiple bool
	Checked  []string
	// Filter shows only the items whose cells have all its words between them, whatever their case and accents.
	Filter string
	// Where shows only the items for which it holds. It is asked again when a ref that it read changes.
	Where func(T) bool
	// RowClass gives a row's classes. Those of the widget are muted, primary, accent, success, warning and error.
	RowClass func(T) string
	// Sort is the order of the rows. With OnSortChange it is bound as Value is.
	Sort Sort
	// CellCursor makes Left and Right select a column. SelectedColumn is its index.
	CellCursor     bool
	SelectedColumn int
	// FixedColumns is how many columns at the left stay in view while the others scroll sideways.
	FixedColumns int
	Label        string
	Disabled     bool

	Cell  tui.Slot[TableCell[T]] // shown in place of a cell's text, unless it returns nil
	Empty tui.Node               // shown when there are no rows

	OnChange               func(index int)
	OnSelectedKeyChange    func(key string) // with no row selected, it is empty
	OnSelectedItemChange   func(T)          // also when the item changes but keeps its key; with no row selected, it is zero
	OnCheckedChange        func(keys []string)
	OnCount                func(rows int) // the number of rows that pass the filter has changed; also the first
	OnSelect               func(T)        // another item is selected, by whatever cause; also the first
	OnActivate             func(T)        // Enter or a double click, unless the cell is editable
	OnSortChange           func(Sort)
	OnSelectedColumnChange func(index int)
	OnEdit                 func(CellEdit[T]) // the user has given a cell another text

	rows    flatRows[T]
	sort    Model[Sort]
	cells   cellCursor[T]
	editor  cellEditor[T]
	state   tableState[T]
	element tui.Element
}

// TableCell is what a Table's Cell slot is built from.
type TableCell[T any] struct {
	Item     T
	Index    int    // in Items
	Column   string // its title
	Text     string // what the cell shows by default
	Width    int
	Selected bool // its row is
	Checked  bool
	Current  bool   // it has the cell cursor
	Filter   string // the table's
}

// Marked returns a text in which the matches of the table's Filter are marked.
func (c TableCell[T]) Marked(text string) *tui.Tag { return markedText(find.NewWords(c.Filter), text) }

// Edit starts to edit the cell that has the cursor, if its column is editable.
func (t *Table[T]) Edit() {
	if t.editor.table != nil {
		t.editor.start(t.Position())
	}
}

// Len returns the number of rows that pass the filter. It is reactive.
func (t *Table[T]) Len() int { return t.rows.forCode().count.Get() }

// Position returns the place of the selected row among those that show, from 0, or -1. It is reactive.
func (t *Table[T]) Position() int { return t.rows.forCode().selectedPosition() }

// At returns the item of the row at a position, or the zero value if there is no such row.
func (t *Table[T]) At(position int) T { return t.rows.forCode().at(position) }

// All returns the positions and items of the rows, in the order that they show.
func (t *Table[T]) All() iter.Seq2[int, T] { return t.rows.forCode().all() }

// MoveTo selects the row at a position, or the nearest, and scrolls to it.
func (t *Table[T]) MoveTo(position int) { t.rows.forCode().moveTo(position) }

// CheckedItems returns the items that are checked, in the order of Items. Those that the filter hides are among them.
func (t *Table[T]) CheckedItems() []T { return t.rows.checkedItems() }

func (t *Table[T]) props() rowProps[T] {
	return rowProps[T]{
		itemKey: t.ItemKey, selectedKey: t.SelectedKey, selectedItem: &t.SelectedItem,
		multiple: t.Multiple, filter: t.Filter, where: t.Where, class: t.RowClass,
		onKey: t.OnSelectedKeyChange, onItem: t.OnSelectedItemChange,
		onSelect: t.OnSelect, onCount: t.OnCount,
	}
}

// column returns the index of the column with a title, or -1.
func (t *Table[T]) column(title string) int {
	return slices.IndexFunc(t.state.columns, func(c tableColumn[T]) bool { return title != "" && c.Title == title })
}

// Render implements [tui.Node].
func (t *Table[T]) Render() tui.Node {
	body := t.rows.scroller(t.Empty, "table-empty").Class("table-body")
	root := tui.Box(t.state.header, body, t.editor.message()).Ref(&t.element).
		Class("table").Role("table").Label(t.Label).Value(t.readOut()).Disabled(t.Disabled)
	if t.editor.isOpen() {
		return t.editor.listen(root)
	}
	t.rows.listen(root, t.OnActivate != nil || t.editor.canStart(), t.cells.describe())
	switch {
	case t.cells.current() >= 0:
		root.On(cellKeys, t.cells.onKey)
	case t.rows.cursor.width > 0:
		root.On(virtual.PanKeys, t.rows.cursor.window.PanByKey)
	}
	if t.editor.canStart() {
		root.Bind("f2.table:edit", "Edit the cell", t.Edit)
	}
	if slices.ContainsFunc(t.state.columns, tableColumn[T].sortable) {
		root.Bind("s.table:sort", "Sort by next column", t.sortByNext).Bind("r.table:reverse", "Reverse order", t.reverse)
	}
	return root
}

// readOut gives a screen reader the selected row or, with a cell cursor, its first cell and the current one.
func (t *Table[T]) readOut() string {
	if t.rows.selection.index < 0 {
		return ""
	}
	item, current := t.rows.items.pointer(t.rows.selection.index), t.cells.current()
	cells := make([]string, 0, len(t.state.columns))
	for i := range t.state.columns {
		if c := &t.state.columns[i]; current < 0 || i == 0 || i == current {
			cells = append(cells, c.Title+": "+c.text(item))
		}
	}
	return strings.Join(cells, ", ")
}

func (t *Table[T]) activate(position int) {
	if !t.editor.start(position) {
		emit(t.OnActivate, t.rows.itemAt(position))
	}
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
	.table-cell.current { text-decoration: underline }
	.table:focus .table-cell.current { text-decoration: reverse underline }
	.table-row > text.row-check, .table-part > text.row-check { margin-right: -2 }
	.table-part { flex: none; flex-direction: row; gap: 2 }
	.table-scrolled { flex: 1; min-width: 0; flex-direction: row; overflow: clip }
	.table-cell.editing { text-align: left }
	.table .table-cell > .table-editor {
		padding: 0; border: none; font-weight: normal; text-decoration: underline;
		color: var(--text) !important; background: var(--surface) !important;
	}
	.table-editor :deep(.input-selection) { text-decoration: reverse }
	.table-error { flex: none; color: var(--error) }
}` + selectedRowRule("table")
}
