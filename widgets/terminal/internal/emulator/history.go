package emulator

import (
	"bytes"
	"image"
	"slices"
	"strings"

	uv "github.com/charmbracelet/ultraviolet"
)

// line is a row that has left the grid, in about 3 bytes a cell where the grid takes over 100.
type line struct {
	text   []byte
	shapes []cellShape
	runs   []run
	wraps  bool // it goes on in the next line
}

type cellShape struct{ bytes, width uint8 }

// run is the style of the cells from start up to the next run.
type run struct {
	start int
	style uv.Style
}

// content returns a row's cells without the blanks that were never printed, and whether it wraps.
func content(row []uv.Cell) (cells []uv.Cell, wraps bool) {
	if len(row) > 0 {
		switch row[len(row)-1].Link.Params {
		case wrapsAfter:
			return row, true
		case wrapsBefore:
			return row[:len(row)-1], true
		}
	}
	for len(row) > 0 && row[len(row)-1].Content == " " && row[len(row)-1].Style.IsZero() {
		row = row[:len(row)-1]
	}
	return row, false
}

// pack stores cells in the line's own buffers.
func (l *line) pack(cells []uv.Cell, wraps bool) {
	*l = line{text: l.text[:0], shapes: slices.Grow(l.shapes[:0], len(cells)), runs: l.runs[:0], wraps: wraps}
	var style uv.Style
	for x := range cells {
		cell := &cells[x]
		l.text = append(l.text, cell.Content...)
		l.shapes = append(l.shapes, cellShape{uint8(len(cell.Content)), uint8(cell.Width)})
		if cell.Width > 0 && cell.Style != style {
			style = cell.Style
			l.runs = append(l.runs, run{x, style})
		}
	}
}

// unpack appends the line's cells.
func (l *line) unpack(cells []uv.Cell) []uv.Cell {
	text, runs := string(l.text), l.runs
	var style uv.Style
	for x, shape := range l.shapes {
		if len(runs) > 0 && runs[0].start == x {
			style = runs[0].style
			runs = runs[1:]
		}
		cell := uv.Cell{Content: text[:shape.bytes], Width: int(shape.width)}
		if cell.Width > 0 {
			cell.Style = style
		}
		cells = append(cells, cell)
		text = text[shape.bytes:]
	}
	return cells
}

// history is the lines above the screen, oldest first.
type history struct {
	lines []line
	first int // the number of lines[0]
	limit int
}

// push adds a row. Once the history is full, the row takes over the buffers of the line that it displaces.
func (h *history) push(row []uv.Cell) {
	if h.limit == 0 {
		h.first++
		return
	}
	var newest line
	if len(h.lines) == h.limit {
		newest = h.lines[0]
		h.trim(h.limit - 1)
	}
	newest.pack(content(row))
	h.lines = append(h.lines, newest)
}

// trim drops all but the newest lines.
func (h *history) trim(keep int) {
	excess := max(len(h.lines)-keep, 0)
	clear(h.lines[:excess])
	h.lines = h.lines[excess:]
	h.first += excess
}

// Top returns the number of the line at the top of the screen.
func (e *Emulator) Top() int { return e.history.first + len(e.history.lines) }

// First returns the number of the oldest line that can be shown. The alternate screen has no history.
func (e *Emulator) First() int {
	if e.Alternate() {
		return e.Top()
	}
	return e.history.first
}

// Line returns the cells of a line, without trailing blanks, and whether it goes on in the next.
// A wide cluster is followed by a cell of no width. The cells last until the emulator is next called.
func (e *Emulator) Line(number int) (cells []uv.Cell, wraps bool) {
	switch y := number - e.Top(); {
	case number < e.First() || y >= e.size.Y:
		return nil, false
	case y >= 0:
		e.scratch = e.row(e.scratch[:0], y)
		return content(e.scratch)
	}
	stored := &e.history.lines[number-e.history.first]
	e.scratch = stored.unpack(e.scratch[:0])
	return e.scratch, stored.wraps
}

// Text returns the text from one column and line up to another, with wrapped lines joined.
func (e *Emulator) Text(from, to image.Point) string {
	var text []byte
	last := min(to.Y, e.Top()+e.size.Y-1)
	for y := max(from.Y, e.First()); y <= last; y++ {
		cells, wraps := e.Line(y)
		for x, cell := range cells {
			started := y > from.Y || x+cell.Width > from.X
			if started && (y < to.Y || x < to.X) {
				text = append(text, cell.Content...)
			}
		}
		if !wraps && y < last {
			text = append(bytes.TrimRight(text, " "), '\n')
		}
	}
	return strings.TrimRight(string(text), " ")
}
