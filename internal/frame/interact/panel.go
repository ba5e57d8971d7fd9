package interact

import (
	"image"

	"github.com/blocktui/blocktui/internal/frame/element"
	"github.com/blocktui/blocktui/layout"
)

// panelAround returns the element that a selection from a cell of e stays in, so that neither borders nor
// the neighbouring panels are copied. A box that only clips, or has only some borders, gives way to a
// scroll container around it: it is one of that container's rows, as a message is of a transcript.
func panelAround(e *element.Element, at image.Point) (panel *element.Element) {
	for ; e.Parent() != nil; e = e.Parent() {
		box := e.Computed().Layout
		border := box.Border
		hasBorder := border != layout.Style{}.Border
		isBounded := box.Clips() || hasBorder || isFixed(e)
		if !isBounded || !at.In(e.ContentBounds()) {
			continue
		}
		mayScroll := box.Clips() && box.OverflowY != layout.OverflowHidden
		if panel == nil || mayScroll {
			panel = e
		}
		isFramed := min(border.Top, border.Right, border.Bottom, border.Left) > 0
		if isFramed || isFixed(e) || scrollsVertically(e) {
			break
		}
	}
	if panel == nil {
		return e
	}
	return panel
}

// scrollerAround returns the nearest container that the user can scroll up or down, from e outward, or nil.
func scrollerAround(e *element.Element) *element.Element {
	for ; e != nil; e = e.Parent() {
		if scrollsVertically(e) {
			return e
		}
		if isFixed(e) {
			break
		}
	}
	return nil
}

func scrollsVertically(e *element.Element) bool {
	_, vertically := e.Scrollable()
	return vertically
}

func isFixed(e *element.Element) bool {
	return e.Computed() != nil && e.Computed().Layout.Position == layout.Fixed
}

// shownContent returns the cells of e's content box that are on the screen.
func shownContent(e *element.Element) image.Rectangle {
	return e.ContentBounds().Intersect(e.VisibleBounds())
}
