package text

import (
	"slices"
	"unicode/utf8"
)

// lookAhead is how many bytes after a place can decide whether a cluster or a line breaks there.
const lookAhead = 2 * utf8.UTFMax

// A shape is a string with its clusters found, ready to break into lines.
type shape struct {
	text  string
	marks []mark // one for each byte; zero inside a glyph
	// Finding where lines may break is the costly part of shaping, so it is left
	// out for the hard lines that have at most this many bytes and cells.
	unbroken int32
}

// An edit says that the bytes from at up to oldEnd gave way to those up to end.
type edit struct{ at, oldEnd, end int }

func (e edit) growth() int { return e.end - e.oldEnd }

// scan makes sh the shape of s, reusing its memory.
func (sh *shape) scan(s string, m Metrics) {
	marks := slices.Grow(sh.marks[:0], len(s))[:len(s)]
	*sh = shape{text: s, marks: marks, unbroken: unlimited}
	for at := 0; at < len(s); {
		at = sh.markCluster(at, m)
	}
}

// markCluster marks the cluster that starts at a byte, and returns its end.
func (sh *shape) markCluster(at int, m Metrics) int {
	size, first := m.scan(sh.text[at:])
	sh.marks[at] = first
	if size == 1 {
		return at + 1
	}
	end := at + size
	clear(sh.marks[at+1 : end])
	if first.isLong() {
		for glyph := at; glyph < end; {
			size, cells := m.firstGlyph(sh.text[glyph:end])
			sh.marks[glyph] = mark(cells)
			glyph += size
		}
		sh.marks[at] |= starts
	}
	return end
}

// splice makes sh the shape of s, which an edit made of its text. It looks only
// at the edit's surroundings, and returns the edit widened to all the marks that may differ.
func (sh *shape) splice(s string, e edit, m Metrics) edit {
	from := e.at
	for from > 0 && (e.at-from < lookAhead || sh.marks[from]&starts == 0) && !sh.startsHardLine(from) {
		from--
	}
	sh.resize(e, len(s))
	sh.text = s
	to := from
	for to < len(s) && (to < e.end || sh.marks[to]&starts == 0) {
		to = sh.markCluster(to, m)
	}
	if sh.unbroken != unlimited {
		to = min(max(to, e.end+1), len(s)) // a line feed of the edit's own is no restart in the old text
		margin := int(sh.unbroken)         // the edit may have made a short hard line into a long one
		sh.markBreaks(sh.restartBefore(max(from-margin, 0)), sh.restartFrom(min(to+margin, len(s))))
		to = sh.restartFrom(to)
	}
	return edit{at: from, oldEnd: to - e.growth(), end: to}
}

// resize moves the marks after an edit to their new place.
func (sh *shape) resize(e edit, size int) {
	old := sh.marks
	sh.marks = slices.Grow(old, max(e.growth(), 0))[:size]
	copy(sh.marks[e.end:], old[e.oldEnd:])
}

// startsHardLine reports whether a line feed comes before the given byte.
func (sh *shape) startsHardLine(at int) bool { return at == 0 || sh.text[at-1] == '\n' }

// next returns where the glyph after the one at the given byte starts.
func (sh *shape) next(at int) int {
	at++
	for at < len(sh.marks) && sh.marks[at] == 0 {
		at++
	}
	return at
}

// cluster returns the end and the width of the cluster that starts at a byte and a column.
func (sh *shape) cluster(at, column int) (end, cells int) {
	cells = sh.marks[at].width(column)
	for end = at + 1; end < len(sh.marks) && sh.marks[end]&starts == 0; end++ {
		cells += int(sh.marks[end] & widthBits)
	}
	return end, cells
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
