package display

import (
	"image"
	"strings"

	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/term/backlog"
)

// overflow is the state of an inline frame that is taller than the terminal.
// Rows that scroll away can never be changed, so only a window of the frame is
// drawn, and the rest is written once, on leaving.
type overflow struct {
	whole    *cell.Grid // nil while the frame fits
	top      int        // the first row of the window
	scrolled int        // rows of an adopted frame that were in the scrollback already
}

// startLine moves to a fresh line unless the cursor is at the start of one.
func (d *Display) startLine() {
	if d.pen.Profile.GNUScreen {
		// There a wrap would join the frame to the line above for good. A backspace leaves the row from its first column only.
		d.Send("\b\r\n")
	} else {
		d.Send(strings.Repeat(" ", d.size.X) + "\r") // these wrap from any column but the first
	}
	d.at = image.Point{}
	d.mayBeWrapped = true
}

func (d *Display) adoptInline(grid *cell.Grid) {
	height := grid.Bounds().Dy()
	d.top = max(height-(d.size.Y-1), 0) // the cursor has a row of its own
	d.scrolled = d.top
	d.shown = cell.NewGrid(d.size.X, height-d.top)
	d.at = image.Pt(unknown, 0)
	for y := d.top; y < height; y++ {
		copy(d.shown.Row(y-d.top), d.fit(grid, y))
		d.at.Y += d.wrappedRows(grid.Row(y)[:d.pen.Used(grid.Row(y))])
	}
	d.stale = d.at.Y != height-d.top // it was too wide, and has wrapped
	d.moveTo(0, 0)
}

// placeInline gives the frame its rows, and reports whether all of them must be compared.
func (d *Display) placeInline(frame *cell.Frame, everything bool) bool {
	size := frame.Grid.Bounds().Size()
	if size.Y <= d.scrolled {
		d.scrolled = 0
	}
	top := max(size.Y-d.size.Y, d.scrolled)
	if frame.ShowCursor {
		top = min(top, max(frame.Cursor.Y, d.scrolled))
	}
	height := min(size.Y-top, d.size.Y)
	d.keepWhole(frame, height < size.Y, everything)
	if top != d.top {
		d.top = top
		everything = true
		d.place.shape++
	}
	if height != d.shown.Bounds().Dy() {
		d.setHeight(height)
		return true
	}
	return everything
}

func (d *Display) keepWhole(frame *cell.Frame, overflows, everything bool) {
	bounds := frame.Grid.Bounds()
	if !overflows {
		d.whole = nil
		return
	}
	if d.whole == nil || d.whole.Bounds() != bounds {
		d.whole = cell.NewGrid(bounds.Dx(), bounds.Dy())
		everything = true
	}
	if everything {
		for y := range bounds.Dy() {
			copy(d.whole.Row(y), frame.Grid.Row(y))
		}
		return
	}
	for _, shift := range frame.Shifts {
		d.whole.Shift(shift)
	}
	for _, span := range frame.Damage {
		copy(d.whole.Row(span.Y)[span.Start:span.End], frame.Grid.Row(span.Y)[span.Start:])
	}
}

func (d *Display) setHeight(height int) {
	old := d.shown
	d.place.shape++
	d.out = d.pen.Set(d.out, cell.Style{})
	if rows := old.Bounds().Dy(); height < rows {
		d.moveTo(0, height)
		d.eraseBelow()
	} else if last := max(rows, 1) - 1; last < height-1 {
		d.moveTo(0, last)
		d.Send(strings.Repeat("\n", height-1-last)) // these scroll if there is no room
		d.at.Y = height - 1
	}
	d.shown = cell.NewGrid(d.size.X, height)
	for y := range min(height, old.Bounds().Dy()) {
		copy(d.shown.Row(y), old.Row(y))
	}
}

// eraseBelow erases from the start of the cursor's row. It steps aside first,
// because tmux and GNU screen take an erase from the home position as a cue to save the screen.
func (d *Display) eraseBelow() { d.Send(eraseLine + "\x1b[C\x1b[J\r") }

// eraseInline erases the frame. The cursor goes up by the frame's own rows, unless Locate has found more.
func (d *Display) eraseInline() {
	d.at.X = unknown
	d.moveTo(0, 0)
	d.eraseBelow()
	if d.mayBeWrapped && d.pen.Profile.Xterm {
		// Some terminals leave an erased row joined to its neighbour, and a wider window
		// would then make one row of the two. Inserted rows are joined to nothing.
		d.command(d.size.Y, 'L')
	}
	d.mayBeWrapped = false
	d.place.shape++
}

// trim rewrites a row that has become shorter, and reports whether it did.
// Terminals that reflow keep a row's length until all of it is erased, and
// Locate must be able to tell that length from the cells.
func (d *Display) trim(y int, row []cell.Cell, end int) bool {
	shown := d.shown.Row(y)
	if end == 0 || row[end-1].Text != " " || d.pen.Used(row) >= d.pen.Used(shown) {
		return false
	}
	changed := d.changed
	d.pictures.cover(shown)
	for x := range row {
		if !alike(&row[x], &shown[x]) {
			changed++
		}
		shown[x] = cell.Blank(cell.Style{})
	}
	d.moveTo(0, y)
	d.out = append(d.pen.Set(d.out, cell.Style{}), eraseLine...)
	used := max(d.pen.Used(row), endOfTiles(row))
	copy(shown[used:], row[used:])
	d.paint(y, row, 0, used)
	d.changed = changed
	return true
}

// Print writes lines above an inline frame, and then draws next, or the last frame if that is nil.
// The lines are left to wrap by themselves, so that the terminal keeps each as one line.
func (d *Display) Print(lines []backlog.Lines, next *cell.Frame) (changed int) {
	if next == nil {
		next = d.lastFrame()
	}
	d.erase(next)
	d.Send(wrapOn)
	d.SendLines(lines)
	d.Send(wrapOff)
	d.scrolled = 0
	d.compareAll()
	return d.Draw(next)
}

// SendLines writes lines at the cursor, which must not be in a frame.
func (d *Display) SendLines(all []backlog.Lines) {
	for _, lines := range all {
		if lines.Styled != "" {
			d.Send(lines.Styled)
		} else {
			d.out = d.pen.Profile.AppendLines(d.out, lines.Text)
		}
	}
}

func (d *Display) leaveInline(keep bool) {
	if keep && d.stale {
		d.Repaint()
		d.out = d.pen.Set(d.out, cell.Style{})
	}
	switch rows := d.shown.Bounds().Dy(); {
	case !keep:
		d.eraseInline()
	case d.whole != nil:
		d.eraseInline()
		for y := d.scrolled; y < d.whole.Bounds().Dy(); y++ {
			d.shown = cell.NewGrid(d.size.X, 1)
			d.paint(0, d.fit(d.whole, y), 0, d.size.X)
			d.out = append(d.pen.Set(d.out, cell.Style{}), "\r\n"...)
			d.at = image.Point{}
		}
	case rows > 0:
		d.moveTo(0, rows-1)
		d.Send("\n")
	}
	d.scrolled = 0
}
