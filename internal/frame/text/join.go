package text

import "github.com/blocktui/blocktui/internal/frame/cell"

// Run is a stretch of a paragraph that has one owner. Words, clusters and line
// ends may span runs; a cluster belongs to the run in which it starts.
type Run struct {
	Text string
	ANSI bool // show each line of Text as a terminal would
}

// A segment is the bytes of joined text, up to end, that share a run and a style.
type segment struct {
	end, run int32
	sgr      cell.Style
}

// join returns the runs as one string, without escape sequences and collapsed
// white space, and appends its segments to the given ones.
func (m Metrics) join(runs []Run, mode WhiteSpace, segments []segment) (string, []segment) {
	if len(runs) == 1 && !runs[0].ANSI && !mode.collapses() {
		return runs[0].Text, append(segments, segment{end: int32(len(runs[0].Text))})
	}
	size := 0
	for _, run := range runs {
		size += len(run.Text)
	}
	joined := make([]byte, 0, size)
	var pen Pen
	for i, run := range runs {
		if !run.ANSI {
			joined = append(joined, run.Text...)
			segments = append(segments, segment{end: int32(len(joined)), run: int32(i)})
			continue
		}
		pen = m.Play(run.Text, pen, func(text string, pen Pen) {
			joined = append(joined, text...)
			segments = append(segments, segment{int32(len(joined)), int32(i), pen.Style})
		})
	}
	if mode.collapses() {
		joined = collapse(joined, segments, mode == PreLine)
	}
	return string(joined), segments
}

// collapse shrinks each stretch of white space to one space, or to nothing at
// either end of a line. It works in place, and moves the segments' ends to match.
func collapse(text []byte, segments []segment, keepLineEnds bool) []byte {
	kept, at := text[:0], 0
	for i := range segments {
		for ; at < int(segments[i].end); at++ {
			b := text[at]
			isCRLF := b == '\r' && at+1 < len(text) && text[at+1] == '\n'
			switch {
			case b == '\n' && keepLineEnds:
				kept = append(trimSpace(kept, segments[:i]), b)
			case b != ' ' && b != '\t' && b != '\n' && !isCRLF:
				kept = append(kept, b)
			case len(kept) > 0 && kept[len(kept)-1] != ' ' && kept[len(kept)-1] != '\n':
				kept = append(kept, ' ')
			}
		}
		segments[i].end = int32(len(kept))
	}
	return trimSpace(kept, segments)
}

// trimSpace takes a last space off text, and off the segments that end with it.
func trimSpace(text []byte, segments []segment) []byte {
	last := len(text) - 1
	if last < 0 || text[last] != ' ' {
		return text
	}
	for i := len(segments) - 1; i >= 0 && int(segments[i].end) > last; i-- {
		segments[i].end--
	}
	return text[:last]
}
