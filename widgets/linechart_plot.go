package widgets

import (
	"cmp"
	"image"
	"math"
)

// linePlot is a grid of braille cells, each two dots wide and four tall.
type linePlot struct {
	size  image.Point
	cells []lineCell // row by row
}

// lineCell has one colour: that of the last line through it, or else of the last area over it.
type lineCell struct {
	line, area             uint8 // dots
	lineSeries, areaSeries int
	mark                   string // shown in place of the dots
}

// lineStroke is the dots of a column that a line passes, counted from the bottom. Empty if low > high.
type lineStroke struct{ low, high int }

func (s *lineStroke) include(y int) { s.low, s.high = min(s.low, y), max(s.high, y) }

func newLinePlot(size image.Point) *linePlot {
	return &linePlot{size, make([]lineCell, size.X*size.Y)}
}

// trace returns a stroke for each column of dots. Value i is at first + i*spacing.
// Every value counts, so none of the peaks is lost however many share a column.
func (p *linePlot) trace(values []float64, first, spacing float64, scale pictureScale) []lineStroke {
	strokes := make([]lineStroke, 2*p.size.X)
	for x := range strokes {
		strokes[x] = lineStroke{math.MaxInt, -1}
	}
	top := float64(4*p.size.Y - 1)
	lastX, lastY := -1, 0.0
	for i, v := range values {
		if math.IsNaN(v) {
			lastX = -1
			continue
		}
		x, y := min(int(first+float64(i)*spacing+0.5), len(strokes)-1), scale.share(v)*top
		if lastX >= 0 && x > lastX {
			joinStrokes(strokes[lastX:x+1], lastY, y)
		}
		strokes[x].include(int(y + 0.5))
		lastX, lastY = x, y
	}
	return strokes
}

// joinStrokes draws a straight line from the first column to the last. Neighbours
// share the climb between them, and touch at a corner, which keeps the line thin.
func joinStrokes(strokes []lineStroke, from, to float64) {
	previous := int(from + 0.5)
	for x := 1; x < len(strokes); x++ {
		y := int(from + (to-from)*float64(x)/float64(len(strokes)-1) + 0.5)
		strokes[x].include(y)
		if climb := y - previous; climb > 1 || climb < -1 {
			way := min(max(climb, -1), 1)
			half := previous + (climb-way)/2
			strokes[x-1].include(half)
			strokes[x].include(half + way)
		}
		previous = y
	}
}

// brailleDots is the bit of each dot, by column and then by row from the bottom.
var brailleDots = [2][4]uint8{{0x40, 0x04, 0x02, 0x01}, {0x80, 0x20, 0x10, 0x08}}

func (p *linePlot) dot(x, y int) (*lineCell, uint8) {
	return &p.cells[(p.size.Y-1-y/4)*p.size.X+x/2], brailleDots[x%2][y%4]
}

func (p *linePlot) drawLine(strokes []lineStroke, series int) {
	for x, stroke := range strokes {
		for y := stroke.low; y <= stroke.high; y++ {
			cell, dot := p.dot(x, y)
			cell.line, cell.lineSeries = cell.line|dot, series
		}
	}
}

// drawMarks puts a mark on a line every few cells, from its end back. Series take turns, so that none covers another's.
func (p *linePlot) drawMarks(strokes []lineStroke, mark string, series, count int) {
	const leastSpacing = 8
	for column := p.size.X - 1 - series; column >= 0; column -= max(leastSpacing, count) {
		for _, stroke := range strokes[2*column:][:2] {
			if stroke.low <= stroke.high {
				cell, _ := p.dot(2*column, (stroke.low+stroke.high)/2)
				cell.mark = mark
				break
			}
		}
	}
}

// drawArea fills from each stroke to the row of dots at base.
func (p *linePlot) drawArea(strokes []lineStroke, base, series int) {
	for x, stroke := range strokes {
		if stroke.low > stroke.high {
			continue
		}
		for y := min(stroke.low, base); y <= max(stroke.high, base); y++ {
			cell, dot := p.dot(x, y)
			if cell.areaSeries != series {
				cell.area = 0
			}
			cell.area, cell.areaSeries = cell.area|dot, series
		}
	}
}

// writeRow puts a row of the plot on the picture, with its corner at origin.
func (p *linePlot) writeRow(to *picture, origin image.Point, y int, classes []lineClasses) {
	for x, cell := range p.cells[y*p.size.X:][:p.size.X] {
		dots, class := cell.area, ""
		switch {
		case cell.line != 0:
			dots, class = cell.line, classes[cell.lineSeries].line
			if cell.areaSeries == cell.lineSeries {
				dots |= cell.area
			}
		case cell.area != 0:
			class = classes[cell.areaSeries].area
		default:
			continue
		}
		to.write(origin.X+x, origin.Y+y, cmp.Or(cell.mark, string(0x2800+rune(dots))), class)
	}
}

type lineClasses struct{ line, area string }
