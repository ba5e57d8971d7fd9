package ansi

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/mattn/go-runewidth"
	"golang.org/x/text/unicode/norm"

	"github.com/blocktui/blocktui/internal/frame/cell"
)

// AppendGlyph appends the text of c, or a stand-in of the same width if the
// terminal cannot show it. Cells should hold no controls; any that do are caught here.
func (p *Profile) AppendGlyph(out []byte, c *cell.Cell) []byte {
	if len(c.Text) == 1 && c.Text[0]-' ' < 0x7f-' ' {
		return append(out, c.Text[0])
	}
	if !p.ASCII && printable(c.Text) {
		return append(out, c.Text...)
	}
	out = append(out, StandIn(c.Text))
	if c.Width == 2 {
		out = append(out, out[len(out)-1])
	}
	return out
}

func printable(text string) bool {
	for _, r := range text {
		if r < ' ' || r >= 0x7f && r < 0xa0 || r == utf8.RuneError && !utf8.ValidString(text) {
			return false
		}
	}
	return text != ""
}

// AppendText appends users' text with its controls made visible, so that it
// cannot act as an escape sequence or end one.
func (p *Profile) AppendText(out []byte, text string) []byte {
	for _, r := range text {
		r = visible(r)
		switch {
		case r < utf8.RuneSelf || !p.ASCII:
			out = utf8.AppendRune(out, r)
		case !unicode.Is(unicode.Mn, r):
			out = append(out, StandIn(string(r)))
		}
	}
	return out
}

// AppendLines is AppendText for whole lines, which keep their tabs and end in CR LF.
func (p *Profile) AppendLines(out []byte, text string) []byte {
	for line := range strings.SplitSeq(strings.TrimSuffix(text, "\n"), "\n") {
		for piece := range strings.SplitAfterSeq(strings.TrimSuffix(line, "\r"), "\t") {
			piece, tab := strings.CutSuffix(piece, "\t")
			out = p.AppendText(out, piece)
			if tab {
				out = append(out, '\t')
			}
		}
		out = append(out, "\r\n"...)
	}
	return out
}

// visible returns the picture for a control character, and any other rune as it is.
func visible(r rune) rune {
	switch {
	case r < ' ':
		return '␀' + r
	case r == 0x7f:
		return '␡'
	case r > 0x7f && r < 0xa0:
		return utf8.RuneError
	}
	return r
}

var standIns = func() map[rune]byte {
	byRune := map[rune]byte{}
	for standIn, runes := range map[byte]string{
		'-': "─━┄┅┈┉╌╍╴╶╸╺╼╾‐‑‒–—−", '=': "═", '|': "│┃┆┇┊┋╎╏║╵╷╹╻╽╿▏▕", '/': "╱", '\\': "╲",
		'<': "←◀◂◄‹«≤❮", '>': "→▶▸►›»≥❯", '^': "↑▲▴", 'v': "↓▼▾", '*': "•●◉◆■★☑",
		'o': "○◯◦◇□☐°", 'x': "✓✔×╳", 'X': "✗✘✕✖", '.': "…·░", ':': "▒", '_': "▁▂", '!': "⚠", 'i': "ℹ",
		'\'': "‘’′", '"': "“”″", ' ': "\u00a0\u2800\u3000", 'u': "µ",
	} {
		for _, r := range runes {
			byRune[r] = standIn
		}
	}
	return byRune
}()

// StandIn returns the ASCII character that is most like a cluster.
func StandIn(cluster string) byte {
	r, _ := utf8.DecodeRuneInString(cluster)
	if standIn, ok := standIns[r]; ok {
		return standIn
	}
	switch {
	case r >= ' ' && r < 0x7f:
		return byte(r)
	case r >= '─' && r <= '╿':
		return '+'
	case r >= '▀' && r <= '▟':
		return '#'
	case r >= '⠁' && r <= '⣿':
		return ':'
	case cluster == "":
		return ' '
	}
	if base := norm.NFKD.PropertiesString(cluster).Decomposition(); len(base) > 0 && base[0]-' ' < 0x7f-' ' {
		return base[0] // a letter without its accent
	}
	return '?'
}

// wcwidth gives the widths of a terminal that measures rune by rune.
var wcwidth runewidth.Condition

// Disputed reports whether terminals disagree on the width of c, and if so the
// most cells that one of them may cover with it.
func (p *Profile) Disputed(c *cell.Cell) (reach int, disputed bool) {
	if len(c.Text) == 1 || p.ASCII {
		return 0, false
	}
	for i, r := range c.Text {
		width := runeWidth(r)
		reach += width
		disputed = disputed || unsettled(r, width) || i > 0 && width > 0
	}
	if disputed || reach != int(c.Width) {
		return max(reach, 2), true
	}
	return 0, false
}

// Most apps use only these runes, which spares them the 2 MB table that runewidth builds for any other.
var commonWidths = [...]struct {
	first, last rune
	width       int
}{
	{0x2500, 0x25fc, 1}, // borders, blocks and shapes
	{0x4e00, 0x9fff, 2}, // ideographs
	{0x2800, 0x28ff, 1}, // braille
	{0x2010, 0x2027, 1}, // punctuation
	{0x2190, 0x22ff, 1}, // arrows and operators
	{0x2713, 0x2718, 1}, // ticks and crosses
	{0x0370, 0x0482, 1}, // Greek and Cyrillic
	{0x30a0, 0x30ff, 2}, // katakana
	{0x3041, 0x3096, 2}, // hiragana
	{0xac00, 0xd7a3, 2}, // hangul
}

func runeWidth(r rune) int {
	for _, common := range commonWidths {
		if r >= common.first && r <= common.last {
			return common.width
		}
	}
	return wcwidth.RuneWidth(r)
}

// unsettled is true of runes that changed width in Unicode 9, that old tables
// lack, or that join their neighbours in some terminals only.
func unsettled(r rune, width int) bool {
	const joiner, textSelector, emojiSelector = 0x200d, 0xfe0e, 0xfe0f
	emoji := r >= 0x1f000 && r < 0x20000 || width == 2 && r >= 0x2300 && r < 0x2c00
	jamo := r >= 0x1100 && r < 0x1200
	return emoji || jamo || r == joiner || r == textSelector || r == emojiSelector
}
