package interact

import (
	"image"
	"slices"
	"strings"
	"time"

	"github.com/blocktui/blocktui/internal/frame/element"
)

const (
	// edgeScrollTime is the time between steps while the pointer is held past an edge.
	edgeScrollTime = 50 * time.Millisecond
	// The pointer cannot get past the screen's first or last row, so resting there this long counts as that.
	edgeRestTime = 300 * time.Millisecond
)

// dragState is what a selection needs while the button is down.
type dragState struct {
	// The user has scrolled, so the head goes to the pointer in every layout of the
	// next update: a virtual list mounts its new rows only after the first.
	scrolled, catchingUp bool
	stopTimer            func()
}

// beginSelection follows a press of the left button on text that can be selected.
func (r *Router) beginSelection(target *element.Element, clicks int) {
	at := r.pointer.at
	metrics := r.tree.Metrics()
	s := &selection{panel: panelAround(target, at), seen: rows{}}
	s.scrolled = s.panel.ScrollOffset()
	s.look(r.tree)
	s.anchor = s.boundaryAt(metrics, at)
	s.head = s.anchor
	r.pointer.selection = s

	takesClicks := func(b *behaviour) bool { return b.listensFor(DoubleClick) || b.listensFor(Click) }
	switch {
	case clicks < 2 || slices.ContainsFunc(r.path(nil, target), takesClicks):
	case clicks == 2:
		s.active = s.anchor.onText && s.widen(metrics, isInWord)
	default:
		s.active = s.widen(metrics, func(r rune) bool { return !isLineEnd(r) })
	}
}

// extendSelection follows a move of the pointer with the button down.
func (r *Router) extendSelection() {
	s := r.pointer.selection
	if !s.isHeld() {
		return
	}
	s.active = true
	s.head = s.boundaryAt(r.tree.Metrics(), r.pointer.at)
	r.scrollAtEdge(s, false)
}

// scrollAtEdge scrolls by as many rows as the pointer is past an edge, and again for as long as it stays there.
func (r *Router) scrollAtEdge(s *selection, rested bool) {
	s.stopEdgeTimer()
	scroller := scrollerAround(s.panel)
	if scroller == nil {
		return
	}
	y := r.pointer.at.Y
	view := shownContent(scroller)
	by := min(y-view.Min.Y, 0) + max(y-view.Max.Y+1, 0)
	by = seenStep(by, scroller)
	wait := edgeScrollTime
	if by == 0 {
		by = r.screenEdge(s)
		if !rested {
			wait = edgeRestTime
		}
	}
	before := scroller.ScrollOffset()
	low, high := scroller.ScrollRange()
	if min(max(before.Y+by, low.Y), high.Y) == before.Y {
		return
	}
	if wait == edgeScrollTime {
		scroller.ScrollTo(before.Add(image.Pt(0, by)))
		s.drag.scrolled = true
	}
	s.drag.stopTimer = r.surface.After(wait, func() { r.scrollAtEdge(s, true) })
}

// seenStep shortens a step of a scroller during a drag, so that every row comes into view to be copied,
// and one stays there to tell how far the text has moved.
func seenStep(rows int, scroller *element.Element) int {
	most := max(shownContent(scroller).Dy()-1, 1)
	return min(max(rows, -most), most)
}

// screenEdge returns -1 or 1 if a drag from another row has reached the screen's first or last one.
func (r *Router) screenEdge(s *selection) int {
	switch y := r.pointer.at.Y; {
	case s.head.at.Y == s.anchor.at.Y:
		return 0
	case y == 0:
		return -1
	case y == r.tree.Size().Y-1:
		return 1
	}
	return 0
}

func (s *selection) stopEdgeTimer() {
	if s.drag.stopTimer != nil {
		s.drag.stopTimer()
		s.drag.stopTimer = nil
	}
}

// noteWheel makes a selection that is being dragged grow with the scrolling.
func (r *Router) noteWheel() (dragging bool) {
	s := r.pointer.selection
	if !s.isHeld() {
		return false
	}
	s.active = true
	s.drag.scrolled = true
	r.pointer.press.dragged = true
	return true
}

// updateSelection follows a layout. Content that moves by itself takes the selection along, and does not extend it.
func (r *Router) updateSelection(first bool) {
	s := r.pointer.selection
	if s == nil {
		return
	}
	if first {
		s.remember()
	}
	dragging := s.isHeld()
	origin := s.origin
	if !s.panel.Displayed() || !s.followContent() && !dragging {
		r.clearSelection()
		return
	}
	metrics := r.tree.Metrics()
	if dragging || s.origin != origin || len(s.landmarks) == 0 {
		s.look(r.tree)
	}
	s.follow(metrics, &s.anchor)
	s.follow(metrics, &s.head)
	if first {
		s.drag.catchingUp = s.drag.scrolled
		s.drag.scrolled = false
	}
	if dragging && s.drag.catchingUp {
		s.head = s.boundaryAt(metrics, r.pointer.at)
	}
	r.surface.Highlight(s.spans())
}

// endSelection copies the text when the button is let go.
func (r *Router) endSelection() {
	s := r.pointer.selection
	if !s.isHeld() {
		return
	}
	if !s.active {
		r.clearSelection()
		return
	}
	copied := s.text(r.tree.Metrics())
	s.stopEdgeTimer()
	s.seen = nil
	if strings.TrimSpace(copied) != "" {
		r.surface.Copy(copied)
	}
}

func (r *Router) clearSelection() {
	if s := r.pointer.selection; s != nil {
		s.stopEdgeTimer()
		r.pointer.selection = nil
		r.surface.Highlight(nil)
	}
}
