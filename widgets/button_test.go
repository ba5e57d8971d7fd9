package widgets_test

import (
	"testing"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets"
)

func TestButton(t *testing.T) {
	var presses tui.Ref[int]
	press := func() { presses.Set(presses.Get() + 1) }
	app := tuitest.Start(t, tui.Func(func() tui.Node {
		return tui.Box(
			&widgets.Button{Label: "Never", Disabled: true, OnPress: press},
			&widgets.Button{Content: tui.Span("Add"), OnPress: press},
			tui.Textf("%d", presses.Get()),
		)
	}), 20, 3)
	app.Press("enter", "space")
	app.Click(app.Locate("Add"))
	app.Click(app.Locate("Never"))
	app.Expect(
		" Never",
		" Add",
		"3",
	)
}

func TestKeysReachAButtonsClickListener(t *testing.T) {
	var own, outer int
	button := tui.Use(&widgets.Button{Label: "Go"}).On("click", func(*tui.Event) { own++ })
	app := tuitest.Start(t, tui.Box(button).On("click", func(*tui.Event) { outer++ }), 20, 1)
	app.Press("enter", "space")
	app.Click(app.Locate("Go"))
	if own != 3 || outer != 1 {
		t.Errorf("the button heard %d clicks and the box %d, want 3 and 1", own, outer)
	}
}
