package widgets_test

import (
	"testing"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets"
)

// tagInput is made of a stock widget, whose text is not its value.
type tagInput struct {
	tags    tui.Ref[string]
	control widgets.Control
}

func (in *tagInput) Setup(ctx *tui.Context) {
	in.control.Join(ctx, nil, func() bool { return in.tags.Get() == "" }, nil)
}

func (in *tagInput) Render() tui.Node {
	input := &widgets.Input{OnSubmit: in.tags.Set, Label: in.control.Name("", "Tags")}
	return tui.Box(tui.Use(input).Key(in.tags.Get()), tui.Text("#"+in.tags.Get())).Ref(&in.control.Element)
}

func TestAWidgetsPartsDoNotJoinItsField(t *testing.T) {
	submits := 0
	app := tuitest.Start(t, &widgets.Form{OnSubmit: func() { submits++ }, Content: tui.Group(
		&widgets.Button{Label: "Save", Submit: true},
		&widgets.Field{Required: true, Content: &tagInput{}},
	)}, 12, 4)
	app.Press("enter")
	app.Expect(" Save", "┃", "#", "✗ Required")
	app.Type("go\n")
	app.Press("alt+enter")
	if submits != 1 {
		t.Errorf("%d submits on\n%s", submits, app)
	}
}

func TestAControlOutsideAFormIsValid(t *testing.T) {
	input := &tagInput{}
	app := tuitest.Start(t, input, 12, 2)
	app.Do(func() {
		if c := &input.control; !c.Check() || c.Invalid() || c.Message()+c.State() != "" || c.Name("", "Tags") != "Tags" {
			t.Errorf("it is %q, with the message %q", c.State(), c.Message())
		}
	})
}
