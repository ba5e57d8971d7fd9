// Package emulator turns a program's output into rows of cells, and keys into the program's input, as xterm does.
//
// The grid, the cursor, margins and tab stops are charmbracelet/x/vt's. It is given only sequences
// that it gets right, with their numbers in range: it panics on a margin past its edge, loops for as
// long as a count says, and blocks on each reply. Printing, the history and the alternate screen are
// done here, because it loses wide characters at the right edge and does not note which rows wrapped.
//
// Lines are numbered from the first that was ever printed, so a number stays with its text as that scrolls.
package emulator

import (
	"image"
	"io"
	"strconv"
	"unicode/utf8"

	uv "github.com/charmbracelet/ultraviolet"
	"github.com/charmbracelet/x/ansi"
	"github.com/charmbracelet/x/ansi/parser"
	"github.com/charmbracelet/x/vt"

	"github.com/blocktui/blocktui/tui"
)

const (
	// feedBudget is about how many cells one call of Feed may write.
	feedBudget = 20_000
	// longestString is the most bytes of a title that are kept.
	longestString = 1024
	// largestSide is the limit of a screen's size.
	largestSide = 4096
)

// Emulator is one terminal's state. It is not safe for concurrent use.
type Emulator struct {
	grid   *vt.Emulator
	parser *ansi.Parser
	ruler  tui.Ruler

	size        image.Point
	top, bottom int // the rows that scroll; bottom is not one of them
	cursor      cursor
	saved       [2]cursor // by DECSC, on the main and the alternate screen
	modes       map[int]bool
	inserting   bool
	shape       Shape
	last        printed

	history history
	main    *page // put aside while the alternate screen shows

	unread    []byte    // what the running Feed has yet to take
	cutRune   []byte    // the start of a character whose end has not come
	command   []byte    // the operating system command so far
	sequence  []byte    // scratch for what the grid is sent
	scratch   []uv.Cell // for a row that is being read
	spent     int       // of feedBudget
	roomAhead int       // rows that were scrolled free for line feeds in unread

	replies []byte
	title   string
	rang    bool
}

// New returns a blank terminal that keeps up to scrollback lines above its screen.
func New(size image.Point, scrollback int, ruler tui.Ruler) *Emulator {
	e := &Emulator{ruler: ruler, size: usable(size), modes: defaultModes()}
	e.bottom = e.size.Y
	e.history.limit = scrollback

	e.grid = vt.NewEmulator(e.size.X, e.size.Y)
	*e.grid.Scrollback() = vt.Scrollback{} // which keeps nothing
	if replies, ok := e.grid.InputPipe().(io.Closer); ok {
		_ = replies.Close() // closing a pipe cannot fail
	}

	e.parser = ansi.NewParser()
	e.parser.SetDataSize(1) // it ends a string at any byte 0x9c, even inside a character, so command collects them
	e.parser.SetHandler(ansi.Handler{
		Execute:   e.control,
		HandleEsc: e.escape,
		HandleCsi: e.controlSequence,
		HandleOsc: func(int, []byte) { e.systemCommand() },
	})
	return e
}

// usable returns the nearest size that has room for a wide character.
func usable(size image.Point) image.Point {
	return image.Pt(min(max(size.X, 2), largestSide), min(max(size.Y, 1), largestSide))
}

// Feed takes some of a program's output, and returns the rest. It stops after a bounded
// amount of work, so that a caller who holds a lock can let go of it between calls.
func (e *Emulator) Feed(output []byte) (rest []byte) {
	e.unread = output
	e.spent = 0
	for len(e.unread) > 0 && (e.spent < feedBudget || e.roomAhead > 0) {
		e.spent++
		first := e.unread[0]
		switch {
		case first >= utf8.RuneSelf || len(e.cutRune) > 0:
			e.takeRune()
		case isPrintable(first) && e.parser.State() == parser.GroundState:
			e.printASCII()
		default:
			e.unread = e.unread[1:]
			if isPrintable(first) {
				e.collect(rune(first))
			}
			e.parser.Advance(first)
			if e.parser.State() != parser.OscStringState {
				e.command = e.command[:0]
			}
		}
	}
	return e.unread
}

func isPrintable(b byte) bool { return b >= ' ' && b < ansi.DEL }

// takeRune takes one byte of a character outside ASCII. The parser would swallow the bytes after a broken one.
func (e *Emulator) takeRune() {
	next := e.unread[0]
	r := utf8.RuneError
	if len(e.cutRune) == 0 || !utf8.RuneStart(next) {
		e.unread = e.unread[1:]
		e.cutRune = append(e.cutRune, next)
		if !utf8.FullRune(e.cutRune) {
			return
		}
		r, _ = utf8.DecodeRune(e.cutRune)
	}
	e.cutRune = e.cutRune[:0]
	switch {
	case r <= ansi.APC: // C1 controls are not obeyed in UTF-8
	case e.parser.State() == parser.GroundState:
		e.printRune(r)
	default:
		e.collect(r)
	}
}

func (e *Emulator) collect(r rune) {
	if e.parser.State() == parser.OscStringState && len(e.command) < longestString {
		e.command = utf8.AppendRune(e.command, r)
	}
}

// send gives the grid a control sequence with numbers for its parameters.
func (e *Emulator) send(final byte, numbers ...int) {
	e.sequence = append(e.sequence[:0], ansi.ESC, '[')
	for i, number := range numbers {
		if i > 0 {
			e.sequence = append(e.sequence, ';')
		}
		e.sequence = strconv.AppendInt(e.sequence, int64(number), 10)
	}
	e.sequence = append(e.sequence, final)
	_, _ = e.grid.Write(e.sequence) // it fails only once it is closed
}

func (e *Emulator) sendText(text string) {
	e.sequence = append(e.sequence[:0], text...)
	_, _ = e.grid.Write(e.sequence) // it fails only once it is closed
}

// Size returns the screen's size.
func (e *Emulator) Size() image.Point { return e.size }

// Title returns the last title that the program set.
func (e *Emulator) Title() string { return e.title }

// TakeBell reports whether the bell has rung since the last call.
func (e *Emulator) TakeBell() bool {
	rang := e.rang
	e.rang = false
	return rang
}

// TakeReplies returns the answers to the queries that were fed since the last call.
func (e *Emulator) TakeReplies() string {
	replies := string(e.replies)
	e.replies = e.replies[:0]
	return replies
}

// TakeChanges calls changed with each row of the screen that has changed since the last call.
func (e *Emulator) TakeChanges(changed func(y int)) {
	touched := e.grid.Touched()
	for y, change := range touched {
		if change != nil {
			touched[y] = nil
			changed(y)
		}
	}
}

// row appends the cells of a row of the screen.
func (e *Emulator) row(cells []uv.Cell, y int) []uv.Cell {
	for x := range e.size.X {
		cells = append(cells, *e.grid.CellAt(x, y))
	}
	return cells
}
