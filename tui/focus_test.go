package tui_test

import (
	"fmt"
	"image"
	"slices"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
)

func stop(name string) *tui.Tag { return tui.Text(name).Key(name).Focusable() }

func focused(app *tuitest.App) string {
	if found := app.FindAll(":focus"); len(found) > 0 {
		return found[0].Text
	}
	return ""
}

func TestTabGoesInDocumentOrder(t *testing.T) {
	app := show(t, 10, 8, func() tui.Node {
		return tui.Box(
			stop("a"), stop("hidden").Show(false), stop("invisible").Style("visibility: hidden"),
			tui.Box(stop("disabled")).Disabled(true), tui.Box(tui.Text("plain"), stop("b")), stop("c"),
		)
	})
	order := focused(app)
	for _, key := range []string{"tab", "tab", "tab", "shift+tab", "shift+tab"} {
		app.Press(key)
		order += focused(app)
	}
	equal(t, "order", order, "abcacb")
}

func TestAutofocusAndFocusFromCode(t *testing.T) {
	var panel tui.Element
	app := show(t, 10, 4, func() tui.Node {
		return tui.Box(stop("a"), stop("b").Autofocus(), tui.Box(stop("c")).Ref(&panel))
	})
	equal(t, "at the start", focused(app), "b")
	app.Do(panel.Focus)
	equal(t, "after Focus", focused(app), "c")
	equal(t, "elements with :focus-within", len(app.FindAll("box:focus-within")), 2)
	app.Do(panel.Blur)
	equal(t, "after Blur", focused(app), "")
}

func TestAutofocusOnAFrameGoesToTheFirstStopInside(t *testing.T) {
	app := show(t, 10, 4, func() tui.Node {
		return tui.Box(stop("a"), tui.Box(stop("hidden").Style("display: none"), stop("b"), stop("c")).Autofocus())
	})
	equal(t, "at the start", focused(app), "b")
}

func TestFocusMovesToANeighbour(t *testing.T) {
	names := tui.NewRef("abcde")
	app := show(t, 10, 6, func() tui.Node {
		return tui.For(strings.Split(names.Get(), ""), func(name string, _ int) tui.Node { return stop(name) })
	})
	app.Press("tab", "tab")
	for _, step := range [][2]string{{"edcba", "c"}, {"eba", "b"}, {"e", "e"}, {"", ""}, {"xy", "x"}} {
		names.Set(step[0])
		equal(t, "among "+step[0], focused(app), step[1])
	}
}

func TestATrapHoldsTheFocusAndReturnsIt(t *testing.T) {
	var depth, shortcuts tui.Ref[int]
	app := show(t, 10, 8, func() tui.Node {
		return tui.Box(
			stop("a"), stop("opener").Bind("g.global", "", func() { raise(&shortcuts) }),
			tui.If(depth.Get() > 0, &tui.Teleport{Content: tui.Box(stop("x"), stop("y")).Trap()}),
			tui.If(depth.Get() > 1, &tui.Teleport{Content: tui.Box(tui.Text("no stop")).Trap()}),
		)
	})
	app.Press("g", "tab")
	depth.Set(1)
	equal(t, "on opening", focused(app), "x")
	app.Press("tab", "tab", "tab", "g")
	app.Click(app.Locate("a"))
	equal(t, "after Tab and a click outside", focused(app), "y")
	equal(t, "global keys heard", shortcuts.Get(), 1)
	for _, step := range []struct {
		depth int
		want  string
	}{{2, "no stop"}, {1, "y"}, {2, "no stop"}, {0, "opener"}} {
		depth.Set(step.depth)
		equal(t, fmt.Sprint("at depth ", step.depth), focused(app), step.want)
	}
}

func TestFocusScrollsIntoViewAndShowsTheCaret(t *testing.T) {
	app := show(t, 6, 2, func() tui.Node {
		return tui.Box(stop("a"), stop("b"), stop("c"), stop("dd").Caret(image.Pt(1, 0))).Style("overflow: auto; scrollbar-width: none")
	})
	if _, shown := app.Cursor(); shown {
		t.Error("the cursor shows without the focus")
	}
	app.Press("shift+tab")
	app.Expect("c", "dd")
	at, shown := app.Cursor()
	equal(t, "cursor", fmt.Sprint(at, shown), "(1,1) true")
	app.Press("home")
	app.Expect("a", "b")
}

func TestKeysBubbleFromTheFocus(t *testing.T) {
	var heard []string
	hear := func(name string) func(*tui.Event) {
		return func(e *tui.Event) { heard = append(heard, name+":"+e.Key+e.Text) }
	}
	app := show(t, 10, 3, func() tui.Node {
		return tui.Box(
			stop("a").On("key.ctrl.s", hear("save")).On("key.p", func(e *tui.Event) { e.Pass() }).On("key.x.once", hear("once")),
			stop("b").On("key", hear("unfocused")).On("key.g.global", hear("global")),
		).On("key", hear("outer")).On("key.c.capture", hear("capture")).On("paste", hear("paste"))
	})
	app.Press("ctrl+s", "p", "x", "x", "g", "c")
	app.Paste("1\t2\n")
	want := []string{"save:ctrl+s", "outer:pp", "once:xx", "outer:xx", "outer:gg", "global:gg", "capture:cc", "paste:1\t2\n"}
	if !slices.Equal(heard, want) {
		t.Errorf("heard %q\nwant  %q", heard, want)
	}
	equal(t, "focus", focused(app), "a")
}

func TestCtrlCQuitsUnlessItIsBound(t *testing.T) {
	bound := tui.NewRef(true)
	app := show(t, 5, 1, func() tui.Node {
		if bound.Get() {
			return tui.Box(tui.Box().Bind("ctrl+c", "", func() { bound.Set(false) }))
		}
		return tui.Box(tui.Box())
	})
	app.Press("ctrl+c")
	equal(t, "ended", app.Ended(), false)
	app.Press("ctrl+c")
	equal(t, "ended", app.Ended(), true)
}

func TestBindingsFollowTheFocus(t *testing.T) {
	var ctx *tui.Context
	var saves tui.Ref[int]
	help := &view{setup: func(c *tui.Context) { ctx = c }, render: func() tui.Node {
		return tui.For(ctx.Bindings(), func(b tui.Binding, _ int) tui.Node { return tui.Textf("%v %s", b.Keys, b.Description) })
	}}
	app := show(t, 30, 5, func() tui.Node {
		return tui.Box(stop("a").Bind("ctrl+s", "Save", func() { raise(&saves) }), stop("b").Bind("q", "", func() {}), help).
			Bind("q.esc", "Quit", func() {})
	})
	app.Expect("a", "b", "[ctrl+s] Save", "[q esc] Quit")
	app.Do(func() { ctx.Bindings()[0].Run() })
	equal(t, "saves", saves.Get(), 1)
	app.Press("tab")
	app.Expect("a", "b", "[esc] Quit")
}

func TestABadListenerIsReported(t *testing.T) {
	for event, want := range map[string]string{
		"keydown.up": `unknown event "keydown" (did you mean key?)`,
		"clik":       `unknown event "clik" (did you mean click?)`,
		"click.stpo": `unknown modifier "stpo" (did you mean stop?)`,
		"key.entre":  `unknown key "entre" (did you mean enter?)`,
	} {
		var got string
		show(t, 1, 1, func() tui.Node { return tui.Box().On(event, func(*tui.Event) {}) }, tui.WithWarnings(func(err error) { got = err.Error() }))
		equal(t, event, got, "the app: "+want)
	}
}
