package widgets

import "image"

// popupPlace is what decides where something goes that is drawn beside an anchor, over the rest of the screen.
type popupPlace struct {
	anchor image.Rectangle
	size   image.Point
	// fullHeight, if it is more than the size, picks the side, so that a popup does not change sides as a filter shortens it.
	fullHeight int
	side       PopoverSide // the one to take if it has room
	align      PopoverAlign
	screen     image.Point
}

// room returns the rows above and below the anchor.
func (p popupPlace) room() (above, below int) { return p.anchor.Min.Y, p.screen.Y - p.anchor.Max.Y }

// bounds puts the popup on the side that it prefers, or else on the one with more room, and keeps it on the screen.
func (p popupPlace) bounds() image.Rectangle {
	if p.side == PopoverLeft || p.side == PopoverRight {
		return transposed(p.transposed().bounds())
	}
	above, below := p.room()
	needed := max(p.fullHeight, p.size.Y)
	up := p.side == PopoverTop
	if up && above < needed || !up && below < needed {
		up = above > below
	}
	at := image.Pt(p.anchor.Min.X, p.anchor.Max.Y)
	if up {
		at.Y = p.anchor.Min.Y - p.size.Y
	}
	switch p.align {
	case PopoverCenter:
		at.X += (p.anchor.Dx() - p.size.X) / 2
	case PopoverEnd:
		at.X = p.anchor.Max.X - p.size.X
	}
	at.X = max(min(at.X, p.screen.X-p.size.X), 0)
	at.Y = max(min(at.Y, p.screen.Y-p.size.Y), 0)
	return image.Rectangle{Min: at, Max: at.Add(p.size)}
}

// transposed swaps the axes, which makes left and right the same question as top and bottom.
func (p popupPlace) transposed() popupPlace {
	swapped := popupPlace{anchor: transposed(p.anchor), size: swapAxes(p.size), screen: swapAxes(p.screen), align: p.align}
	if p.side == PopoverLeft {
		swapped.side = PopoverTop
	}
	return swapped
}

func swapAxes(p image.Point) image.Point { return image.Pt(p.Y, p.X) }

func transposed(r image.Rectangle) image.Rectangle {
	return image.Rectangle{Min: swapAxes(r.Min), Max: swapAxes(r.Max)}
}

// cellAt returns one cell of the screen as an anchor.
func cellAt(at image.Point) image.Rectangle { return image.Rect(at.X, at.Y, at.X+1, at.Y+1) }
