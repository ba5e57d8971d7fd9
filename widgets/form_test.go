package widgets_test

import (
	"testing"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets"
)

func TestFormGoesToTheFirstInvalidField(t *testing.T) {
	submits := 0
	app := tuitest.Start(t, &widgets.Form{OnSubmit: func() { submits++ }, Content: tui.Group(
		&widgets.Field{Label: "Name", Hint: "Optional", Content: &widgets.Input{}},
		&widgets.Field{Label: "Mail", Content: &widgets.Input{Validate: needsAtSign}},
		&widgets.Field{Required: true, Content: &widgets.Checkbox{Label: "Agree"}},
		&widgets.Field{Required: true, Content: &widgets.Input{Disabled: true}},
		&widgets.Button{Label: "Save", Submit: true},
	)}, 20, 11)
	app.Expect("Name", "┃", "Optional", "Mail", "│", "", "[ ] Agree", "", "│", "", " Save")
	app.Click(app.Locate("Save"))
	app.Expect("Name", "│", "Optional", "Mail", "┃", "✗ needs an @", "[ ] Agree", "✗ Required", "│", "", " Save")
	app.Type("a@b\n")
	app.Press("space")
	app.Expect("Name", "│", "Optional", "Mail", "│ a@b", "", "[x] Agree", "", "│", "", " Save")
	if app.Press("alt+enter"); submits != 1 {
		t.Errorf("%d submits", submits)
	}
}

func TestFieldComplainsOnceItIsLeft(t *testing.T) {
	app := tuitest.Start(t, tui.Box(
		&widgets.Field{Label: "Size", Required: true, Content: &widgets.Select[string]{Items: []string{"S"}}},
		&widgets.Field{Label: "Notes", Content: &widgets.Input{}},
	), 12, 6)
	app.Click(app.Locate("Notes"))
	app.Expect("Size *", "│         ▾", "✗ Required", "Notes", "┃")
	app.Press("shift+tab", "s", "enter")
	app.Expect("Size *", "┃ S       ▾", "", "Notes", "│")
}

func TestFormFollowsFieldsThatComeAndGo(t *testing.T) {
	var extra tui.Ref[bool]
	taken, submits := tui.NewRef("Taken"), 0
	app := tuitest.Start(t, tui.Func(func() tui.Node {
		return &widgets.Form{OnSubmit: func() { submits++ }, Content: tui.Group(
			tui.If(extra.Get(), &widgets.TextArea{Validate: needsAtSign}),
			&widgets.Field{Error: taken.Get(), Content: &widgets.Input{}},
		)}
	}), 20, 6)
	app.Press("enter")
	app.Expect("┃", "✗ Taken")
	app.Do(func() { extra.Set(true) })
	app.Press("enter")
	app.Expect("┃", "┃", "┃ needs an @", "│", "✗ Taken")
	app.Do(func() { extra.Set(false); taken.Set("") })
	if app.Press("enter"); submits != 1 {
		t.Errorf("%d submits on\n%s", submits, app)
	}
}

func TestFormScrollsToTheError(t *testing.T) {
	app := tuitest.Start(t, tui.Use(&widgets.Form{Content: tui.Group(
		&widgets.Field{Label: "Name", Content: &widgets.Input{}},
		&widgets.Field{Label: "Mail", Required: true, Content: &widgets.Input{}},
	)}).Style("overflow: auto; scrollbar-width: none"), 20, 3)
	app.Press("enter")
	app.Expect("Mail *", "┃", "✗ Required")
}
