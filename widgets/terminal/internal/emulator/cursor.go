package emulator

import (
	"image"

	uv "github.com/charmbracelet/ultraviolet"
	"github.com/charmbracelet/x/ansi"
	"github.com/charmbracelet/x/vt"
)

// cursor is all that DECSC saves.
type cursor struct {
	at       image.Point // set only in a saved cursor: the live one is the grid's
	pen      uv.Style
	charsets [2]vt.CharSet
	shifted  int  // which of charsets is in use
	origin   bool // positions count from the top margin
	pastEdge bool // the last column has been printed in, so the next character wraps
}

// Shape is how a program wants the cursor drawn.
type Shape uint8

// The shapes.
const (
	DefaultShape Shape = iota
	Block
	Underscore
	Bar
)

// Cursor returns the cursor's column and line, its shape, and whether it shows.
func (e *Emulator) Cursor() (at image.Point, shape Shape, shown bool) {
	return e.grid.CursorPosition().Add(image.Pt(0, e.Top())), e.shape, e.modes[cursorShown]
}

func (e *Emulator) saveSlot() *cursor {
	if e.Alternate() {
		return &e.saved[1]
	}
	return &e.saved[0]
}

func (e *Emulator) saveCursor() {
	slot := e.saveSlot()
	*slot = e.cursor
	slot.at = e.grid.CursorPosition()
}

func (e *Emulator) restoreCursor() {
	e.cursor = *e.saveSlot()
	e.moveTo(e.cursor.at)
	e.sendPen()
}

// moveTo puts the cursor at a cell of the screen, whatever the margins, and tells the grid of the origin.
func (e *Emulator) moveTo(at image.Point) {
	e.sendText(ansi.ResetModeOrigin)
	e.send('H', at.Y+1, at.X+1)
	if e.cursor.origin {
		e.sendText(ansi.SetModeOrigin) // which in the grid moves nothing
	}
}

// sendPen gives the grid the pen's background, which it erases with.
func (e *Emulator) sendPen() {
	e.sendText(ansi.ResetStyle)
	if background := e.cursor.pen.Bg; background != nil {
		e.sendText(ansi.Style{}.BackgroundColor(background).String())
	}
}

func (e *Emulator) setPen(params ansi.Params) {
	background := e.cursor.pen.Bg
	uv.ReadStyle(params, &e.cursor.pen)
	if e.cursor.pen.Bg != background {
		e.sendPen()
	}
}
