package widgets

import (
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets/internal/edit"
)

// listenForKeys gives a widget's focusable element the keys that edit. It leaves all others to the app.
// Do answers the bindings of [edit.Keys], and is the editor's own unless the widget has more to say.
func (e *editor) listenForKeys(tag *tui.Tag, do func(*tui.Event)) *tui.Tag {
	if e.selecting.Get() { // or help would not offer what Ctrl+C does further out
		tag.On("key.ctrl+c.edit:copy.ctrl+x.edit:cut", e.copySelection)
	}
	return tag.On(edit.Keys, do).On("key", e.hear)
}

// An enterChecker is a host that checks its text as Enter goes by, when it has no listener to submit to.
// That takes no binding, so help still offers what Enter does further out.
type enterChecker interface{ checkOnEnter(*tui.Event) }

// hear is the widget's one listener for the keys that no binding took.
func (e *editor) hear(event *tui.Event) {
	e.completions.dropQuestion(event)
	if host, ok := e.host.(enterChecker); ok {
		host.checkOnEnter(event)
	}
	e.typeText(event)
}

func (e *editor) do(event *tui.Event) {
	e.buffer.Do(event.Binding)
	e.acted()
}

func (e *editor) typeText(event *tui.Event) {
	if event.Text == "" || e.host.options().readOnly {
		return
	}
	takeEvent(event)
	e.buffer.Type(event.Text)
	e.acted()
}

// recallBy answers edit:up and edit:down with an entry of the history, and reports whether there was one.
func (e *editor) recallBy(binding string) (recalled bool) {
	options := e.host.options()
	switch {
	case options.readOnly || e.buffer.Secret:
	case binding == "edit:up":
		recalled = e.recall.Older(&e.buffer, options.history)
	case binding == "edit:down":
		recalled = e.recall.Newer(&e.buffer, options.history)
	}
	if recalled {
		e.offer(false)
	}
	return recalled
}

// submit is Control.submit, which also ends what the editor was helping with.
func (e *editor) submit(event *tui.Event, control *Control, listener func(string)) {
	e.completions.close()
	if control.submit(event, listener, e.value.Get()) {
		e.recall.Forget()
	}
}

// copySelection leaves nothing selected, so that a second Ctrl+C reaches the app.
func (e *editor) copySelection(event *tui.Event) {
	b := &e.buffer
	if !b.Secret {
		e.ctx.Copy(b.Selected())
	}
	if event.Binding == "edit:cut" {
		b.Kill(b.Caret())
	} else {
		b.Copy()
		b.Move(b.Caret(), false)
	}
	e.acted()
}
