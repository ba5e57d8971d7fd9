package widgets_test

import (
	"image"
	"testing"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets"
)

func TestKeyHelp(t *testing.T) {
	var help tui.Ref[bool]
	saves := 0
	app := tuitest.Start(t, tui.Func(func() tui.Node {
		return tui.Box(
			&widgets.KeyHelp{},
			tui.Box().Focusable().Bind("ctrl+s", "Save", func() { saves++ }).Bind("down.j", "Next", func() {}),
			tui.Box().Focusable(),
			&widgets.Modal{Open: help.Get(), OnOpenChange: help.Set, Content: &widgets.KeyHelp{Full: true}},
		).Bind("q", "Quit", func() {}).Bind("?", "Help", func() { help.Set(true) })
	}), 35, 8)
	app.Expect("ctrl+s Save  ↓ Next  q Quit  ? Help")
	if app.Click(app.Locate("Save")); saves != 1 {
		t.Errorf("a click saved %d times", saves)
	}
	app.Press("?")
	app.Expect(
		"esc Close  q Quit  ? Help",
		"          ╭──────────────╮",
		"          │ ctrl+s  Save │",
		"          │   ↓, j  Next │",
		"          │      q  Quit │",
		"          │      ?  Help │",
		"          ╰──────────────╯",
	)
	app.Press("esc")
	for width, want := range map[int]string{34: "ctrl+s Save  ↓ Next  ? Help …", 21: "ctrl+s Save  ? Help …", 8: "? Help …", 5: " …"} {
		app.Resize(width, 1)
		app.Expect(want)
	}
	app.Resize(20, 1)
	app.Press("tab")
	app.Expect("q Quit  ? Help")
}

func TestKeyHelpLeavesOutKeysThatWouldBeTyped(t *testing.T) {
	app := tuitest.Start(t, tui.Box(&widgets.KeyHelp{}, tui.Box().Focusable().Caret(image.Point{}), tui.Box().Focusable()).
		Bind("q", "Quit", func() {}).Bind("f1", "Help", func() {}), 20, 1)
	app.Expect("f1 Help")
	app.Press("tab")
	app.Expect("q Quit  f1 Help")
}

func TestEditingKeysLeaveTheLineToTheApp(t *testing.T) {
	app := tuitest.Start(t, tui.Box(&widgets.Input{}, &widgets.KeyHelp{}).Bind("esc", "Back", func() {}), 20, 2)
	app.Expect("┃", "esc Back")
}
