package paint

import (
	"image"

	"github.com/blocktui/blocktui/internal/frame/element"
	"github.com/blocktui/blocktui/internal/frame/style"
	"github.com/blocktui/blocktui/internal/frame/surface"
	"github.com/blocktui/blocktui/internal/frame/text"
)

// drawSurface draws the cells that code has drawn for an element. They take from its style what they leave unset.
func (c *canvas) drawSurface(it *element.Item) {
	drawing, bounds := it.Drawing()
	clip := bounds.Intersect(it.Rect).Intersect(it.Clip)
	visible := clip.Intersect(c.area)
	look := it.Element.Computed()
	base := pen{color: look.Color, attr: look.Attr, link: it.Link, stroke: look.Stroke}
	for y := visible.Min.Y; y < visible.Max.Y; y++ {
		cells, row := drawing.Row(y-bounds.Min.Y), c.grid.Row(y)
		end := min(visible.Max.X, bounds.Min.X+len(cells))
		// From one cell earlier, where a wide glyph may start.
		for x := max(visible.Min.X-1, bounds.Min.X); x < end; x++ {
			drawn := &cells[x-bounds.Min.X]
			switch {
			case drawn.Width == 2:
				c.drawWide(image.Pt(x, y), drawn, clip, base.with(drawn.Ink))
			case drawn.Width == 1 && x >= visible.Min.X:
				if drawn.Ink.Bg != 0 {
					row[x].Style.Bg = drawn.Ink.Bg
				}
				c.put(&row[x], drawn.Text, 1, base.with(drawn.Ink))
			}
		}
	}
}

func (c *canvas) drawWide(p image.Point, drawn *surface.Cell, clip image.Rectangle, with pen) {
	if drawn.Ink.Bg != 0 {
		cells := image.Rectangle{p, p.Add(image.Pt(2, 1))}
		c.fill(cells.Intersect(clip), style.Color{Base: drawn.Ink.Bg, Alpha: opaque})
	}
	c.write(p, &text.Piece{Text: drawn.Text, Width: 2}, clip, with)
}

func (p pen) with(ink surface.Ink) pen {
	if ink.Fg != 0 {
		p.color = style.Color{Base: ink.Fg, Alpha: opaque}
	}
	p.attr |= ink.Attr
	return p
}
