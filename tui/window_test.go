package tui_test

import (
	"fmt"
	"image"
	"math"
	"slices"
	"testing"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
)

// windowed shows what its Text makes of its context.
type windowed struct {
	Text func(*tui.Context) string
	ctx  *tui.Context
}

func (w *windowed) Setup(ctx *tui.Context) { w.ctx = ctx }
func (w *windowed) Render() tui.Node       { return tui.Text(w.Text(w.ctx)) }

func lastCopy(ctx *tui.Context) string {
	text, state := ctx.LastCopy()
	return fmt.Sprintf("some %q %v", text, state == tui.CopySent)
}

func TestTitleBellAndNotificationsShowInATest(t *testing.T) {
	root := &windowed{Text: lastCopy}
	app := tuitest.Start(t, root, 20, 1)
	app.Do(func() {
		root.ctx.SetTitle("a\x1bb")
		root.ctx.Bell()
		root.ctx.NotifyDesktop("Build", "passed")
	})
	sent := []tuitest.Notification{{Title: "Build", Body: "passed"}}
	if app.Title() != "a␛b" || app.Bells() != 1 || !slices.Equal(app.Notifications(), sent) {
		t.Errorf("title %q, %d bells, notifications %v", app.Title(), app.Bells(), app.Notifications())
	}
}

func TestProgressIsAPercentage(t *testing.T) {
	root := &windowed{Text: lastCopy}
	app := tuitest.Start(t, root, 20, 1)
	for _, c := range []struct {
		state, wantState tui.ProgressState
		done             float64
		want             int
	}{
		{tui.ProgressRunning, tui.ProgressRunning, 0.415, 42},
		{tui.ProgressFailed, tui.ProgressFailed, math.Inf(1), 100},
		{tui.ProgressPaused, tui.ProgressPaused, math.NaN(), 0},
		{99, tui.ProgressNone, 0.5, 0},
	} {
		app.Do(func() { root.ctx.SetProgress(c.state, c.done) })
		if state, percent := app.Progress(); state != c.wantState || percent != c.want {
			t.Errorf("%+v: got %d at %d%%", c, state, percent)
		}
	}
}

func TestFocusAbilitiesAndSchemeAreReactive(t *testing.T) {
	root := &windowed{Text: func(ctx *tui.Context) string { return fmt.Sprint(ctx.WindowFocused(), ctx.Abilities().Progress) }}
	sheet := tui.WithStyles("sheet", "@media (prefers-color-scheme: light) { text { font-weight: bold } }")
	app := tuitest.Start(t, root, 20, 1, sheet)
	app.Expect("true false")
	app.SetWindowFocused(false)
	app.Expect("false false")
	app.SetAbilities(tui.Abilities{Progress: true})
	app.Expect("false true")
	dark := app.StyleAt(image.Point{})
	app.SetDark(false)
	if light := app.StyleAt(image.Point{}); dark != "" || light != "bold" {
		t.Errorf("%q in the dark, and %q in the light", dark, light)
	}
}

func TestCopyOnSelectCanBeTurnedOff(t *testing.T) {
	t.Setenv("DISPLAY", ":0") // a test still uses no tool, so the copy is never pending
	t.Setenv("PATH", "")
	for on, want := range map[bool]string{true: `some "some" true`, false: `some "" false`} {
		root := &windowed{Text: lastCopy}
		app := tuitest.Start(t, root, 20, 1, tui.WithCopyOnSelect(on))
		app.Drag(image.Pt(0, 0), image.Pt(3, 0))
		app.Expect(want)
		app.Do(func() { root.ctx.Copy("x") })
		app.Expect(`some "x" true`)
	}
}

func TestTheCursorTakesTheCaretShape(t *testing.T) {
	field := func() *tui.Tag { return tui.Text("a").Focusable().Caret(image.Point{}) }
	app := tuitest.Start(t, tui.Box(tui.Box(field().Autofocus()).Style("caret-shape: bar"), field()), 5, 2)
	first := app.CursorShape()
	app.Press("tab")
	if second := app.CursorShape(); first != "bar" || second != "auto" {
		t.Errorf("%s, then %s", first, second)
	}
}

func TestUnderlinesHaveAShapeAndAColour(t *testing.T) {
	var style tui.Ref[string]
	app := tuitest.Start(t, tui.Func(func() tui.Node { return tui.Box(tui.Text("a")).Style(style.Get()) }), 5, 1)
	for _, c := range []struct{ style, want string }{
		{"text-decoration: underline", "underline"},
		{"text-decoration: wavy underline", "underline wavy"},
		{"text-decoration: #f00 underline wavy", "underline wavy line=#ff0000"},
		{"text-decoration: underline dotted red; text-decoration-color: currentcolor", "underline dotted"},
		{"text-decoration: line-through wavy red", "strike"},
	} {
		style.Set(c.style)
		if got := app.StyleAt(image.Point{}); got != c.want {
			t.Errorf("%s: got %q, want %q", c.style, got, c.want)
		}
	}
}

func TestASavedFrameKeepsItsUnderlines(t *testing.T) {
	frame, err := tui.RenderFrame(tui.Text("a").Style("text-decoration: underline dashed #010203"), 1, 1)
	file, _ := frame.MarshalText()
	var read tui.Frame
	if err != nil || read.UnmarshalText(file) != nil || read.ANSI() != "\x1b[4;4:5;58:2::1:2:3ma\x1b[m" {
		t.Errorf("%v: %q came back as %q", err, file, read.ANSI())
	}
}
