package interact

import (
	"image"
	"math"

	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/frame/element"
	"github.com/blocktui/blocktui/internal/frame/text"
)

// selection is a stretch of a panel's text, in reading order.
//
// Rows of a virtual list are unmounted out of view, and its scroll offset may rest on estimates. So
// a selection has coordinates of its own, whose origin moves with whatever text stays mounted.
type selection struct {
	panel        *element.Element
	anchor, head boundary
	active       bool // false while the button is only held down

	origin    image.Point // on the screen
	landmarks []landmark  // the texts in view at the last look
	settled   []landmark  // those that the last update ended with
	scrolled  image.Point // the panel's offset at the last look
	inView    []textLine
	seen      rows // all that has been in view during the drag; nil once the button is let go

	drag dragState
}

type landmark struct {
	element *element.Element
	at      image.Point
}

// A boundary is the first or the last selected cell. One on a row with text is
// tied to that text, and follows it for as long as it stays mounted.
type boundary struct {
	at      image.Point
	width   int
	element *element.Element
	offset  int  // in the element's text
	onText  bool // it is the cluster at offset, and not just in its row
}

// Beyond any column, for a boundary that takes in the whole of its row.
const farLeft, farRight = math.MinInt / 2, math.MaxInt / 2

// isHeld reports whether there is a selection, and the button is still down.
func (s *selection) isHeld() bool { return s != nil && s.seen != nil }

func (s *selection) ends() (first, last boundary) {
	if precedes(s.head.at, s.anchor.at) {
		return s.head, s.anchor
	}
	return s.anchor, s.head
}

// followContent moves the origin as far as the text has moved. It reports false if the text has been replaced.
func (s *selection) followContent() bool {
	scrolled := s.panel.ScrollOffset()
	by := scrolled.Sub(s.scrolled)
	s.scrolled = scrolled
	if s.followAny(s.settled) || s.followAny(s.landmarks) {
		return true
	}
	s.origin = s.origin.Sub(by)
	return len(s.landmarks) == 0 || by != image.Point{}
}

func (s *selection) followAny(landmarks []landmark) (found bool) {
	for i := range landmarks {
		// From the middle, since a header at an edge may stand still.
		mark := landmarks[(i+len(landmarks)/2)%len(landmarks)]
		if mark.element.Displayed() {
			s.origin = mark.element.Bounds().Min.Sub(mark.at)
			return true
		}
	}
	return false
}

// remember keeps what the last look saw. Only the last layout of an update
// is to be trusted: in the others, a virtual list places new rows by a guess.
func (s *selection) remember() {
	s.settled = append(s.settled[:0], s.landmarks...)
	if s.isHeld() {
		s.seen.replace(s.inView)
	}
}

// look notes the text that is in view.
func (s *selection) look(tree *element.Tree) {
	area := shownContent(s.panel)
	s.inView = s.inView[:0]
	s.landmarks = s.landmarks[:0]
	for _, item := range tree.Stack(area) {
		e := item.Element
		if !e.HasParagraph() && !e.Draws() || !contains(s.panel, e) {
			continue
		}
		shown := item.ContentClip().Intersect(area)
		s.inView = appendLines(s.inView, e, shown.Min.Y, shown.Max.Y, s.origin)
		s.landmarks = append(s.landmarks, landmark{e, item.Rect.Min.Sub(s.origin)})
	}
}

// boundaryAt returns the boundary at a cell of the screen, or at the nearest edge of the panel.
func (s *selection) boundaryAt(metrics text.Metrics, at image.Point) boundary {
	area := shownContent(s.panel)
	b := boundary{at: at.Sub(s.origin), width: 1}
	switch {
	case at.Y < area.Min.Y:
		b.at = image.Pt(farLeft, area.Min.Y-s.origin.Y)
	case at.Y >= area.Max.Y:
		b.at = image.Pt(farRight, area.Max.Y-1-s.origin.Y)
	case at.X >= area.Max.X:
		b.at.X = farRight
	}
	for _, line := range s.inView {
		if line.at.Y != b.at.Y || b.onText && line.at.X > b.at.X {
			continue
		}
		b.element = line.element
		b.offset = line.start
		cluster, ok := line.find(metrics, func(c text.Cluster) bool { return c.Column+c.Width > b.at.X })
		b.onText = ok && cluster.Column <= b.at.X
		if b.onText {
			b.offset = cluster.Start
			b.at.X = cluster.Column
			b.width = cluster.Width
		}
	}
	return b
}

// follow moves a boundary to where its text is now.
func (s *selection) follow(metrics text.Metrics, b *boundary) {
	if b.element == nil || !b.element.Displayed() || b.element.Draws() {
		return
	}
	corner := b.element.Bounds().Min.Sub(s.origin)
	line, ok := lineWith(b.element, b.offset)
	line.at = line.at.Add(corner)
	b.at.Y = line.at.Y
	if !ok || !b.onText {
		return
	}
	if cluster, ok := line.find(metrics, func(c text.Cluster) bool { return c.End > b.offset }); ok {
		b.at.X = cluster.Column
		b.width = max(cluster.Width, 1)
	} else {
		b.at.X = farRight // among the spaces that hang
	}
}

// widen selects the characters around the anchor that belong together, and reports whether it is on any text.
func (s *selection) widen(metrics text.Metrics, belongs func(rune) bool) bool {
	if s.anchor.element == nil {
		return false
	}
	if s.anchor.element.Draws() {
		return s.widenInDrawing(metrics, belongs)
	}
	line, ok := lineWith(s.anchor.element, s.anchor.offset)
	if !ok {
		return false
	}
	s.head = s.anchor
	if stretch := line.around(s.anchor.offset, belongs); stretch.start < stretch.end {
		s.anchor = boundary{element: line.element, offset: stretch.start, onText: true}
		s.head = boundary{element: line.element, offset: stretch.end - 1, onText: true}
		s.follow(metrics, &s.anchor)
		s.follow(metrics, &s.head)
	}
	return true
}

// spans returns the selected cells that are on the screen.
func (s *selection) spans() (spans []cell.Span) {
	if !s.active {
		return nil
	}
	area := shownContent(s.panel)
	first, last := s.ends()
	from, to := first.at.Add(s.origin), last.at.Add(s.origin)
	for y := max(from.Y, area.Min.Y); y <= min(to.Y, area.Max.Y-1); y++ {
		span := cell.Span{Y: y, Start: area.Min.X, End: area.Max.X}
		if y == from.Y {
			span.Start = max(span.Start, from.X)
		}
		if y == to.Y {
			span.End = min(span.End, to.X+last.width)
		}
		if span.Start < span.End {
			spans = append(spans, span)
		}
	}
	return spans
}
