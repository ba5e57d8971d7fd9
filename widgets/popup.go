package widgets

import "image"

// popupPlace is what decides where something goes that is drawn beside an anchor, over the rest of the screen.
type popupPlace struct {
	anchor image.Rectangle
	size   image.Point
	// fullHeight picks the side, so that a popup does not change sides as a filter shortens it.
	fullHeight int
	above      bool // the side to take if it has room
	screen     image.Point
}

// room returns the rows above and below the anchor.
func (p popupPlace) room() (above, below int) { return p.anchor.Min.Y, p.screen.Y - p.anchor.Max.Y }

// bounds puts the popup on the side that it prefers, or else on the one with more room, and keeps it on the screen.
func (p popupPlace) bounds() image.Rectangle {
	above, below := p.room()
	up := p.above
	if up && above < p.fullHeight || !up && below < p.fullHeight {
		up = above > below
	}
	at := image.Pt(p.anchor.Min.X, p.anchor.Max.Y)
	if up {
		at.Y = p.anchor.Min.Y - p.size.Y
	}
	at.X = max(min(at.X, p.screen.X-p.size.X), 0)
	at.Y = max(min(at.Y, p.screen.Y-p.size.Y), 0)
	return image.Rectangle{Min: at, Max: at.Add(p.size)}
}
