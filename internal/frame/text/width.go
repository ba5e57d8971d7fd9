package text

import (
	"unicode"
	"unicode/utf8"

	"github.com/clipperhouse/displaywidth"
	"github.com/mattn/go-runewidth"
)

const (
	widestGlyph = 2

	zeroWidthJoiner = '\u200d'
	emojiStyle      = '\ufe0f'
)

// clusterWidth returns the cells of a cluster that shows as itself.
func (m Metrics) clusterWidth(cluster string) (cells int) {
	for cluster != "" {
		size, width := m.firstGlyph(cluster)
		cluster, cells = cluster[size:], cells+width
	}
	return cells
}

// firstGlyph returns the bytes and cells of as much of a cluster as fits in a glyph.
// Most terminals add up the widths of the characters, so only an emoji gets fewer cells than that.
func (m Metrics) firstGlyph(cluster string) (size, cells int) {
	base, size := utf8.DecodeRuneInString(cluster)
	cells = runeWidth(base)
	if cells == 1 {
		cells = int(m.narrow(base))
	}
	previous := base
	for at, r := range cluster[size:] {
		switch {
		case continuesEmoji(base, previous, r):
			cells = widestGlyph
		case isVowelOrFinalJamo(r): // it is drawn inside the syllable's first letter
		case cells+runeWidth(r) > widestGlyph:
			return size + at, cells
		default:
			cells += runeWidth(r)
		}
		previous = r
	}
	return len(cluster), cells
}

func runeWidth(r rune) int {
	switch {
	case r < 0x600 || r >= 0x3000 && r < 0xd800: // none of the exceptions below
	case unicode.Is(unicode.Prepended_Concatenation_Mark, r): // a format character that shows
		return 1
	case r == 0xfffe || r == 0xffff: // no character, which terminals show as a box
		return 1
	case isReservedInvisible(r):
		return 0
	}
	return displaywidth.Rune(r)
}

// narrow returns the width of a character that is one cell on most terminals.
func (m Metrics) narrow(r rune) mark {
	if m.AmbiguousWide && r >= utf8.RuneSelf && runewidth.IsAmbiguousWidth(r) {
		return 2
	}
	return 1
}

// continuesEmoji reports whether r makes one picture with the cluster so far, which starts with base.
func continuesEmoji(base, previous, r rune) bool {
	switch {
	case r == emojiStyle:
		return isKeycapBase(base) || isPictograph(base)
	case isRegionalIndicator(r):
		return isRegionalIndicator(base)
	case isSkinTone(r):
		return isPictograph(base)
	}
	return previous == zeroWidthJoiner && runeWidth(r) > 0 && !unicode.Is(unicode.Mc, r) && isPictograph(base)
}

// isPictograph reports whether r is Extended_Pictographic.
// No library exports that property, but only such a character joins an emoji after a joiner.
func isPictograph(r rune) bool {
	isSymbol := r == '©' || r == '®' || r >= 0x2000 && runeWidth(r) > 0 && !unicode.Is(unicode.M, r)
	return isSymbol && Joins("😀\u200d", string(r))
}

func isKeycapBase(r rune) bool { return r == '#' || r == '*' || r >= '0' && r <= '9' }

func isRegionalIndicator(r rune) bool { return r >= 0x1f1e6 && r <= 0x1f1ff }

func isSkinTone(r rune) bool { return r >= 0x1f3fb && r <= 0x1f3ff }

func isVowelOrFinalJamo(r rune) bool { return r >= 0x1160 && r < 0x1200 || r >= 0xd7b0 && r < 0xd800 }

// isReservedInvisible reports whether Unicode keeps r for characters that do not show.
func isReservedInvisible(r rune) bool {
	return r == 0x2065 || r >= 0xfff0 && r <= 0xfff8 || r >= 0xe0000 && r < 0xe1000
}
