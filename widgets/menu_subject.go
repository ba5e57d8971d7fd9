package widgets

import (
	"image"

	"github.com/blocktui/blocktui/tui"
)

// menuSubject is what a context menu is for, when no click says: the selected row of the
// List, Table or Tree inside it that has the focus, or had it until the menu opened.
type menuSubject struct{ row func() image.Rectangle }

// bounds returns the row's cells on the screen. They are empty if there is no row in view.
func (s *menuSubject) bounds() image.Rectangle {
	if s.row == nil {
		return image.Rectangle{}
	}
	return s.row()
}

// forget hears of each move of the focus inside the menu's area, before the rows do.
func (s *menuSubject) forget(*tui.Event) { s.row = nil }

// menuLink offers a rowCursor's selected row to the context menu around it, if there is one.
type menuLink struct {
	subject *menuSubject
	content tui.Element // holds the rows, and moves as they scroll
}

func (c *rowCursor) offerToMenu(root *tui.Tag) {
	if subject := c.menu.subject; subject != nil {
		root.On("focusin", func(*tui.Event) { subject.row = c.selectedBounds })
	}
}

func (c *rowCursor) selectedBounds() image.Rectangle {
	if c.at < 0 {
		return image.Rectangle{}
	}
	top := c.menu.content.Bounds().Min.Y + c.LineOf(c.at)
	view := c.window.Element.VisibleBounds()
	return image.Rect(view.Min.X, top, view.Max.X, top+c.rowHeight).Intersect(view)
}
