package ansi

import (
	"testing"

	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/testkit/termtest"
)

func detect(env ...string) Profile { return Detect(termtest.Getenv(env...)) }

func TestColorsOfEnvironments(t *testing.T) {
	t.Setenv("COLORTERM", "truecolor") // the process's own must not count
	for _, c := range []struct {
		env  []string
		want int
	}{
		{[]string{"TERM=xterm-256color"}, 256},
		{[]string{"TERM=xterm-256color", "COLORTERM=truecolor"}, TrueColor},
		{[]string{"TERM=xterm-256color", "COLORTERM=24bit", "NO_COLOR=1"}, 0},
		{[]string{"TERM=xterm-256color", "NO_COLOR="}, 256},
		{[]string{"TERM=screen.xterm-256color"}, 256},
		{[]string{"TERM=xterm-kitty"}, TrueColor},
		{[]string{"TERM=xterm-direct"}, TrueColor},
		{[]string{"TERM=xterm"}, 16},
		{[]string{"TERM=linux", "COLORTERM=truecolor"}, 8},
		{[]string{"TERM=vt100", "COLORTERM=truecolor"}, 0},
		{[]string{"TERM=new-256color"}, 256},
		{[]string{"TERM=-.-"}, 16},
		{nil, 16},
	} {
		if got := detect(c.env...); got.Colors != c.want || !got.VT100 {
			t.Errorf("%q: got %+v, want %d colours", c.env, got, c.want)
		}
	}
}

func TestLocales(t *testing.T) {
	for locale, ascii := range map[string]bool{
		"": false, "C.UTF-8": false, "de_DE.utf8@euro": false, "UTF-8": false, "C": true, "POSIX": true, "en_US.ISO-8859-1": true,
	} {
		if got := detect("LANG=en_US.UTF-8", "LC_ALL="+locale).ASCII; got != ascii {
			t.Errorf("LC_ALL=%s: ASCII is %v", locale, got)
		}
	}
}

func TestLightBackground(t *testing.T) {
	for value, want := range map[string][2]bool{
		"15;0": {false, true}, "0;15": {true, true}, "0;default;7": {true, true}, "7;8": {false, true}, "7;default": {}, "": {},
	} {
		if light, known := LightBackground(termtest.Getenv("COLORFGBG=" + value)); [2]bool{light, known} != want {
			t.Errorf("%q: light %v, known %v", value, light, known)
		}
	}
}

func TestReduce(t *testing.T) {
	bold := func(fg, bg cell.Color) cell.Style { return cell.Style{Fg: fg, Bg: bg, Attr: cell.Bold} }
	for _, c := range []struct {
		colors     int
		from, want cell.Style
	}{
		{256, cell.Style{Fg: cell.RGB(95, 135, 175)}, cell.Style{Fg: cell.Palette(67)}},
		{
			256, cell.Style{Fg: cell.RGB(128, 128, 128), Bg: cell.Palette(0)},
			cell.Style{Fg: cell.Palette(244), Bg: cell.Palette(0)},
		},
		{256, cell.Style{Bg: cell.RGB(0x20, 0x40, 0x60)}, cell.Style{Bg: cell.Palette(24)}},
		{256, cell.Style{Bg: cell.RGB(0x70, 0x40, 0x10)}, cell.Style{Bg: cell.Palette(94)}},
		{256, cell.Style{Bg: cell.RGB(0x10, 0x58, 0x60)}, cell.Style{Bg: cell.Palette(23)}},
		{16, bold(cell.RGB(0, 0, 0), cell.Palette(6)), cell.Style{Fg: cell.Palette(0), Bg: cell.Palette(6)}},
		{8, bold(cell.Palette(0), cell.Palette(7)), cell.Style{Fg: cell.Palette(0), Bg: cell.Palette(7)}},
		{16, bold(cell.Palette(4), cell.Palette(12)), cell.Style{Fg: cell.Palette(4), Bg: cell.Palette(12)}},
		{16, bold(cell.Palette(0), 0), bold(cell.Palette(0), 0)},
		{16, bold(cell.Palette(1), cell.Palette(15)), bold(cell.Palette(1), cell.Palette(15))},
		{16, cell.Style{Fg: cell.RGB(152, 195, 121)}, cell.Style{Fg: cell.Palette(2)}},
		{16, cell.Style{Fg: cell.RGB(60, 60, 60)}, cell.Style{}},
		{8, cell.Style{Fg: cell.Palette(9), Bg: cell.Palette(16)}, cell.Style{Fg: cell.Palette(1), Bg: cell.Palette(0)}},
		{0, cell.Style{Fg: cell.Palette(0), Attr: cell.Bold | cell.Underline}, cell.Style{Attr: cell.Bold | cell.Underline}},
		{0, cell.Style{Fg: cell.Palette(0), Attr: cell.Reverse}, cell.Style{Attr: cell.Reverse}},
		{0, cell.Style{Fg: cell.Palette(15), Bg: cell.Palette(4)}, cell.Style{Attr: cell.Reverse}},
		{0, cell.Style{Bg: cell.RGB(30, 30, 46)}, cell.Style{}},
		{0, cell.Style{Bg: cell.RGB(250, 250, 245)}, cell.Style{}},
	} {
		profile := Profile{Colors: c.colors, Attrs: allAttrs}
		if got := profile.Reduce(c.from); got != c.want {
			t.Errorf("%d colours: %x became %x, want %x", c.colors, c.from, got, c.want)
		}
	}
}

func TestLegibleTextStaysLegible(t *testing.T) {
	colors := []cell.Color{0}
	for i := range 6 * 6 * 6 {
		colors = append(colors, cell.RGB(uint8(i/36*51), uint8(i/6%6*51), uint8(i%6*51)))
	}
	for _, profile := range []Profile{
		{Colors: 8}, {Colors: 8, Light: true}, {Colors: 16}, {Colors: 16, Light: true}, {Colors: 256},
	} {
		for _, fg := range colors {
			for _, bg := range colors {
				style := cell.Style{Fg: fg, Bg: bg}
				if reduced := profile.Reduce(style); profile.contrast(style) >= 3 && profile.contrast(reduced) < leastContrast {
					t.Fatalf("%+v: %x became %x", profile, style, reduced)
				}
			}
		}
	}
}

func TestPenChanges(t *testing.T) {
	red := cell.Palette(1)
	pen := Pen{Profile: Full}
	for _, c := range []struct {
		style cell.Style
		want  string
	}{
		{cell.Style{Fg: red, Attr: cell.Bold | cell.Dim}, "\x1b[1;2;31m"},
		{cell.Style{Fg: red, Attr: cell.Bold | cell.Dim}, ""},
		{cell.Style{Fg: red, Attr: cell.Dim}, "\x1b[22;2m"},
		{cell.Style{Fg: red, Bg: cell.RGB(1, 2, 3), Attr: cell.Dim}, "\x1b[48;2;1;2;3m"},
		{cell.Style{Attr: cell.Italic}, "\x1b[0;3m"},
		{cell.Style{}, "\x1b[m"},
	} {
		if got := string(pen.Set(nil, c.style)); got != c.want {
			t.Errorf("to %x: got %q, want %q", c.style, got, c.want)
		}
	}
}

func TestText(t *testing.T) {
	grid := cell.NewGrid(6, 3)
	link := cell.Style{Fg: cell.Palette(12), Link: cell.NewLink("https://example.com")}
	copy(grid.Row(0), []cell.Cell{
		{Text: "╭", Width: 1}, {Text: "接", Width: 2, Style: link}, {Style: link}, {Text: "é", Width: 1},
	})
	grid.Row(2)[1] = cell.Blank(cell.Style{Bg: cell.Palette(1)})
	for want, profile := range map[string]Profile{
		"╭接é\n\n\n":  Plain,
		"+??e\n\n\n": {ASCII: true},
		"╭\x1b]8;;https://example.com\x1b\\\x1b[94m接\x1b]8;;\x1b\\\x1b[mé\n\n \x1b[41m \x1b[m\n": Full,
	} {
		if got := Text(grid, profile); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestCommonWidthsAreRunewidths(t *testing.T) {
	for _, common := range commonWidths {
		for r := common.first; r <= common.last; r++ {
			if got := wcwidth.RuneWidth(r); got != common.width {
				t.Errorf("%U is %d cells", r, got)
			}
		}
	}
}

func TestDisputed(t *testing.T) {
	for c, want := range map[cell.Cell]bool{
		{Text: "─", Width: 1}: false, {Text: "接", Width: 2}: false, {Text: "e\u0301", Width: 1}: false,
		{Text: "─", Width: 2}: true, {Text: "⌚", Width: 2}: true, {Text: "1️⃣", Width: 2}: true, {Text: "✌🏽", Width: 2}: true,
	} {
		if _, got := Full.Disputed(&c); got != want {
			t.Errorf("%q in %d cells: disputed is %v", c.Text, c.Width, got)
		}
	}
}
