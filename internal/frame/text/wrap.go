package text

import (
	"sort"

	"github.com/blocktui/blocktui/internal/reactive/splice"
)

// A line is the bytes of a shape that show on one row, without what hangs.
type line struct{ start, end, width int32 }

// A wrap is the lines of a shape at one width.
type wrap struct {
	lines      []line
	width      int32
	splitWords bool
}

// fillAll finds all the lines, reusing the memory of the old.
func (w *wrap) fillAll(sh *shape) {
	sh.findBreaks(int(w.width))
	w.lines = w.lines[:0]
	for at := 0; at < len(sh.text); {
		var l line
		l, at = w.fill(sh, at)
		w.lines = append(w.lines, l)
	}
}

// find returns the last line that starts at or before a byte, or 0.
func (w *wrap) find(at int) int {
	after := sort.Search(len(w.lines), func(n int) bool { return int(w.lines[n].start) > at })
	return max(after-1, 0)
}

// follow brings the lines up to date with what shape.splice returned. It fills them again from
// the edit until one starts where an old one did, and leaves those in spare, whose memory it reuses.
// It returns how many lines at the top have the bytes and widths that they had.
func (w *wrap) follow(sh *shape, e edit, spare *[]line) (unmoved int) {
	first, at := w.firstToRefill(sh, e.at)
	filled, kept := (*spare)[:0], first
	growth := int32(e.growth())
	for {
		for kept < len(w.lines) && int(w.lines[kept].start+growth) < at {
			kept++
		}
		rejoined := at >= e.end && kept < len(w.lines) && int(w.lines[kept].start+growth) == at
		if rejoined || at == len(sh.text) {
			break
		}
		var l line
		l, at = w.fill(sh, at)
		filled = append(filled, l)
	}
	unmoved = first
	for unmoved < min(first+len(filled), kept) && filled[unmoved-first] == w.lines[unmoved] {
		unmoved++
	}
	for n := kept; n < len(w.lines); n++ {
		w.lines[n].start += growth
		w.lines[n].end += growth
	}
	w.lines = splice.Replace(w.lines, first, kept, filled...)
	*spare = filled
	return unmoved
}

// firstToRefill returns the first line that a change from a byte on can reach, and its start.
// A line ends where the next cluster does not fit, and that may be two lines further on.
func (w *wrap) firstToRefill(sh *shape, changed int) (n, start int) {
	if len(w.lines) == 0 {
		return 0, 0
	}
	n = w.find(changed)
	for range 2 {
		if !sh.startsHardLine(int(w.lines[n].start)) {
			n--
		}
	}
	return n, int(w.lines[n].start)
}

// fill returns the longest line from start that fits, and where the next begins.
func (w *wrap) fill(sh *shape, start int) (_ line, next int) {
	at, column := sh.leap(start, int(w.width))
	return w.fillFrom(sh, start, at, column)
}

// fillFrom is fill for a line that is known to fit up to a byte and a column.
func (w *wrap) fillFrom(sh *shape, start, at, column int) (_ line, next int) {
	width := int(w.width)
	// inked ends at the last cluster that cannot hang, fitted at the last that
	// fits, and broken at the last chance to break.
	inked := line{start: int32(start), end: int32(start)}
	fitted, broken, resume := inked, inked, start
	for ; at < len(sh.text); at = next {
		mark := sh.marks[at]
		var cells int
		next, cells = sh.cluster(at, column)
		if mark&lineEnd != 0 {
			return fitted, next
		}
		if mark&breaksBefore != 0 && column > 0 {
			broken, resume = inked, at
		}
		overflows := column+cells > width && cells > 0
		if overflows && mark&blank == 0 {
			if resume > start {
				return broken, resume
			}
			if w.splitWords && column > 0 {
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

// leap passes over the part of a line that surely fits, eight marks at a time. It returns a cluster
// that shows and comes before the last break in that part, so that fill misses nothing by starting there.
func (sh *shape) leap(start, width int) (at, column int) {
	const each = 0x0101010101010101
	lastBreak, breakColumn := -1, 0
	for at = start; at+8 <= len(sh.marks); at += 8 {
		marks := eightMarks(sh.marks[at:])
		cells := int((marks & (each * uint64(widthBits))) * each >> 56) // the product's top byte is the sum
		if marks&(each*uint64(tab|lineEnd)) != 0 || column+cells > width {
			break
		}
		if marks&(each*uint64(breaksBefore)) != 0 {
			lastBreak, breakColumn = at, column
		}
		column += cells
	}
	if lastBreak >= 0 {
		at, column = lastBreak, breakColumn
	}
	whole := at == len(sh.marks) || sh.marks[at]&starts != 0
	for at > start {
		at--
		mark := sh.marks[at]
		column -= int(mark & widthBits)
		if whole && mark&(starts|blank) == starts && mark&widthBits != 0 {
			break
		}
		whole = whole || mark&starts != 0 // a cluster that the leap ended in may not fit
	}
	return at, column
}

func eightMarks(m []mark) uint64 {
	m = m[:8]
	return uint64(m[0]) | uint64(m[1])<<8 | uint64(m[2])<<16 | uint64(m[3])<<24 |
		uint64(m[4])<<32 | uint64(m[5])<<40 | uint64(m[6])<<48 | uint64(m[7])<<56
}
