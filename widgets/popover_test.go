package widgets_test

import (
	"image"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets"
)

func anchorAt(at image.Point, popover *widgets.Popover) tui.Node {
	popover.Anchor = tui.Text("anchor")
	return tui.Use(popover).Style("position: absolute; left: " + strconv.Itoa(at.X) + "; top: " + strconv.Itoa(at.Y))
}

func TestAPopoverFlipsAndShifts(t *testing.T) {
	for _, c := range []struct {
		side         widgets.PopoverSide
		align        widgets.PopoverAlign
		anchor, want image.Point
	}{
		{"", "", image.Pt(12, 4), image.Pt(12, 5)},
		{"top", "center", image.Pt(12, 4), image.Pt(10, 1)},
		{"bottom", "end", image.Pt(12, 4), image.Pt(8, 5)},
		{"left", "center", image.Pt(12, 4), image.Pt(2, 3)},
		{"right", "end", image.Pt(12, 4), image.Pt(18, 2)},
		{"bottom", "", image.Pt(24, 9), image.Pt(20, 6)},
		{"top", "end", image.Pt(0, 0), image.Pt(0, 1)},
		{"left", "", image.Pt(0, 9), image.Pt(6, 7)},
		{"right", "", image.Pt(24, 0), image.Pt(14, 0)},
	} {
		popover := &widgets.Popover{Open: true, Side: c.side, Align: c.align, Content: tui.Text("inside")}
		app := tuitest.Start(t, anchorAt(c.anchor, popover), 30, 10)
		if got := app.Find(".popover").Bounds.Min; got != c.want {
			t.Errorf("%+v: it is at %v", c, got)
		}
	}
}

func TestAPopoverStaysOnAnyScreen(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	sides := []widgets.PopoverSide{"top", "bottom", "left", "right"}
	for range 40 {
		text := strings.Repeat(strings.Repeat("word ", r.IntN(9))+"\n", r.IntN(15))
		popover := &widgets.Popover{Open: true, Side: sides[r.IntN(4)], Content: tui.Text(text)}
		app := tuitest.Start(t, anchorAt(image.Pt(r.IntN(30), r.IntN(10)), popover), 30, 10)
		screen := image.Rect(0, 0, 6+r.IntN(40), 1+r.IntN(14))
		app.Resize(screen.Dx(), screen.Dy())
		if got := app.Find(".popover").Bounds; !got.In(screen) {
			t.Errorf("%v is not in %v", got, screen)
		}
	}
}

func TestAPopoverTakesTheFocusAndTheClickThatClosesIt(t *testing.T) {
	var open tui.Ref[bool]
	beneath := 0
	app := tuitest.Start(t, tui.Func(func() tui.Node {
		popover := &widgets.Popover{
			Open: open.Get(), OnOpenChange: open.Set, Anchor: modalOpener("More", &open), Content: &widgets.Button{Label: "In"},
		}
		clipped := tui.Box(popover).Style("height: 1; overflow: hidden")
		return tui.Box(clipped, tui.Text("\n\n\nbeneath").On("mousedown", func(*tui.Event) { beneath++ }))
	}), 20, 6)
	for _, dismiss := range []func(){
		func() { app.Press("esc") },
		func() { app.Click(app.Locate("beneath")) },
		func() { app.RightClick(app.Locate("beneath")) },
		func() { app.Wheel(app.Locate("beneath"), 1) },
	} {
		app.Press("enter", "tab")
		app.Expect(" More", "╭──────╮", "│  In  │", "╰──────╯", "beneath")
		expectFocusedButton(t, app, "In")
		dismiss()
		app.Expect(" More", "", "", "", "beneath")
		expectFocusedButton(t, app, "More")
	}
	if beneath != 0 {
		t.Errorf("%d presses reached what was beneath", beneath)
	}
}

func TestAPopoverCanLeaveTheFocusWithItsAnchor(t *testing.T) {
	for _, key := range []string{"esc", "tab"} {
		pressed := false
		inner := &widgets.Button{Label: "In", OnPress: func() { pressed = true }}
		popover := &widgets.Popover{Open: true, KeepFocus: true, Anchor: &widgets.Input{}, Content: inner}
		app := tuitest.Start(t, &widgets.Modal{Open: true, Content: tui.Group(popover, &widgets.Button{Label: "Next"})}, 40, 12)
		app.Click(app.Locate("In"))
		app.Type("abc")
		app.Press(key)
		if !pressed || app.Contains("In") || !app.Contains("abc") {
			t.Errorf("pressed %v, and after %s:\n%s", pressed, key, app)
		}
	}
}

func TestAQuestionShowsOverAPopover(t *testing.T) {
	a := startAsker(t, &widgets.Popover{Open: true, Content: tui.Text(strings.Repeat(strings.Repeat("x", 28)+"\n", 6))})
	a.confirm(widgets.Question{Message: "Sure?"})
	a.Click(a.Locate("Yes"))
	a.expectAnswers("[true]")
	a.Find(".popover")
}
