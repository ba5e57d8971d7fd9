package widgets

import (
	"cmp"

	"github.com/blocktui/blocktui/tui"
)

// CellEdit is a new text for a cell of a [Table]. The table changes no item itself.
type CellEdit[T any] struct {
	Item   T
	Index  int    // in Items
	Column string // its title
	Text   string
}

// cellEditor is the input that stands in for a cell while the user edits it. It is in the row of the table's focused item.
type cellEditor[T any] struct {
	table    *Table[T]
	open     bool
	visit    int // of the focus to that row
	column   int
	title    string // of the column
	original string
	draft    tui.Ref[string]
	problem  tui.Ref[string]
}

func (e *cellEditor[T]) setup(table *Table[T]) { e.table, e.open = table, false }

// isOpen is false once the item or the column has gone.
func (e *cellEditor[T]) isOpen() bool {
	focus, columns := &e.table.rows.focus, e.table.state.columns
	return e.open && focus.index >= 0 && focus.visit == e.visit && e.column < len(columns) && columns[e.column].Title == e.title
}

// canStart reports whether the current cell is editable.
func (e *cellEditor[T]) canStart() bool {
	column := e.table.cells.current()
	return column >= 0 && e.table.state.columns[column].Editable && !e.table.Disabled
}

// start edits the selected column of the row at a position, and reports whether it can be.
func (e *cellEditor[T]) start(position int) bool {
	t := e.table
	if position < 0 || !e.canStart() {
		return false
	}
	if e.isOpen() {
		return true
	}
	t.rows.enter(position)
	t.rows.cursor.untouched = false
	t.rows.cursor.reveal()
	t.cells.reveal()
	e.open, e.visit, e.column = true, t.rows.focus.visit, t.cells.current()
	column := &t.state.columns[e.column]
	e.title, e.original = column.Title, column.rawText(t.rows.items.pointer(t.rows.focus.index))
	e.draft.Set(e.original)
	e.problem.Set("")
	e.show()
	return true
}

func (e *cellEditor[T]) show() {
	rows := &e.table.rows
	rows.cursor.window.RefreshRow(rows.cursor.kept)
	rows.ctx.Rerender()
}

// commit hands on a valid text, and reports whether the edit is over.
func (e *cellEditor[T]) commit() bool {
	if !e.isOpen() {
		return true
	}
	t, text := e.table, e.draft.Get()
	if validate := t.state.columns[e.column].Validate; validate != nil && text != e.original {
		if err := validate(text); err != nil {
			e.problem.Set(cmp.Or(err.Error(), "Invalid"))
			return false
		}
	}
	e.close()
	if index := t.rows.focus.index; text != e.original {
		emit(t.OnEdit, CellEdit[T]{t.rows.items.at(index), index, e.title, text})
	}
	return true
}

func (e *cellEditor[T]) close() {
	e.open = false
	e.show()
}

// finish is commit for a key, after which the table has the focus again.
func (e *cellEditor[T]) finish() bool {
	if !e.commit() {
		return false
	}
	e.table.element.Focus()
	return true
}

func (e *cellEditor[T]) cancel() {
	e.close()
	e.table.element.Focus()
}

func (e *cellEditor[T]) render() *tui.Tag {
	input := &Input{Value: e.draft.Get(), Label: e.title, OnSubmit: func(string) { e.finish() }}
	input.OnChange = func(text string) {
		e.draft.Set(text)
		e.problem.Set("")
	}
	editor := tui.Use(input).Class("table-editor").Autofocus().On("focusout", func(*tui.Event) { e.commit() })
	return tui.Box(editor).Class("editing")
}

// message returns what is wrong with the text, if anything.
func (e *cellEditor[T]) message() tui.Node {
	if !e.isOpen() || e.problem.Get() == "" {
		return nil
	}
	return tui.Text(e.problem.Get()).Class("table-error").Live()
}

// listen gives the table's root the keys that it has during an edit.
func (e *cellEditor[T]) listen(root *tui.Tag) *tui.Tag {
	return root.Focusable().Bind("esc.table:cancel-edit", "Cancel the edit", e.cancel).On(rowKeys, func(event *tui.Event) {
		if e.finish() {
			e.table.rows.cursor.step(event.Binding)
		}
	})
}
