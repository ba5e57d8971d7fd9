package raster

import (
	"image"

	"golang.org/x/image/draw"

	"github.com/blocktui/blocktui/internal/term/display"
	"github.com/blocktui/blocktui/internal/term/graphics"
	"github.com/blocktui/blocktui/internal/term/screen"
)

// longestGraphicSide is the most pixels that kitty takes in either direction.
const longestGraphicSide = 10000

// A design is all that a graphic is made from.
type design struct {
	bitmap   *Bitmap
	at       placement
	terminal screen.Graphics
}

// A graphic is a picture that is ready for the terminal.
type graphic struct {
	design  design
	encoded display.Picture
	covered coverage
}

// isPossible reports whether the terminal draws pixels, and these are not too many.
func (d design) isPossible() bool {
	width, height := d.at.cells.Dx()*d.terminal.Cell.X, d.at.cells.Dy()*d.terminal.Cell.Y
	return min(width, height) > 0 && max(width, height) <= longestGraphicSide && width*height <= keptPixels
}

// make is safe on any goroutine.
func (d design) make() (g *graphic, err error) {
	cell := d.terminal.Cell
	pixels := d.bitmap.scaled(d.at, cell, draw.BiLinear)
	g = &graphic{design: d, covered: coverageOf(pixels, cell)}
	if d.terminal.Kitty {
		g.encoded, err = graphics.NewKitty(pixels, cell)
	} else {
		g.encoded = graphics.NewSixel(pixels, cell, d.terminal.SixelColors)
	}
	return g, err
}

// coverage says of each of a graphic's cells whether the background shows through any of its pixels.
type coverage struct {
	columns    int
	seeThrough []bool
}

func coverageOf(pixels *image.RGBA, cell image.Point) coverage {
	size := pixels.Rect.Size()
	c := coverage{columns: size.X / cell.X}
	c.seeThrough = make([]bool, c.columns*size.Y/cell.Y)
	for y := range size.Y {
		cells := c.seeThrough[y/cell.Y*c.columns:]
		for x := range size.X {
			if pixels.RGBAAt(x, y).A != 0xff {
				cells[x/cell.X] = true
			}
		}
	}
	return c
}

func (c *coverage) isOpaque(x, y int) bool { return !c.seeThrough[y*c.columns+x] }
