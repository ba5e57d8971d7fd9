package key

import (
	"strings"
	"testing"

	"github.com/gdamore/tcell/v2"
)

func TestCanonical(t *testing.T) {
	for name, want := range map[string]string{
		"a": "a", "G": "G", "shift+g": "G", "?": "?", "+": "+", "ctrl++": "ctrl++", "é": "é", "period": ".", " ": "space",
		"Ctrl+S": "ctrl+s", "shift+ctrl+Left": "ctrl+shift+left", "alt+shift+x": "alt+shift+x", "Escape": "esc",
		"shift+tab": "shift+tab", "ctrl+space": "ctrl+space", "ctrl+]": "ctrl+]", "F12": "f12", "pgdn": "pagedown",
		"Ctrl+D": "ctrl+d", "ctrl-d": "ctrl+d", "C-d": "ctrl+d", "<C-d>": "ctrl+d", "^D": "ctrl+d", "Control-D": "ctrl+d",
		"C-M-x": "ctrl+alt+x", "S-Tab": "shift+tab", "C--": "ctrl+-", "-": "-", "^": "^", "<": "<", "<CR>": "enter",
		"SPC":            "space",
		"ctrl-page-down": "ctrl+pagedown",
	} {
		if got, err := Canonical(name); got != want {
			t.Errorf("%q is %q (%v), want %q", name, got, err, want)
		}
	}
	for name, want := range map[string]string{
		"entr": "did you mean enter?", "": "period", "ctrl+": "unknown key", "hyper+x": "after any of ctrl+",
		"crtl-S": "did you mean ctrl+s?", "alt+entr": "did you mean alt+enter?", "a+b": "unknown key",
		"q,esc": "separate keys with dots",
	} {
		if _, err := Canonical(name); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gives %v, want %q", name, err, want)
		}
	}
}

func TestNamesOfWhatTerminalsSend(t *testing.T) {
	for _, c := range []struct {
		event      *tcell.EventKey
		name, text string
	}{
		{tcell.NewEventKey(tcell.KeyRune, 3, 0), "ctrl+c", ""},
		{tcell.NewEventKey(tcell.KeyCtrlC, 0, tcell.ModCtrl), "ctrl+c", ""},
		{tcell.NewEventKey(tcell.KeyCtrlSpace, 0, tcell.ModCtrl), "ctrl+space", ""},
		{tcell.NewEventKey(tcell.KeyRune, 0x1f, 0), "ctrl+_", ""},
		{tcell.NewEventKey(tcell.KeyRune, 0x7f, 0), "backspace", ""},
		{tcell.NewEventKey(tcell.KeyRune, 'X', tcell.ModAlt), "alt+shift+x", ""},
		{tcell.NewEventKey(tcell.KeyRune, ' ', 0), "space", " "},
		{tcell.NewEventKey(tcell.KeyRune, '日', 0), "日", "日"},
		{tcell.NewEventKey(tcell.KeyPause, 0, 0), "", ""},
	} {
		press, _ := Of(c.event)
		if name, text := press.Name, Text(press.Name); name != c.name || text != c.text {
			t.Errorf("%s is %q and types %q, want %q and %q", c.event.Name(), name, text, c.name, c.text)
		}
	}
}
