package raster

import (
	"image"
	"math"

	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/frame/style"
)

// extent is a width and a height in cells and their fractions.
type extent struct{ width, height float64 }

// naturalExtent returns the cells that a picture takes when it is not scaled.
func naturalExtent(pixels, cell image.Point) extent {
	return extent{float64(pixels.X) / float64(cell.X), float64(pixels.Y) / float64(cell.Y)}
}

// Widths implements layout.Content.
func (e extent) Widths() (minContent, maxContent int) { return 1, wholeCells(e.width) }

// Height implements layout.Content. It keeps the picture's shape.
func (e extent) Height(width int) int { return wholeCells(float64(width) * e.height / e.width) }

func wholeCells(length float64) int {
	const slack = 1e-9 // for a quotient that should have been whole
	return int(min(max(math.Ceil(length-slack), 1), cell.MaxSide))
}

// fitted returns the extent that object-fit gives a picture in a box (CSS Images 3, section 4.5).
func (e extent) fitted(box image.Point, fit style.ObjectFit) extent {
	across, down := float64(box.X)/e.width, float64(box.Y)/e.height
	scale := 1.0
	switch fit {
	case style.FitFill:
		return extent{float64(box.X), float64(box.Y)}
	case style.FitContain:
		scale = min(across, down)
	case style.FitCover:
		scale = max(across, down)
	case style.FitScaleDown:
		scale = min(across, down, 1)
	}
	return extent{e.width * scale, e.height * scale}
}

// A placement is where a picture lies in a box.
type placement struct {
	cells  image.Rectangle // those that hold any of it
	x, y   float64         // its corner, from that of those cells; negative where it is cropped
	extent extent
}

// place centres a picture. One that fits starts on a cell, so that no more cells than need be are only partly covered.
func place(picture extent, box image.Point) placement {
	left, columns, x := centre(picture.width, box.X)
	top, rows, y := centre(picture.height, box.Y)
	return placement{image.Rect(left, top, left+columns, top+rows), x, y, picture}
}

func centre(length float64, room int) (first, cells int, offset float64) {
	cells = min(wholeCells(length), room)
	return (room - cells) / 2, cells, min((float64(room)-length)/2, 0)
}

// inPixels returns the whole picture's rectangle, from the corner of its cells. It is never empty.
func (p placement) inPixels(cell image.Point) image.Rectangle {
	round := func(cells float64, pixels int) int { return int(math.Round(cells * float64(pixels))) }
	corner := image.Pt(round(p.x, cell.X), round(p.y, cell.Y))
	size := image.Pt(max(round(p.extent.width, cell.X), 1), max(round(p.extent.height, cell.Y), 1))
	return image.Rectangle{corner, corner.Add(size)}
}
