package screenshot

import (
	"fmt"
	"image"
	"image/draw"
	"image/png"
	"io"

	"github.com/blocktui/blocktui/internal/frame/cell"
)

// MaxPNGCells is the most cells that a PNG may show. Each takes over a kilobyte while it is drawn.
const MaxPNGCells = 100_000

// CheckPNG reports why a screen of this size cannot be a PNG, so that a caller need not render it first.
func CheckPNG(size image.Point) error {
	if cells := size.X * size.Y; cells <= 0 || cells > MaxPNGCells {
		return fmt.Errorf("a PNG shows 1 to %d cells, and %dx%d is %d; use another size, or SVG",
			MaxPNGCells, size.X, size.Y, cells)
	}
	return nil
}

// PNG writes a picture of the grid, in the Go Mono font, with cells of 12 by 24 pixels.
func PNG(w io.Writer, grid *cell.Grid) error {
	if err := CheckPNG(grid.Bounds().Size()); err != nil {
		return err
	}
	return png.Encode(w, raster(grid))
}

func raster(grid *cell.Grid) *image.RGBA {
	size := grid.Bounds().Size()
	canvas := image.NewRGBA(image.Rect(0, 0, size.X*cellWidth, size.Y*cellHeight))
	// All the paper goes first, since a letter may overhang its cell.
	for y := range size.Y {
		for x, run := range runs(grid.Row(y), styleOf) {
			look := lookOf(run[0].Style)
			area := image.Rect(x*cellWidth, y*cellHeight, (x+len(run))*cellWidth, (y+1)*cellHeight)
			draw.Draw(canvas, area, image.NewUniform(look.paper), image.Point{}, draw.Src)
			for _, top := range look.rules() {
				rule := image.Rect(0, top, area.Dx(), top+ruleHeight).Add(area.Min)
				draw.Draw(canvas, rule, image.NewUniform(look.ink), image.Point{}, draw.Src)
			}
		}
	}
	masks := map[glyph]*image.Alpha{}
	for y := range size.Y {
		for x, c := range grid.Row(y) {
			if c.Width == 0 || c.Text == " " {
				continue
			}
			g := glyphOf(c)
			if masks[g] == nil {
				masks[g] = g.mask()
			}
			mask, ink := masks[g], image.NewUniform(lookOf(c.Style).ink)
			area := mask.Rect.Add(image.Pt(x*cellWidth, y*cellHeight))
			draw.DrawMask(canvas, area, ink, image.Point{}, mask, mask.Rect.Min, draw.Over)
		}
	}
	return canvas
}
