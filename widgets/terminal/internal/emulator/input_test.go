package emulator

import (
	"image"
	"testing"

	"github.com/blocktui/blocktui/tui"
)

func TestKeysAreXterms(t *testing.T) {
	e := fed(6, 3, "")
	for name, want := range map[string]string{
		"a": "a", "f": "f", "1": "1", "+": "+", "é": "é", "space": " ", "enter": "\r", "shift+enter": "\r", "esc": "\x1b",
		"tab": "\t", "shift+tab": "\x1b[Z", "backspace": "\x7f", "alt+backspace": "\x1b\x7f",
		"ctrl+c": "\x03", "ctrl+j": "\n", "ctrl+space": "\x00", `ctrl+\`: "\x1c", "ctrl+_": "\x1f", "ctrl+6": "\x1e",
		"alt+b": "\x1bb", "alt+shift+b": "\x1bB", "ctrl+alt+a": "\x1b\x01", "alt++": "\x1b+",
		"up": "\x1b[A", "home": "\x1b[H", "ctrl+shift+left": "\x1b[1;6D", "delete": "\x1b[3~", "ctrl+pagedown": "\x1b[6;5~",
		"f1": "\x1bOP", "f5": "\x1b[15~", "f12": "\x1b[24~", "f13": "\x1b[1;2P", "": "", "unknown": "",
	} {
		if got := e.Key(name); got != want {
			t.Errorf("%s: got %q, want %q", name, got, want)
		}
	}
	if got := fed(6, 3, "\x1b[?1h").Key("up"); got != "\x1bOA" {
		t.Errorf("in application mode: got %q", got)
	}
}

func TestAPasteHoldsNoControl(t *testing.T) {
	const text = "a\r\nb\n\x1b[201~\u009b\x03\tc"
	if got := fed(6, 3, "").Paste(text); got != "a\rb\r[201~\tc" {
		t.Errorf("got %q", got)
	}
	if got := fed(6, 3, "\x1b[?2004h").Paste(text); got != "\x1b[200~a\rb\r[201~\tc\x1b[201~" {
		t.Errorf("bracketed: got %q", got)
	}
}

func TestTheMouseIsReportedOnlyAsAsked(t *testing.T) {
	at := image.Pt(100, 1)
	for _, c := range []struct {
		modes string
		event tui.Event
		want  string
	}{
		{"1006", tui.Event{Type: "mousedown", Button: tui.LeftButton}, ""},
		{"9", tui.Event{Type: "mouseup", Button: tui.LeftButton}, ""},
		{"1000", tui.Event{Type: "mousedown", Button: tui.RightButton, At: at}, "\x1b[M\"\x85\""},
		{"1000", tui.Event{Type: "mouseup", Button: tui.RightButton}, "\x1b[M#!!"},
		{"1000;1006", tui.Event{Type: "mouseup", Button: tui.LeftButton, Ctrl: true, At: at}, "\x1b[<16;101;2m"},
		{"1000;1006", tui.Event{Type: "drag", Button: tui.LeftButton}, ""},
		{"1002;1006", tui.Event{Type: "drag", Button: tui.LeftButton, At: image.Pt(-4, 9)}, "\x1b[<32;1;3M"},
		{"1002;1006", tui.Event{Type: "mousemove"}, ""},
		{"1003;1006", tui.Event{Type: "mousemove"}, "\x1b[<35;1;1M"},
		{"1000;1006", tui.Event{Type: "wheel", Delta: image.Pt(0, 1)}, "\x1b[<65;1;1M"},
	} {
		if got := fed(120, 3, "\x1b[?"+c.modes+"h").Mouse(&c.event); got != c.want {
			t.Errorf("%s in modes %s: got %q, want %q", c.event.Type, c.modes, got, c.want)
		}
	}
}
