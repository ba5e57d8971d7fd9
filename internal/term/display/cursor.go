package display

import (
	"image"
	"strconv"

	"github.com/blocktui/blocktui/internal/frame/cell"
)

const unknown = -1

func (d *Display) placeCursor() {
	caret := d.caret.Sub(image.Pt(0, d.top))
	visible := d.showCaret && caret.In(d.shown.Bounds())
	if visible {
		d.moveTo(caret.X, caret.Y)
		d.setCursorShape(d.caretShape)
	} else if d.inline {
		// However a resize wraps the rows, a cursor on the first cell stays on it.
		d.moveTo(0, 0)
	}
	d.setCursorVisible(visible)
}

func (d *Display) setCursorShape(shape cell.CursorShape) {
	if shape != d.cursorShape && d.pen.Profile.Xterm {
		d.Send("\x1b[")
		d.number(max(2*int(shape)-1, 0)) // DECSCUSR has a blinking and then a steady form of each
		d.Send(" q")
	}
	d.cursorShape = shape
}

func (d *Display) setCursorVisible(visible bool) {
	if visible != d.cursorVisible && d.pen.Profile.VT220 {
		if visible {
			d.Send(showCursor)
		} else {
			d.Send(hideCursor)
		}
	}
	d.cursorVisible = visible
}

// moveTo writes each way of getting there, and keeps the shortest. An inline
// frame does not know its place on the screen, so its moves are all relative.
func (d *Display) moveTo(x, y int) {
	from := d.at
	d.at = image.Pt(x, y)
	if from == d.at {
		return
	}
	start := len(d.out)
	if from.Y != unknown {
		d.step(y-from.Y, 'B', 'A')
		d.moveAlong(from.X, x)
	}
	const fewLines = 3
	if down := y - from.Y; from.Y != unknown && down > 0 && down <= fewLines {
		rival := len(d.out)
		d.Send("\r\n\n\n"[:1+down])
		d.moveAlong(0, x)
		d.keepShorter(start, rival)
	}
	if !d.inline {
		rival := len(d.out)
		d.Send("\x1b[")
		if x > 0 || y > 0 {
			d.number(y + 1)
		}
		if x > 0 {
			d.Send(";")
			d.number(x + 1)
		}
		d.Send("H")
		d.keepShorter(start, rival)
	}
}

func (d *Display) moveAlong(from, to int) {
	const fewColumns = 3
	switch {
	case from == to:
	case to == 0:
		d.Send("\r")
	case from > to && from-to <= fewColumns:
		d.Send("\b\b\b"[:from-to])
	case from != unknown:
		d.step(to-from, 'C', 'D')
	case d.pen.Profile.Xterm:
		d.command(to+1, 'G')
	default:
		d.Send("\r")
		d.command(to, 'C')
	}
}

// keepShorter keeps either the bytes from start to rival, if there are any, or those after.
func (d *Display) keepShorter(start, rival int) {
	if rival == start || len(d.out)-rival < rival-start {
		d.out = append(d.out[:start], d.out[rival:]...)
	} else {
		d.out = d.out[:rival]
	}
}

func (d *Display) step(count int, forward, back byte) {
	if count > 0 {
		d.command(count, forward)
	} else if count < 0 {
		d.command(-count, back)
	}
}

// command writes a control sequence whose parameter defaults to one.
func (d *Display) command(param int, final byte) {
	d.Send("\x1b[")
	if param != 1 {
		d.number(param)
	}
	d.out = append(d.out, final)
}

func (d *Display) number(n int) {
	switch {
	case n < 10:
		d.out = append(d.out, digit(n))
	case n < 100:
		d.out = append(d.out, digit(n/10), digit(n))
	case n < 1000:
		d.out = append(d.out, digit(n/100), digit(n/10), digit(n))
	default:
		d.out = strconv.AppendInt(d.out, int64(n), 10)
	}
}

// digit returns the last digit of n, which is not negative.
func digit(n int) byte { return '0' + byte(n%10) }
