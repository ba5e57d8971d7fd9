package text

import "math"

// A lineWalk goes through the clusters of a shaped line that take cells.
type lineWalk struct {
	text     string
	marks    []mark
	segments []segment

	start, end    int // the current cluster's bytes
	column, width int
	segment       int
}

// advance moves to the next cluster. Past the last, the column is greater than any.
func (w *lineWalk) advance() {
	for w.column, w.width = w.column+w.width, 0; w.width == 0; {
		w.start = w.end
		if w.start == len(w.text) {
			w.column = math.MaxInt32
			return
		}
		for w.end++; w.end < len(w.text) && w.marks[w.end] == 0; {
			w.end++
		}
		w.width = w.marks[w.start].width(w.column)
	}
	for int(w.segments[w.segment].end) <= w.start {
		w.segment++
	}
}

func (w *lineWalk) looksLike(other *lineWalk) bool {
	mine, theirs := &w.segments[w.segment], &other.segments[other.segment]
	return w.column == other.column && w.text[w.start:w.end] == other.text[other.start:other.end] &&
		mine.run == theirs.run && mine.sgr == theirs.sgr
}

// replaceShapedLine gives a paragraph of one shaped line other runs, and returns
// columns outside which it looks the same. A row of a chart changes so, a cell at a time.
func (p *Paragraph) replaceShapedLine(runs []Run) (from, to int) {
	// Shaping reuses its memory, so the old is copied: to the stack, if it is no longer than a screen's row.
	var marks [768]mark
	var segments [16]segment
	d := p.detail
	old := lineWalk{text: d.text, marks: append(marks[:0], d.marks...), segments: append(segments[:0], d.segments...)}
	p.store(runs)
	d = p.shaped()
	if d.hardLines != 1 {
		return 0, math.MaxInt32
	}
	now := lineWalk{text: d.text, marks: d.marks, segments: d.segments}
	old.advance()
	now.advance()
	for min(old.column, now.column) < math.MaxInt32 {
		if old.looksLike(&now) {
			old.advance()
			now.advance()
			continue
		}
		first := &old
		if now.column < old.column {
			first = &now
		}
		if to == 0 {
			from = first.column
		}
		to = max(to, first.column+first.width)
		first.advance()
	}
	return from, to
}
