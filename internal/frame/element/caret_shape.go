package element

import "github.com/blocktui/blocktui/internal/frame/cell"

// CaretShape returns the caret-shape of the element that has the caret.
func (t *Tree) CaretShape() cell.CursorShape {
	if e := t.caret.element; e != nil && e.Shown() {
		return e.Computed().CaretShape
	}
	return 0
}
