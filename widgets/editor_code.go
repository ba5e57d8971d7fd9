package widgets

import (
	"image"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets/internal/edit"
)

// Caret returns the caret's offset in the text, in bytes. It is reactive.
func (in *Input) Caret() int { return in.editor.selection.Get().Caret }

// Selection returns the selected bytes. With only a caret, the range is empty. It is reactive.
func (in *Input) Selection() tui.Range { return in.editor.selection.Get().Range() }

// SetCaret is Select for a caret alone.
func (in *Input) SetCaret(offset int) { in.editor.selectFromCode(offset, offset) }

// Select selects the bytes between a fixed end and the caret, which may come first. They count in the
// text that this frame will show, so a handler can change Value and then select a part of it.
// An offset inside a character goes after it, and one outside the text goes to the nearer end.
func (in *Input) Select(anchor, caret int) { in.editor.selectFromCode(anchor, caret) }

// Insert puts text in place of the selection, as one step that the user can undo.
// It calls OnChange as typing does, even if the widget is ReadOnly.
func (in *Input) Insert(text string) { in.editor.insertFromCode(text) }

// CaretCell returns the caret's cell on the screen as of the last layout, and whether it is in view.
func (in *Input) CaretCell() (cell image.Point, shown bool) { return in.caretCell() }

// Caret is as [Input.Caret].
func (t *TextArea) Caret() int { return t.editor.selection.Get().Caret }

// Selection is as [Input.Selection].
func (t *TextArea) Selection() tui.Range { return t.editor.selection.Get().Range() }

// SetCaret is as [Input.SetCaret].
func (t *TextArea) SetCaret(offset int) { t.editor.selectFromCode(offset, offset) }

// Select is as [Input.Select].
func (t *TextArea) Select(anchor, caret int) { t.editor.selectFromCode(anchor, caret) }

// Insert is as [Input.Insert].
func (t *TextArea) Insert(text string) { t.editor.insertFromCode(text) }

// CaretCell is as [Input.CaretCell].
func (t *TextArea) CaretCell() (cell image.Point, shown bool) { return t.caretCell() }

// selectFromCode selects now, and again in catchUp, as the parent may have a new value on its way.
func (e *editor) selectFromCode(anchor, caret int) {
	if e.host != nil {
		e.assumeAccepted()
		e.buffer.Select(anchor, caret)
		e.offer(false)
	}
	e.wanted = &edit.Selection{Anchor: anchor, Caret: caret}
}

func (e *editor) selectWanted() {
	if e.wanted != nil {
		e.buffer.Select(e.wanted.Anchor, e.wanted.Caret)
	}
}

func (e *editor) insertFromCode(text string) {
	if e.host == nil {
		return
	}
	e.assumeAccepted()
	e.buffer.Replace(e.buffer.Selection().Range(), text)
	e.offer(false)
}

// assumeAccepted lets one action build on another in the same frame. Should the
// parent refuse the first, catchUp takes that for a change of the parent's own.
func (e *editor) assumeAccepted() {
	if text, ok := e.buffer.Proposal(); ok {
		e.buffer.Adopt(text)
		e.completions.close()
	}
}
