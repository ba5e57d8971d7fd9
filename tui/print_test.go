package tui_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
)

func TestPrintedProseIsLeftForTheTerminalToWrap(t *testing.T) {
	root := &windowed{Text: lastCopy}
	app := tuitest.Start(t, root, 10, 5, tui.WithInline())
	const prose = "one two  three four"
	for _, c := range []struct {
		node tui.Node
		want string
	}{
		{tui.Text(prose + "\n\n  five six seven\neight"), prose + "\n\n  five six seven\neight\n"},
		{tui.Text("0123456789abcdefghij接接接接接接"), "0123456789abcdefghij接接接接接接\n"},
		{tui.Text("0123456789\nabcdefghij \nx"), "0123456789\nabcdefghij\nx\n"},
		{tui.Text("one\u2028two\u2029three"), "one\ntwo\nthree\n"},
		{tui.Text("one\rtwo three"), "one␍two three\n"},
		{tui.Text("one two three").Style("padding-left: 1"), " one two\n three\n"},
		{tui.Box(tui.Text("one two three")).Style("border-right: ascii"), "one two  |\nthree    |\n"},
		{tui.Text("a\x1b[2Jb"), "a␛[2Jb\n"},
		{tui.Box(), ""},
	} {
		var err error
		app.Do(func() { err = root.ctx.Print(c.node) })
		if got := app.Printed(); err != nil || got != c.want {
			t.Errorf("got %q and %v, want %q", got, err, c.want)
		}
	}
}

func TestAPrintedNodeHasTheAppsStylesAndKeepsItsOrder(t *testing.T) {
	root := &windowed{Text: lastCopy}
	sheet := tui.WithStyles("sheet", "@media (prefers-color-scheme: light) { .note { font-weight: bold } }")
	app := tuitest.Start(t, root, 5, 5, tui.WithInline(), sheet)
	app.SetDark(false)
	var failure error
	app.Do(func() {
		root.ctx.Printf("before")
		_ = root.ctx.Print(tui.Text("one two").Class("note"))
		failure = root.ctx.Print(tui.Func(func() tui.Node { panic("broken") }))
		root.ctx.Printf("after")
	})
	if got := app.PrintedANSI(); got != "before\n\x1b[1mone two\x1b[m\nafter\n" || failure == nil {
		t.Errorf("got %q and %v", got, failure)
	}
}

func TestFprintGivesAPipePlainText(t *testing.T) {
	t.Setenv("COLUMNS", "8")
	t.Setenv("LC_ALL", "C.UTF-8")
	var out strings.Builder
	summary := tui.Box(tui.Text("all tests passed").Style("color: green"), tui.Text("12").Style("text-align: right"))
	err := tui.Fprint(&out, summary)
	if want := "all tests passed\n      12\n"; err != nil || out.String() != want {
		t.Errorf("got %q and %v", out.String(), err)
	}
}

func TestAnAppSwitchesBetweenInlineAndFullScreen(t *testing.T) {
	root := &windowed{Text: func(ctx *tui.Context) string { return fmt.Sprint(ctx.Inline()) }}
	app := tuitest.Start(t, tui.Box(tui.Box(root).Style("flex-grow: 1"), tui.Text("foot")).Style("flex-grow: 1"), 6, 4)
	for range 2 {
		app.Expect("false", "", "", "foot")
		app.Do(func() { root.ctx.SetInline(true) })
		app.Expect("true", "foot")
		if !app.Inline() || len(app.Rows()) != 2 {
			t.Errorf("inline is %v, with %d rows", app.Inline(), len(app.Rows()))
		}
		app.Do(func() { root.ctx.SetInline(false) })
	}
}

// savesByKey shows the key of its binding.
type savesByKey struct{ ctx *tui.Context }

func (s *savesByKey) Setup(ctx *tui.Context) { s.ctx = ctx }

func (s *savesByKey) Render() tui.Node {
	var keys []string
	for _, binding := range s.ctx.Bindings() {
		keys = append(keys, binding.Keys...)
	}
	return tui.Text(strings.Join(keys, " ")).Bind("app:save", "Save", func() {})
}

func TestAPrintedNodeHasTheAppsKeys(t *testing.T) {
	var keymap tui.Keymap
	keymap.Define("app:save", "f2")
	root := &windowed{Text: lastCopy}
	app := tuitest.Start(t, root, 5, 5, tui.WithInline(), tui.WithKeymap(&keymap))
	app.Do(func() { _ = root.ctx.Print(&savesByKey{}) })
	if got := app.PrintedANSI(); got != "f2\n" {
		t.Errorf("got %q", got)
	}
}
