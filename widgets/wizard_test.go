package widgets_test

import (
	"testing"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets"
)

type signUp struct {
	name, taken   tui.Ref[string]
	company, done tui.Ref[bool]
}

func (s *signUp) Render() tui.Node {
	return tui.Box(&widgets.Wizard{Done: s.done.Get(), OnSubmit: func() { s.done.Set(true) }, Content: tui.Group(
		&widgets.Step{Title: "Name", Summary: s.name.Get(), Content: &widgets.Field{
			Required: true, Error: s.taken.Get(), Content: &widgets.Input{Value: s.name.Get(), OnChange: s.name.Set},
		}},
		tui.If(s.company.Get(), &widgets.Step{Title: "Company", Content: tui.Text("Nothing to fill in")}),
		&widgets.Step{Title: "Note", Content: &widgets.Input{}},
	)}, &widgets.Button{Label: "Help"})
}

func TestAWizardGoesStepByStep(t *testing.T) {
	page := &signUp{}
	app := tuitest.Start(t, page, 24, 10, tui.WithInline())
	app.Press("enter")
	app.Expect("› Name  1 of 2", "  ┃", "  ✗ Required", " Next", " Help")
	app.Type("Ada\nhi")
	app.Expect("✓ Name  Ada", "› Note  2 of 2", "  ┃ hi", " Finish   Back", " Help")
	app.Press("esc")
	app.Do(func() { page.company.Set(true) })
	app.Type("m\n")
	app.Expect("✓ Name  Adam", "› Company  2 of 3", "  Nothing to fill in", " Next   Back", " Help")
	app.Type("\n!")
	app.Expect("✓ Name  Adam", "✓ Company", "› Note  3 of 3", "  ┃ hi!", " Finish   Back", " Help")

	app.Do(func() { page.taken.Set("Taken") })
	app.Press("enter")
	app.Expect("› Name  1 of 3", "  ┃ Adam", "  ✗ Taken", " Next", " Help")
	app.Do(func() { page.taken.Set("") })
	app.Type("\n\n\n")
	app.Expect("✓ Name  Adam", "✓ Company", "✓ Note", " Help")
}

func TestAWizardByMouseAndFromItsParent(t *testing.T) {
	step, refuse := tui.NewRef("b"), true
	app := tuitest.Start(t, tui.Func(func() tui.Node {
		change := func(name string) {
			if !refuse {
				step.Set(name)
			}
		}
		return &widgets.Wizard{Value: step.Get(), OnChange: change, NextLabel: "On", Content: tui.Group(
			&widgets.Step{Name: "a", Title: "One", Content: &widgets.Input{}},
			&widgets.Step{Name: "b", Title: "Two", Content: &widgets.Input{}},
			&widgets.Step{Name: "b", Title: "Same", Content: &widgets.Input{}},
		)}
	}), 20, 6)
	app.Type("x\n")
	app.Expect("✓ One", "› Two  2 of 3", "  ┃ x", " On   Back")
	refuse = false
	app.Click(app.Locate(" On "))
	app.Expect("✓ One", "✓ Two", "› Same  3 of 3", "  ┃", " Finish   Back")
	app.Click(app.Locate("One"))
	app.Expect("› One  1 of 3", "  ┃", " On")
	app.Do(func() { step.Set("b") })
	app.Expect("✓ One", "› Two  2 of 3", "  ┃ x", " On   Back")
}
