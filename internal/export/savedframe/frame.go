// Package savedframe keeps a frame's cells after its app has gone, in memory or in a file.
package savedframe

import (
	"image"
	"strings"

	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/frame/text"
	"github.com/blocktui/blocktui/internal/term/ansi"
)

// Frame is a grid without its blank cells, so that it takes the room of what it
// shows whatever size it claims. The zero value is empty.
type Frame struct {
	size    image.Point
	metrics text.Metrics
	runs    []run // by row
}

// run is neighbouring cells of one style.
type run struct {
	x, y  int
	style cell.Style
	text  string
}

// Capture copies a grid that was painted with the given metrics.
func Capture(grid *cell.Grid, metrics text.Metrics) Frame {
	f := Frame{size: grid.Bounds().Size(), metrics: metrics}
	for y := range f.size.Y {
		for x, row := 0, grid.Row(y); x < len(row); {
			r, cells := nextRun(row[x:])
			r.x, r.y = x, y
			x += cells
			if r.style == (cell.Style{}) {
				trimmed := strings.TrimLeft(r.text, " ")
				if !text.Joins(" ", trimmed) {
					r.x += len(r.text) - len(trimmed)
					r.text = strings.TrimRight(trimmed, " ")
				}
			}
			if r.text != "" {
				f.runs = append(f.runs, r)
			}
		}
	}
	return f
}

// nextRun ends a run where the style changes, or where two cells would be read back as one cluster.
func nextRun(row []cell.Cell) (r run, cells int) {
	var joined strings.Builder
	last := ""
	for _, c := range row {
		if c.Width > 0 {
			joins := last != "" && len(last)+len(c.Text) > 2 && text.Joins(last, c.Text)
			if c.Style != row[0].Style || joins {
				break
			}
			last = c.Text
			joined.WriteString(last)
		}
		cells++
	}
	return run{style: row[0].Style, text: joined.String()}, cells
}

// Size returns the frame's size in cells.
func (f Frame) Size() image.Point { return f.size }

// Grid returns the frame's cells, cut to at most the given size.
func (f Frame) Grid(width, height int) *cell.Grid {
	grid := cell.NewGrid(min(width, f.size.X), min(height, f.size.Y))
	for _, r := range f.runs {
		if r.y >= grid.Bounds().Dy() {
			break
		}
		f.put(grid.Row(r.y), r)
	}
	return grid
}

// put goes through the same cleaning as all text, so no control reaches a cell.
func (f Frame) put(row []cell.Cell, r run) {
	x := r.x
	for c := range f.metrics.Glyphs(r.text) {
		if x+c.Width > len(row) {
			return
		}
		if c.Width > 0 {
			row[x] = cell.Cell{Text: c.Text, Style: r.style, Width: uint8(c.Width)}
		}
		if c.Width == 2 {
			row[x+1] = cell.Cell{Style: r.style}
		}
		x += c.Width
	}
}

// Text returns the frame as lines, each with its line end.
func (f Frame) Text(profile ansi.Profile) string {
	var out []byte
	pen, runs := ansi.Pen{Profile: profile}, f.runs
	row := make([]cell.Cell, f.size.X)
	for y := range f.size.Y {
		if len(runs) > 0 && runs[0].y == y {
			for x := range row {
				row[x] = cell.Blank(cell.Style{})
			}
			for ; len(runs) > 0 && runs[0].y == y; runs = runs[1:] {
				f.put(row, runs[0])
			}
			out = pen.AppendRow(out, row)
		}
		out = append(out, '\n')
	}
	return string(out)
}
