package paint

import (
	"image"
	"slices"

	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/frame/element"
	"github.com/blocktui/blocktui/internal/frame/style"
	"github.com/blocktui/blocktui/internal/frame/text"
)

const opaque = 0xff

// A canvas draws on one area of the grid. What it puts in a cell never depends
// on that area, so painting in parts gives the same cells as painting at once.
type canvas struct {
	grid *cell.Grid
	area image.Rectangle
	cuts []cut // for each row

	palette
	metrics  text.Metrics
	rootText cell.Color
	beneath  []cell.Cell // what each open opacity group lies on
}

// A cut is the edges of the area that went through a wide cluster.
type cut uint8

const (
	cutLeft cut = 1 << iota
	cutRight
)

// A pen is how glyphs are drawn. They take the background that they find.
type pen struct {
	color  style.Color
	attr   cell.Attr
	link   cell.Link
	stroke cell.Stroke
}

func (c *canvas) begin(grid *cell.Grid, tree *element.Tree) {
	rows := grid.Bounds().Dy()
	c.grid, c.cuts = grid, slices.Grow(c.cuts[:0], rows)[:rows]
	c.palette, c.metrics, c.rootText = paletteFor(tree.Dark()), tree.Metrics(), tree.Root().Computed().Color.Base
}

// setArea chooses where to draw. Its edges may cut the wide clusters that are there, as well as those to come.
func (c *canvas) setArea(area image.Rectangle) {
	c.area = area
	for y := area.Min.Y; y < area.Max.Y; y++ {
		row := c.grid.Row(y)
		if row[area.Min.X].Width == 0 {
			c.cuts[y] |= cutLeft
		}
		if row[area.Max.X-1].Width == 2 {
			c.cuts[y] |= cutRight
		}
	}
}

// fill lays a colour over r. An opaque one wipes out the text beneath; any other fades it.
func (c *canvas) fill(r image.Rectangle, color style.Color) {
	if color.Alpha == opaque {
		c.wipe(r, cell.Style{Bg: color.Base})
		return
	}
	r = r.Intersect(c.area)
	if color.Alpha == 0 {
		return
	}
	for y := r.Min.Y; y < r.Max.Y; y++ {
		row := c.grid.Row(y)[r.Min.X:r.Max.X]
		for x := range row {
			c.veil(&row[x], color)
		}
	}
}

func (c *canvas) wipe(r image.Rectangle, style cell.Style) {
	r = r.Intersect(c.area)
	blank := cell.Blank(style)
	for y := r.Min.Y; y < r.Max.Y; y++ {
		row := c.grid.Row(y)[r.Min.X:r.Max.X]
		for x := range row {
			row[x] = blank
		}
	}
}

// repeat draws a narrow glyph in every cell of r.
func (c *canvas) repeat(r image.Rectangle, glyph string, with pen) {
	r = r.Intersect(c.area)
	for y := r.Min.Y; y < r.Max.Y; y++ {
		row := c.grid.Row(y)[r.Min.X:r.Max.X]
		for x := range row {
			c.put(&row[x], glyph, 1, with)
		}
	}
}

// write draws a piece of text with its first cell at p, within clip.
func (c *canvas) write(p image.Point, piece *text.Piece, clip image.Rectangle, with pen) {
	whole := image.Rectangle{p, p.Add(image.Pt(piece.Width, 1))}
	r := whole.Intersect(clip).Intersect(c.area)
	if r.Empty() || with.color.Alpha == 0 {
		return
	}
	row := c.grid.Row(p.Y)
	switch {
	case piece.Plain:
		for x := r.Min.X; x < r.Max.X; x++ {
			c.put(&row[x], piece.Text[x-p.X:][:1], 1, with)
		}
	case piece.Width == 1:
		c.put(&row[p.X], piece.Text, 1, with)
	case !whole.In(clip):
		c.put(&row[r.Min.X], " ", 1, with)
	default:
		if r.Min.X == whole.Min.X {
			c.put(&row[p.X], piece.Text, 2, with)
		} else {
			c.cuts[p.Y] |= cutLeft
		}
		if r.Max.X == whole.Max.X {
			c.put(&row[p.X+1], "", 0, with)
		} else {
			c.cuts[p.Y] |= cutRight
		}
	}
}

func (c *canvas) put(at *cell.Cell, glyph string, width uint8, with pen) {
	fg := with.color.Base
	if with.color.Alpha != opaque {
		fg = mix(c.background(at.Style.Bg), c.foreground(fg), with.color.Alpha)
	}
	at.Text, at.Width = glyph, width
	at.DropTile()
	at.Style.Fg, at.Style.Attr, at.Style.Link = fg, with.attr, with.link
	at.Style.Stroke = 0
	if with.attr&cell.Underline != 0 {
		at.Style.Stroke = with.stroke
	}
}

// pairHalves turns each half of a wide cluster whose other half is covered into
// a space. Both halves are always drawn together, so two that meet belong together.
func (c *canvas) pairHalves() {
	for y := c.area.Min.Y; y < c.area.Max.Y; y++ {
		row := c.grid.Row(y)[c.area.Min.X:c.area.Max.X]
		for x := 0; x < len(row); x++ {
			switch {
			case row[x].Width == 1:
			case row[x].Width == 2 && x+1 < len(row) && row[x+1].Width == 0:
				row[x+1].Style = row[x].Style
				x++
			default:
				row[x] = cell.Blank(row[x].Style)
			}
		}
	}
}
