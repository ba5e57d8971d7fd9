package widgets

import (
	"image"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets/internal/edit"
)

// Input edits one line of text, with readline's keys. It leaves Up, Down, Esc
// and, without OnSubmit, Enter to the elements around it.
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

	value   model[string]
	control control
	editor  editor
	window  edit.Window
}

// Setup is called by the app.
func (in *Input) Setup(ctx *tui.Context) {
	in.value.bind(ctx, &in.Value, &in.OnChange)
	in.control.joinText(ctx, &in.Disabled, &in.value, &in.Validate)
	in.editor.setup(ctx, &in.value, &in.ReadOnly, func(cell image.Point) int { return in.window.Offset(&in.editor.Buffer, cell.X) })
}

// Render implements [tui.Node].
func (in *Input) Render() tui.Node {
	e := &in.editor
	e.Secret = in.Password
	e.settle()
	shown, column := in.window.Show(&e.Buffer, in.control.element.Size().X)
	line := editedRow(shown, "input-selection")
	if e.Text() == "" {
		line = tui.Text(in.Placeholder).Class("input-placeholder")
	}
	root := tui.Box(line.Class("input-line"), in.control.message("input-error")).Class("input").Caret(image.Pt(column, 0))
	if in.ReadOnly {
		root.State("read only")
	}
	if in.Password {
		root.Role("password").Value(shown.String())
	} else {
		root.Role("textbox").Value(e.Text())
	}
	if in.OnSubmit != nil {
		claimKeys(root, "enter")
	}
	return e.listen(in.control.attach(root, in.Label, in.Placeholder)).On("key", in.key)
}

func (in *Input) key(event *tui.Event) {
	if event.Key == "enter" {
		in.control.submit(event, in.OnSubmit, in.value.get())
	} else {
		in.editor.key(event)
	}
}

// Styles returns the widget's stylesheet.
func (*Input) Styles() string {
	return `@layer widgets {` + editorRules("input") + lineRules("input") + `}`
}
