package interact

import (
	"image"
	"strings"

	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/frame/element"
	"github.com/blocktui/blocktui/layout"
)

// selection is the cells that the user has dragged over, in reading order.
type selection []cell.Span

// selectText selects from one cell to another. It stays inside the panel where it
// began, so that neither borders nor the neighbouring panels are copied.
func (r *Router) selectText(origin *element.Element, from, to image.Point) {
	grid := r.surface.Grid()
	area := panelAround(origin, from).Intersect(grid.Bounds())
	if to.Y < from.Y || to.Y == from.Y && to.X < from.X {
		from, to = to, from
	}
	var spans selection
	for y := max(from.Y, area.Min.Y); y <= min(to.Y, area.Max.Y-1); y++ {
		span := cell.Span{Y: y, Start: area.Min.X, End: area.Max.X}
		if y == from.Y {
			span.Start = max(span.Start, from.X)
		}
		if y == to.Y {
			span.End = min(span.End, to.X+1)
		}
		if span.Start < span.End {
			spans = append(spans, wholeClusters(span, grid.Row(y)))
		}
	}
	r.pointer.selection = spans
	r.surface.Highlight(spans)
}

func panelAround(e *element.Element, at image.Point) image.Rectangle {
	for ; e.Parent() != nil; e = e.Parent() {
		box := e.Computed().Layout
		isPanel := box.Clips() || box.Border != layout.Style{}.Border
		content := e.ContentBounds()
		if isPanel && at.In(content) {
			return content.Intersect(e.VisibleBounds())
		}
	}
	return e.Bounds()
}

func wholeClusters(span cell.Span, row []cell.Cell) cell.Span {
	if row[span.Start].Width == 0 {
		span.Start--
	}
	if row[span.End-1].Width == 2 {
		span.End++
	}
	return span
}

func (r *Router) copySelection() {
	grid := r.surface.Grid()
	var lines []string
	for _, span := range r.pointer.selection {
		if !image.Rect(span.Start, span.Y, span.End, span.Y+1).In(grid.Bounds()) {
			continue // the screen has shrunk since
		}
		var line strings.Builder
		for _, c := range grid.Row(span.Y)[span.Start:span.End] {
			line.WriteString(c.Text)
		}
		lines = append(lines, strings.TrimRight(line.String(), " "))
	}
	if text := strings.Join(lines, "\n"); strings.TrimSpace(text) != "" {
		r.surface.Copy(text)
	}
}

func (r *Router) clearSelection() {
	if r.pointer.selection != nil {
		r.pointer.selection = nil
		r.surface.Highlight(nil)
	}
}
