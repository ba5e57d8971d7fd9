package paint

import (
	"image"

	"github.com/blocktui/blocktui/internal/frame/element"
	"github.com/blocktui/blocktui/internal/frame/style"
	"github.com/blocktui/blocktui/internal/frame/text"
)

// fillGradient lays the gradient of a style, fitted to box, over some of its cells.
func (c *canvas) fillGradient(look *style.Computed, box, cells image.Rectangle, alpha uint8) {
	shader := look.Gradient(box)
	cells = cells.Intersect(c.area)
	for y := cells.Min.Y; y < cells.Max.Y; y++ {
		for x := cells.Min.X; x < cells.Max.X; x++ {
			c.fill(image.Rect(x, y, x+1, y+1), faded(shader.At(image.Pt(x, y)), alpha))
		}
	}
}

// spanInRow returns the cells that a span of an item's text takes in a row of the screen.
func spanInRow(it *element.Item, span *element.Element, y int) (cells image.Rectangle) {
	line := it.Element.LineAt(y - it.Rect.Min.Y)
	line.Pieces(0, line.Width, func(piece text.Piece) {
		owner := it.Element.Owner(piece.Run)
		for owner != span && owner != it.Element {
			owner = owner.Parent()
		}
		if owner == span {
			x := it.Rect.Min.X + line.X + piece.Column
			cells = cells.Union(image.Rect(x, y, x+piece.Width, y+1))
		}
	})
	return cells
}
