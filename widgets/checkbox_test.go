package widgets_test

import (
	"testing"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets"
)

func TestCheckboxAndSwitch(t *testing.T) {
	var follow tui.Ref[bool]
	app := tuitest.Start(t, tui.Func(func() tui.Node {
		return tui.Box(
			&widgets.Checkbox{Label: "Wrap long lines"},
			&widgets.Checkbox{Label: "Locked", Value: true, Disabled: true},
			&widgets.Switch{Content: tui.Span("Follow"), Value: follow.Get(), OnChange: follow.Set},
		)
	}), 14, 4)
	app.Press("space", "tab", "enter")
	app.Click(app.Locate("Locked"))
	app.Expect(
		"[x] Wrap long",
		"    lines",
		"[x] Locked",
		"━━● Follow",
	)
	app.Click(app.Locate("lines"))
	app.Do(func() { follow.Set(false) })
	app.Expect(
		"[ ] Wrap long",
		"    lines",
		"[x] Locked",
		"○── Follow",
	)
}

func TestRadioGroup(t *testing.T) {
	var size tui.Ref[string]
	changes := 0
	app := tuitest.Start(t, tui.Func(func() tui.Node {
		return &widgets.RadioGroup[string]{
			Items: []string{"S", "M", "L"}, Horizontal: true, Value: size.Get(), OnChange: func(s string) { changes++; size.Set(s) },
		}
	}), 20, 1)
	app.Expect("( ) S  ( ) M  ( ) L")
	if app.StyleAt(app.Find(".radio-mark").Center) == app.StyleAt(app.FindAll(".radio-mark")[1].Center) {
		t.Error("the focus does not show while nothing is chosen")
	}
	app.Press("space", "space", "left")
	app.Expect("( ) S  ( ) M  (•) L")
	app.Click(app.Locate("M"))
	app.Expect("( ) S  (•) M  ( ) L")
	if changes != 3 {
		t.Errorf("%d changes", changes)
	}
}

func TestRadioGroupOfJSONObjects(t *testing.T) {
	items := []any{1.0, map[string]any{"a": 1.0}, map[string]any{"a": 2.0}}
	app := tuitest.Start(t, &widgets.RadioGroup[any]{Items: items, Value: map[string]any{"a": 2.0}}, 20, 3)
	app.Expect("( ) 1", "( ) map[a:1]", "(•) map[a:2]")
	app.Press("down")
	app.Expect("(•) 1", "( ) map[a:1]", "( ) map[a:2]")
}

func TestRadioGroupScrollsItsChoiceIntoView(t *testing.T) {
	group := tui.Use(&widgets.RadioGroup[int]{Items: []int{1, 2, 3, 4, 5}, Value: 1}).Style("flex: none")
	app := tuitest.Start(t, tui.Box(group).Style("height: 2; overflow: auto; scrollbar-width: none"), 10, 2)
	app.Press("end")
	app.Expect("( ) 4", "(•) 5")
	app.Press("up", "up")
	app.Expect("(•) 3", "( ) 4")
}
