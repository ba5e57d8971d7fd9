package text

import (
	"math"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/rivo/uniseg"
)

// unlimited is a width at which no line wraps.
const unlimited = math.MaxInt32

// findBreaks marks where Unicode lets a line break, in the hard lines that may not fit in a width.
func (sh *shape) findBreaks(width int) {
	if width >= int(sh.unbroken) {
		return
	}
	start := 0
	for line := range strings.Lines(sh.text) {
		end := start + len(line)
		if sh.isShort(start, end, int(sh.unbroken)) && !sh.isShort(start, end, width) {
			sh.markBreaks(start, end)
		}
		start = end
	}
	sh.unbroken = int32(width)
}

// isShort reports whether a hard line has no more bytes, and no more cells, than the limit.
func (sh *shape) isShort(start, end, limit int) bool {
	if limit == unlimited {
		return true
	}
	if end-start > limit {
		return false
	}
	column := 0
	for _, mark := range sh.marks[start:end] {
		column += mark.width(column)
	}
	return column <= limit
}

// restartsAt reports whether the breaks after a byte are the same whatever comes before it.
// That is so at the start of a hard line, and at a letter, a digit, an emoji or a box-drawing character.
func (sh *shape) restartsAt(at int) bool {
	if at == len(sh.text) || sh.startsHardLine(at) {
		return true
	}
	if sh.marks[at]&(starts|replaced) != starts {
		return false
	}
	r, _ := utf8.DecodeRuneInString(sh.text[at:])
	switch {
	case r >= 0x1f300 && r < 0x1f650:
		return !isSkinTone(r)
	case r >= 0x13000 && r < 0x15000: // some hieroglyphs are brackets
		return false
	}
	return r == '=' || r >= 0x2500 && r < 0x25a0 || unicode.In(r, unicode.Ll, unicode.Lu, unicode.Lo, unicode.Nd)
}

// restartBefore returns the last place from which the break at a byte can be found.
func (sh *shape) restartBefore(at int) int {
	if sh.startsHardLine(at) {
		return at
	}
	at--
	for !sh.restartsAt(at) {
		at--
	}
	return at
}

// restartFrom returns the first place, from a byte on, after which no break depends on what comes before that byte.
func (sh *shape) restartFrom(at int) int {
	for !sh.restartsAt(at) {
		at++
	}
	return at
}

// markBreaks marks the breaks after one restart, up to and including another.
func (sh *shape) markBreaks(from, to int) {
	if from == to {
		return
	}
	if sh.startsHardLine(from) {
		sh.marks[from] &^= breaksBefore
	}
	last := min(to, len(sh.text)-1)
	for at := from + 1; at <= last; at++ {
		sh.marks[at] &^= breaksBefore
		// uniseg never breaks before a hyphen and a digit, so "a -1" would be one word.
		if sh.text[at] == '-' && sh.marks[at-1]&blank != 0 {
			sh.marks[at] |= breaksBefore
		}
	}
	text := sh.text[:min(to+lookAhead, len(sh.text))]
	for at, state := from, -1; ; {
		if size := simpleWord(text[at:]); size > 0 {
			at, state = at+size, -1
		} else {
			var segment string
			segment, _, _, state = uniseg.FirstLineSegmentInString(text[at:], state)
			at += len(segment)
		}
		if at > last {
			return
		}
		switch {
		case sh.startsHardLine(at):
			state = -1
		case sh.marks[at]&(starts|blank) == starts: // a blank hangs instead
			sh.marks[at] |= breaksBefore
		}
	}
}

// simpleWord returns the size of the ASCII letters and the spaces that s starts
// with, if a letter follows, or else 0. Most prose breaks so, with no need of tables.
func simpleWord(s string) int {
	isLetter := func(at int) bool { return at < len(s) && (s[at]|0x20)-'a' < 26 }
	letters := 0
	for isLetter(letters) {
		letters++
	}
	end := len(s) - len(strings.TrimLeft(s[letters:], " "))
	if letters > 0 && isLetter(end) {
		return end
	}
	return 0
}
