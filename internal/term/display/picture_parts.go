package display

import (
	"image"
	"slices"

	"github.com/blocktui/blocktui/internal/frame/cell"
)

// A part is a rectangle of the terminal that shows some of a picture.
type part struct {
	area   image.Rectangle
	origin image.Point // where the whole picture's corner would be
}

// findParts returns rectangles that hold just p's tiles in an area of the terminal.
func (d *Display) findParts(p *picture, area image.Rectangle) (parts []part) {
	for y := area.Min.Y; y < area.Max.Y; y++ {
		row := d.shown.Row(y)[:area.Max.X]
		for x := area.Min.X; x < len(row); {
			tile := row[x].Tile
			if tile.Picture != p.id {
				x++
				continue
			}
			run := part{image.Rect(x, y, endOfRun(row, x), y+1), image.Pt(x-int(tile.X), y-int(tile.Y))}
			if d.canShow(p, y) {
				parts = stack(parts, run)
			} else {
				d.rewrite(run.area) // an inline frame has shrunk to end on this row
			}
			x = run.area.Max.X
		}
	}
	return parts
}

// endOfRun returns the first column after start whose tile does not go on from the one before.
func endOfRun(row []cell.Cell, start int) int {
	first := row[start].Tile
	for x := start + 1; x < len(row); x++ {
		tile := row[x].Tile
		if tile.Picture != first.Picture || tile.Y != first.Y || int(tile.X-first.X) != x-start {
			return x
		}
	}
	return len(row)
}

// stack adds a run of one row to the part that ends just above it in the same columns, or else as a new part.
func stack(parts []part, run part) []part {
	for i, above := range slices.Backward(parts) {
		sameColumns := above.area.Min.X == run.area.Min.X && above.area.Max.X == run.area.Max.X
		if sameColumns && above.area.Max.Y == run.area.Min.Y && above.origin == run.origin {
			parts[i].area.Max.Y++
			return parts
		}
	}
	return append(parts, run)
}

// endOfTiles returns the column after the last one that has a tile.
func endOfTiles(row []cell.Cell) int {
	end := len(row)
	for end > 0 && row[end-1].Tile.Picture == 0 {
		end--
	}
	return end
}
