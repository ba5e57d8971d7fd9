// Package narrate turns frames into lines of text for a screen reader.
package narrate

import (
	"image"
	"strings"

	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/frame/element"
	"github.com/blocktui/blocktui/internal/frame/interact"
)

// Narrator says what is new in each frame. It looks only where the frame is
// damaged, and remembers only what is on the screen.
type Narrator struct {
	tree    *element.Tree
	router  *interact.Router
	known   map[*element.Element]sighting
	frame   int
	focused *element.Element
	heard   description // of the focused element

	out strings.Builder
	row int // of the text that the last line ends with, or negative if nothing may join it
}

type sighting struct {
	description
	bounds image.Rectangle
	frame  int
}

// New returns a narrator that has said nothing yet.
func New(tree *element.Tree, router *interact.Router) *Narrator {
	return &Narrator{tree: tree, router: router, known: map[*element.Element]sighting{}}
}

// Forget has the next frame read out whole, as the first is.
func (n *Narrator) Forget() { *n = *New(n.tree, n.router) }

// Narrate returns the lines for a frame. Live elements and the focus are always
// read. Other new text is read only if it was prompted by the user, so that a
// clock or a chart does not talk for ever.
func (n *Narrator) Narrate(frame *cell.Frame, prompted bool) string {
	area := frame.Grid.Bounds()
	n.frame++
	if n.frame == 1 {
		prompted = true
	} else {
		area = damaged(frame)
	}
	n.out.Reset()
	n.row = -1
	if !area.Empty() {
		n.survey(area, prompted)
	}
	n.followFocus()
	if n.out.Len() > 0 {
		n.out.WriteByte('\n')
	}
	return n.out.String()
}

func damaged(frame *cell.Frame) (area image.Rectangle) {
	for _, shift := range frame.Shifts {
		area = area.Union(shift.Area)
	}
	for _, span := range frame.Damage {
		area = area.Union(image.Rect(span.Start, span.Y, span.End, span.Y+1))
	}
	return area
}

func (n *Narrator) survey(area image.Rectangle, prompted bool) {
	for _, item := range n.tree.Stack(area) {
		e, bounds := item.Element, item.Rect.Union(item.TextBounds()).Intersect(item.Clip)
		if !bounds.Overlaps(area) || e.Computed().Invisible || isCovered(e) {
			continue
		}
		before, now := n.known[e].description, describe(e)
		n.known[e] = sighting{now, bounds, n.frame}
		if now != before && n.worthSaying(e, prompted) {
			n.say(now.String(), e, item.Rect)
		}
	}
	for e, seen := range n.known {
		if seen.frame != n.frame && seen.bounds.Overlaps(area) {
			delete(n.known, e)
		}
	}
}

// worthSaying leaves to followFocus what that will say: a focused list's value is its current row.
func (n *Narrator) worthSaying(e *element.Element, prompted bool) bool {
	focused := n.router.Focused()
	switch {
	case e == focused:
		return false
	case isLive(e):
		return true
	case n.frame > 1 && focused != nil && interact.SemanticsOf(focused).Value != "":
		return prompted && !inside(e, func(outer *element.Element) bool { return outer == focused })
	}
	return prompted
}

// isCovered reports whether e is read as part of something around it. A control's description leaves out its live parts.
func isCovered(e *element.Element) bool {
	if isLive(e) {
		return inside(e.Parent(), isLive)
	}
	return inside(e.Parent(), isWhole)
}

// inside reports whether e or an element around it matches.
func inside(e *element.Element, matches func(*element.Element) bool) bool {
	for e != nil && !matches(e) {
		e = e.Parent()
	}
	return e != nil
}

func (n *Narrator) followFocus() {
	e, before, heard := n.router.Focused(), n.focused, n.heard
	n.focused = e
	if e == nil {
		return
	}
	n.heard = describe(e)
	if e == before {
		n.say(n.heard.since(heard), nil, image.Rectangle{})
	} else if words := n.heard.String(); words != "" {
		n.say(words+", focused", nil, image.Rectangle{})
	}
}

// say starts a line, but for plain texts that stand side by side, as a table's cells do.
func (n *Narrator) say(words string, e *element.Element, at image.Rectangle) {
	if words == "" {
		return
	}
	row := -1
	if e != nil && holdsText(e) && !isWhole(e) && at.Dy() == 1 {
		row = at.Min.Y
	}
	if row >= 0 && row == n.row {
		n.out.WriteByte(' ')
	} else if n.out.Len() > 0 {
		n.out.WriteByte('\n')
	}
	n.row = row
	n.out.WriteString(words)
}
