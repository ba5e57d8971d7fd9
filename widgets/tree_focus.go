package widgets

import "github.com/blocktui/blocktui/tui"

// watchFocus is for a row that may hold something focusable.
func (t *Tree[T]) watchFocus(row *tui.Tag, n *treeNode[T]) *tui.Tag {
	s := &t.state
	return row.On("focusin", func(*tui.Event) {
		if n.isRow() {
			s.focused, s.focusInside = n, true
			t.cursor.keep(n.position())
		}
	}).On("focusout", func(*tui.Event) {
		s.focusInside = false
		if s.sifted && n.spared {
			t.note(changedWhere)
		}
	})
}

// showFocus moves the kept row to where its node now is.
func (t *Tree[T]) showFocus() {
	switch n := t.state.focused; {
	case n == nil:
	case n.isRow():
		t.cursor.moveKept(n.position(), t.state.focusInside)
	default:
		t.release()
	}
}

func (t *Tree[T]) release() {
	t.state.focused, t.state.focusInside = nil, false
	t.cursor.keep(-1)
}
