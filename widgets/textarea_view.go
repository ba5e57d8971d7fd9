package widgets

import (
	"image"
	"strings"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets/internal/edit"
	"github.com/blocktui/blocktui/widgets/internal/virtual"
)

// textView is the wrapped, scrolling part of a TextArea.
type textView struct {
	editor *editor
	rows   edit.Rows
	window virtual.Window
	drawn  map[int]edit.Shown // by row, as each was last built
	aim    caretAim

	caret    tui.Ref[image.Point] // its column and row
	caretRow tui.Ref[string]
}

// caretAim is what an offset does not say about the caret. It holds until the user's next action.
type caretAim struct {
	action int
	column int  // where moves up and down try to land, or -1
	atEnd  bool // where a line wraps, the caret is on the earlier row
}

// textViewState is all that a view follows.
type textViewState struct {
	text    string
	actions int
	size    image.Point
}

func (v *textView) setup(ctx *tui.Context, e *editor) {
	v.editor, v.rows, v.drawn = e, edit.Rows{}, map[int]edit.Shown{}
	v.window.Setup(v)
	v.window.SetExtent(0, strings.Count(e.Text(), "\n")+1) // a guess, until there is a width
	tui.Watch(ctx, func() textViewState {
		return textViewState{e.value.get(), e.actions.Get(), v.window.Element.Size()}
	}, v.follow)
}

func (v *textView) follow(now, before textViewState) {
	b := &v.editor.Buffer
	wasInView := v.inView(v.caret.Get().Y, before.size.Y)
	change := v.editor.settle()
	if now.size.X == 0 && v.rows.Len() == 0 {
		return
	}
	width := v.rows.Width() // a view that is hidden keeps its rows
	if now.size.X > 0 {
		width = now.size.X - 1 // the caret needs a cell after a full row
	}
	v.rows.Update(b, change, width)
	v.window.SetExtent(0, v.rows.Len())

	row := v.rowOfCaret()
	v.caret.Set(image.Pt(v.rows.Column(b, row, b.Caret()), row))
	v.caretRow.Set(v.rows.Show(b, row).String())
	if now.actions != before.actions || wasInView {
		v.window.Reveal(row, row+1)
	}
	if now.actions != before.actions {
		// The text area may itself be partly scrolled out of sight.
		v.window.Element.Reveal(image.Rect(0, row, 1, row+1))
	}
	v.refresh()
}

// refresh builds again the rows that would now look different.
// It also forgets those that have been scrolled away.
func (v *textView) refresh() {
	for row, was := range v.drawn {
		if row >= v.rows.Len() || !v.inView(row, v.window.Height()) || v.rows.Show(&v.editor.Buffer, row) != was {
			delete(v.drawn, row)
			v.window.RefreshRow(row)
		}
	}
}

func (v *textView) inView(row, height int) bool {
	top := v.window.Top()
	return row >= top && row < top+height
}

// Row implements [virtual.Rows].
func (v *textView) Row(row int) *tui.Tag {
	var shown edit.Shown
	if row < v.rows.Len() {
		shown = v.rows.Show(&v.editor.Buffer, row)
	}
	v.drawn[row] = shown
	return editedRow(shown, "textarea-selection").Class("textarea-row")
}

// IndexAt implements [virtual.Rows].
func (*textView) IndexAt(line int) int { return line }

// LineOf implements [virtual.Rows].
func (*textView) LineOf(row int) int { return row }

func (v *textView) currentAim() caretAim {
	if v.aim.action == 0 || v.aim.action != v.editor.actions.Get() {
		return caretAim{column: -1}
	}
	return v.aim
}

func (v *textView) rowOfCaret() int {
	caret := v.editor.Caret()
	row := v.rows.Find(caret)
	if v.currentAim().atEnd && row > 0 && v.rows.Row(row-1).End == caret {
		return row - 1
	}
	return row
}

// offsetIn returns the offset nearest to a cell of the rows, and aims the caret
// of the action under way at that row.
func (v *textView) offsetIn(row, column int) int {
	v.aim = caretAim{action: v.editor.actions.Get() + 1, column: column}
	switch {
	case row < 0:
		return 0
	case row >= v.rows.Len():
		return len(v.editor.Text())
	}
	offset := v.rows.Offset(&v.editor.Buffer, row, column)
	v.aim.atEnd = offset == v.rows.Row(row).End
	return offset
}

func (v *textView) offsetAt(cell image.Point) int {
	offset := v.offsetIn(cell.Y+v.window.Top(), cell.X)
	v.aim.column = -1
	return offset
}

// move does what a key means that goes by rows, and reports whether it is one.
func (v *textView) move(key string, extend bool) bool {
	if v.rows.Len() == 0 {
		return false
	}
	caret, page := v.caret.Get(), max(v.window.Height()-1, 1)
	if goal := v.currentAim().column; goal >= 0 {
		caret.X = goal
	}
	var to int
	switch key {
	case "up":
		to = v.offsetIn(caret.Y-1, caret.X)
	case "down":
		to = v.offsetIn(caret.Y+1, caret.X)
	case "pageup":
		v.window.ScrollTo(v.window.Top() - page)
		to = v.offsetIn(caret.Y-page, caret.X)
	case "pagedown":
		v.window.ScrollTo(v.window.Top() + page)
		to = v.offsetIn(caret.Y+page, caret.X)
	case "home":
		to = v.rows.Row(caret.Y).Start
	case "end":
		to = v.rows.Row(caret.Y).End
		v.aim = caretAim{action: v.editor.actions.Get() + 1, column: -1, atEnd: true}
	default:
		return false
	}
	v.editor.Move(to, extend)
	return true
}
