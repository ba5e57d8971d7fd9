package graphics

import (
	"fmt"
	"image"
	"strconv"
)

const (
	bandHeight = 6
	// longestSide is the most pixels that xterm takes of a sixel, unless it is set to take more.
	longestSide = 1000
)

// Sixel is a picture as DEC's sixels. A terminal keeps nothing of those but what shows, so each part carries its
// pixels. x/ansi's encoder would choose new colours for each, which is slow and makes the picture shimmer as it scrolls.
type Sixel struct {
	cell   image.Point
	pixels indexed
}

// NewSixel prepares pixels that fill a whole number of cells of the given size, for a terminal with so many colours.
func NewSixel(pixels *image.RGBA, cell image.Point, colors int) *Sixel {
	return &Sixel{cell, quantize(pixels, colors)}
}

// Layered is false: writing to a cell wipes out its pixels.
func (*Sixel) Layered() bool { return false }

// AppendLoad adds nothing.
func (*Sixel) AppendLoad(out []byte) []byte { return out }

// AppendFree adds nothing.
func (*Sixel) AppendFree(out []byte) []byte { return out }

// AppendHide adds nothing.
func (*Sixel) AppendHide(out []byte, _ int) []byte { return out }

// AppendPart draws some of the picture's cells from the cursor on, whose position must have been saved.
func (s *Sixel) AppendPart(out []byte, _ int, cells image.Rectangle) []byte {
	step := image.Pt(longestSide/s.cell.X, longestSide/s.cell.Y)
	for y := 0; y < cells.Dy(); y += step.Y {
		for x := 0; x < cells.Dx(); x += step.X {
			out = appendMove(out, x, y)
			piece := image.Rectangle{Max: step}.Add(cells.Min).Add(image.Pt(x, y)).Intersect(cells)
			out = s.appendSixel(out, inPixels(piece, s.cell))
		}
	}
	return out
}

// appendMove goes so many cells from the saved position.
func appendMove(out []byte, x, y int) []byte {
	if x > 0 || y > 0 {
		out = append(out, "\x1b8\x1b7"...) // some terminals forget it once it is restored
	}
	if x > 0 {
		out = fmt.Appendf(out, "\x1b[%dC", x)
	}
	if y > 0 {
		out = fmt.Appendf(out, "\x1b[%dB", y)
	}
	return out
}

func (s *Sixel) appendSixel(out []byte, area image.Rectangle) []byte {
	// The second parameter leaves the pixels that are not drawn as they are. The raster attributes make them square.
	out = fmt.Appendf(out, "\x1bP0;1q\"1;1;%d;%d", area.Dx(), area.Dy())
	for number, color := range s.pixels.palette {
		out = fmt.Appendf(out, "#%d;2;%d;%d;%d", number, percent(color[0]), percent(color[1]), percent(color[2]))
	}
	band := make([][]byte, len(s.pixels.palette))
	for top := area.Min.Y; top < area.Max.Y; top += bandHeight {
		if top > area.Min.Y {
			out = append(out, '-')
		}
		s.fillBand(band, image.Rect(area.Min.X, top, area.Max.X, min(top+bandHeight, area.Max.Y)))
		for number, columns := range band {
			if len(columns) > 0 {
				out = strconv.AppendInt(append(out, '#'), int64(number), 10)
				out = append(appendColumns(out, columns), '$')
			}
			band[number] = columns[:0]
		}
	}
	return append(out, "\x1b\\"...)
}

func percent(channel int) int { return (100*channel + 127) / 255 }

// fillBand gives each colour a byte for each column up to its last, with a bit for each row that has the colour.
func (s *Sixel) fillBand(band [][]byte, area image.Rectangle) {
	for y := area.Min.Y; y < area.Max.Y; y++ {
		for x, number := range s.pixels.row(y)[area.Min.X:area.Max.X] {
			if number == transparent {
				continue
			}
			if missing := x + 1 - len(band[number]); missing > 0 {
				band[number] = append(band[number], make([]byte, missing)...)
			}
			band[number][x] |= 1 << (y - area.Min.Y)
		}
	}
}

func appendColumns(out, columns []byte) []byte {
	const shortestRepeat = 4
	for start := 0; start < len(columns); {
		count := 1
		for start+count < len(columns) && columns[start+count] == columns[start] {
			count++
		}
		if count >= shortestRepeat {
			out = strconv.AppendInt(append(out, '!'), int64(count), 10)
		} else {
			count = 1
		}
		out = append(out, '?'+columns[start])
		start += count
	}
	return out
}
