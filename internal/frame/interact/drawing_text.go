package interact

import (
	"image"
	"strings"

	"github.com/blocktui/blocktui/internal/frame/element"
	"github.com/blocktui/blocktui/internal/frame/surface"
	"github.com/blocktui/blocktui/internal/frame/text"
)

// appendDrawnLines is appendLines for an element with a drawing. Each of its rows is a text of its own.
func appendDrawnLines(lines []textLine, e *element.Element, top, bottom int, origin image.Point) []textLine {
	if look := e.Computed(); look.NoSelect || look.Invisible {
		return lines
	}
	content := e.ContentBounds()
	for y := max(top, content.Min.Y); y < min(bottom, content.Max.Y); y++ {
		source := textOfCells(e.Drawing().Row(y - content.Min.Y))
		lines = append(lines, textLine{element: e, at: image.Pt(content.Min.X, y).Sub(origin), source: source, end: len(source)})
	}
	return lines
}

func textOfCells(cells []surface.Cell) string {
	var out strings.Builder
	for x := 0; x < len(cells); x += max(int(cells[x].Width), 1) {
		if cells[x].Text == "" {
			out.WriteByte(' ')
		}
		out.WriteString(cells[x].Text)
	}
	return strings.TrimRight(out.String(), " ")
}

// widenInDrawing is widen for an anchor in a drawing, which is tied to its cell.
func (s *selection) widenInDrawing(metrics text.Metrics, belongs func(rune) bool) bool {
	y := s.anchor.at.Y + s.origin.Y
	lines := appendDrawnLines(nil, s.anchor.element, y, y+1, s.origin)
	if len(lines) == 0 {
		return false
	}
	line := lines[0]
	stretch := line.around(min(s.anchor.offset, line.end), belongs)
	s.head = s.anchor
	if stretch.start < stretch.end {
		s.anchor = line.boundaryWith(metrics, stretch.start)
		s.head = line.boundaryWith(metrics, stretch.end-1)
	}
	return true
}

// boundaryWith returns the boundary at the cluster that holds one of the line's bytes.
func (l *textLine) boundaryWith(metrics text.Metrics, offset int) boundary {
	cluster, _ := l.find(metrics, func(c text.Cluster) bool { return c.End > offset })
	return boundary{
		at: image.Pt(cluster.Column, l.at.Y), width: cluster.Width, element: l.element, offset: cluster.Start, onText: true,
	}
}
