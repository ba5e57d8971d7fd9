package display

import (
	"image"

	"github.com/blocktui/blocktui/internal/frame/cell"
)

// Rough costs in bytes, beside one for each cell.
const (
	moveCost    = 4
	marginsCost = 16
)

// shift scrolls the terminal if that pays, and notes which cells are then still in doubt.
// Terminals scroll whole rows, so the cells beside a narrower area have to be put back.
func (d *Display) shift(frame *cell.Frame, shift cell.Shift) {
	area := shift.Area.Intersect(frame.Grid.Bounds())
	if area.Empty() || shift.Lines == 0 {
		return
	}
	shift.Area = area
	// Terminals disagree on what margins do to a picture.
	canScroll := !d.inline && d.pictures.showing == 0
	if !canScroll || max(shift.Lines, -shift.Lines) >= area.Dy() || !d.worthScrolling(frame, shift) {
		d.recheck = append(d.recheck, area)
		return
	}
	rows := image.Rect(0, area.Min.Y, d.size.X, area.Max.Y)
	d.scroll(rows, shift.Lines)
	for _, doubtful := range d.recheck {
		if doubtful.Overlaps(rows) { // those cells have just moved
			d.recheck = append(d.recheck, rows)
			return
		}
	}
	left, right := rows, rows
	left.Max.X, right.Min.X = area.Min.X, area.Max.X
	for _, side := range [...]image.Rectangle{left, right} {
		if !side.Empty() {
			d.recheck = append(d.recheck, side)
		}
	}
}

// worthScrolling prices the scroll, then prices staying only until that is dearer.
// So a full-width scroll looks at a few rows, however tall it is.
func (d *Display) worthScrolling(frame *cell.Frame, shift cell.Shift) bool {
	area := shift.Area
	after := func(y, start, end int) int {
		var moved []cell.Cell
		if from := y + shift.Lines; from >= area.Min.Y && from < area.Max.Y {
			moved = d.shown.Row(from)
		}
		return cost(frame.Grid.Row(y), moved, start, end)
	}
	saving := -moveCost - max(shift.Lines, -2*shift.Lines)
	if area.Dy() < d.size.Y {
		saving -= marginsCost
	}
	for _, span := range frame.Damage {
		if span.Y >= area.Min.Y && span.Y < area.Max.Y {
			saving -= after(span.Y, max(span.Start, area.Min.X), min(span.End, area.Max.X))
		}
	}
	if area.Dx() < d.size.X {
		for y := area.Min.Y; y < area.Max.Y; y++ {
			saving -= after(y, 0, area.Min.X) + after(y, area.Max.X, d.size.X)
		}
	}
	// Text starts at the left, so a strip there mostly settles it, and the blanks beyond are never read.
	const strip = 32
	return d.stayingExceeds(-saving, frame.Grid, area, min(area.Min.X+strip, d.size.X)) ||
		d.stayingExceeds(-saving, frame.Grid, area, d.size.X)
}

// stayingExceeds reports whether it takes more than some bytes to draw an area's rows, up to a column, with no scroll.
func (d *Display) stayingExceeds(bytes int, grid *cell.Grid, area image.Rectangle, end int) bool {
	for y := area.Min.Y; y < area.Max.Y && bytes >= 0; y++ {
		bytes -= cost(grid.Row(y), d.shown.Row(y), 0, end)
	}
	return bytes < 0
}

// cost estimates the bytes that turn shown into row between two columns. A nil shown is blank.
func cost(row, shown []cell.Cell, start, end int) (bytes int) {
	blank := cell.Blank(cell.Style{})
	gap := moveCost
	for x := start; x < end; x++ {
		old := &blank
		if shown != nil {
			old = &shown[x]
		}
		if alike(&row[x], old) {
			gap++
		} else {
			bytes += min(gap, moveCost) + len(row[x].Text)
			gap = 0
		}
	}
	return bytes
}

// scroll uses margins, line feed and reverse index, which every terminal since the VT100 has.
func (d *Display) scroll(rows image.Rectangle, lines int) {
	if blank := cell.Blank(cell.Style{}); !d.pen.Suits(&blank) {
		d.out = d.pen.Set(d.out, blank.Style) // new rows may take the pen's background
	}
	margins := rows.Dy() < d.size.Y
	if margins {
		d.Send("\x1b[")
		d.number(rows.Min.Y + 1)
		d.Send(";")
		d.number(rows.Max.Y)
		d.Send("r")
		d.at = image.Pt(unknown, unknown)
	}
	edge, index := rows.Max.Y-1, "\n"
	if lines < 0 {
		edge, index = rows.Min.Y, "\x1bM"
	}
	d.moveTo(0, edge)
	for range max(lines, -lines) {
		d.Send(index)
	}
	if margins {
		d.Send("\x1b[r")
		d.at = image.Pt(unknown, unknown)
	}
	d.shown.Shift(cell.Shift{Area: rows, Lines: lines})
}
