package text

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/charmbracelet/x/vt"

	"github.com/blocktui/blocktui/internal/testkit/seeds"
)

func TestControlsActWithinALine(t *testing.T) {
	for s, want := range map[string]string{
		"get 5%\rget 100%":             "get 100%",
		"long line\rshort":             "shortline",
		"long line\r\x1b[Kshort\r":     "short",
		"abc\x1b[2Kd":                  "   d",
		"abcd\b\b\x1b[1K":              "   d",
		"abcd\x1b[2G\x1b[J":            "a",
		"_\bb|\b/\b-":                  "b-",
		"abcdefghij\r\tX":              "abcdefghXj",
		"日本\rx":                        "x 本",
		"日本\bx":                        "日 x",
		"abcd\x1b[3D\x1b[2P":           "ad",
		"abcd\x1b[3D\x1b[2@":           "a  bcd",
		"abcd\x1b[3D\x1b[2X":           "a  d",
		"ab\r\x1b[4hx\x1b[4ly":         "xyb",
		"a\x1b7bc\x1b8X\x1b[sd\x1b[uY": "aXY",
		"-\x1b[3b":                     "----",
		"a\x1b[Ib\x1b[Zc":              "a       c",
		"\re\x1b[1m\u0301":             "e\u0301",
		"a\x00\a\x0e\x0f\x7fb":         "ab",
		"one\rO\r\r\ntwo\rT":           "One\nTwo",
		"ab\x1b[?1D\x1b[1 Dc":          "abc",
	} {
		if got := (Metrics{}).StripANSI(s); got != want {
			t.Errorf("%q: got %q, want %q", s, got, want)
		}
	}
}

func TestALineShowsAsInAnEmulator(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range seeds.Count(t, 500) {
		var line strings.Builder
		for range 12 {
			switch random.IntN(4) {
			case 0:
				fmt.Fprintf(&line, "\x1b[%d%c", 1+random.IntN(3), "CDGKXP@"[random.IntN(7)])
			case 1:
				line.WriteString([]string{"\r", "\b", "\t", "\x1b[K", "\x1b7", "\x1b8", "\x1b[31m"}[random.IntN(7)])
			default:
				line.WriteString("abcdefgh"[random.IntN(8):])
			}
		}
		emulator := vt.NewEmulator(120, 1)
		fmt.Fprint(emulator, line.String())
		want := strings.TrimRight(emulator.String(), " ")
		var got strings.Builder
		for c := range (Metrics{}).Clusters(Metrics{}.StripANSI(line.String())) {
			got.WriteString(c.Text)
		}
		if strings.TrimRight(got.String(), " ") != want {
			t.Fatalf("%q: got %q, want %q", line.String(), got.String(), want)
		}
	}
}

func TestOverwrittenCellsKeepTheirOwnColours(t *testing.T) {
	var got []string
	Metrics{}.Play("\x1b[31mabcd\r\x1b[0;1;48;2;1;2;3mX", Pen{}, func(text string, pen Pen) {
		got = append(got, pen.SGR()[1:]+text)
		if again := (Pen{}).After(pen.SGR()); again != pen {
			t.Errorf("%+v comes back as %+v", pen, again)
		}
	})
	if want := "[0;1;48;2;1;2;3mX [0;38;5;1mbcd"; strings.Join(got, " ") != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestALineLongerThanTheTerminalLosesNothing(t *testing.T) {
	long := strings.Repeat("日本x", terminalWidth)
	if got := (Metrics{}).StripANSI("\r" + long); got != long {
		t.Errorf("%d bytes of %d are left", len(got), len(long))
	}
}
