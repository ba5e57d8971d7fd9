package tuitest

import (
	"image"
	"strings"
	"testing"
	"time"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets"
)

func TestAnAnimationKeepsATimerOnlyWhileItShows(t *testing.T) {
	sheet := tui.WithStyles("app.css", `
		@keyframes dots { from { content: "." } 50%, to { content: ".." } }
		text { transition: padding 1s linear; &[data-far="true"] { padding-left: 4 } }
		text::after { content: ""; animation: dots 20s step-end infinite }`)
	shown, far := tui.NewRef(true), tui.NewRef("false")
	app := Start(t, tui.Func(func() tui.Node {
		return tui.Box(tui.Text("wait").Data("far", far.Get())).Show(shown.Get())
	}), 12, 1, sheet)
	expectTimers := func(want int) {
		t.Helper()
		if got := len(app.clock.timers); got != want {
			t.Errorf("%d timers are set, want %d", got, want)
		}
	}
	expectTimers(1)
	app.Do(func() { far.Set("true") }) // a transition does not wait for the animation's next step
	app.Advance(2 * time.Second)
	app.Expect("    wait.")
	app.Advance(8 * time.Second)
	app.Expect("    wait..")
	app.Do(func() { shown.Set(false) })
	expectTimers(0)
	app.Do(func() { shown.Set(true) })
	app.Expect("    wait.")
	expectTimers(1)
}

func TestPseudoElementsReachIntoFields(t *testing.T) {
	sheet := tui.WithStyles("app.css", `
		Input::placeholder, TextArea::placeholder { color: #010203 }
		.form::selection { color: #040506; background: #070809 }
		.note::before { content: "* " }`)
	app := Start(t, tui.Func(func() tui.Node {
		return tui.Box(
			&widgets.Input{Placeholder: "name"}, tui.Text("plain").Class("note"), &widgets.TextArea{Placeholder: "story"},
		).Class("form")
	}), 12, 6, sheet)
	expectStyle := func(text, want string) {
		t.Helper()
		if got := app.StyleAt(app.Locate(text)); !strings.Contains(got, want) {
			t.Errorf("%q has the style %q, want %s in it", text, got, want)
		}
	}
	expectStyle("name", "#010203")
	expectStyle("story", "#010203")
	app.Type("xz")
	app.Press("shift+left")
	expectStyle("z", "#070809")
	app.Drag(image.Pt(0, 1), image.Pt(6, 1))
	expectStyle("plain", "#040506")
	if got := app.Clipboard(); got != "plain" {
		t.Errorf("copied %q", got)
	}
}
