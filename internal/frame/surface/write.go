package surface

import (
	"image"

	"github.com/blocktui/blocktui/internal/frame/text"
)

// blank turns half of a wide glyph into a space.
func (c *Cell) blank() { c.Text, c.Width = " ", 1 }

// put writes a glyph, or empties a cell. Half of a wide glyph that is past an edge, or is covered, leaves a space.
func (s *Surface) put(x, y int, c Cell) {
	if y < 0 || y >= s.size.Y || x >= s.size.X {
		return
	}
	if c.Width == 2 && (x == -1 || x == s.size.X-1) {
		x = max(x, 0)
		c.blank()
	}
	if x < 0 || x >= s.size.X {
		return
	}
	end := x + max(int(c.Width), 1)
	cells := s.edit(y, max(x-1, 0), min(end+1, s.size.X))
	if x > 0 && cells[x-1].Width == 2 {
		cells[x-1].blank()
	}
	if last := &cells[end-1]; last.Width == 2 {
		cells[end] = Cell{" ", last.Ink, 1}
	}
	cells[x] = c
	if c.Width == 2 {
		cells[x+1] = Cell{}
	}
}

// cellOf returns the first glyph of s as a cell. White space and what does not show give a space.
func (s *Surface) cellOf(glyph string, ink Ink) Cell {
	switch {
	case glyph == "":
		return Cell{}
	case len(glyph) == 1 && glyph[0] >= ' ' && glyph[0] <= '~':
		return Cell{glyph, ink, 1}
	}
	if glyph != s.last.source {
		s.last = measured{source: glyph, glyph: firstGlyph(s.metrics, glyph)}
	}
	return Cell{s.last.glyph.Text, ink, uint8(s.last.glyph.Width)}
}

// measured spares measuring a glyph that is set again and again.
type measured struct {
	source string
	glyph  text.Cluster
}

func firstGlyph(metrics text.Metrics, s string) text.Cluster {
	for glyph := range metrics.Glyphs(s) {
		if glyph.Blank || glyph.Width == 0 {
			break
		}
		return glyph
	}
	return text.Cluster{Text: " ", Width: 1}
}

// Set puts the first glyph of a string in a cell. The empty string empties the cell.
func (s *Surface) Set(x, y int, glyph string, ink Ink) { s.put(x, y, s.cellOf(glyph, ink)) }

// Fill is Set for each cell of an area. A wide glyph that would pass its right edge is a space.
func (s *Surface) Fill(area image.Rectangle, glyph string, ink Ink) {
	area = area.Intersect(image.Rectangle{Max: s.size})
	c := s.cellOf(glyph, ink)
	step := max(int(c.Width), 1)
	for y := area.Min.Y; y < area.Max.Y; y++ {
		for x := area.Min.X; x < area.Max.X; x += step {
			if x+step > area.Max.X {
				s.put(x, y, Cell{" ", ink, 1})
			} else {
				s.put(x, y, c)
			}
		}
	}
}

// Clear empties every cell.
func (s *Surface) Clear() {
	for y := range s.rows {
		if len(s.rows[y].cells) > 0 {
			clear(s.edit(y, 0, s.size.X))
		}
	}
}

// Text writes lines of text, each from column x, and returns the width of the widest.
func (s *Surface) Text(x, y int, lines string, ink Ink) (width int) {
	for glyph := range s.metrics.Glyphs(lines) {
		width = max(width, glyph.Column+glyph.Width)
		switch {
		case glyph.Blank && glyph.Width == 0:
			y++
		case glyph.Blank:
			for i := range glyph.Width {
				s.put(x+glyph.Column+i, y, Cell{" ", ink, 1})
			}
		case glyph.Width > 0:
			s.put(x+glyph.Column, y, Cell{glyph.Text, ink, uint8(glyph.Width)})
		}
	}
	return width
}
