package text

import (
	"strings"
	"testing"
	"unicode"
	"unicode/utf8"

	"github.com/blocktui/blocktui/internal/frame/cell"
)

func ansiParagraph(s string) *Paragraph {
	var p Paragraph
	p.Set([]Run{{Text: s, ANSI: true}}, Options{})
	return &p
}

func TestSGR(t *testing.T) {
	for params, want := range map[string]cell.Style{
		"31;1":              {Fg: cell.Palette(1), Attr: cell.Bold},
		"97;104":            {Fg: cell.Palette(15), Bg: cell.Palette(12)},
		"38;5;200;3":        {Fg: cell.Palette(200), Attr: cell.Italic},
		"48;2;1;2;3;9":      {Bg: cell.RGB(1, 2, 3), Attr: cell.Strike},
		"38:2::1:2:3;7":     {Fg: cell.RGB(1, 2, 3), Attr: cell.Reverse},
		"38:2:1:2:3":        {Fg: cell.RGB(1, 2, 3)},
		"48:5:9":            {Bg: cell.Palette(9)},
		"58;2;1;2;3":        {},
		"4:3":               {Attr: cell.Underline},
		"4;4:0":             {},
		"1;2;31;41;22;39":   {Bg: cell.Palette(1)},
		"1;;32":             {Fg: cell.Palette(2)},
		"31;38;2;1":         {Fg: cell.Palette(1)},
		"31;38;5;256":       {Fg: cell.Palette(1)},
		"99999999999999;98": {},
		">4;2":              {},
	} {
		if got := pieces(ansiParagraph("\x1b["+params+"mx"), 9, 0); len(got) != 1 || got[0].SGR != want {
			t.Errorf("%s: got %+v, want %+v", params, got, want)
		}
	}
}

func TestOtherSequencesAreDropped(t *testing.T) {
	for s, want := range map[string]string{
		"a\x1b[2J\x1b[10;10Hb\x1b[?25l":              "ab",
		"\x1b]8;;http://x\x1b\\a\x1b]8;;\x1b\\b":     "ab",
		"a\x1b]0;title\ab\x1bPq\x1b\\\x1b(B\x1b7c\a": "abc",
		"a\x1b]0;never closed\nb\x1b[3":              "a|b",
		"a\x1b[3日\x1b":                               "a日",
	} {
		if got := strings.Join(shownLines(ansiParagraph(s), 20), "|"); got != want {
			t.Errorf("%q: got %q, want %q", s, got, want)
		}
	}
}

func FuzzANSI(f *testing.F) {
	f.Add("\x1b[38:2::1:2:3mred\x1b[m \x1b]8;;x\a日本\r\n\x1b[48;5;3m\t\x1bP\x1b\\", uint8(5))
	f.Fuzz(func(t *testing.T, s string, width uint8) {
		shown := strings.Join(shownLines(ansiParagraph(s), int(width)), "")
		if !utf8.ValidString(shown) || strings.ContainsFunc(shown, unicode.IsControl) {
			t.Errorf("%q shows as %q", s, shown)
		}
	})
}
