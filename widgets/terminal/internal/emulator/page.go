package emulator

import "image"

// page is the main screen while it is out of the grid: during a resize, or behind the alternate screen.
type page struct {
	rows     []line // down to the cursor or the last text
	size     image.Point
	cursor   image.Point
	pastEdge bool
}

// Alternate reports whether the alternate screen shows, as it does for a full-screen program.
func (e *Emulator) Alternate() bool { return e.main != nil }

// switchScreen changes to a blank alternate screen, or back. The cursor stays where it is.
func (e *Emulator) switchScreen(toAlternate bool) {
	if toAlternate == e.Alternate() {
		return
	}
	e.spent += e.size.X * e.size.Y
	if toAlternate {
		e.main = e.takePage()
		e.eraseScreen()
		return
	}
	at := e.grid.CursorPosition()
	e.showPage(e.main)
	e.main = nil
	e.saved[0].at = e.grid.CursorPosition() // where a resize meanwhile has moved it
	e.moveTo(at)
}

func (e *Emulator) switchScreenAndCursor(toAlternate bool) {
	if toAlternate == e.Alternate() {
		return
	}
	if toAlternate {
		e.saveCursor()
	}
	e.switchScreen(toAlternate)
	if !toAlternate {
		e.saved[0].pastEdge = e.cursor.pastEdge
		e.restoreCursor()
	}
}

// Resize changes the screen's size. The main screen and its history are wrapped again.
// The alternate screen is only cut, since its program draws it afresh.
func (e *Emulator) Resize(size image.Point) {
	size = usable(size)
	if size == e.size {
		return
	}
	var main *page
	if !e.Alternate() {
		main = e.takePage()
	}
	e.size = size
	e.top, e.bottom = 0, size.Y
	e.cursor.pastEdge = false
	e.last.open = false
	e.grid.Resize(size.X, size.Y)
	if main != nil {
		e.showPage(main)
	}
}

func (e *Emulator) takePage() *page {
	p := &page{size: e.size, cursor: e.grid.CursorPosition(), pastEdge: e.cursor.pastEdge}
	p.rows = make([]line, max(e.usedRows(), p.cursor.Y+1))
	for y := range p.rows {
		e.scratch = e.row(e.scratch[:0], y)
		p.rows[y].pack(content(e.scratch))
	}
	return p
}

// showPage puts a page back in the grid. Lines move between it and the history as the grid's size asks.
func (e *Emulator) showPage(p *page) {
	top := image.Pt(0, len(e.history.lines))
	cursor := p.cursor.Add(top)
	e.history.lines = append(e.history.lines, p.rows...)
	lines := e.history.lines
	e.cursor.pastEdge = p.pastEdge && p.size.X == e.size.X
	if p.size.X != e.size.X {
		if p.pastEdge {
			cursor.X++
		}
		lines = rewrap(lines, e.size.X, &top, &cursor)
	}

	first := max(len(lines)-e.size.Y, 0)
	if wasFull := len(p.rows) == p.size.Y; !wasFull {
		first = max(first, top.Y)
	}
	first = min(first, cursor.Y)
	for y := range e.size.Y {
		var row line
		if first+y < len(lines) {
			row = lines[first+y]
		}
		e.showRow(y, &row)
	}
	clear(lines[first:])
	e.history.lines = lines[:first]
	e.history.trim(e.history.limit)
	e.moveTo(cursor.Sub(image.Pt(0, first)))
}

func (e *Emulator) showRow(y int, row *line) {
	e.scratch = row.unpack(e.scratch[:0])
	for x := range e.size.X {
		switch {
		case x >= len(e.scratch):
			e.grid.SetCell(x, y, nil)
		case e.scratch[x].Width == 2:
			e.grid.SetCell(x+1, y, nil)
			fallthrough
		case e.scratch[x].Width > 0:
			e.grid.SetCell(x, y, &e.scratch[x])
		}
	}
	if row.wraps {
		note := wrapsAfter
		if len(e.scratch) < e.size.X {
			note = wrapsBefore
		}
		e.grid.CellAt(e.size.X-1, y).Link.Params = note
	}
}
