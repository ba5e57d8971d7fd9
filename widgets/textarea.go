package widgets

import (
	"image"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets/virtual"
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

	// SubmitOnEnter has Enter submit too. Shift+Enter and Ctrl+J then start a line.
	SubmitOnEnter bool

	Ranges   []StyledRange // where they overlap, all apply
	History  []string      // texts that Up in the first row and Down in the last recall, with the oldest first
	Complete Completer     // asked after each edit by the user, and on Ctrl+Space
	ChipSize int           // a paste of so many bytes or more shows as one chip; with zero, none does

	value   Model[string]
	control Control
	editor  editor
	view    textView
}

// Setup is called by the app.
func (t *TextArea) Setup(ctx *tui.Context) {
	t.value.Bind(ctx, &t.Value, &t.OnChange)
	t.control.joinText(ctx, &t.Disabled, &t.value, &t.Validate)
	t.editor.buffer.Multiline = true
	t.editor.setup(ctx, t, &t.value)
	t.view.setup(ctx, &t.editor)
}

func (t *TextArea) options() editorOptions {
	return editorOptions{
		class: "textarea", readOnly: t.ReadOnly,
		ranges: t.Ranges, history: t.History, complete: t.Complete, chipSize: t.ChipSize,
	}
}

func (t *TextArea) offsetAt(cell image.Point) int { return t.view.offsetAt(cell) }

func (t *TextArea) caretCell() (image.Point, bool) {
	window := &t.view.window
	return cellOnScreen(&window.Element, t.view.caret.Get().Sub(image.Pt(0, window.Top())))
}

func (t *TextArea) showAction() { t.view.noteAction() }

// Render implements [tui.Node].
func (t *TextArea) Render() tui.Node {
	window, caret := &t.view.window, t.view.caret.Get()
	var placeholder tui.Node
	if t.value.Get() == "" && t.Placeholder != "" {
		placeholder = tui.Text(t.Placeholder).Class("textarea-placeholder")
	}
	root := tui.Box(
		tui.Box(window.Content(), placeholder).Class("textarea-rows").Ref(&window.Element),
		t.control.message("textarea-error"),
		t.editor.completions.popup(),
	).Class("textarea").Role("textbox").Value(t.view.caretRow.Get())
	if t.ReadOnly {
		root.State("read only")
	}
	caret.Y -= window.Top()
	if caret.Y < 0 || caret.Y >= window.Height() {
		caret = unseenCaret
	}
	return t.listenForKeys(t.editor.listen(t.control.Attach(root.Caret(caret), t.Label, t.Placeholder)))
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
