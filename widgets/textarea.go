package widgets

import (
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets/internal/edit"
	"github.com/blocktui/blocktui/widgets/internal/virtual"
)

// TextArea edits lines of text, which it wraps, with the keys of an [Input].
// It grows with its text from 3 rows to 10, unless it is given a height.
type TextArea struct {
	Value       string
	Placeholder string // shown while Value is empty
	Label       string // for screen readers; the default is its [Field]'s, or else Placeholder
	ReadOnly    bool
	Disabled    bool
	// Validate says what is wrong with a value. The message shows once the user
	// has left the text area or tried to submit it.
	Validate func(string) error
	OnChange func(string)
	OnSubmit func(string) // Alt+Enter or Ctrl+Enter, with a valid value

	value   model[string]
	control control
	editor  editor
	view    textView
}

// Setup is called by the app.
func (t *TextArea) Setup(ctx *tui.Context) {
	t.value.bind(ctx, &t.Value, &t.OnChange)
	t.control.joinText(ctx, &t.Disabled, &t.value, &t.Validate)
	t.editor.Multiline = true
	t.editor.setup(ctx, &t.value, &t.ReadOnly, t.view.offsetAt)
	t.view.setup(ctx, &t.editor)
}

// Render implements [tui.Node].
func (t *TextArea) Render() tui.Node {
	window, caret := &t.view.window, t.view.caret.Get()
	var placeholder tui.Node
	if t.value.get() == "" && t.Placeholder != "" {
		placeholder = tui.Text(t.Placeholder).Class("textarea-placeholder")
	}
	root := tui.Box(
		tui.Box(window.Content(), placeholder).Class("textarea-rows").Ref(&window.Element),
		t.control.message("textarea-error"),
	).Class("textarea").Role("textbox").Value(t.view.caretRow.Get())
	claimKeys(root, "up.down.pageup.pagedown")
	if t.ReadOnly {
		root.State("read only")
	} else {
		claimKeys(root, "enter")
	}
	if t.OnSubmit != nil {
		claimKeys(root, "alt+enter.ctrl+enter")
	}
	if caret.Y -= window.Top(); caret.Y < 0 || caret.Y >= window.Height() {
		caret = unseenCaret
	}
	return t.editor.listen(t.control.attach(root.Caret(caret), t.Label, t.Placeholder)).On("key", t.key)
}

func (t *TextArea) key(event *tui.Event) {
	switch key, extend := edit.CutShift(event.Key); {
	case key == "enter" && !t.ReadOnly:
		t.editor.Type("\n")
	case key == "alt+enter" || key == "ctrl+enter":
		t.control.submit(event, t.OnSubmit, t.value.get())
		return
	case !t.view.move(key, extend):
		t.editor.key(event)
		return
	}
	takeEvent(event)
	t.editor.acted()
}

// Styles returns the widget's stylesheet.
func (*TextArea) Styles() string {
	return `@layer widgets {` + virtual.Rules + editorRules("textarea") + `
	.textarea { min-height: 3 }
	.textarea-rows { flex: auto; overflow: hidden auto }
	.textarea-row { height: 1 }
	.textarea-placeholder { position: absolute; inset: 0 }
}`
}
