package widgets_test

import (
	"image"
	"strings"
	"testing"
	"testing/fstest"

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

// Each key is pressed in a fresh app: help must offer its binding exactly if that then runs.
func TestKeyHelpOffersOnlyKeysThatTheFocusedWidgetLeaves(t *testing.T) {
	items, heard := []string{"one", "two"}, func(string) {}
	files := fstest.MapFS{"one": {}, "two": {}}
	for name, c := range map[string]struct {
		widget func() tui.Node
		first  string
	}{
		"Input":              {widget: func() tui.Node { return &widgets.Input{} }},
		"Input, OnSubmit":    {widget: func() tui.Node { return &widgets.Input{OnSubmit: heard} }},
		"TextArea":           {widget: func() tui.Node { return &widgets.TextArea{} }},
		"TextArea, OnSubmit": {widget: func() tui.Node { return &widgets.TextArea{OnSubmit: heard} }},
		"Select":             {widget: func() tui.Node { return &widgets.Select[string]{Items: items} }},
		"Select, open":       {func() tui.Node { return &widgets.Select[string]{Items: items} }, "o"},
		"FilePicker":         {widget: func() tui.Node { return &widgets.FilePicker{FS: files} }},
		"FilePicker, filter": {func() tui.Node { return &widgets.FilePicker{FS: files} }, "o"},
		"List":               {widget: func() tui.Node { return &widgets.List[string]{Items: items} }},
		"List, OnActivate":   {widget: func() tui.Node { return &widgets.List[string]{Items: items, OnActivate: heard} }},
		"Table":              {widget: func() tui.Node { return &widgets.Table[string]{Items: items} }},
	} {
		for _, key := range strings.Fields("enter alt+enter esc space q down pagedown left backspace ctrl+k ctrl+u ctrl+z ctrl+s") {
			t.Run(name+"/"+key, func(t *testing.T) {
				ran := false
				app := tuitest.Start(t, tui.Box(&widgets.KeyHelp{}, c.widget()).Bind(key, "Outer", func() { ran = true }), 60, 8)
				app.Wait()
				app.Type(c.first)
				offered := app.Contains("Outer")
				if app.Press(key); ran != offered {
					t.Errorf("offered: %t; ran: %t", offered, ran)
				}
			})
		}
	}
}
