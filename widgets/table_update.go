package widgets

import (
	"slices"
	"strings"

	"github.com/blocktui/blocktui/tui"
)

// leastScrolledWidth is the cells that fixed columns must leave for the others. It is one step sideways.
const leastScrolledWidth = 8

// tableState is what a Table works out from its props.
type tableState[T any] struct {
	ruler      tui.Ruler
	columns    []tableColumn[T]
	drawn      []tableColumn[T] // as the rows show them
	widths     []cellWidths     // of each column
	width      int              // of a whole row
	fixed      int              // how many columns stay in place
	header     tui.Func
	unmeasured bool // the columns have been described since they were measured

	left tui.Ref[int] // how far the rows are scrolled sideways
}

// tableLook is the props of a Table's own that every row depends on.
type tableLook[T any] struct {
	columns          []Column[T]
	key              func(T) string
	cell             tui.Slot[TableCell[T]]
	fixed            int
	multiple, cursor bool
}

// Setup is called by the app.
func (t *Table[T]) Setup(ctx *tui.Context) {
	s, rows := &t.state, &t.rows
	s.ruler, s.columns, s.drawn = ctx.Ruler(), nil, nil
	t.sort.Bind(ctx, &t.Sort, &t.OnSortChange)
	rows.setup(ctx, t, flatFields[T]{&t.Items, &t.Source, &t.Value, &t.OnChange, &t.Checked, &t.OnCheckedChange})
	rows.mayWait, rows.cursor.pressed = true, t.cells.press
	t.cells.bind(ctx, t)
	t.editor.setup(t)
	noteChanges(ctx, rows.note, changedLook, func() tableLook[T] {
		return tableLook[T]{t.Columns, t.ItemKey, t.Cell, t.FixedColumns, t.Multiple, t.CellCursor}
	})
	noteChanges(ctx, rows.note, changedSort, t.sort.Get)
	rows.start()
	t.cells.watch(ctx)
	tui.Watch(ctx, func() int { return rows.cursor.window.Element.Size().X }, func(_, _ int) { t.fit() })
	tui.Watch(ctx, rows.cursor.window.Left, func(left, _ int) { s.left.Set(left) })
}

func (t *Table[T]) describe(changes *rowChanges) {
	if !changes.has(changedItems | changedByEdits | changedLook) {
		return
	}
	s, before := &t.state, t.state.columns
	s.columns, s.unmeasured = describeColumns(t.Columns, &t.rows.items, t.Cell != nil), true
	if !slices.EqualFunc(before, s.columns, tableColumn[T].readsLike) {
		*changes |= changedTexts
	}
}

func (t *Table[T]) layOut(edits []tui.ListEdit[T]) (differs bool) {
	s := &t.state
	if s.unmeasured && !t.rows.order.waiting {
		t.measure(edits)
	}
	t.resize()
	differs = edits == nil || !slices.EqualFunc(s.drawn, s.columns, tableColumn[T].looksLike)
	if differs {
		s.header = t.renderHeader // a new func is built again
	}
	s.drawn = s.columns
	return differs
}

// measure finds the least width of each column. With edits, it reads only the cells that it has not yet seen.
func (t *Table[T]) measure(edits []tui.ListEdit[T]) {
	s := &t.state
	s.unmeasured = false
	if len(s.widths) != len(s.columns) {
		s.widths = make([]cellWidths, len(s.columns))
	}
	sample := sampleReader[T]{items: &t.rows.items}
	for i := range s.columns {
		s.columns[i].measure(&sample, edits, &s.widths[i], s.ruler)
	}
}

// fit answers a new width.
func (t *Table[T]) fit() {
	t.resize()
	t.rows.cursor.window.Refresh()
	t.state.header = t.renderHeader
	t.rows.ctx.Rerender()
	t.cells.reveal()
}

func (t *Table[T]) resize() {
	s, cursor := &t.state, &t.rows.cursor
	room, marks := cursor.window.Element.Size().X, t.rows.set.checks.width()
	s.width, cursor.width = marks+fitColumns(s.columns, room-marks), 0
	// Room is rounded, so rows of just that width could overflow by a fraction of a cell.
	if s.width > room {
		cursor.width = s.width
	}
	s.fixed = max(min(t.FixedColumns, len(s.columns)-1), 0)
	for s.fixed > 0 && s.width > room && t.columnStart(s.fixed)+leastScrolledWidth > room {
		s.fixed--
	}
	cursor.resize(cursor.count)
}

// columnStart returns the cells of a row that come before a column.
func (t *Table[T]) columnStart(column int) int {
	start := t.rows.set.checks.width()
	for i := range column {
		start += t.state.columns[i].width + columnGap
	}
	return start
}

// searchText puts a line end between the cells, so that no word is found across two.
func (t *Table[T]) searchText(item *T) string {
	var text strings.Builder
	text.Grow(t.state.width)
	for i := range t.state.columns {
		text.WriteString(t.state.columns[i].text(item))
		text.WriteByte('\n')
	}
	return text.String()
}

func (t *Table[T]) liveCells() func(*T) {
	live := slices.DeleteFunc(slices.Clone(t.state.columns), func(c tableColumn[T]) bool { return !c.isRef || !c.fitsCells() })
	if len(live) == 0 {
		return nil
	}
	return func(item *T) {
		for i := range live {
			live[i].text(item)
		}
	}
}

func (t *Table[T]) showsIndex() bool { return t.Cell != nil }
