package widgets_test

import (
	"image"
	"testing"
	"time"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets"
)

func TestATooltipWaitsForThePointerAndIsNotClipped(t *testing.T) {
	app := tuitest.Start(t, tui.Box(&widgets.Tooltip{Text: "tip", Content: tui.Text("x")}).Style("height: 1; overflow: hidden"), 10, 4)
	app.Hover(image.Point{})
	app.Advance(499 * time.Millisecond)
	app.Expect("x")
	app.Advance(time.Millisecond)
	app.Expect("x", "╭─────╮", "│ tip │", "╰─────╯")
	frame := app.Stats().Frame
	if app.Advance(time.Minute); app.Stats().Frame != frame {
		t.Error("an idle tooltip draws frames")
	}
	app.Hover(image.Pt(2, 2))
	app.Expect("x")

	app.Hover(image.Point{})
	app.Hover(image.Pt(5, 0))
	app.Advance(time.Second)
	app.Expect("x")
}

func TestATooltipFollowsTheFocusAndFlips(t *testing.T) {
	presses := 0
	app := tuitest.Start(t, tui.Box(
		&widgets.Tooltip{Text: "top", Above: true, Content: &widgets.Button{Label: "a"}},
		tui.Use(&widgets.Tooltip{Text: "corner", Content: &widgets.Button{Label: "b", OnPress: func() { presses++ }}}).Style("margin: auto 0 0 auto"),
	).Style("height: 100%"), 12, 5)
	app.Expect(" a", "╭─────╮", "│ top │", "╰─────╯", "          b")
	app.Press("tab")
	app.Expect(" a", "  ╭────────╮", "  │ corner │", "  ╰────────╯", "          b")
	app.Resize(14, 6)
	app.Expect(" a", "", "    ╭────────╮", "    │ corner │", "    ╰────────╯", "            b")
	if app.Press("enter"); presses != 1 || app.Contains("corner") {
		t.Errorf("after a key, and %d presses:\n%s", presses, app)
	}
	app.Click(app.Locate("a"))
	app.Expect(" a", "", "", "", "", "            b")
}

func TestATooltipMovesAndGoesWithItsAnchor(t *testing.T) {
	var list tui.Element
	app := tuitest.Start(t, tui.Box(
		tui.Box().Style("flex: none; height: 1"),
		&widgets.Tooltip{Text: "tip", Content: &widgets.Button{Label: "a"}},
		tui.Box().Style("height: 9; flex: none"),
	).Ref(&list).Style("height: 2; overflow: hidden"), 8, 5)
	app.Expect("", " a", "╭─────╮", "│ tip │", "╰─────╯")
	app.Do(func() { list.ScrollTo(image.Pt(0, 1)) })
	app.Expect(" a", "╭─────╮", "│ tip │", "╰─────╯")
	app.Do(func() { list.ScrollTo(image.Pt(0, 5)) })
	app.Expect()
}
