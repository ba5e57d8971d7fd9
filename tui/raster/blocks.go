package raster

import (
	"image"
	"image/color"

	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/frame/surface"
)

// halfBlockCell is the pixels of a cell that is drawn with half blocks.
var halfBlockCell = image.Pt(1, 2)

// blocks are indexed by which halves are lit: one for the upper, plus two for the lower.
var blocks = [4]string{"", "▀", "▄", "█"}

// A brush is how cells stand in for pixels on one terminal.
type brush struct {
	monochrome bool
	light      bool // the background is, so that without colour it is the dark pixels that get ink
	noBlocks   bool // they are two cells wide, or not in the character set
}

// paint draws a picture in cells. Covered is nil unless the terminal will draw pixels over them.
func (b brush) paint(s *surface.Surface, bitmap *Bitmap, at placement, covered *coverage) {
	pixels := bitmap.scaled(at, halfBlockCell, crisp)
	for y := range at.cells.Dy() {
		for x := range at.cells.Dx() {
			glyph, ink := b.cell(pixels, x, y)
			if covered != nil && !covered.isOpaque(x, y) {
				ink.Bg = 0 // or it would show through the pixels
			}
			if covered != nil && glyph == "" {
				glyph = " " // an empty cell is no part of the picture
			}
			s.Set(at.cells.Min.X+x, at.cells.Min.Y+y, glyph, ink)
		}
	}
}

func (b brush) cell(pixels *image.RGBA, x, y int) (glyph string, ink surface.Ink) {
	upper, lower := solid(pixels.RGBAAt(x, 2*y)), solid(pixels.RGBAAt(x, 2*y+1))
	if b.monochrome {
		return b.dithered(upper, lower, x, y), ink
	}
	switch {
	case upper == 0 && lower == 0:
		return "", ink
	case b.noBlocks:
		return " ", surface.Ink{Bg: mean(upper, lower)}
	case upper == 0:
		return blocks[2], surface.Ink{Fg: lower}
	}
	return blocks[1], surface.Ink{Fg: upper, Bg: lower}
}

// solid returns a pixel's colour, or zero if it is more clear than opaque.
func solid(pixel color.RGBA) cell.Color {
	if pixel.A < 128 {
		return 0
	}
	straight := func(channel uint8) uint8 { return uint8(min(int(channel)*255/int(pixel.A), 255)) }
	return cell.RGB(straight(pixel.R), straight(pixel.G), straight(pixel.B))
}

// mean leaves out a colour that is zero.
func mean(a, b cell.Color) cell.Color {
	if a == 0 || b == 0 {
		return a | b
	}
	r1, g1, b1 := a.Channels()
	r2, g2, b2 := b.Channels()
	half := func(x, y uint8) uint8 { return uint8((int(x) + int(y)) / 2) }
	return cell.RGB(half(r1, r2), half(g1, g2), half(b1, b2))
}

// dithered returns the glyph for a cell without colour.
func (b brush) dithered(upper, lower cell.Color, x, y int) string {
	if b.noBlocks {
		const shades = " .:-=+*#%@"
		return shades[(b.ink(upper)+b.ink(lower))*len(shades)/512:][:1]
	}
	// Bayer's order, in which the dots of a square light up as it gets brighter.
	order := [4][4]int{{0, 8, 2, 10}, {12, 4, 14, 6}, {3, 11, 1, 9}, {15, 7, 13, 5}}
	lit := 0
	for half, color := range [2]cell.Color{upper, lower} {
		if b.ink(color) > 16*order[(2*y+half)%4][x%4]+8 {
			lit |= 1 << half
		}
	}
	return blocks[lit]
}

// ink returns how far a colour is from the background in brightness, from 0 to 255.
func (b brush) ink(c cell.Color) int {
	if c == 0 {
		return 0
	}
	red, green, blue := c.Channels()
	brightness := int(color.GrayModel.Convert(color.RGBA{red, green, blue, 255}).(color.Gray).Y)
	if b.light {
		return 255 - brightness
	}
	return brightness
}
