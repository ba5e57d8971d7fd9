package interact

import (
	"image"
	"maps"
	"math"
	"slices"
	"sort"
	"strings"

	"github.com/blocktui/blocktui/internal/frame/element"
	"github.com/blocktui/blocktui/internal/frame/text"
)

// rows holds lines of text by their row in a selection's coordinates.
type rows map[int][]textLine

// replace puts lines in place of whatever their rows held.
func (r rows) replace(lines []textLine) {
	for _, line := range lines {
		delete(r, line.at.Y)
	}
	for _, line := range lines {
		r[line.at.Y] = append(r[line.at.Y], line)
	}
}

// text returns what is selected: the lines that are mounted now, and those that were seen before they were unmounted.
func (s *selection) text(metrics text.Metrics) string {
	first, last := s.ends()
	selected := rows{}
	for y, lines := range s.seen {
		if first.at.Y <= y && y <= last.at.Y && !lines[0].element.Connected() {
			selected[y] = lines
		}
	}
	selected.replace(s.appendMounted(nil, s.panel, first.at.Y+s.origin.Y, last.at.Y+s.origin.Y+1))

	var out strings.Builder
	var above *textLine
	for _, y := range slices.Sorted(maps.Keys(selected)) {
		lines := selected[y]
		sort.SliceStable(lines, func(i, j int) bool { return lines[i].at.X < lines[j].at.X })
		from, to := math.MinInt, math.MaxInt
		if y == first.at.Y {
			from = first.at.X
		}
		if y == last.at.Y {
			to = last.at.X + 1
		}
		out.WriteString(rowBreak(above, lines))
		out.WriteString(rowText(metrics, lines, from, to))
		above = &lines[len(lines)-1]
	}
	return trimLineEnds(out.String())
}

// appendMounted appends the lines inside e in the screen's rows from top up to bottom, whether they are in view or not.
func (s *selection) appendMounted(lines []textLine, e *element.Element, top, bottom int) []textLine {
	if !e.Displayed() {
		return lines
	}
	if e != s.panel && e.Computed().Layout.Clips() {
		view := e.ContentBounds()
		top, bottom = max(top, view.Min.Y), min(bottom, view.Max.Y)
	}
	if e.HasParagraph() {
		return appendLines(lines, e, top, bottom, s.origin)
	}
	if e.Draws() {
		lines = appendDrawnLines(lines, e, top, bottom, s.origin)
	}
	for child := e.FirstChild(); child != nil && top < bottom; child = child.Next() {
		if !isFixed(child) {
			lines = s.appendMounted(lines, child, top, bottom)
		}
	}
	return lines
}

// rowBreak returns what stands between the last line of one row with text and the next such row.
// Rows of gaps and borders between them make one empty line.
func rowBreak(above *textLine, row []textLine) string {
	switch below := &row[0]; {
	case above == nil:
		return ""
	case below.at.Y > above.at.Y+1:
		return "\n\n"
	case above.wraps && len(row) == 1 && below.source == above.source && below.start == above.next:
		return above.source[above.end:above.next]
	}
	return "\n"
}

// rowText keeps the room between texts that stand side by side, but not that before the first.
func rowText(metrics text.Metrics, row []textLine, from, to int) string {
	var out strings.Builder
	var reached int
	for _, line := range row {
		cut, left, right := line.cut(metrics, from, to)
		if cut == "" {
			continue
		}
		switch {
		case out.Len() == 0:
		case left < reached:
			out.WriteByte(' ') // the one before is longer than its box shows
		default:
			out.WriteString(strings.Repeat(" ", left-reached))
		}
		out.WriteString(cut)
		reached = right
	}
	return out.String()
}

func trimLineEnds(copied string) string {
	lines := strings.Split(copied, "\n")
	for i, line := range lines {
		lines[i] = strings.TrimRight(line, " ")
	}
	return strings.Join(lines, "\n")
}

// precedes compares two cells in reading order.
func precedes(a, b image.Point) bool { return a.Y < b.Y || a.Y == b.Y && a.X < b.X }
