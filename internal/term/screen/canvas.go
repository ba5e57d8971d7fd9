package screen

import (
	"image"

	"github.com/gdamore/tcell/v2"

	"github.com/blocktui/blocktui/internal/frame/cell"
)

// canvas collects the cells that are put through tcell's interface, until Show
// makes a frame of them. An app that only calls Draw never pays for its grid.
type canvas struct {
	grid   *cell.Grid      // its styles are brought up to date by frame
	styles [][]tcell.Style // as they were given, for Get
	dirty  []cell.Span     // one for each row
	damage []cell.Span

	defaultStyle tcell.Style
	cursor       image.Point
	showCursor   bool
}

func (c *canvas) drop() { c.grid, c.styles, c.dirty = nil, nil, nil }

// fit makes the canvas the given size. It starts from its old cells, or else from last.
func (c *canvas) fit(size image.Point, last *cell.Grid) {
	if c.grid != nil && c.grid.Bounds().Size() == size {
		return
	}
	oldStyles := c.styles
	if c.grid != nil {
		last = c.grid
	}
	c.grid, c.styles, c.dirty = cell.NewGrid(size.X, size.Y), make([][]tcell.Style, size.Y), make([]cell.Span, size.Y)
	for y := range size.Y {
		c.styles[y] = make([]tcell.Style, size.X)
	}
	kept := last.Bounds().Intersect(c.grid.Bounds())
	for y := range kept.Dy() {
		for x, old := range last.Row(y)[:kept.Dx()] {
			style := ToTcell(old.Style)
			if oldStyles != nil {
				style = oldStyles[y][x]
			}
			if old.Width > 0 {
				c.put(x, y, old.Text, int(old.Width), style)
			}
		}
	}
	c.touch(c.grid.Bounds())
}

// put stores one cluster. What is left of a wide cluster that it covers, or that does not fit, is a space.
func (c *canvas) put(x, y int, cluster string, width int, style tcell.Style) {
	row, styles := c.grid.Row(y), c.styles[y]
	if x+width > len(row) {
		cluster, width = " ", 1
	}
	fg, bg, _ := style.Decompose()
	oldFg, oldBg, _ := styles[x].Decompose()
	if fg == tcell.ColorNone {
		style = style.Foreground(oldFg)
	}
	if bg == tcell.ColorNone {
		style = style.Background(oldBg)
	}
	start, end := x, x+width
	if row[start].Width == 0 {
		start--
		row[start] = cell.Blank(cell.Style{})
	}
	if row[end-1].Width == 2 {
		row[end] = cell.Blank(cell.Style{})
		end++
	}
	row[x], styles[x] = cell.Cell{Text: cluster, Width: uint8(width)}, style
	if width == 2 {
		row[x+1], styles[x+1] = cell.Cell{}, style
	}
	c.touch(image.Rect(start, y, end, y+1))
}

func (c *canvas) touch(area image.Rectangle) {
	area = area.Intersect(c.grid.Bounds())
	for y := area.Min.Y; y < area.Max.Y; y++ {
		span := cell.Span{Y: y, Start: area.Min.X, End: area.Max.X}
		if old := c.dirty[y]; old.End > 0 {
			span.Start, span.End = min(span.Start, old.Start), max(span.End, old.End)
		}
		c.dirty[y] = span
	}
}

// frame returns what was put since the last one.
func (c *canvas) frame() *cell.Frame {
	c.damage = c.damage[:0]
	for _, span := range c.dirty {
		if span.End > 0 {
			c.damage = append(c.damage, span)
		}
		for x := span.Start; x < span.End; x++ {
			style := c.styles[span.Y][x]
			if style == tcell.StyleDefault {
				style = c.defaultStyle
			}
			c.grid.Row(span.Y)[x].Style = FromTcell(style)
		}
	}
	clear(c.dirty)
	return &cell.Frame{Grid: c.grid, Damage: c.damage, Cursor: c.cursor, ShowCursor: c.showCursor}
}

// trimmed returns frame without the blank rows at its foot.
func trimmed(frame *cell.Frame) *cell.Frame {
	size := frame.Grid.Bounds().Size()
	for size.Y > 0 && (!frame.ShowCursor || frame.Cursor.Y < size.Y-1) && isBlank(frame.Grid.Row(size.Y-1)) {
		size.Y--
	}
	short := Whole(cell.NewGrid(size.X, size.Y))
	for y := range size.Y {
		copy(short.Grid.Row(y), frame.Grid.Row(y))
	}
	short.Cursor, short.ShowCursor = frame.Cursor, frame.ShowCursor
	return short
}

func isBlank(row []cell.Cell) bool {
	for _, c := range row {
		if c != cell.Blank(cell.Style{}) {
			return false
		}
	}
	return true
}
