package cell

import (
	"image"
	"slices"
)

// Span is the cells of row Y from column Start up to End.
type Span struct{ Y, Start, End int }

// Shift says that the cells inside Area moved up by Lines, or down if that is negative.
type Shift struct {
	Area  image.Rectangle
	Lines int
}

// Frame is what paint hands to a screen. Grid equals the last frame's grid after
// Shifts are applied in order, except inside Damage. A screen that cannot scroll
// treats each shifted area as damage. Nothing in a frame outlives the next one.
type Frame struct {
	Grid   *Grid
	Shifts []Shift
	Damage []Span // in reading order; they never overlap or split a wide cluster

	Cursor      image.Point
	ShowCursor  bool
	CursorShape CursorShape
}

// CursorShape is how the terminal's cursor looks. The zero value is as the user has set it.
type CursorShape uint8

// The shapes of the cursor.
const (
	CursorBlock CursorShape = iota + 1
	CursorUnderscore
	CursorBar
)

// CursorShapeNames are CSS's names for the shapes.
var CursorShapeNames = []string{"auto", "block", "underscore", "bar"}

// Shift moves cells as s says, and blanks the rows that it uncovers.
func (g *Grid) Shift(s Shift) {
	area := s.Area.Intersect(g.Bounds())
	rows := g.rows[area.Min.Y:area.Max.Y]
	if s.Lines < 0 {
		slices.Reverse(rows)
		defer slices.Reverse(rows)
	}
	lines := min(max(s.Lines, -s.Lines), len(rows))
	kept := len(rows) - lines
	for y := range kept {
		if area.Dx() == g.width {
			rows[y], rows[y+lines] = rows[y+lines], rows[y]
		} else {
			copy(rows[y][area.Min.X:area.Max.X], rows[y+lines][area.Min.X:])
		}
	}
	for _, row := range rows[kept:] {
		fillBlank(row[area.Min.X:area.Max.X])
	}
}
