package toollayer

import (
	"image"
	"slices"

	"github.com/blocktui/blocktui/internal/frame/cell"
)

// compositor keeps the two grids joined, and joins again only the rows that changed in either.
type compositor struct {
	top   *cell.Grid
	areas []image.Rectangle // of top that show
	tints []Tint

	joined  cell.Frame // its grid is nil while the host's frames pass untouched
	damaged rowSet
}

func (c *compositor) damageCovered() {
	for _, area := range c.areas {
		c.damaged.add(area.Min.Y, area.Max.Y)
	}
	for _, tint := range c.tints {
		c.damaged.add(tint.Area.Min.Y, tint.Area.Max.Y)
	}
}

// Over returns the host's frame with the layer on top.
func (c *compositor) Over(host *cell.Frame) *cell.Frame {
	defer c.damaged.clear()
	covering := len(c.areas)+len(c.tints) > 0
	if !covering && c.joined.Grid == nil {
		return host
	}
	size := host.Grid.Bounds().Size()
	for _, area := range c.areas {
		size.Y = max(size.Y, min(area.Max.Y, c.top.Bounds().Dy()))
	}
	c.damaged.addFrame(host)
	if c.joined.Grid == nil || c.joined.Grid.Bounds().Size() != size {
		c.joined.Grid = cell.NewGrid(size.X, size.Y)
		c.damaged.add(0, size.Y)
	}
	c.joined.Damage = c.joined.Damage[:0]
	for y := range c.damaged.below(size.Y) {
		if size.X > 0 {
			c.join(host.Grid, y)
			c.joined.Damage = append(c.joined.Damage, cell.Span{Y: y, End: size.X})
		}
	}
	c.joined.Cursor = host.Cursor
	c.joined.ShowCursor = host.ShowCursor && !slices.ContainsFunc(c.areas, host.Cursor.In)
	c.joined.CursorShape = host.CursorShape
	if !covering {
		last := c.joined
		c.joined = cell.Frame{}
		return &last
	}
	return &c.joined
}

func (c *compositor) join(host *cell.Grid, y int) {
	row := c.joined.Grid.Row(y)
	line := image.Rect(0, y, len(row), y+1)
	if y < host.Bounds().Dy() {
		copy(row, host.Row(y))
	} else {
		for x := range row {
			row[x] = cell.Blank(cell.Style{})
		}
	}
	for _, tint := range c.tints {
		part := tint.Area.Intersect(line)
		for x := part.Min.X; x < part.Max.X; x++ {
			style := &row[x].Style
			style.Fg, style.Bg = tint.Fg, tint.Bg
			style.Attr &^= cell.Reverse
		}
	}
	for _, area := range c.areas {
		if part := area.Intersect(line).Intersect(c.top.Bounds()); !part.Empty() {
			copy(row[part.Min.X:part.Max.X], c.top.Row(y)[part.Min.X:])
		}
	}
	mendHalves(row)
}

// mendHalves blanks what is left of a wide cluster that an edge has cut.
func mendHalves(row []cell.Cell) {
	for x := 0; x < len(row); x++ {
		switch {
		case row[x].Width == 2 && x+1 < len(row) && row[x+1].Width == 0:
			row[x+1].Style = row[x].Style
			x++
		case row[x].Width != 1:
			row[x] = cell.Blank(row[x].Style)
		}
	}
}
