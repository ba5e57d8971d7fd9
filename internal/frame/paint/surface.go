package paint

import (
	"image"

	"github.com/blocktui/blocktui/internal/frame/cell"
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
	if picture := drawing.Picture(); picture.ID != 0 {
		c.layTiles(drawing, bounds.Min, picture.Area.Add(bounds.Min).Intersect(visible))
	}
}

// layTiles marks the cells in r as those of the picture of a drawing with the given corner.
func (c *canvas) layTiles(drawing element.Drawing, corner image.Point, r image.Rectangle) {
	picture := drawing.Picture()
	origin := picture.Area.Min.Add(corner)
	for y := r.Min.Y; y < r.Max.Y; y++ {
		cells, row := drawing.Row(y-corner.Y), c.grid.Row(y)
		for x := r.Min.X; x < min(r.Max.X, corner.X+len(cells)); x++ {
			if drawn := &cells[x-corner.X]; drawn.Width == 1 {
				row[x].Tile = cell.Tile{Picture: picture.ID, X: uint16(x - origin.X), Y: uint16(y - origin.Y)}
				row[x].Opaque = drawn.Ink.Bg != 0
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
