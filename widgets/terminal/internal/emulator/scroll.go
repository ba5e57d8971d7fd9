package emulator

import (
	"image"

	"github.com/charmbracelet/x/ansi"
	"github.com/charmbracelet/x/ansi/parser"
)

// lineFeed moves the cursor down, and scrolls if it is at the bottom margin.
func (e *Emulator) lineFeed() {
	e.cursor.pastEdge = false
	if e.grid.CursorPosition().Y != e.bottom-1 {
		e.roomAhead = max(e.roomAhead-1, 0)
		e.send('B')
		return
	}
	// The grid copies every cell to scroll, so one scroll makes room for the lines that follow too.
	e.roomAhead = e.lineFeedsAhead(e.bottom - e.top - 1)
	e.scrollUp(1 + e.roomAhead)
	if e.roomAhead > 0 {
		e.send('A', e.roomAhead)
	}
}

// lineFeedsAhead counts the line feeds, up to most, that come before any escape sequence.
func (e *Emulator) lineFeedsAhead(most int) (count int) {
	if e.parser.State() != parser.GroundState {
		return 0
	}
	for _, b := range e.unread[:min(len(e.unread), most*e.size.X)] {
		if b == ansi.ESC || count == most {
			break
		}
		if b == '\n' {
			count++
		}
	}
	return count
}

// scrollUp scrolls the rows between the margins. Those that leave the top of the main screen go to the history.
func (e *Emulator) scrollUp(count int) {
	count = min(count, e.bottom-e.top)
	if e.top == 0 {
		e.remember(count)
	}
	e.send('S', count)
	e.spent += e.size.X * (e.bottom - e.top)
}

// remember copies the first rows of the main screen to the history.
func (e *Emulator) remember(rows int) {
	if e.Alternate() {
		return
	}
	for y := range rows {
		e.scratch = e.row(e.scratch[:0], y)
		e.history.push(e.scratch)
	}
}

func (e *Emulator) setMargins(top, bottom int) {
	bottom = min(bottom, e.size.Y)
	if top+1 < bottom {
		e.top, e.bottom = top, bottom
		e.send('r', top+1, bottom)
	}
}

func (e *Emulator) clearMargins() {
	at := e.grid.CursorPosition()
	e.setMargins(0, e.size.Y)
	e.moveTo(at)
}

// eraseDisplay is ED. The grid's erases too much above the cursor, and the screen along with the history.
func (e *Emulator) eraseDisplay(part int) {
	const below, above, screen, scrollback = 0, 1, 2, 3
	e.spent += e.size.X * e.size.Y
	switch part {
	case below:
		e.send('J')
	case above:
		if at := e.grid.CursorPosition(); at.Y > 0 {
			e.moveTo(image.Pt(0, at.Y-1))
			e.send('J', above)
			e.moveTo(at)
		}
		e.send('K', above)
	case screen:
		e.remember(e.usedRows())
		e.eraseScreen()
	case scrollback:
		e.history.trim(0)
	}
}

// eraseScreen erases in the pen's background, which the grid does only when it erases from the cursor on.
func (e *Emulator) eraseScreen() {
	at := e.grid.CursorPosition()
	e.moveTo(image.Point{})
	e.send('J')
	e.moveTo(at)
}

// usedRows returns how many rows there are down to the last that is not blank.
func (e *Emulator) usedRows() int {
	for y := e.size.Y - 1; y >= 0; y-- {
		e.scratch = e.row(e.scratch[:0], y)
		if cells, wraps := content(e.scratch); wraps || len(cells) > 0 {
			return y + 1
		}
	}
	return 0
}
