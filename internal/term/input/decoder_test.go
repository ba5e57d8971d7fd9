package input

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/gdamore/tcell/v2"

	"github.com/blocktui/blocktui/internal/term/key"
)

func describe(events []tcell.Event) (names []string) {
	for _, event := range events {
		event.When()
		switch e := event.(type) {
		case *tcell.EventKey:
			names = append(names, strings.NewReplacer("Rune[", "", "Ctrl-", "Ctrl+").Replace(keyName(e)))
		case *key.Press:
			names = append(names, describePress(e))
		case *tcell.EventMouse:
			x, y := e.Position()
			names = append(names, fmt.Sprintf("mouse %d,%d buttons %d mod %d", x, y, e.Buttons(), e.Modifiers()))
		case *tcell.EventFocus:
			names = append(names, fmt.Sprint("focus ", e.Focused))
		case *Paste:
			names = append(names, fmt.Sprintf("paste %q", e.Text))
		case *Background:
			names = append(names, fmt.Sprint("dark ", e.Dark))
		case *Reply:
			names = append(names, fmt.Sprintf("reply %q %d %s", e.Query, e.Numbers, e.Text))
		}
	}
	return names
}

func keyName(key *tcell.EventKey) string {
	if key.Key() == tcell.KeyRune {
		return strings.TrimSuffix(key.Name(), "]")
	}
	return key.Name()
}

// play feeds pieces with a pause after each, and then waits for good.
func play(d *Decoder, pause time.Duration, pieces ...string) []string {
	var events []tcell.Event
	for _, piece := range pieces {
		events = d.Feed(events, []byte(piece))
		if patience := d.Patience(); patience > 0 && pause >= patience {
			events = d.Expire(events)
		}
	}
	return describe(d.Expire(events))
}

var cases = map[string][]string{
	"aé接😀":                   {"a", "é", "接", "😀"},
	"\r\t\x7f\b\n\x03\x00":   {"Enter", "Tab", "Backspace", "Backspace", "Ctrl+J", "Ctrl+C", "Ctrl+Space"},
	"\xffa\xe6b":             {"\ufffd", "a", "\ufffd", "b"},
	"\x1b":                   {"Esc"},
	"\x1b\x1b":               {"Esc", "Esc"},
	"\x1b\x1b\x1b":           {"Esc", "Esc", "Esc"},
	"\x1b]a":                 {"Alt+]", "a"},
	"\x1b]1":                 {"Alt+]", "1"},
	"\x1b]1a":                {"Alt+]", "1", "a"},
	"\x1bXa":                 {"Alt+X", "a"},
	"\x1bPa":                 {"Alt+P", "a"},
	"\x1b_a\x1b^b\x1bNc":     {"Alt+_", "a", "Alt+^", "b", "Alt+N", "c"},
	"\x1béa":                 {"Alt+é", "a"},
	"\x1b[":                  {"Alt+["},
	"\x1bO":                  {"Alt+O"},
	"\x1bOz":                 {"Alt+O", "z"},
	"\x1b\r\x1b\x7f\x1b\x01": {"Alt+Enter", "Alt+Backspace", "Alt+Ctrl+A"},

	"\x1b[A\x1bOB\x1b[3~\x1bOP\x1b[15~":           {"Up", "Down", "Delete", "F1", "F5"},
	"\x1b[Z\x1b\t":                                {"Backtab", "Backtab"},
	"\x1b[1;5C\x1b[1;2D\x1b[3;3~":                 {"Ctrl+Right", "Shift+Left", "Alt+Delete"},
	"\x1b[1;2R\x1bO2P\x1bOM":                      {"Shift+F3", "Shift+F1", "enter"},
	"\x1b[[A\x1bOa\x1b[3$x":                       {"F1", "Ctrl+Up", "Shift+Delete", "x"},
	"\x1b[[$\x1b[A":                               {"Up"},
	"\x1b\x1bP>|x\a\x1b\x1b]11;rgb:0/0/0\a\x1b[A": {"Esc", `reply "\x1b[>q" [] x`, "Esc", "dark true", "Up"},
	"\x1b\x1b[200~a\x1b[201~":                     {"Esc", `paste "a"`},
	"\x1b\x1b[A":                                  {"Alt+Up"},
	"\x1b[13;2u\x1b[99999999u":                    {"enter|shift+enter"},
	"\x1b[65;0;65;1;0;999_a":                      {"a"},
	"\x1b[999xa\x1b[201~b":                        {"a", "b"},
	"\x1b[1;\x03":                                 {"Ctrl+C"},
	"\x1b[I\x1b[O":                                {"focus true", "focus false"},

	"\x1b[<0;3;4M\x1b[<32;4;4M\x1b[<0;4;4m": {
		"mouse 2,3 buttons 1 mod 0", "mouse 3,3 buttons 1 mod 0", "mouse 3,3 buttons 0 mod 0",
	},
	"\x1b[<35;300;2M\x1b[<81;1;1M": {"mouse 299,1 buttons 0 mod 0", "mouse 0,0 buttons 512 mod 2"},
	"\x1b[M \xff!\x1b[M#!!":        {"mouse 222,0 buttons 1 mod 0", "mouse 0,0 buttons 0 mod 0"},
	"\x1b\x1b[<0;1;1M":             {"Esc", "mouse 0,0 buttons 1 mod 0"},
	"\x1b[<0;1q":                   {"q"},
	"\x1b[<0;1":                    nil,

	"\x1b[200~a\tb\r\nc\rd\x1b[A\x1b[201\x03é\x1b[201~x": {`paste "a\tb\nc\nd\x1b[A\x1b[201\x03é"`, "x"},
	"\x1b[200~\x1b[201~":    {`paste ""`},
	"\x1b[200~no end\x1b[2": {`paste "no end\x1b[2"`},

	"\x1b]11;rgb:ffff/ffff/dddd\x1b\\a": {"dark false", "a"},
	"\x1b]11;rgb:1e/1e/2e\aa":           {"dark true", "a"},
	"\x1b]11;nonsense\aa":               {"a"},
	"\x1b]11;rgb:ff\x03":                {"Ctrl+C"},
	"\x1b]52;c;aGk=\x1b\\":              nil,
	"\x1b[?62;22c\x1b[?2026;0$y":        {`reply "\x1b[c" [62 22] `, `reply "\x1b[?2026$p" [2026 0] `},
	"\x1b[>83;40900;0c":                 {`reply "\x1b[>c" [83 40900 0] `},
	"\x1b[?997;1n\x1b[?997;2n":          {"dark true", "dark false"},
	"\x1b[?997;3n\x1b[?1;2Sa":           {"a"},
	"\x1b[?2026;2$y":                    {`reply "\x1b[?2026$p" [2026 2] `},
	"\x1bP>|tmux 3.3a\x1b\\":            {`reply "\x1b[>q" [] tmux 3.3a`},
}

func TestInputCutAnywhere(t *testing.T) {
	for input, want := range cases {
		for cut := range len(input) {
			if got := play(&Decoder{}, 30*time.Millisecond, input[:cut], input[cut:]); !slices.Equal(got, want) {
				t.Errorf("%q then %q: got %q, want %q", input[:cut], input[cut:], got, want)
			}
		}
	}
}

func TestTheRestMayComeASecondLater(t *testing.T) {
	for input, firstCut := range map[string]int{
		"\x1b[<0;12;34M": 3, "😀": 1, "\x1bé": 2, "\x1b[200~a\rb\x1b[201~": 3, "\x1b]11;rgb:0/0/0\x1b\\": 3, "\x1b[?62c": 3,
	} {
		want := play(&Decoder{}, 0, input)
		for cut := firstCut; cut < len(input); cut++ {
			if got := play(&Decoder{}, time.Second, input[:cut], input[cut:]); len(got) != 1 || got[0] != want[0] {
				t.Errorf("%q then %q: got %q, want %q", input[:cut], input[cut:], got, want)
			}
		}
	}
}

func TestEscapeWaitsFiftyMilliseconds(t *testing.T) {
	for pause, want := range map[time.Duration][]string{49 * time.Millisecond: {"Alt+a"}, 50 * time.Millisecond: {"Esc", "a"}} {
		if got := play(&Decoder{}, pause, "\x1b", "a"); !slices.Equal(got, want) {
			t.Errorf("after %v: got %q, want %q", pause, got, want)
		}
	}
}

func TestPositionReportIsNoKeyWhenAskedFor(t *testing.T) {
	got := play(&Decoder{Positions: 1}, 0, "\x1b[7;1R\x1b[1;2R")
	if want := []string{`reply "\x1b[6n" [7 1] `, "Shift+F3"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestLatin1(t *testing.T) {
	if got := play(&Decoder{Latin1: true}, EscapeDelay, "\xe9", "a", "é"); !slices.Equal(got, []string{"é", "a", "é"}) {
		t.Errorf("got %q", got)
	}
}

func TestPasteLimit(t *testing.T) {
	piece := []byte(strings.Repeat("x", 4096))
	for _, extra := range []string{"", "x"} {
		var d Decoder
		events := d.Feed(nil, []byte("\x1b[200~"+extra))
		for range MaxPaste / len(piece) {
			events = d.Feed(events, piece)
		}
		events = d.Feed(events, []byte("\x1b[201~a"))
		paste := events[0].(*Paste)
		refused := errors.Is(paste.Err, ErrPasteTooLarge) && paste.Text == ""
		if len(events) != 2 || refused != (extra != "") || !refused && len(paste.Text) != MaxPaste {
			t.Errorf("%d bytes over: %d events, %d bytes, error %v", len(extra), len(events), len(paste.Text), paste.Err)
		}
	}
}

// FuzzDecoder checks that the events do not depend on how input is cut into
// reads, that little is held back, and that no input spoils the next key.
func FuzzDecoder(f *testing.F) {
	for _, seeds := range []map[string][]string{cases, keyCases} {
		for input := range seeds {
			f.Add(input, uint8(0))
		}
	}
	for _, input := range useless {
		f.Add(input, uint8(0))
	}
	f.Fuzz(func(t *testing.T, input string, size uint8) {
		st := size >= 128
		whole := play(&Decoder{Positions: 1, ST: st}, 0, input)
		d := &Decoder{Positions: 1, ST: st}
		var events []tcell.Event
		for piece := range slices.Chunk([]byte(input), int(size%128)+1) {
			if events = d.Feed(events, piece); len(d.pending) > longestSequence+2 {
				t.Fatalf("%d bytes are held back", len(d.pending))
			}
		}
		if cut := describe(d.Expire(events)); !slices.Equal(cut, whole) {
			t.Fatalf("in pieces: %q; whole: %q", cut, whole)
		}
		if got := play(d, 0, "\x1b[Aa"); !slices.Equal(got, []string{"Up", "a"}) {
			t.Fatalf("the next keys are %q", got)
		}
	})
}
