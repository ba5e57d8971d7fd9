package text

import "strings"

// Source returns the whole paragraph's text, without escape sequences, and the bytes of it that the line shows.
func (l Line) Source() (text string, start, end int) {
	if !l.unshaped {
		return l.paragraph.detail.text, l.start, l.end
	}
	var only [1]Run
	runs := l.paragraph.runs(&only)
	if len(runs) == 1 {
		return runs[0].Text, 0, len(runs[0].Text)
	}
	var joined strings.Builder
	for _, run := range runs {
		joined.WriteString(run.Text)
	}
	return joined.String(), 0, joined.Len()
}

// EachRun calls visit for each run on the line, with its bytes in Source's text.
func (l Line) EachRun(visit func(run, start, end int)) {
	at := l.start
	if l.unshaped {
		var only [1]Run
		for i, run := range l.paragraph.runs(&only) {
			visit(i, at, at+len(run.Text))
			at += len(run.Text)
		}
		return
	}
	segments := l.paragraph.detail.segments
	for i := l.paragraph.detail.segmentAt(at); at < l.end; i++ {
		end := min(int(segments[i].end), l.end)
		visit(int(segments[i].run), at, end)
		at = end
	}
}
