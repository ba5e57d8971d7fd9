package ansi

import "github.com/blocktui/blocktui/internal/frame/cell"

// Text returns a grid as lines that need no terminal. Each ends in a newline, in
// the default style, and has no trailing spaces other than those that show.
func Text(grid *cell.Grid, profile Profile) string {
	pen := Pen{Profile: profile}
	var out []byte
	for y := range grid.Bounds().Dy() {
		out = append(pen.AppendRow(out, grid.Row(y)), '\n')
	}
	return string(out)
}

// AppendRow appends a row of cells as running text, and leaves the pen in the default style.
func (p *Pen) AppendRow(out []byte, row []cell.Cell) []byte {
	for i := range row[:p.Used(row)] {
		if c := &row[i]; c.Width > 0 {
			out = p.Profile.AppendGlyph(p.Set(out, c.Style), c)
		}
	}
	return p.Set(out, cell.Style{})
}

// Used returns the length of a row without the trailing cells that show nothing.
func (p *Pen) Used(row []cell.Cell) int {
	for x := len(row) - 1; x >= 0; x-- {
		if style := p.Reduce(row[x].Style); row[x].Text != " " || style.Bg != 0 || ShowsOnBlank(style) {
			return x + 1
		}
	}
	return 0
}
