package widgets_test

import (
	"image"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets"
)

func overlaysFor(shown bool) map[string]tui.Node {
	return map[string]tui.Node{
		"modal":   &widgets.Modal{Open: shown, Title: "題", Content: tui.Text("odd")},
		"palette": &widgets.CommandPalette{Open: shown, Commands: []widgets.Command{{Title: "設定"}}},
		"toast":   &widgets.Toasts{Content: tui.If(shown, &widgets.Toast{Message: "odd"})},
		"tooltip": tui.Use(&widgets.Tooltip{Text: "odd", Disabled: !shown, Content: &widgets.Button{Label: "x"}}).
			Style("position: absolute; left: 3; top: 0"),
	}
}

func expectSameCells(t *testing.T, what string, got, want *tuitest.App, size image.Point) {
	t.Helper()
	got.Expect(want.Rows()...)
	for y := range size.Y {
		for x := range size.X {
			if a, b := got.StyleAt(image.Pt(x, y)), want.StyleAt(image.Pt(x, y)); a != b {
				t.Fatalf("%s: cell %d,%d is %q, want %q", what, x, y, a, b)
			}
		}
	}
}

func TestAnOverlayOverWideTextEqualsAFreshRender(t *testing.T) {
	size := image.Pt(71, 12)
	for name := range overlaysFor(false) {
		start := func(shown *tui.Ref[bool]) *tuitest.App {
			return tuitest.Start(t, tui.Func(func() tui.Node {
				return tui.Box(tui.Text(strings.Repeat("日本👍語", 100)), overlaysFor(shown.Get())[name])
			}), size.X, size.Y, tui.WithTheme(tui.DarkTheme()))
		}
		var shown tui.Ref[bool]
		app := start(&shown)
		closed := app.String()
		for _, now := range []bool{true, false} {
			if shown.Set(now); now == (app.String() == closed) {
				t.Errorf("%s: shown is %t, but the screen is\n%s", name, now, app)
			}
			expectSameCells(t, name, app, start(tui.NewRef(now)), size)
		}
	}
}

func TestStructureSurvivesTinyScreens(t *testing.T) {
	all := overlaysFor(true)
	all["tabs"] = &widgets.Tabs{Value: "B", Content: tui.Group(tabPage("A"), tabPage("B"))}
	all["split"] = &widgets.Split{First: tui.Text("a"), Second: tui.Text("b"), MinFirst: 5}
	all["collapsible"] = &widgets.Collapsible{Title: "title", Open: true, Content: tui.Text("body")}
	all["help"] = tui.Box(&widgets.KeyHelp{}, &widgets.KeyHelp{Full: true}).Bind("q", "Quit", func() {})
	for name, widget := range all {
		t.Run(name, func(t *testing.T) {
			app := tuitest.Start(t, widget, 30, 8)
			first := app.Rows()
			for _, size := range []image.Point{{1, 1}, {0, 0}, {3, 40}, {30, 8}} {
				app.Resize(size.X, size.Y)
			}
			app.Expect(first...)
		})
	}
}

func TestCollapsible(t *testing.T) {
	app := tuitest.Start(t, tui.Box(
		&widgets.Collapsible{Title: "More", Content: tui.Text("body")},
		&widgets.Collapsible{Title: "Off", Disabled: true, Content: tui.Text("never")},
	), 10, 4)
	closed, open := []string{"▸ More", "▸ Off"}, []string{"▾ More", "  body", "▸ Off"}
	app.Click(app.Locate("Off"))
	app.Expect(closed...)
	app.Press("enter", "right")
	app.Expect(open...)
	app.Press("left", "left")
	app.Expect(closed...)
	app.Click(app.Locate("More"))
	app.Expect(open...)
}

func TestACollapsibleKeepsStateAndTakesTheFocusBack(t *testing.T) {
	open := tui.NewRef(true)
	app := tuitest.Start(t, tui.Func(func() tui.Node {
		return tui.Box(
			&widgets.Collapsible{Title: "More", Keep: true, Open: open.Get(), OnOpenChange: open.Set, Content: &widgets.Input{}},
			&widgets.Button{Label: "next"},
		)
	}), 20, 3)
	app.Press("tab", "a", "b")
	open.Set(false)
	app.Expect("▸ More", " next")
	if app.Press("space"); !app.Contains("ab") {
		t.Errorf("the text is gone, or the title had no focus:\n%s", app)
	}
}

func TestSplit(t *testing.T) {
	app := tuitest.Start(t, &widgets.Split{First: tui.Text("a"), Second: tui.Text("b"), MinFirst: 2, MinSecond: 3}, 11, 1)
	app.Expect("a    ┃b")
	app.Press("right")
	app.Expect("a     ┃b")
	app.Press("shift+right")
	app.Expect("a      ┃b")
	app.Press("home", "left")
	app.Expect("a ┃b")
	app.Drag(image.Pt(2, 0), image.Pt(4, 0))
	app.Expect("a   ┃b")
	app.Resize(21, 1)
	app.Expect("a       ┃b")
	app.Drag(image.Pt(8, 0), image.Pt(20, 0))
	app.Expect("a                ┃b")
	app.Click(image.Pt(17, 0))
	app.Click(image.Pt(17, 0))
	app.Expect("a         ┃b")
}

func TestAVerticalSplitReportsItsShare(t *testing.T) {
	share := tui.NewRef(0.25)
	var disabled tui.Ref[bool]
	app := tuitest.Start(t, tui.Func(func() tui.Node {
		return &widgets.Split{
			Vertical: true, Value: share.Get(), OnChange: share.Set, Disabled: disabled.Get(),
			First: &widgets.Button{Label: "a"}, Second: tui.Text("b"),
		}
	}), 3, 5)
	app.Expect(" a", "───", "b")
	app.Drag(image.Pt(0, 1), image.Pt(2, 3))
	expectFocusedButton(t, app, "a")
	if app.Press("tab", "up"); share.Get() != 0.5 {
		t.Errorf("the share is %v", share.Get())
	}
	app.Do(func() { disabled.Set(true) })
	app.Drag(image.Pt(0, 2), image.Pt(0, 1))
	app.Expect(" a", "", "───", "b")
}
