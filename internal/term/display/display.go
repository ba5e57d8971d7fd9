// Package display remembers what a terminal shows, and works out the bytes that
// bring it to the next frame. It does no input or output of its own.
//
// While a display is entered, automatic wrapping is off. So the bottom right
// cell does not scroll, and neither does a row that turns out too wide.
package display

import (
	"image"

	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/term/ansi"
)

const (
	wrapOn, wrapOff        = "\x1b[?7h", "\x1b[?7l"
	showCursor, hideCursor = "\x1b[?25h", "\x1b[?25l"
	beginSync, endSync     = "\x1b[?2026h", "\x1b[?2026l"
	enterAlt, leaveAlt     = "\x1b[?1049h", "\x1b[?1049l"
	eraseLine              = "\x1b[K"
	home                   = "\x1b[H"
	eraseScreen            = home + "\x1b[J"

	// A write no longer than this reaches the terminal in one piece, so it cannot tear.
	smallWrite = 512
	// Room is kept before a frame for what only its final size can decide.
	headroom = len(beginSync)
)

// Display is the state of one terminal. Its methods add to the bytes that Flush returns.
type Display struct {
	// Synchronize says that the terminal has synchronized output.
	Synchronize bool

	pen    ansi.Pen
	inline bool
	size   image.Point // of the terminal
	out    []byte

	shown     *cell.Grid // the part of the last frame that is on the terminal
	frameSize image.Point
	stale     bool // the terminal no longer matches shown
	painted   bool // the full screen holds a frame, and not the user's lines
	changed   int  // cells, in the frame being drawn
	overflow

	at                      image.Point // the cursor, in shown's coordinates; either may be unknown
	cursorVisible           bool
	caret                   image.Point // where the last frame wants the cursor, in its own coordinates
	showCaret               bool
	caretShape, cursorShape cell.CursorShape // the last frame's, and the terminal's

	place        place
	held         bool // see Hold
	mayBeWrapped bool // the terminal may have joined rows of an inline frame to others

	pictures pictures

	recheck   []image.Rectangle
	fitted    []cell.Cell
	underTile cell.Cell
}

// New returns the display for a terminal of the given size, not yet entered.
func New(profile ansi.Profile, inline bool, size image.Point) *Display {
	return &Display{
		pen: ansi.Pen{Profile: profile}, inline: inline, size: size,
		out: make([]byte, headroom, 1024), shown: cell.NewGrid(0, 0),
	}
}

// Enter takes over the terminal and shows the last frame again. If the terminal
// is known to show a grid already, that is adopted in its place. Queries are
// sent before painting, since some terminals print what they do not understand.
func (d *Display) Enter(adopt *cell.Grid, queries string) {
	d.out = d.pen.Reset(d.out)
	d.pictures.away = false
	adopted := adopt != nil
	d.cursorVisible = true
	d.painted = adopted
	d.stale = false
	d.place.shape++
	if !d.inline && !adopted && d.pen.Profile.AltScreen {
		d.Send(enterAlt)
	}
	d.setCursorVisible(false)
	if d.inline && !adopted {
		d.startLine()
	}
	d.Send(wrapOff + queries)
	switch {
	case adopt == nil:
		d.Repaint()
	case d.inline:
		d.adoptInline(adopt)
	default:
		d.shown = cell.NewGrid(d.size.X, d.size.Y)
		d.at = image.Pt(unknown, unknown)
		for y := range d.size.Y {
			copy(d.shown.Row(y), d.fit(adopt, y))
		}
	}
}

// Leave gives the terminal back. An inline frame stays above the cursor if keep is set.
func (d *Display) Leave(keep bool) {
	d.leavePictures(keep && d.inline && !d.held)
	d.out = d.pen.Set(d.out, cell.Style{})
	d.Release()
	if d.inline {
		d.leaveInline(keep)
	} else {
		// An adopted frame may be on either screen, and GNU screen has no second one unless it is set to.
		d.Send(home)
		d.eraseBelow()
		if d.pen.Profile.AltScreen {
			d.Send(leaveAlt)
		}
	}
	d.Send(wrapOn)
	d.setCursorShape(0)
	d.setCursorVisible(true)
}

// Switch leaves an inline frame for a full screen, or the reverse. The last frame is erased and forgotten.
func (d *Display) Switch() {
	d.Leave(false)
	d.inline = !d.inline
	d.shown = cell.NewGrid(0, 0)
	d.overflow = overflow{}
	d.Enter(nil, "")
}

// Profile returns what the terminal is taken to do.
func (d *Display) Profile() ansi.Profile { return d.pen.Profile }

// Resize records that the terminal changed, so that the next frame is drawn afresh.
func (d *Display) Resize(size image.Point) {
	d.size = size
	d.stale = true
	d.mayBeWrapped = true
}

// SetLight records whether the background is light, which decides how few colours stay legible.
func (d *Display) SetLight(light bool) {
	if d.pen.Profile.Light != light {
		profile := d.pen.Profile
		profile.Light = light
		d.pen.SetProfile(profile)
		d.stale = d.stale || profile.Colors == 8 || profile.Colors == 16
	}
}

func (d *Display) lastFrame() *cell.Frame {
	frame := &cell.Frame{Grid: d.shown, Cursor: d.caret, ShowCursor: d.showCaret, CursorShape: d.caretShape}
	if d.whole != nil {
		frame.Grid = d.whole
	}
	return frame
}

// Repaint draws the last frame afresh.
func (d *Display) Repaint() {
	d.stale = true
	d.Draw(d.lastFrame())
	d.compareAll() // a resize may have cut cells from that frame
}

// compareAll makes the next Draw compare every cell, whatever its damage says.
func (d *Display) compareAll() { d.frameSize = image.Pt(unknown, unknown) }

// Draw brings the terminal to frame, and returns how many cells differed. A grid
// that does not match the terminal, as happens during a resize, is cut or padded.
func (d *Display) Draw(frame *cell.Frame) (changed int) {
	d.changed = 0
	size := frame.Grid.Bounds().Size()
	d.caret = frame.Cursor
	d.showCaret = frame.ShowCursor
	d.caretShape = frame.CursorShape
	if d.held {
		d.keepWhole(frame, true, size != d.frameSize)
		d.frameSize = size
		return 0
	}
	cursorRow := d.at.Y
	everything := d.stale || size != d.frameSize || size.X != d.size.X || !d.inline && size.Y != d.size.Y
	if d.stale {
		d.erase(frame)
	}
	if d.inline {
		everything = d.placeInline(frame, everything)
	}
	d.frameSize = size
	if everything {
		for y := range d.shown.Bounds().Dy() {
			d.paint(y, d.fit(frame.Grid, y+d.top), 0, d.size.X)
		}
	} else {
		d.paintDamage(frame)
	}
	d.placePictures(everything)
	d.placeCursor()
	if d.at.Y != cursorRow {
		d.place.shape++
	}
	return d.changed
}

func (d *Display) paintDamage(frame *cell.Frame) {
	d.recheck = d.recheck[:0]
	for _, shift := range frame.Shifts {
		d.shift(frame, shift)
	}
	// Shifted areas go first: they cover whole runs that the damage would break up.
	for _, area := range d.recheck {
		for y := area.Min.Y; y < area.Max.Y; y++ {
			d.paintSpan(frame.Grid, cell.Span{Y: y, Start: area.Min.X, End: area.Max.X})
		}
	}
	for _, span := range frame.Damage {
		d.paintSpan(frame.Grid, span)
	}
}

func (d *Display) paintSpan(grid *cell.Grid, span cell.Span) {
	if y := span.Y - d.top; y >= 0 && y < d.shown.Bounds().Dy() && span.Start < span.End {
		d.paint(y, grid.Row(span.Y), span.Start, span.End)
	}
}

// fit returns row y of grid at the terminal's width.
func (d *Display) fit(grid *cell.Grid, y int) []cell.Cell {
	var row []cell.Cell
	if y < grid.Bounds().Dy() {
		row = grid.Row(y)
	}
	if len(row) == d.size.X {
		return row
	}
	d.fitted = append(d.fitted[:0], row[:min(len(row), d.size.X)]...)
	if last := len(d.fitted) - 1; last >= 0 && d.fitted[last].Width > 1 {
		d.fitted[last] = cell.Blank(d.fitted[last].Style)
	}
	for len(d.fitted) < d.size.X {
		d.fitted = append(d.fitted, cell.Blank(cell.Style{}))
	}
	return d.fitted
}

// erase blanks the terminal, for a frame that is to follow.
func (d *Display) erase(next *cell.Frame) {
	d.stale = false
	d.hidePictures()
	d.out = d.pen.Set(d.out, cell.Style{})
	if d.inline {
		d.eraseInline()
		d.shown = cell.NewGrid(d.size.X, 0)
		return
	}
	if d.painted {
		d.Send(home)
		d.eraseBelow()
	} else {
		d.Send(eraseScreen) // with no second screen, some terminals save the user's lines on this
	}
	d.painted = true
	if next.Grid == d.shown { // as in a repaint
		d.shown = cell.NewGrid(0, 0)
	}
	d.shown.Reset(d.size.X, d.size.Y)
	d.at = image.Point{}
}

// Send adds a sequence that neither moves the cursor nor changes a cell.
func (d *Display) Send(sequence string) { d.out = append(d.out, sequence...) }

// Flush returns the bytes to write, which hold until the next call of any method.
func (d *Display) Flush() []byte {
	start := headroom
	if len(d.out)-headroom > smallWrite {
		if d.Synchronize {
			start -= copy(d.out, beginSync)
			d.Send(endSync)
		} else if d.cursorVisible && d.pen.Profile.VT220 {
			start -= copy(d.out[headroom-len(hideCursor):], hideCursor) // or it would dart about
			d.Send(showCursor)
		}
	}
	out := d.out[start:]
	d.out = d.out[:headroom]
	return out
}
