package screen

import (
	"image"
	"sync"
	"sync/atomic"

	"github.com/gdamore/tcell/v2"

	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/term/ansi"
	"github.com/blocktui/blocktui/internal/term/tty"
)

// adapter makes a Terminal of a screen that offers only tcell's interface.
type adapter struct {
	tcell.Screen
	queue
	resized atomic.Bool // tcell drops the cells that a resize cuts off

	mu       sync.Mutex
	shown    *cell.Grid
	size     image.Point
	cursor   image.Point
	shape    cell.CursorShape
	spans    []cell.Span
	finished bool
}

// Adapt makes a Terminal of any tcell screen, such as the stock one or the simulation.
// It has no inline mode.
func Adapt(s tcell.Screen) Terminal {
	a := &adapter{Screen: s}
	a.initQueue(tty.NewAlarm(nil, func() { a.stall() }))
	return a
}

func (a *adapter) Init() error {
	if err := a.Screen.Init(); err != nil {
		return err
	}
	a.EnableFocus()
	return nil
}

func (a *adapter) EnableMouse() { a.Screen.EnableMouse() }

func (a *adapter) Draw(frame *cell.Frame) (written Written) {
	a.mu.Lock()
	defer a.mu.Unlock()
	if a.finished {
		return written
	}
	bounds, size := frame.Grid.Bounds(), image.Pt(a.Size())
	afresh := a.resized.Swap(false) || a.shown == nil || a.shown.Bounds() != bounds || a.size != size
	a.spans = append(a.spans[:0], frame.Damage...)
	if afresh {
		a.Clear()
		a.shown = cell.NewGrid(bounds.Dx(), bounds.Dy())
		a.size = size
		a.spans = appendSpans(a.spans[:0], bounds)
	}
	for _, shift := range frame.Shifts {
		a.spans = appendSpans(a.spans, shift.Area.Intersect(bounds))
	}
	for _, span := range a.spans {
		written.Cells += a.put(frame.Grid, span)
	}
	cursor := image.Pt(-1, -1)
	if frame.ShowCursor {
		cursor = frame.Cursor
	}
	reshaped := frame.ShowCursor && frame.CursorShape != a.shape
	if reshaped {
		a.shape = frame.CursorShape
		a.SetCursorStyle(tcellCursors[a.shape])
	}
	if afresh || written.Cells > 0 || cursor != a.cursor || reshaped {
		a.cursor = cursor
		a.ShowCursor(cursor.X, cursor.Y)
		a.Show()
	}
	return written
}

// Left to itself without colours, tcell reverses dark text, which hides a selection.
var monochrome = ansi.Profile{Attrs: ansi.Full.Attrs, Xterm: true}

func (a *adapter) put(grid *cell.Grid, span cell.Span) (changed int) {
	row, shown := grid.Row(span.Y), a.shown.Row(span.Y)
	colorless := a.Colors() == 0
	for x := span.Start; x < span.End; x++ {
		c := row[x]
		if c == shown[x] {
			continue
		}
		shown[x] = c
		changed++
		if c.Width == 0 {
			c.Text = " " // it shows if tcell takes the cluster to be narrow
		}
		if colorless {
			c.Style = monochrome.Reduce(c.Style)
		}
		a.Put(x, span.Y, c.Text, toTcell(c.Style))
	}
	return changed
}

func (a *adapter) Fini() {
	a.closeQueue()
	a.mu.Lock()
	defer a.mu.Unlock()
	if a.finished {
		return
	}
	a.finished = true
	a.Screen.Fini()
}

func (a *adapter) Resume() error {
	if err := a.Screen.Resume(); err != nil {
		return err
	}
	// Stock tcell forgets its cells while suspended.
	a.mu.Lock()
	shown, cursor, shape := a.shown, a.cursor, a.shape
	a.shown = nil
	a.mu.Unlock()
	if shown != nil {
		frame := Whole(shown)
		frame.Cursor = cursor
		frame.ShowCursor = cursor.X >= 0
		frame.CursorShape = shape
		a.Draw(frame)
	}
	return nil
}
