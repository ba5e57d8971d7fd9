// Package text turns strings into cells: it finds grapheme clusters and their
// widths, makes control characters harmless, and breaks paragraphs into lines.
package text

import (
	"iter"
	"unicode/utf8"

	"github.com/mattn/go-runewidth"
	"github.com/rivo/uniseg"
)

const (
	tabStop     = 8
	tabSpaces   = "        "
	replacement = "\uFFFD"
	// controlPictures holds three bytes for each C0 control, in order.
	controlPictures = "␀␁␂␃␄␅␆␇␈␉␊␋␌␍␎␏␐␑␒␓␔␕␖␗␘␙␚␛␜␝␞␟"
)

// Metrics says how wide characters are. The zero value suits most terminals.
type Metrics struct {
	AmbiguousWide bool // East Asian ambiguous characters take two cells
}

// Cluster is one user-perceived character of a string.
type Cluster struct {
	Start, End int    // its bytes in the string
	Text       string // what shows in its place: a picture for a control, spaces for a tab
	Column     int    // cells from the start of its line
	Width      int    // 0 for a line end or an invisible character, whose Text is empty
	Blank      bool   // a space, a tab or a line end
}

// Clusters yields the clusters of s in order.
func (m Metrics) Clusters(s string) iter.Seq[Cluster] {
	return func(yield func(Cluster) bool) {
		for start, column := 0, 0; start < len(s); {
			size, mark := m.scan(s[start:])
			c := Cluster{Start: start, End: start + size, Column: column, Width: mark.width(column), Blank: mark&(blank|lineEnd) != 0}
			c.Text = mark.display(s[c.Start:c.End], c.Width)
			if !yield(c) {
				return
			}
			start, column = c.End, column+c.Width
			if mark&lineEnd != 0 {
				column = 0
			}
		}
	}
}

// A mark describes a cluster in one byte.
type mark uint8

const (
	widthBits mark = 3 // 0, 1 or 2 cells
	starts    mark = 1 << (iota + 1)
	breaksBefore
	blank // a space or a tab, which may hang past the end of a line
	tab
	lineEnd
	replaced // a control or invalid UTF-8, which must not reach the terminal
)

func (m mark) width(column int) int {
	if m&tab != 0 {
		return tabStop - column%tabStop
	}
	return int(m & widthBits)
}

func (m mark) display(cluster string, width int) string {
	switch {
	case width == 0:
		return ""
	case m&tab != 0:
		return tabSpaces[:width]
	case m&replaced == 0:
		return cluster
	case cluster[0] < ' ':
		return controlPictures[3*int(cluster[0]):][:3]
	case cluster[0] == 0x7f:
		return "␡"
	}
	return replacement
}

// scan returns the size in bytes and the mark of the first cluster of s.
func (m Metrics) scan(s string) (int, mark) {
	first, size := utf8.DecodeRuneInString(s)
	switch {
	case first == '\n' || first == '\u2028' || first == '\u2029':
		return size, starts | lineEnd
	case first == '\r' && len(s) > 1 && s[1] == '\n':
		return 2, starts | lineEnd
	case first == '\t':
		return 1, starts | blank | tab
	case first < ' ' || first == 0x7f:
		return 1, starts | replaced | 1
	case first >= 0x80 && first < 0xa0:
		return size, starts | replaced | m.narrow(utf8.RuneError)
	}
	if next, _ := utf8.DecodeRuneInString(s[size:]); standsAlone(first) && (size == len(s) || standsAlone(next)) {
		if first == ' ' {
			return 1, starts | blank | 1
		}
		return size, starts | m.narrow(first)
	}
	cluster, _, width, _ := uniseg.FirstGraphemeClusterInString(s, -1)
	switch {
	case cluster == " ":
		return 1, starts | blank | 1
	case !utf8.ValidString(cluster):
		return len(cluster), starts | replaced | m.narrow(utf8.RuneError)
	}
	if width = correctWidth(first, cluster[size:], width); width == 1 {
		return len(cluster), starts | m.narrow(first)
	}
	return len(cluster), starts | mark(width)
}

// standsAlone reports whether r is narrow and joins no other such character. It
// spares the table look-ups for what most screens are made of: Latin letters,
// box drawing, blocks and braille.
func standsAlone(r rune) bool {
	const softHyphen = 0xad
	return r < 0x300 && r != softHyphen || r >= 0x2500 && r < 0x25a0 || r >= 0x2800 && r < 0x2900
}

// narrow returns the width of a character that is one cell on most terminals.
func (m Metrics) narrow(r rune) mark {
	if m.AmbiguousWide && r >= utf8.RuneSelf && runewidth.IsAmbiguousWidth(r) {
		return 2
	}
	return 1
}

// newerWidths knows a later Unicode than uniseg does, and ignores the locale.
var newerWidths = runewidth.Condition{StrictEmojiNeutral: true}

// correctWidth mends the width that uniseg gives the cluster of first and rest,
// and keeps it within the two cells that a terminal can give.
func correctWidth(first rune, rest string, width int) int {
	const textStyle, emojiStyle = '\ufe0e', '\ufe0f'
	if first == '⸺' || first == '⸻' {
		return 1 // uniseg measures these dashes as print does
	}
	if isHalfwidthSoundMark(first) {
		width++
	}
	for _, r := range rest {
		switch {
		case r == textStyle:
			return min(width, 2)
		case r == emojiStyle && isKeycapBase(first), isPictograph(r): // a keycap; a skin tone or a joined emoji
			return 2
		case isHalfwidthSoundMark(r):
			width++
		}
	}
	if width < 2 && isPictograph(first) {
		return max(width, newerWidths.RuneWidth(first))
	}
	return min(width, 2)
}

func isPictograph(r rune) bool { return r >= 0x1f300 && r < 0x1fb00 }

func isKeycapBase(r rune) bool { return r == '#' || r == '*' || r >= '0' && r <= '9' }

// isHalfwidthSoundMark reports whether r joins the kana before it, yet takes a cell.
func isHalfwidthSoundMark(r rune) bool { return r == '\uff9e' || r == '\uff9f' }

// isPlain reports whether each byte of s is a cluster of one cell that shows as itself.
func isPlain(s string) bool {
	for i := range len(s) {
		if s[i]-' ' > '~'-' ' {
			return false
		}
	}
	return true
}
