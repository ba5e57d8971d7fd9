package widgets

import (
	"image"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets/internal/edit"
)

// Input edits one line of text, with readline's keys. It leaves Esc, Up and Down without
// a History, and Enter without OnSubmit to the elements around it.
type Input struct {
	Value       string
	Placeholder string // shown while Value is empty
	Label       string // for screen readers; the default is its [Field]'s, or else Placeholder
	Password    bool   // shows a dot for each character, and copies nothing
	ReadOnly    bool
	Disabled    bool
	// Validate says what is wrong with a value. The message shows once the user
	// has left the input or tried to submit it.
	Validate func(string) error
	OnChange func(string)
	OnSubmit func(string) // Enter, with a valid value

	Ranges   []StyledRange // where they overlap, all apply
	History  []string      // texts that Up and Down recall, with the oldest first
	Complete Completer     // asked after each edit by the user, and on Ctrl+Space
	ChipSize int           // a paste of so many bytes or more shows as one chip; with zero, none does

	value   Model[string]
	control Control
	editor  editor
	window  edit.Window
	line    tui.Element
	column  tui.Ref[int] // of the caret
}

// Setup is called by the app.
func (in *Input) Setup(ctx *tui.Context) {
	in.value.Bind(ctx, &in.Value, &in.OnChange)
	in.control.joinText(ctx, &in.Disabled, &in.value, &in.Validate)
	in.editor.setup(ctx, in, &in.value)
}

func (in *Input) options() editorOptions {
	return editorOptions{
		class: "input", readOnly: in.ReadOnly,
		ranges: in.Ranges, history: in.History, complete: in.Complete, chipSize: in.ChipSize,
	}
}

func (in *Input) offsetAt(cell image.Point) int {
	return in.window.Offset(&in.editor.face.Shown, cell.X)
}

func (in *Input) caretCell() (image.Point, bool) {
	return cellOnScreen(&in.line, image.Pt(in.column.Get(), 0))
}

func (in *Input) showAction() { in.editor.ctx.Rerender() }

// Render implements [tui.Node].
func (in *Input) Render() tui.Node {
	e := &in.editor
	e.buffer.Secret = in.Password
	e.catchUp()
	shown, column := in.window.Show(&e.face.Shown, in.control.Element.Size().X)
	in.column.Set(column)
	line := editedRow(shown, "input-selection")
	if e.buffer.Text() == "" {
		line = tui.Text(in.Placeholder).Class("input-placeholder")
	}
	root := tui.Box(line.Class("input-line").Ref(&in.line), in.control.message("input-error"), e.completions.popup())
	root.Class("input").Caret(image.Pt(column, 0))
	if in.ReadOnly {
		root.State("read only")
	}
	if in.Password {
		root.Role("password").Value(shown.String())
	} else {
		root.Role("textbox").Value(e.face.Shown.Text())
	}
	e.listen(in.control.Attach(root, in.Label, in.Placeholder))
	if in.OnSubmit != nil {
		root.On("key.enter.edit:submit", in.submit)
	}
	if len(in.History) > 0 {
		root.On("key.up.edit:up.down.edit:down", in.recall)
	}
	return e.listenForKeys(root, e.do)
}

func (in *Input) submit(event *tui.Event) { in.editor.submit(event, &in.control, in.OnSubmit) }

func (in *Input) checkOnEnter(event *tui.Event) {
	if event.Key == "enter" && in.OnSubmit == nil {
		in.submit(event)
	}
}

func (in *Input) recall(event *tui.Event) {
	if !in.editor.recallBy(event.Binding) {
		event.Pass()
	}
}

// Styles returns the widget's stylesheet.
func (*Input) Styles() string {
	return `@layer widgets {` + editorRules("input") + lineRules("input") + `}`
}
