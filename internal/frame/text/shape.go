package text

import (
	"slices"
	"strings"

	"github.com/rivo/uniseg"
)

// A shape is a string with its clusters found, ready to break into lines.
type shape struct {
	text  string
	marks []mark // one for each byte; zero inside a cluster

	hardLines     int // lines when nothing wraps
	widestLine    int
	widestCluster int
	breaksKnown   bool

	lines     []line // the last wrap
	wrapWidth int    // what lines is for; negative if stale
	wraps     int    // how often lines was made, for tests of the cache
}

// A line is the bytes of a shape that show on one row, without what hangs.
type line struct{ start, end, width int32 }

// scan makes sh the shape of s, reusing its memory.
func (sh *shape) scan(s string, m Metrics) {
	marks := slices.Grow(sh.marks[:0], len(s))[:len(s)]
	clear(marks)
	*sh = shape{text: s, marks: marks, lines: sh.lines[:0], wrapWidth: -1, wraps: sh.wraps}
	for at, column := 0, 0; at < len(s); {
		size, mark := m.scan(s[at:])
		marks[at] = mark
		at += size
		column += mark.width(column)
		sh.widestLine = max(sh.widestLine, column)
		if mark&blank == 0 {
			sh.widestCluster = max(sh.widestCluster, mark.width(0))
		}
		if mark&lineEnd != 0 || at == len(s) {
			sh.hardLines++
			column = 0
		}
	}
}

// next returns where the cluster after the one at the given byte starts.
func (sh *shape) next(at int) int {
	at++
	for at < len(sh.marks) && sh.marks[at] == 0 {
		at++
	}
	return at
}

// endsOpen reports whether the text is empty or ends in a line end.
func (sh *shape) endsOpen() bool {
	for _, mark := range slices.Backward(sh.marks) {
		if mark != 0 {
			return mark&lineEnd != 0
		}
	}
	return true
}

// findBreaks marks where Unicode lets a line break. It is the costly part of
// shaping, so it waits until some line does not fit.
func (sh *shape) findBreaks() {
	if sh.breaksKnown {
		return
	}
	sh.breaksKnown = true
	for at, state := 0, -1; ; {
		if size := simpleWord(sh.text[at:]); size > 0 {
			at, state = at+size, -1
		} else {
			var segment string
			segment, _, _, state = uniseg.FirstLineSegmentInString(sh.text[at:], state)
			at += len(segment)
		}
		if at == len(sh.text) {
			break
		}
		if sh.marks[at]&(starts|blank) == starts { // a blank hangs instead
			sh.marks[at] |= breaksBefore
		}
	}
	// uniseg never breaks before a hyphen and a digit, so "a -1" would be one word.
	for at := 1; at < len(sh.text); at++ {
		if sh.text[at] == '-' && sh.marks[at-1]&blank != 0 {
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
	if end := len(s) - len(strings.TrimLeft(s[letters:], " ")); letters > 0 && isLetter(end) {
		return end
	}
	return 0
}

// widestWord returns the cells of the widest piece that has no break in it.
func (sh *shape) widestWord() int {
	sh.findBreaks()
	widest, column := 0, 0
	for _, mark := range sh.marks {
		if mark&(breaksBefore|lineEnd) != 0 {
			column = 0
		}
		if column += mark.width(column); mark != 0 && mark&blank == 0 {
			widest = max(widest, column)
		}
	}
	return widest
}

// wrap returns the lines at the given width. They last until the next call.
func (sh *shape) wrap(width int, splitWords bool) []line {
	width = min(width, sh.widestLine)
	if width == sh.wrapWidth {
		return sh.lines
	}
	if width < sh.widestLine {
		sh.findBreaks()
	}
	sh.lines, sh.wrapWidth = slices.Grow(sh.lines[:0], sh.hardLines), width
	sh.wraps++
	for at := 0; at < len(sh.text); {
		var l line
		l, at = sh.fill(at, width, splitWords)
		sh.lines = append(sh.lines, l)
	}
	return sh.lines
}

// fill returns the longest line from start that fits, and where the next begins.
func (sh *shape) fill(start, width int, splitWords bool) (_ line, next int) {
	// inked ends at the last cluster that cannot hang, fitted at the last that
	// fits, and broken at the last chance to break.
	inked := line{start: int32(start), end: int32(start)}
	fitted, broken, resume := inked, inked, start
	for at, column := start, 0; at < len(sh.text); at = next {
		mark := sh.marks[at]
		next = sh.next(at)
		if mark&lineEnd != 0 {
			return fitted, next
		}
		if mark&breaksBefore != 0 && column > 0 {
			broken, resume = inked, at
		}
		cells := mark.width(column)
		overflows := column+cells > width && cells > 0
		if overflows && mark&blank == 0 {
			if resume > start {
				return broken, resume
			}
			if splitWords && column > 0 {
				return inked, at
			}
		}
		column += cells
		upToHere := line{int32(start), int32(next), int32(column)}
		switch {
		case mark&blank == 0 && (cells > 0 || int(inked.end) == at):
			inked, fitted = upToHere, upToHere
		case column <= width:
			fitted = upToHere
		}
	}
	return fitted, len(sh.text)
}
