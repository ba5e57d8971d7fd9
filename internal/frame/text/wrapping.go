package text

// Wrapping is a string broken into lines as by Metrics.Wrap, which can follow edits.
type Wrapping struct {
	shape   shape
	wrap    wrap
	spare   []line
	metrics Metrics
}

// Work is what an edit of a Wrapping cost.
type Work struct {
	Shaped int // bytes whose clusters and breaks were found again
	Filled int // lines whose ends were found again, from the widths and breaks that were known
}

// Reset wraps another string.
func (w *Wrapping) Reset(s string, m Metrics, width int) {
	w.metrics = m
	w.shape.scan(s, m)
	w.SetWidth(width)
}

// SetWidth wraps the same string to another width.
func (w *Wrapping) SetWidth(width int) {
	w.wrap.width = int32(min(max(width, 0), unlimited))
	w.wrap.splitWords = true
	w.wrap.fillAll(&w.shape)
}

// Edit wraps s, which is the string so far with other bytes in place of a range.
func (w *Wrapping) Edit(s string, replaced Range) Work {
	e := edit{at: replaced.Start, oldEnd: replaced.End, end: replaced.End + len(s) - len(w.shape.text)}
	e = w.shape.splice(s, e, w.metrics)
	w.wrap.follow(&w.shape, e, &w.spare)
	return Work{Shaped: e.end - e.at, Filled: len(w.spare)}
}

// Len returns the number of lines.
func (w *Wrapping) Len() int {
	if w.shape.endsOpen() {
		return len(w.wrap.lines) + 1
	}
	return len(w.wrap.lines)
}

// Line returns the bytes of line n, with the spaces that hang but without a line end.
func (w *Wrapping) Line(n int) Range {
	lines, next := w.wrap.lines, len(w.shape.text)
	if n == len(lines) && w.shape.endsOpen() {
		return Range{next, next}
	}
	if n+1 < len(lines) {
		next = int(lines[n+1].start)
	}
	end := int(lines[n].end)
	for end < next && w.shape.marks[end]&lineEnd == 0 {
		end++
	}
	return Range{int(lines[n].start), end}
}

// Find returns the line that holds a byte. Where a line wraps, that is the later one.
func (w *Wrapping) Find(offset int) int {
	if offset >= len(w.shape.text) {
		return w.Len() - 1
	}
	return w.wrap.find(offset)
}
