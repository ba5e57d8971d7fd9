package widgets

import (
	"slices"
	"sort"
)

// logLayout places the entries of a log, which may wrap, without measuring them
// all. One run of them is measured, and every other counts as one line. The run
// grows with the view, so scrolling moves nothing that is mounted.
type logLayout struct {
	from int   // the first entry of the run
	tops []int // the line where each entry of the run starts, and where the run ends
}

func (l *logLayout) runEnd() int { return l.from + len(l.tops) - 1 }

func (l *logLayout) bottom() int { return l.tops[len(l.tops)-1] }

// LineOf returns the line where an entry starts.
func (l *logLayout) LineOf(index int) int {
	inRun := min(max(index, l.from), l.runEnd())
	return l.tops[inRun-l.from] + index - inRun
}

// IndexAt returns the entry that covers a line.
func (l *logLayout) IndexAt(line int) int {
	switch {
	case line < l.tops[0]:
		return l.from - (l.tops[0] - line)
	case line >= l.bottom():
		return l.runEnd() + line - l.bottom()
	}
	return l.from + sort.SearchInts(l.tops, line+1) - 1
}

// anchor forgets all measures, and puts an entry on a line.
func (l *logLayout) anchor(index, line int) { l.from, l.tops = index, append(l.tops[:0], line) }

// keep forgets the measures of the entries before first, and from end on.
func (l *logLayout) keep(first, end int) {
	switch {
	case first > l.runEnd():
		l.anchor(first, l.LineOf(first))
	case end < l.from:
		l.anchor(end, l.LineOf(end))
	default:
		first = max(first, l.from)
		l.from, l.tops = first, l.tops[first-l.from:max(min(end, l.runEnd()), first)-l.from+1]
	}
}

// measureDown extends the run to a line, or to the entry before end.
func (l *logLayout) measureDown(line, end int, height func(index int) int) {
	for l.bottom() < line && l.runEnd() < end {
		l.tops = append(l.tops, l.bottom()+height(l.runEnd()))
	}
}

// measureUp extends the run back to a line, or to the entry first.
func (l *logLayout) measureUp(line, first int, height func(index int) int) {
	var tops []int
	for top := l.tops[0]; top > line && l.from > first; {
		l.from--
		top -= height(l.from)
		tops = append(tops, top)
	}
	slices.Reverse(tops)
	l.tops = slices.Insert(l.tops, 0, tops...)
}

func (l *logLayout) shift(lines int) {
	for i := range l.tops {
		l.tops[i] += lines
	}
}
