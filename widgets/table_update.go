package widgets

import (
	"slices"

	"github.com/blocktui/blocktui/tui"
)

// tableState is what a Table works out from its props.
type tableState[T any] struct {
	ctx        *tui.Context
	ruler      tui.Ruler
	columns    []tableColumn[T]
	widths     []cellWidths // of each column
	order      tableOrder[T]
	width      int // of all columns
	header     tui.Func
	filled     bool // there have been items
	reveal     bool // the selection is to be scrolled to, once its position is known
	unmeasured bool // the items have changed since the columns were measured

	due   tui.Ref[tableChanges]
	edits []tui.ListEdit[T] // that are due
	left  tui.Ref[int]      // how far the rows are scrolled sideways
}

// tableChanges is what has changed since a Table's last update.
type tableChanges struct{ items, edits, rows, sort bool }

// tableRows is the props, other than the items, that every row depends on.
type tableRows[T any] struct {
	columns []Column[T]
	key     func(T) string
	cell    tui.Slot[TableCell[T]]
}

// Setup is called by the app.
func (t *Table[T]) Setup(ctx *tui.Context) {
	s, body := &t.state, &t.cursor.window.Element
	s.ctx, s.ruler, s.filled, s.reveal = ctx, ctx.Ruler(), false, true
	s.order, s.edits = tableOrder[T]{}, nil
	s.due.Set(tableChanges{})
	t.selection.bind(ctx, &t.Value, &t.OnChange)
	t.sort.Bind(ctx, &t.Sort, &t.OnSortChange)
	t.cursor.setup(ctx, t)

	// The watchers run in this order. The first three only note what the fourth must do,
	// so that props which change together are measured and sorted once.
	t.items.watch(ctx, &t.Items, &t.Source, func(edits []tui.ListEdit[T]) {
		s.edits = append(s.edits, edits...)
		s.note(tableChanges{items: edits == nil, edits: edits != nil})
	})
	tui.Watch(ctx, func() tableRows[T] { return tableRows[T]{t.Columns, t.ItemKey, t.Cell} },
		func(_, _ tableRows[T]) { s.note(tableChanges{rows: true}) })
	tui.Watch(ctx, t.sort.Get, func(_, _ Sort) { s.note(tableChanges{sort: true}) })
	type moment struct {
		due   tableChanges
		shown bool
	}
	// By pointer, since the same changes may be due twice in a row.
	tui.Watch(ctx, func() *moment { return &moment{s.due.Get(), body.Shown()} }, func(now, _ *moment) {
		if now.due != (tableChanges{}) || now.shown && s.order.waiting {
			t.update(now.due, now.shown)
		}
	})
	tui.Watch(ctx, t.selection.value.Get, func(_, _ int) { t.showSelection() })
	tui.Watch(ctx, func() int { return body.Size().X }, func(_, _ int) { t.fit() })
	tui.Watch(ctx, t.cursor.window.Left, func(left, _ int) { s.left.Set(left) })
	t.update(tableChanges{items: true, rows: true}, false)
}

func (s *tableState[T]) note(more tableChanges) {
	due := s.due.Get()
	s.due.Set(tableChanges{due.items || more.items, due.edits || more.edits, due.rows || more.rows, due.sort || more.sort})
}

// update answers changes. A hidden table keeps up its selection, and leaves the rest until it shows.
func (t *Table[T]) update(changes tableChanges, shown bool) {
	s, edits := &t.state, t.state.edits
	s.edits = nil
	s.due.Set(tableChanges{})
	s.reveal = s.reveal || changes.sort || t.cursor.shown()
	if changes.items || changes.rows {
		t.selection.loseTrack()
	} else {
		t.selection.follow(edits, t.ItemKey)
	}

	isStep := shown && !s.order.waiting && changes == tableChanges{edits: true}
	var mounted []int
	if isStep {
		mounted = t.mountedIndexes()
	}
	s.order.newItems = s.order.newItems || changes.items
	if !s.order.newItems {
		asSplices(edits, s.order.rows.Splice)
	}

	before := s.columns
	s.unmeasured = s.unmeasured || changes.items || changes.edits
	switch {
	case isStep:
		t.measure(edits)
	case changes.rows, s.unmeasured && (shown || t.needsTopRow()):
		t.measure(nil)
	}
	if shown {
		t.sortRows(changes.edits || s.order.waiting)
	} else {
		s.order.waiting = true
	}

	t.resize()
	if isStep && slices.EqualFunc(before, s.columns, tableColumn[T].looksLike) {
		t.refreshEdited(mounted, edits)
	} else {
		t.refreshAll()
	}
	s.ctx.Rerender()
	t.selectTopRowAtFirst()
	t.showSelection()
}

// measure works out the columns. With edits, it reads only the cells that it has not yet seen.
func (t *Table[T]) measure(edits []tui.ListEdit[T]) {
	s := &t.state
	s.columns, s.unmeasured = describeColumns(t.Columns, &t.items, t.Cell != nil), false
	if len(s.widths) != len(s.columns) {
		s.widths = make([]cellWidths, len(s.columns))
	}
	for i := range s.columns {
		s.columns[i].measure(&t.items, edits, &s.widths[i], s.ruler)
	}
}

// fit answers a new width.
func (t *Table[T]) fit() {
	t.resize()
	t.refreshAll()
	t.state.ctx.Rerender()
}

func (t *Table[T]) resize() {
	room := t.cursor.window.Element.Size().X
	t.state.width, t.cursor.width = fitColumns(t.state.columns, room), 0
	// Room is rounded, so rows of just that width could overflow by a fraction of a cell.
	if t.state.width > room {
		t.cursor.width = t.state.width
	}
	t.cursor.resize(t.items.len())
}

func (t *Table[T]) refreshAll() {
	t.cursor.window.Refresh()
	t.state.header = t.renderHeader // a new func is built again
}

// mountedIndexes returns the index of each mounted row's item.
func (t *Table[T]) mountedIndexes() []int {
	first, end := t.cursor.window.Mounted()
	indexes := make([]int, 0, end-first)
	for position := first; position < min(end, t.cursor.count); position++ {
		indexes = append(indexes, t.state.order.index(position))
	}
	return indexes
}

// refreshEdited builds again the rows that edits have changed, given the indexes that they showed.
func (t *Table[T]) refreshEdited(mounted []int, edits []tui.ListEdit[T]) {
	first, end := t.cursor.window.Mounted()
	for position := first; position < min(end, t.items.len()); position++ {
		if position-first >= len(mounted) {
			t.cursor.window.RefreshRow(position)
			continue
		}
		before := mounted[position-first]
		index, fate := followEdits(edits, before)
		showsIndex := t.Cell != nil
		if fate != itemKept || index != t.state.order.index(position) || showsIndex && index != before {
			t.cursor.window.RefreshRow(position)
		}
	}
}

// needsTopRow reports whether the first items have come, and the parent waits to hear which is selected.
func (t *Table[T]) needsTopRow() bool {
	isHeard := t.OnChange != nil || t.OnSelect != nil
	return isHeard && !t.state.filled && t.items.len() > 0
}

func (t *Table[T]) selectTopRowAtFirst() {
	s := &t.state
	if s.filled || t.items.len() == 0 || s.order.waiting && !t.needsTopRow() {
		return
	}
	s.filled = true
	switch {
	case t.selection.value.Get() != 0:
	case !s.order.waiting:
		t.selection.prefer(s.order.index(0))
	case t.column(t.sort.Get().Column) >= 0:
		t.selection.prefer(t.rule().First(t.items.all()))
	default:
		t.selection.prefer(0)
	}
}

func (t *Table[T]) showSelection() {
	s := &t.state
	moved := t.selection.reconcile(&t.items, t.ItemKey)
	s.reveal = s.reveal || moved
	if s.order.waiting {
		t.cursor.moveTo(min(t.cursor.at, t.items.len()-1))
	} else {
		t.cursor.moveTo(s.order.rows.Position(t.selection.index))
		if s.reveal {
			t.cursor.reveal()
		}
		s.reveal = false
	}
	t.selection.announce(t.OnSelect, &t.items, t.selection.index, t.ItemKey)
}
