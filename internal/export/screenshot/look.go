// Package screenshot draws a grid of cells as SVG or PNG.
//
// Lines, blocks, braille and common symbols are drawn as shapes, because a font's
// own do not fill a cell, so that borders would not join.
package screenshot

import (
	"image/color"
	"iter"

	"github.com/blocktui/blocktui/internal/frame/cell"
)

// A cell's measures in pixels. Monospaced fonts advance by 0.6 of their size.
const (
	cellWidth, cellHeight = 12, 24
	fontSize              = 20
	baseline              = 18
	underlineTop          = 21
	strikeTop             = 12
	ruleHeight            = 1
)

// The colours of the terminal that a picture stands for.
var (
	defaultInk   = cell.RGB(0xdc, 0xdf, 0xe6)
	defaultPaper = cell.RGB(0x16, 0x18, 0x1d)
	ansiColors   = [16]uint32{
		0x22252c, 0xe5646e, 0x6cc486, 0xe0b95c, 0x3d63c2, 0xbd85e6, 0x52b9c7, 0xc5c9d3,
		0x747c8f, 0xff8791, 0x8fe0a6, 0xf5d583, 0x5f8cf5, 0xd7a8fa, 0x7ad7e3, 0xffffff,
	}
)

// look is a style with its defaults, dimming and reversal worked out. It has no
// link, so that nothing in a picture is live.
type look struct {
	ink, paper color.RGBA
	attr       cell.Attr
}

func lookOf(style cell.Style) look {
	ink, paper := resolve(style.Fg, defaultInk), resolve(style.Bg, defaultPaper)
	if style.Attr&cell.Reverse != 0 {
		ink, paper = paper, ink
	}
	if style.Attr&cell.Dim != 0 {
		fade := func(ink, paper uint8) uint8 { return uint8((3*int(ink) + 2*int(paper)) / 5) }
		ink = color.RGBA{fade(ink.R, paper.R), fade(ink.G, paper.G), fade(ink.B, paper.B), 0xff}
	}
	return look{ink, paper, style.Attr &^ (cell.Reverse | cell.Dim)}
}

func resolve(c, fallback cell.Color) color.RGBA {
	if c == 0 {
		c = fallback
	}
	if index, ok := c.Index(); ok && int(index) < len(ansiColors) {
		rgb := ansiColors[index]
		return color.RGBA{uint8(rgb >> 16), uint8(rgb >> 8), uint8(rgb), 0xff}
	}
	r, g, b := c.Channels()
	return color.RGBA{r, g, b, 0xff}
}

// rules returns the top of each line that the look draws along its text.
func (l look) rules() (tops []int) {
	if l.attr&cell.Underline != 0 {
		tops = append(tops, underlineTop)
	}
	if l.attr&cell.Strike != 0 {
		tops = append(tops, strikeTop)
	}
	return tops
}

// runs yields each stretch of a row whose cells have the same key, with its first column.
func runs[K comparable](row []cell.Cell, key func(cell.Cell) K) iter.Seq2[int, []cell.Cell] {
	return func(yield func(int, []cell.Cell) bool) {
		for start, end := 0, 0; start < len(row); start = end {
			for first := key(row[start]); end < len(row) && key(row[end]) == first; {
				end++
			}
			if !yield(start, row[start:end]) {
				return
			}
		}
	}
}

func styleOf(c cell.Cell) cell.Style { return c.Style }
