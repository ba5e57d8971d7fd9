package paint

import (
	"image"

	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/frame/element"
	"github.com/blocktui/blocktui/internal/frame/style"
	"github.com/blocktui/blocktui/internal/frame/text"
)

func (c *canvas) drawText(it *element.Item) {
	bounds := it.TextBounds().Intersect(c.area)
	for y := bounds.Min.Y; y < bounds.Max.Y; y++ {
		c.drawLine(it, y)
	}
}

func (c *canvas) drawLine(it *element.Item, y int) {
	line, clip := it.Element.LineAt(y-it.Rect.Min.Y), it.ContentClip()
	x, visible := it.Rect.Min.X+line.X, clip.Intersect(c.area)
	end := line.Width
	if line.Cut {
		ellipsis := c.ellipsis()
		end = max(line.Room-ellipsis.Width, 0)
		line.Pieces(end, end+1, func(piece text.Piece) { end = piece.Column }) // back to the start of a wide cluster
		if look := it.Element.Computed(); !look.Invisible && line.Room > 0 {
			with := pen{look.Color, look.Attr, it.Link, look.Stroke}
			c.write(image.Pt(x+end, y), &ellipsis, clip.Intersect(it.TextBounds()), with)
		}
	}
	line.Pieces(visible.Min.X-x, min(visible.Max.X-x, end), func(piece text.Piece) {
		c.drawPiece(it, image.Pt(x+piece.Column, y), &piece, clip)
	})
}

func (c *canvas) ellipsis() text.Piece {
	return text.Piece{Text: text.Ellipsis, Width: c.metrics.Width(text.Ellipsis)}
}

func (c *canvas) drawPiece(it *element.Item, p image.Point, piece *text.Piece, clip image.Rectangle) {
	owner := it.Element.Owner(piece.Run)
	cells := image.Rectangle{p, p.Add(image.Pt(piece.Width, 1))}.Intersect(clip)
	link, alpha := c.drawSpans(it, owner, cells)
	look := owner.Computed()
	if look.Invisible {
		return
	}
	with := pen{look.Color, look.Attr | piece.SGR.Attr, link, look.Stroke}
	if piece.SGR.Fg != 0 {
		with.color = style.Color{Base: piece.SGR.Fg, Alpha: opaque}
	}
	if piece.SGR.Bg != 0 {
		c.fill(cells, style.Color{Base: piece.SGR.Bg, Alpha: alpha})
	}
	with.color = faded(with.color, alpha)
	c.write(p, piece, clip, with)
}

// drawSpans fills cells with the backgrounds of span and the spans around it,
// outermost first. It returns the link and the opacity that they give its text.
func (c *canvas) drawSpans(it *element.Item, span *element.Element, cells image.Rectangle) (link cell.Link, alpha uint8) {
	if span == it.Element {
		return it.Link, opaque
	}
	link, alpha = c.drawSpans(it, span.Parent(), cells)
	if own := span.Link(); own != (cell.Link{}) {
		link = own
	}
	look := span.Computed()
	if look.Opacity < 1 {
		alpha = toAlpha(look.Opacity * float32(alpha) / opaque)
	}
	if !look.Invisible {
		c.fill(cells, faded(look.Background, alpha))
		if look.HasGradient() && !cells.Empty() {
			c.fillGradient(look, spanInRow(it, span, cells.Min.Y), cells, alpha)
		}
	}
	return link, alpha
}

func faded(color style.Color, alpha uint8) style.Color {
	color.Alpha = uint8(int(color.Alpha) * int(alpha) / opaque)
	return color
}
