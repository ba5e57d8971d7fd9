package emulator

import (
	"image"

	uv "github.com/charmbracelet/ultraviolet"
)

const (
	// longestCluster is the most bytes that a cell holds. Further marks are dropped.
	longestCluster = 64
	// firstJoiner is the lowest character that can continue a cluster.
	firstJoiner = 0x300
)

// A row's last cell says, in a field that is otherwise unused, that the row goes on in the next.
// So the note moves with the row, and goes when the cell is erased.
const (
	wrapsAfter  = "after"
	wrapsBefore = "before" // the cell is only padding, since a wide character did not fit
)

// printed is the cluster that was printed last.
type printed struct {
	text     string
	x, width int
	open     bool // nothing has come since, so the next character may continue it
}

// printASCII prints as much of the text at the start of unread as fits on the row.
func (e *Emulator) printASCII() {
	charset := e.cursor.charsets[e.cursor.shifted]
	if e.inserting || e.cursor.pastEdge || charset != nil {
		text, mapped := charset[e.unread[0]]
		if !mapped {
			text = string(e.unread[:1])
		}
		e.unread = e.unread[1:]
		e.put(text, 1)
		return
	}
	at := e.grid.CursorPosition()
	cell := uv.Cell{Width: 1, Style: e.cursor.pen}
	for len(e.unread) > 0 && isPrintable(e.unread[0]) && at.X < e.size.X {
		cell.Content = string(e.unread[:1])
		e.unread = e.unread[1:]
		e.grid.SetCell(at.X, at.Y, &cell)
		e.spent++
		at.X++
	}
	e.advance(cell, at.X-1)
}

// printRune adds a character to the last cluster if it continues that, even if it comes in a later read.
func (e *Emulator) printRune(r rune) {
	text := string(r)
	if e.last.open && r >= firstJoiner && len(e.last.text)+len(text) <= longestCluster {
		joined := e.last.text + text
		if width, whole := e.measure(joined); whole && width <= 2 {
			e.send('G', e.last.x+1)
			e.cursor.pastEdge = false
			if e.inserting {
				e.shiftCells(-e.last.width)
			}
			e.put(joined, width)
			return
		}
	}
	if width, _ := e.measure(text); width > 0 {
		e.put(text, width)
	}
}

// measure returns the width of the first cluster of text, and whether that is all of it.
func (e *Emulator) measure(text string) (width int, whole bool) {
	for cluster := range e.ruler.Clusters(text) {
		return cluster.Width, cluster.End == len(text)
	}
	return 0, true
}

func (e *Emulator) put(text string, width int) {
	at := e.grid.CursorPosition()
	if e.cursor.pastEdge || at.X+width > e.size.X {
		at = e.makeRoom(at, width)
	}
	if e.inserting {
		e.shiftCells(width)
	}
	cell := uv.Cell{Content: text, Width: width, Style: e.cursor.pen}
	if width == 2 {
		e.grid.SetCell(at.X+1, at.Y, nil) // the grid would leave half of a wide character that starts there
	}
	e.grid.SetCell(at.X, at.Y, &cell)
	e.spent += width
	e.advance(cell, at.X)
}

// makeRoom moves the cursor to where a cluster that does not fit on its row goes.
func (e *Emulator) makeRoom(at image.Point, width int) image.Point {
	if !e.modes[autoWrap] {
		e.send('G', e.size.X-width+1)
		return e.grid.CursorPosition()
	}
	note := wrapsAfter
	if !e.cursor.pastEdge {
		note = wrapsBefore
		e.grid.SetCell(at.X, at.Y, nil)
	}
	e.grid.CellAt(e.size.X-1, at.Y).Link.Params = note
	e.sendText("\r")
	e.lineFeed()
	return e.grid.CursorPosition()
}

// advance moves the cursor past a cell that was printed in column x.
func (e *Emulator) advance(cell uv.Cell, x int) {
	e.last = printed{text: cell.Content, x: x, width: cell.Width, open: true}
	e.cursor.pastEdge = x+cell.Width >= e.size.X && e.modes[autoWrap]
	e.send('G', x+cell.Width+1)
}

// repeat prints the last cluster again, at most to the end of the row, as tmux does.
func (e *Emulator) repeat(count int) {
	if e.last.width == 0 || e.cursor.pastEdge {
		return
	}
	room := (e.size.X - e.grid.CursorPosition().X) / e.last.width
	for range min(count, room) {
		e.put(e.last.text, e.last.width)
	}
}

// shiftCells moves the rest of the cursor's row to the right, or to the left if by is negative.
// The grid's own way erases each wide character that it moves left.
func (e *Emulator) shiftCells(by int) {
	at := e.grid.CursorPosition()
	e.scratch = e.row(e.scratch[:0], at.Y)
	e.send('K')
	for x := at.X + max(-by, 0); x < e.size.X; x++ {
		cell := e.scratch[x]
		cell.Link = uv.Link{}
		if cell.Width > 0 {
			e.grid.SetCell(x+by, at.Y, &cell)
		}
	}
	e.spent += e.size.X
}
