package tui_test

import (
	"context"
	"errors"
	"io"
	"strings"
	"testing"
	"testing/synctest"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
)

// sendRaw runs an app on a terminal that sends these bytes.
func sendRaw(t *testing.T, input string, render func() tui.Node) {
	t.Helper()
	synctest.Test(t, func(t *testing.T) {
		in, keys := io.Pipe()
		ctx, stop := context.WithCancel(t.Context())
		terminal := tui.NewTerminal(in, io.Discard, 20, 3, "TERM=xterm-256color")
		ended := make(chan error)
		go func() { ended <- tui.Run(tui.Func(render), tui.WithTerminal(terminal), tui.WithContext(ctx)) }()
		_, _ = io.WriteString(keys, input) // the caller checks what arrived
		synctest.Wait()
		stop()
		if err := <-ended; err != nil && !errors.Is(err, context.Canceled) {
			t.Error(err)
		}
		_ = keys.Close()
	})
}

// hearing has a focused element that hears all keys, inside one with a listener for each of some names.
type hearing struct{ log []string }

func (h *hearing) render(names ...string) func() tui.Node {
	return func() tui.Node {
		all := func(e *tui.Event) { h.log = append(h.log, e.Key+"("+e.ExactKey+")"+e.Text) }
		outer := tui.Box(tui.Text("x").Focusable().On("key", all))
		for _, name := range names {
			outer.On("key."+name, func(*tui.Event) { h.log = append(h.log, "@"+name) })
		}
		return outer
	}
}

func TestAKeyHasItsOlderNameUnlessAListenerNamesTheNew(t *testing.T) {
	const shiftEnter, ctrlH, cyrillicCtrlS = "\x1b[13;2u", "\x1b[27;5;104~", "\x1b[1099::115;5u"
	for _, c := range []struct{ input, names, want string }{
		{shiftEnter, "", "enter(shift+enter)"},
		{shiftEnter, "enter", "enter(shift+enter) @enter"},
		{shiftEnter, "enter shift+enter", "shift+enter(shift+enter) @shift+enter"},
		{shiftEnter, "enter.shift+enter", "shift+enter(shift+enter) @enter.shift+enter"},
		{shiftEnter, "shift+enter.global", "shift+enter(shift+enter) @shift+enter.global"},
		{shiftEnter, "shift+enter.self", "enter(shift+enter)"},
		{shiftEnter + shiftEnter, "shift+enter.once", "shift+enter(shift+enter) @shift+enter.once enter(shift+enter)"},
		{"\r", "enter shift+enter", "enter(enter) @enter"},
		{ctrlH, "backspace", "backspace(ctrl+h) @backspace"},
		{ctrlH + "\b", "ctrl+h", "ctrl+h(ctrl+h) @ctrl+h backspace(backspace)"},
		{"\x1b[32;2u ", "shift+space", "shift+space(shift+space)  @shift+space space(space) "},
		{"\x1b[49;5u", "", "1(ctrl+1)1"},
		{"\x1b[49;5u", "ctrl+1", "ctrl+1(ctrl+1) @ctrl+1"},
		{"\n", "enter", "enter(ctrl+j) @enter"},
		{"\n", "enter ctrl+j", "ctrl+j(ctrl+j) @ctrl+j"},
		{"\r\n", "enter", "enter(enter) @enter ctrl+j(ctrl+j)"},
		{cyrillicCtrlS, "ctrl+s", "ctrl+s(ctrl+ы) @ctrl+s"},
		{cyrillicCtrlS, "ctrl+s ctrl+ы", "ctrl+ы(ctrl+ы) @ctrl+ы"},
		{"\x1b[111::115;5u", "ctrl+s", "ctrl+o(ctrl+o)"}, // Dvorak
		{"\x1bOq\x1bOp", "", "1(1)1 0(0)0"},
	} {
		var h hearing
		sendRaw(t, c.input, h.render(strings.Fields(c.names)...))
		if got := strings.Join(h.log, " "); got != c.want {
			t.Errorf("%q with listeners for %q: got %q, want %q", c.input, c.names, got, c.want)
		}
	}
}

func TestAListenerOffTheRouteDoesNotRenameAKey(t *testing.T) {
	var heard string
	sendRaw(t, "\x1b[13;2u", func() tui.Node {
		return tui.Box(
			tui.Text("a").Focusable().Bind("enter", "", func() { heard = "a" }),
			tui.Text("b").Focusable().Bind("shift+enter", "", func() { heard = "b" }),
		)
	})
	equal(t, "the listener", heard, "a")
}

func TestTheBackButtonIsNoClick(t *testing.T) {
	clicks := 0
	sendRaw(t, "\x1b[<128;1;1M\x1b[<128;1;1m\x1b[<0;1;1M\x1b[<0;1;1m", func() tui.Node {
		return tui.Text("x").On("click", func(*tui.Event) { clicks++ })
	})
	equal(t, "clicks", clicks, 1)
}

func TestTestsPressModernKeys(t *testing.T) {
	for names, want := range map[string]string{
		"":                  "shift+enter(shift+enter)",
		"enter":             "enter(shift+enter) @enter",
		"enter shift+enter": "shift+enter(shift+enter) @shift+enter",
	} {
		var h hearing
		tuitest.Start(t, tui.Func(h.render(strings.Fields(names)...)), 5, 1).Press("shift+enter")
		equal(t, "with listeners for "+names, strings.Join(h.log, " "), want)
	}
}

func TestARemoteTerminalKeepsKeysForItsNextApp(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		in, keys := io.Pipe()
		defer func() { _ = keys.Close() }()
		go func() { _, _ = io.WriteString(keys, "one\x03two\x03") }()
		terminal := tui.NewTerminal(in, io.Discard, 20, 3)
		for _, want := range []string{"one", "two"} {
			typed := ""
			err := tui.Run(tui.Box().On("key", func(e *tui.Event) { typed += e.Text }), tui.WithTerminal(terminal))
			equal(t, "the end", err, nil)
			equal(t, "typed", typed, want)
		}
	})
}
