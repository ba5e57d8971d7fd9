package widgets

import (
	"image"
	"slices"
	"strings"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets/internal/edit"
	"github.com/blocktui/blocktui/widgets/virtual"
)

// textView is the wrapped, scrolling part of a TextArea.
type textView struct {
	editor   *editor
	rows     edit.Rows
	window   virtual.Window
	followed textViewState
	drawn    map[int]edit.Shown // by row, as each was last built

	// aim is that of the user's last action, and nextAim that of the one under way.
	aim, nextAim caretAim
	acting       tui.Ref[bool] // an action has yet to be shown

	caret    tui.Ref[image.Point] // its column and row
	caretRow tui.Ref[string]
}

// caretAim is what an offset does not say about the caret. It holds until the user's next action.
type caretAim struct {
	hasColumn bool
	column    int  // where moves up and down try to land
	atEnd     bool // where a line wraps, the caret is on the earlier row
}

// textViewState is what a view follows, besides the styled ranges.
type textViewState struct {
	text     string
	chipSize int
	acting   bool
	size     image.Point
}

func (v *textView) setup(ctx *tui.Context, e *editor) {
	v.editor, v.rows, v.drawn, v.followed = e, edit.Rows{}, map[int]edit.Shown{}, textViewState{}
	v.window.Setup(v)
	v.window.SetExtent(0, strings.Count(e.buffer.Text(), "\n")+1) // a guess, until there is a width
	tui.Watch(ctx, v.state, v.follow)
	tui.Watch(ctx, func() []StyledRange { return e.host.options().ranges }, func(_, _ []StyledRange) { v.update(v.state()) })
}

func (v *textView) state() textViewState {
	return textViewState{v.editor.value.Get(), v.editor.host.options().chipSize, v.acting.Get(), v.window.Element.Size()}
}

// shown returns the text as it is drawn, which is what the rows count in.
func (v *textView) shown() *edit.Buffer { return &v.editor.face.Shown }

func (v *textView) noteAction() {
	v.aim, v.nextAim = v.nextAim, caretAim{}
	v.acting.Set(true)
}

func (v *textView) follow(now, _ textViewState) {
	if now != v.followed {
		v.update(now)
	}
}

func (v *textView) update(now textViewState) {
	b := v.shown()
	wasInView := v.inView(v.caret.Get().Y, v.followed.size.Y)
	v.acting.Set(false)
	v.followed = now
	v.followed.acting = false
	change := v.editor.catchUp()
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
	if now.acting || wasInView {
		v.window.Reveal(row, row+1)
	}
	if now.acting {
		// The text area may itself be partly scrolled out of sight.
		v.window.Element.Reveal(image.Rect(0, row, 1, row+1))
	}
	v.refresh()
}

// refresh builds again the rows that would now look different.
// It also forgets those that have been scrolled away.
func (v *textView) refresh() {
	for row, was := range v.drawn {
		if row >= v.rows.Len() || !v.inView(row, v.window.Height()) || !slices.Equal(v.rows.Show(v.shown(), row), was) {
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
		shown = v.rows.Show(v.shown(), row)
	}
	v.drawn[row] = shown
	return editedRow(shown, "textarea-selection").Class("textarea-row")
}

// IndexAt implements [virtual.Rows].
func (*textView) IndexAt(line int) int { return line }

// LineOf implements [virtual.Rows].
func (*textView) LineOf(row int) int { return row }

func (v *textView) rowOfCaret() int {
	caret := v.shown().Caret()
	row := v.rows.Find(caret)
	if v.aim.atEnd && row > 0 && v.rows.Row(row-1).End == caret {
		return row - 1
	}
	return row
}

// offsetIn returns the offset nearest to a cell of the rows, and aims the caret
// of the action under way at that row.
func (v *textView) offsetIn(row, column int) int {
	v.nextAim = caretAim{hasColumn: true, column: column}
	switch {
	case row < 0:
		return 0
	case row >= v.rows.Len():
		return len(v.shown().Text())
	}
	offset := v.rows.Offset(v.shown(), row, column)
	v.nextAim.atEnd = offset == v.rows.Row(row).End
	return offset
}

func (v *textView) offsetAt(cell image.Point) int {
	offset := v.offsetIn(cell.Y+v.window.Top(), cell.X)
	v.nextAim.hasColumn = false
	return offset
}

// isAtEdge reports whether a key is Up in the first row or Down in the last.
func (v *textView) isAtEdge(move string) bool {
	row := v.caret.Get().Y
	return move == "up" && row == 0 || move == "down" && row >= v.rows.Len()-1
}

// move makes a move that goes by rows, and reports whether it is one.
func (v *textView) move(name string, extend bool) bool {
	if v.rows.Len() == 0 {
		return false
	}
	caret, page := v.caret.Get(), max(v.window.Height()-1, 1)
	if v.aim.hasColumn {
		caret.X = v.aim.column
	}
	var to int
	switch name {
	case "up":
		to = v.offsetIn(caret.Y-1, caret.X)
	case "down":
		to = v.offsetIn(caret.Y+1, caret.X)
	case "page-up":
		v.window.ScrollTo(v.window.Top() - page)
		to = v.offsetIn(caret.Y-page, caret.X)
	case "page-down":
		v.window.ScrollTo(v.window.Top() + page)
		to = v.offsetIn(caret.Y+page, caret.X)
	case "row-start":
		to = v.rows.Row(caret.Y).Start
	case "row-end":
		to = v.rows.Row(caret.Y).End
		v.nextAim = caretAim{atEnd: true}
	default:
		return false
	}
	v.editor.buffer.Move(v.editor.face.Unfold(to, to > v.shown().Caret()), extend)
	return true
}
