package widgets_test

import (
	"image"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/widgets"
)

func expectFocusedButton(t *testing.T, app *tuitest.App, want string) {
	t.Helper()
	if got := strings.TrimSpace(app.Find(":focus").Text); got != want {
		t.Errorf("the focus is on %q, want %q", got, want)
	}
}

func modalOpener(label string, open *tui.Ref[bool]) tui.Node {
	return &widgets.Button{Label: label, OnPress: func() { open.Set(true) }}
}

func TestModal(t *testing.T) {
	var open tui.Ref[bool]
	closes, beneath := 0, 0
	app := tuitest.Start(t, tui.Func(func() tui.Node {
		return tui.Box(&widgets.Button{Label: "A", OnPress: func() { beneath++ }}, modalOpener("B", &open), &widgets.Modal{
			Open: open.Get(), OnOpenChange: open.Set, OnClose: func() { closes++ }, Title: "Quit", Content: tui.Text("Are you sure?"),
			Footer: tui.Group(&widgets.Button{Label: "No"}, &widgets.Button{Label: "Yes"}),
		})
	}), 25, 7, tui.WithTheme(tui.DarkTheme()))
	app.Press("tab")
	plain := app.StyleAt(app.Locate("A"))
	app.Press("enter")
	app.Expect(
		" A",
		" B  ╭─ Quit ────────╮",
		"    │ Are you sure? │",
		"    │               │",
		"    │    No    Yes  │",
		"    ╰───────────────╯",
	)
	if got := app.StyleAt(image.Pt(1, 0)); got == plain {
		t.Errorf("what is beneath is not dimmed: %s", got)
	}
	for _, want := range []string{"Yes", "No", "Yes"} {
		app.Press("tab")
		expectFocusedButton(t, app, want)
	}
	app.Press("esc")
	app.Expect(" A", " B")
	expectFocusedButton(t, app, "B")

	app.Press("enter")
	app.Click(app.Locate("sure"))
	app.Drag(app.Locate("Yes"), image.Pt(1, 0))
	if !open.Get() {
		t.Error("a press inside closed it")
	}
	app.Click(image.Pt(1, 0))
	expectFocusedButton(t, app, "B")
	if closes != 2 || beneath != 0 {
		t.Errorf("closed %d times, and the button beneath was pressed %d times", closes, beneath)
	}
}

func TestModalsStackInTheOrderTheyOpen(t *testing.T) {
	var outer, nested, earlier tui.Ref[bool]
	modal := func(open *tui.Ref[bool], content ...tui.Node) tui.Node {
		return &widgets.Modal{Open: open.Get(), OnOpenChange: open.Set, Width: 14, Content: tui.Group(content...)}
	}
	app := tuitest.Start(t, tui.Func(func() tui.Node {
		return tui.Box(
			modal(&earlier, &widgets.Button{Label: "third"}),
			modalOpener("start", &outer),
			modal(&outer, modalOpener("first", &nested), modal(&nested, modalOpener("second", &earlier))),
		)
	}), 30, 7)
	step := func(key, want string) {
		t.Helper()
		app.Press(key)
		if expectFocusedButton(t, app, want); !app.Contains(want) {
			t.Errorf("%q is covered:\n%s", want, app)
		}
	}
	step("enter", "first")
	step("enter", "second")
	step("enter", "third")
	step("esc", "second")
	step("esc", "first")
	step("esc", "start")
}

func TestAPersistentModalStays(t *testing.T) {
	app := tuitest.Start(t, &widgets.Modal{Open: true, Content: &widgets.Modal{Open: true, Persistent: true, Content: tui.Text("wait")}}, 8, 5)
	app.Press("esc")
	app.Click(image.Point{})
	app.Expect("", "╭──────╮", "│ wait │", "╰──────╯")
}

func TestAModalScrollsOnASmallScreen(t *testing.T) {
	app := tuitest.Start(t, &widgets.Modal{Open: true, Content: tui.Text("one\ntwo\nthree\nfour\nfive")}, 12, 4)
	if app.Press("end"); !app.Contains("five") || app.Contains("one") {
		t.Errorf("End did not scroll:\n%s", app)
	}
	if app.Wheel(app.Locate("five"), -1); !app.Contains("one") {
		t.Errorf("the wheel did not scroll:\n%s", app)
	}
}

func TestAModalTakesItsWidthIfThatFits(t *testing.T) {
	for width, want := range map[int]int{0: 30, 12: 12, 500: 76} {
		app := tuitest.Start(t, &widgets.Modal{Open: true, Width: width}, 80, 24)
		if got := app.Find(".modal-dialog").Bounds.Dx(); got != want {
			t.Errorf("Width %d: got %d, want %d", width, got, want)
		}
	}
}
