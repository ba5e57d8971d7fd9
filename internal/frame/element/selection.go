package element

import (
	"image"
	"slices"

	"github.com/blocktui/blocktui/internal/frame/style"
)

// StylesSelection reports whether a ::selection rule has ever reached one of the tree's elements.
func (t *Tree) StylesSelection() bool { return t.stylesSelection }

// SelectionAt returns how a selected cell looks, given the stack of an area that it is in.
func SelectionAt(items []Item, p image.Point) style.Selection {
	for i := range slices.Backward(items) {
		it := &items[i]
		if p.In(it.TextBounds()) {
			if owner := it.Element.ownerAt(p.Sub(it.Rect.Min)); owner != nil && !owner.look().Invisible {
				return owner.look().Selection
			}
		}
		if p.In(it.Rect.Intersect(it.Clip)) && !it.Element.look().Invisible {
			return it.Element.look().Selection
		}
	}
	return style.Selection{}
}
