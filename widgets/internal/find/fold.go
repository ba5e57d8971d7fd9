package find

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// accents holds the blocks whose marks people leave out when they type. The marks
// of other scripts, such as the vowels of Devanagari and Thai, make another word.
var accents = &unicode.RangeTable{R16: []unicode.Range16{
	{Lo: 0x0300, Hi: 0x036f, Stride: 1}, // Latin, Greek and Cyrillic
	{Lo: 0x0483, Hi: 0x0487, Stride: 1}, // Church Slavonic
	{Lo: 0x0591, Hi: 0x074a, Stride: 1}, // Hebrew, Arabic and Syriac
	{Lo: 0x1ab0, Hi: 0x1aff, Stride: 1},
	{Lo: 0x1dc0, Hi: 0x1dff, Stride: 1},
	{Lo: 0xfe00, Hi: 0xfe2f, Stride: 1}, // variation selectors and half marks
}}

// Fold returns text in a form that is equal for all texts that match each other.
func Fold(text string) string {
	if isASCII(text) {
		return strings.ToLower(text)
	}
	return string(appendFolded(make([]byte, 0, len(text)), text))
}

func appendFolded(folded []byte, text string) []byte {
	for text != "" {
		plain := plainPrefix(text)
		folded = append(folded, text[:plain]...)
		lowerASCII(folded[len(folded)-plain:])
		if plain == len(text) {
			break
		}
		letter, size := foldLetter(text[plain:])
		folded = append(folded, letter...)
		text = text[plain+size:]
	}
	return folded
}

// plainPrefix returns how many letters at the start of text are ASCII with no mark, so that each folds to one byte.
func plainPrefix(text string) int {
	for i := range len(text) {
		if text[i] >= utf8.RuneSelf {
			return max(i-1, 0)
		}
	}
	return len(text)
}

func lowerASCII(text []byte) {
	for i, c := range text {
		if c-'A' < 26 {
			text[i] = c + 'a' - 'A'
		}
	}
}

func isASCII(text string) bool { return plainPrefix(text) == len(text) }

// foldLetter folds the first letter of text with its marks, and returns the bytes that they take.
func foldLetter(text string) (folded string, size int) {
	if isASCII(text[:min(2, len(text))]) {
		if first := text[0]; 'A' <= first && first <= 'Z' {
			return "abcdefghijklmnopqrstuvwxyz"[first-'A':][:1], 1
		}
		return text[:1], 1
	}
	size = max(norm.NFKD.NextBoundaryInString(text, true), 1)
	// A variation selector is a boundary to Unicode's forms, but belongs to the letter.
	if next, length := utf8.DecodeRuneInString(text[size:]); unicode.Is(unicode.Variation_Selector, next) {
		size += length
	}
	folded = strings.Map(foldRune, norm.NFKD.String(text[:size]))
	return strings.ReplaceAll(folded, "ß", "ss"), size
}

// foldRune drops an accent, and the stroke of a letter that Unicode does not take apart. Going by
// way of upper case joins forms such as σ and ς, without the tables that x/text/cases would link.
func foldRune(r rune) rune {
	if unicode.Is(accents, r) && unicode.Is(unicode.Mn, r) {
		return -1
	}
	switch lower := unicode.ToLower(unicode.ToUpper(r)); lower {
	case 'ø':
		return 'o'
	case 'ł':
		return 'l'
	case 'đ':
		return 'd'
	case 'ħ':
		return 'h'
	default:
		return lower
	}
}
