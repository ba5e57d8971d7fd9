// Package screen puts frames on a terminal and reads its input. Screen writes only
// what changed; Adapt serves a tcell.Screen through the same interface, Terminal.
package screen

import (
	"errors"
	"image"

	"github.com/gdamore/tcell/v2"

	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/term/input"
)

// Written is what a frame cost.
type Written struct {
	Cells int // those that differed from what was shown
	Bytes int // zero where the screen does not tell
}

// Terminal is what an app runs on. Its events are tcell's EventKey, EventMouse,
// EventResize and EventFocus, and Paste, Background, Learned and Gone.
type Terminal interface {
	// Init takes the terminal, and Fini gives it back for good.
	Init() error
	Fini()
	// Suspend gives the terminal back until Resume.
	Suspend() error
	Resume() error

	Size() (width, height int)
	Colors() int
	EnableMouse()
	DisableMouse()
	EnablePaste()
	Abilities() Abilities

	SetClipboard(data []byte) (sent bool)
	SetTitle(title string)
	SetProgress(Progress)
	Bell()
	Notify(title, body string)

	// Draw shows a frame, and Sync repaints the last one.
	Draw(*cell.Frame) Written
	Sync()

	// Deliver sends all events to handle. Call it once,
	// after Init. Calls of handle never overlap, and the slice is reused after
	// each. It may call any method, Suspend and Fini too: none waits for it.
	Deliver(handle func([]tcell.Event))
	// TakeUndelivered returns the events that came too late. It follows Fini, and waits for handle to return.
	TakeUndelivered() []tcell.Event
	// Hung is closed when the user has pressed Ctrl+C twice at a call of handle that does not return.
	Hung() <-chan struct{}

	// SetInline switches between an inline frame and the full screen, where the terminal has both.
	SetInline(inline bool)
}

type (
	// Paste is the event for one whole paste.
	Paste = input.Paste
	// Background is the event that tells a dark terminal from a light one.
	Background = input.Background
)

// Gone is the event for a terminal that can no longer be read or written.
type Gone struct {
	tcell.EventTime
	Err error
}

// ErrNoTerminal means that there is nothing to draw on: no terminal, or a dumb one.
var ErrNoTerminal = errors.New("no terminal to draw on")

// Options say where and how to draw. The zero value is the whole of the process's terminal.
type Options struct {
	// Tty is the terminal; nil means the controlling one. Fini closes it.
	Tty tcell.Tty
	// Getenv gives TERM, COLORTERM, NO_COLOR, the locale and so on; nil means none is set.
	Getenv func(name string) string
	// InForeground, if set, says whether the terminal's input goes to this process.
	InForeground func() bool
	// Inline draws under the prompt, at the height of each frame's grid.
	Inline bool
	// Linear draws no frames and never moves the cursor: all output is what Print is given.
	Linear bool
	// ClearOnExit erases the last inline frame, which otherwise stays.
	ClearOnExit bool
	// Shown is a frame that the terminal already shows, so that the first Draw
	// writes only what differs. Inline, its rows end just above the cursor.
	// Otherwise it starts at the top left of the screen that is in use.
	Shown *cell.Grid
}

// Whole returns a frame in which all of grid is damaged.
func Whole(grid *cell.Grid) *cell.Frame {
	return &cell.Frame{Grid: grid, Damage: appendSpans(nil, grid.Bounds())}
}

func appendSpans(spans []cell.Span, area image.Rectangle) []cell.Span {
	for y := area.Min.Y; y < area.Max.Y; y++ {
		spans = append(spans, cell.Span{Y: y, Start: area.Min.X, End: area.Max.X})
	}
	return spans
}
