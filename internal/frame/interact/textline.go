package interact

import (
	"image"
	"slices"
	"sort"
	"strings"
	"unicode"

	"github.com/blocktui/blocktui/internal/frame/element"
	"github.com/blocktui/blocktui/internal/frame/text"
)

// A textLine is one row of a text element. It stays readable after the element has gone.
type textLine struct {
	element    *element.Element
	at         image.Point // of its first cell
	source     string      // all of the element's text
	start, end int         // the bytes on this row
	wraps      bool        // the same line of the source goes on in the next row
	next       int         // where that row starts, after any spaces that hang
	skipped    []byteRange // what has user-select: none
}

type byteRange struct{ start, end int }

// appendLines appends e's lines in the screen's rows from top up to bottom, with their places counted from origin.
func appendLines(lines []textLine, e *element.Element, top, bottom int, origin image.Point) []textLine {
	if e.Draws() {
		return appendDrawnLines(lines, e, top, bottom, origin)
	}
	if !e.HasParagraph() || e.Computed().Invisible {
		return lines
	}
	bounds := e.Bounds()
	first, end := e.TextRows()
	if first == end && !e.Computed().NoSelect && top <= bounds.Min.Y && bounds.Min.Y < min(bottom, bounds.Max.Y) {
		return append(lines, textLine{element: e, at: bounds.Min.Sub(origin)}) // an empty line, as in a log
	}
	for y := max(first, top-bounds.Min.Y); y < min(end, bottom-bounds.Min.Y); y++ {
		line := lineOf(e, y)
		line.at = line.at.Add(bounds.Min).Sub(origin)
		if !e.Computed().NoSelect || !line.isAllSkipped() {
			lines = append(lines, line)
		}
	}
	return lines
}

// lineOf returns the line that is y rows below e's corner, with its place counted from that corner.
func lineOf(e *element.Element, y int) textLine {
	shown := e.LineAt(y)
	line := textLine{element: e, at: image.Pt(shown.X, y)}
	line.source, line.start, line.end = shown.Source()
	shown.EachRun(func(run, start, end int) {
		if look := e.Owner(run).Computed(); look != nil && (look.NoSelect || look.Invisible) {
			line.skipped = append(line.skipped, byteRange{start, end})
		}
	})
	if _, end := e.TextRows(); y+1 < end {
		_, line.next, _ = e.LineAt(y + 1).Source()
		line.wraps = !strings.ContainsFunc(line.source[line.end:line.next], isLineEnd)
	}
	return line
}

// lineWith returns the line of e that holds a byte of its text, if it has any line.
func lineWith(e *element.Element, offset int) (line textLine, ok bool) {
	first, end := e.TextRows()
	if first == end {
		return line, false
	}
	after := sort.Search(end-first, func(n int) bool {
		_, start, _ := e.LineAt(first + n).Source()
		return start > offset
	})
	return lineOf(e, first+max(after-1, 0)), true
}

func isLineEnd(r rune) bool { return r == '\n' || r == '\u2028' || r == '\u2029' }

func (l *textLine) isAllSkipped() bool {
	left := l.end - l.start
	for _, skipped := range l.skipped {
		left -= skipped.end - skipped.start
	}
	return left == 0
}

func (l *textLine) isSkipped(offset int) bool {
	return slices.ContainsFunc(l.skipped, func(r byteRange) bool { return r.start <= offset && offset < r.end })
}

// find returns the first of the line's clusters that is wanted. Its bytes are
// counted in the source, and its column from the same origin as the line's place.
func (l *textLine) find(metrics text.Metrics, wanted func(text.Cluster) bool) (cluster text.Cluster, ok bool) {
	for cluster := range metrics.Clusters(l.source[l.start:l.end]) {
		cluster.Start += l.start
		cluster.End += l.start
		cluster.Column += l.at.X
		if wanted(cluster) {
			return cluster, true
		}
	}
	return cluster, false
}

// cut returns the selectable text with a cell in the columns from from up to to, and the columns that it takes.
func (l *textLine) cut(metrics text.Metrics, from, to int) (cut string, left, right int) {
	var out strings.Builder
	l.find(metrics, func(cluster text.Cluster) bool {
		end := cluster.Column + cluster.Width
		if end > from && cluster.Column < to && !l.isSkipped(cluster.Start) {
			if out.Len() == 0 {
				left = cluster.Column
			}
			right = end
			out.WriteString(l.copyOf(cluster))
		}
		return cluster.Column >= to
	})
	return out.String(), left, right
}

// copyOf keeps a control as the picture that shows for it, so that pasting a copy cannot send a command.
func (l *textLine) copyOf(cluster text.Cluster) string {
	if cluster.Blank || cluster.Width == 0 {
		return l.source[cluster.Start:cluster.End] // a tab stays a tab
	}
	return cluster.Text
}

// around returns the longest stretch of the source, around the character at offset, whose characters all belong.
func (l *textLine) around(offset int, belongs func(rune) bool) byteRange {
	before := strings.TrimRightFunc(l.source[:offset], belongs)
	after := strings.TrimLeftFunc(l.source[offset:], belongs)
	return byteRange{len(before), len(l.source) - len(after)}
}

func isInWord(r rune) bool {
	return r == '_' || unicode.In(r, unicode.Letter, unicode.Number, unicode.Mark)
}
