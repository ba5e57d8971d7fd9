package widgets

import (
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets/internal/edit"
)

// textAreaKeys is the listener name for the moves that only several rows have.
const textAreaKeys = "key.up.edit:up.down.edit:down.pageup.edit:page-up.pagedown.edit:page-down" +
	".shift+up.edit:select-up.shift+down.edit:select-down.shift+pageup.edit:select-page-up.shift+pagedown.edit:select-page-down"

func (t *TextArea) listenForKeys(root *tui.Tag) *tui.Tag {
	switch {
	case t.ReadOnly:
	case t.SubmitOnEnter:
		root.On("key.shift+enter.ctrl+j.textarea:break-line", t.startLine)
	default:
		root.On("key.enter.textarea:new-line", t.startLine)
	}
	if t.OnSubmit != nil {
		root.On("key.alt+enter.ctrl+enter.textarea:submit", t.submit)
	}
	if t.OnSubmit != nil && t.SubmitOnEnter {
		root.On("key.enter.edit:submit", t.submit)
	}
	return t.editor.listenForKeys(root.On(textAreaKeys, t.do), t.do)
}

func (t *TextArea) startLine(*tui.Event) {
	t.editor.buffer.Type("\n")
	t.editor.acted()
}

func (t *TextArea) submit(event *tui.Event) { t.editor.submit(event, &t.control, t.OnSubmit) }

func (t *TextArea) checkOnEnter(event *tui.Event) {
	submits := event.Key == "alt+enter" || event.Key == "ctrl+enter" || event.Key == "enter" && t.SubmitOnEnter
	if submits && t.OnSubmit == nil {
		t.submit(event)
	}
}

func (t *TextArea) do(event *tui.Event) {
	e := &t.editor
	move, extend := edit.Motion(event.Binding)
	switch {
	case t.view.isAtEdge(move) && e.recallBy(event.Binding):
	case t.view.move(move, extend) || e.buffer.Do(event.Binding):
		e.acted()
	default:
		event.Pass()
	}
}
