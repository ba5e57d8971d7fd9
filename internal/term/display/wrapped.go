package display

import (
	"slices"

	"github.com/blocktui/blocktui/internal/frame/cell"
)

// wrapped is how an inline frame would lie in a terminal that had wrapped its rows.
type wrapped struct {
	continues   []bool // for each of the terminal's rows: it is the rest of the one above
	cursor      int    // which of them has the cursor
	cursorsLine int    // where the frame's row with the cursor starts
}

// wrap lays out the frame with the cursor still on its cell. Measure tells how many rows a line takes.
func (d *Display) wrap(measure func(line []cell.Cell) int) (rows wrapped) {
	for y := range d.shown.Bounds().Dy() {
		line := d.shown.Row(y)[:d.pen.Used(d.shown.Row(y))]
		if y == d.at.Y {
			rows.cursorsLine = len(rows.continues)
			rows.cursor = rows.cursorsLine + measure(line[:min(d.at.X+1, len(line))]) - 1
		}
		for row := range measure(line) {
			rows.continues = append(rows.continues, row > 0)
		}
	}
	return rows
}

// explain reports whether the rows agree with all that was seen of them and below them.
// The first probe was so many rows from the cursor.
func (w *wrapped) explain(seen []probe, firstProbe int) bool {
	wraps := false
	for i, found := range seen {
		row := w.cursor + firstProbe + i
		if row < 0 || found == untold {
			continue
		}
		continues := row < len(w.continues) && w.continues[row]
		if continues != (found == continued) {
			return false
		}
		wraps = wraps || continues
	}
	return wraps
}

// countFromEnd returns how far the frame's top is above a cursor that has kept its distance from the
// frame's end. Any of the rows may have been cut, but none can have wrapped more than its length allows.
func (d *Display) countFromEnd(seen []probe, firstProbe int) (above int, ok bool) {
	height := d.shown.Bounds().Dy()
	cursor := -firstProbe
	next := cursor + height - 1 - d.at.Y
	if next >= len(seen) || seen[next] == untold || slices.Contains(seen[next+1:], continued) {
		return 0, false
	}
	for y := height - 1; y >= 0; y-- {
		row := d.shown.Row(y)
		spare := d.wrappedRows(row[:d.pen.Used(row)]) - 1
		for ; next >= 0 && seen[next] == continued; next-- {
			spare--
		}
		if spare < 0 {
			return 0, false
		}
		if next < 0 || seen[next] == untold { // the rest has left the screen
			return cursor - max(next, 0), true
		}
		next--
	}
	return cursor - (next + 1), true
}

// wrappedRows returns how many of the terminal's rows a line of cells takes.
func (d *Display) wrappedRows(line []cell.Cell) int {
	rows, x := 1, 0
	for i := range line {
		width := int(line[i].Width)
		x += width
		if x > d.size.X {
			rows++
			x = width
		}
	}
	return rows
}

// fewestRows is wrappedRows for a terminal that may drop trailing spaces, and may cut or narrow wide clusters.
func (d *Display) fewestRows(line []cell.Cell) int {
	length := inked(line)
	if length > 0 && line[length-1].Width == 0 {
		length--
	}
	return max(length-1, 0)/d.size.X + 1
}
