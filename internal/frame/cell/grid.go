package cell

import (
	"image"
	"strings"
)

// MaxSide is the most cells that a screen may have in either direction.
const MaxSide = 4096

// Grid is a rectangle of cells.
type Grid struct {
	width int
	rows  [][]Cell
	cells []Cell // what the rows are cut from, in no order
}

// NewGrid returns a blank grid. Each side is clamped to the range 0 to MaxSide.
func NewGrid(width, height int) *Grid {
	g := new(Grid)
	g.Reset(width, height)
	return g
}

// Reset makes g what NewGrid would return. It keeps its memory where it can, as resizes come in runs.
func (g *Grid) Reset(width, height int) {
	width, height = min(max(width, 0), MaxSide), min(max(height, 0), MaxSide)
	count := width * height
	if count > len(g.cells) || count < len(g.cells)/2 {
		g.cells = make([]Cell, count)
	}
	fillBlank(g.cells)
	g.width = width
	g.rows = make([][]Cell, height)
	for y := range g.rows {
		g.rows[y] = g.cells[y*width:][:width:width]
	}
}

// Bounds returns the grid's rectangle, which starts at the origin.
func (g *Grid) Bounds() image.Rectangle { return image.Rect(0, 0, g.width, len(g.rows)) }

// Row returns the cells of row y, to read or write.
func (g *Grid) Row(y int) []Cell { return g.rows[y] }

// Lines returns the text of each row, without trailing spaces.
func (g *Grid) Lines() []string {
	lines := make([]string, len(g.rows))
	for y, row := range g.rows {
		var line strings.Builder
		for _, c := range row {
			line.WriteString(c.Text)
		}
		lines[y] = strings.TrimRight(line.String(), " ")
	}
	return lines
}

func fillBlank(cells []Cell) {
	if len(cells) == 0 {
		return
	}
	cells[0] = Blank(Style{})
	for filled := 1; filled < len(cells); filled *= 2 {
		copy(cells[filled:], cells[:filled])
	}
}
