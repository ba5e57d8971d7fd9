package emulator

import (
	"image"
	"slices"

	uv "github.com/charmbracelet/ultraviolet"
)

// rewrap returns lines broken at a new width, and moves each mark, a column and an index, with its cell.
func rewrap(lines []line, width int, marks ...*image.Point) []line {
	w := wrapper{width: width, lines: make([]line, 0, len(lines))}
	moved := make([]image.Point, len(marks))
	var cells []uv.Cell
	for y := range lines {
		marked := slices.ContainsFunc(marks, func(mark *image.Point) bool { return mark.Y == y })
		if !marked && len(w.row) == 0 && !lines[y].wraps && len(lines[y].shapes) <= width {
			w.lines = append(w.lines, lines[y])
			continue
		}
		cells = lines[y].unpack(cells[:0])
		for _, mark := range marks {
			for mark.Y == y && len(cells) <= mark.X {
				cells = append(cells, uv.EmptyCell)
			}
		}
		for x, cell := range cells {
			at := w.add(cell)
			for i, mark := range marks {
				if *mark == image.Pt(x, y) {
					moved[i] = at
				}
			}
		}
		if !lines[y].wraps || y == len(lines)-1 {
			w.endLine(false)
		}
	}
	for i, mark := range marks {
		*mark = moved[i]
	}
	return w.lines
}

// wrapper fills lines of one width, cell by cell.
type wrapper struct {
	width int
	lines []line
	row   []uv.Cell
}

func (w *wrapper) add(cell uv.Cell) (at image.Point) {
	if cell.Width > 0 && len(w.row)+cell.Width > w.width {
		w.endLine(true)
	}
	w.row = append(w.row, cell)
	return image.Pt(len(w.row)-1, len(w.lines))
}

func (w *wrapper) endLine(wraps bool) {
	if !wraps {
		w.row, _ = content(w.row)
	}
	var ended line
	ended.pack(w.row, wraps)
	w.lines = append(w.lines, ended)
	w.row = w.row[:0]
}
