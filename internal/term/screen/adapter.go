package screen

import (
	"image"
	"io"
	"sync"
	"sync/atomic"
	"unicode/utf8"

	"github.com/gdamore/tcell/v2"

	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/term/ansi"
	"github.com/blocktui/blocktui/internal/term/backlog"
	"github.com/blocktui/blocktui/internal/term/input"
	"github.com/blocktui/blocktui/internal/term/tty"
)

// adapter makes a Terminal of a screen that offers only tcell's interface.
type adapter struct {
	tcell.Screen
	queue
	console io.Writer   // where printed text goes; nil if it is not known
	resized atomic.Bool // tcell drops the cells that a resize cuts off

	mu       sync.Mutex
	shown    *cell.Grid
	size     image.Point
	cursor   image.Point
	shape    cell.CursorShape
	spans    []cell.Span
	held     backlog.Text
	finished bool
}

// Adapt makes a Terminal of any tcell screen, such as the stock one or the simulation.
// It has no inline mode, and drops what is printed.
func Adapt(s tcell.Screen) Terminal { return newAdapter(s, nil) }

func newAdapter(s tcell.Screen, console io.Writer) *adapter {
	a := &adapter{Screen: s, console: console}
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
		a.shown, a.size = cell.NewGrid(bounds.Dx(), bounds.Dy()), size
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

// Print holds text until Fini, because tcell's interface cannot reach the scrollback.
func (a *adapter) Print(lines backlog.Lines) {
	a.mu.Lock()
	defer a.mu.Unlock()
	if a.console != nil {
		a.held.AddLines(lines.Text)
	}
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
	if text := a.held.Take(); text != "" {
		_, _ = a.console.Write(ansi.Plain.AppendLines(nil, text)) // there is nowhere left to report to
	}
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
		frame.Cursor, frame.ShowCursor, frame.CursorShape = cursor, cursor.X >= 0, shape
		a.Draw(frame)
	}
	return nil
}

func (a *adapter) Deliver(handle func([]tcell.Event)) {
	a.queue.Deliver(handle)
	go func() {
		for event := a.nextEvent(); event != nil; event = a.nextEvent() {
			a.post(event) // another goroutine delivers it, so that this one sees Ctrl+C while a handler hangs
		}
	}()
}

// nextEvent returns the next event in the vocabulary of Terminal.
func (a *adapter) nextEvent() tcell.Event {
	for {
		switch event := a.PollEvent().(type) {
		case *tcell.EventPaste:
			if event.Start() {
				return a.collectPaste()
			}
		case *tcell.EventError:
			return &Gone{EventTime: input.Now(), Err: event}
		case *tcell.EventResize:
			a.resized.Store(true)
			return event
		default:
			return event
		}
	}
}

// collectPaste turns the keys between tcell's two markers back into text.
func (a *adapter) collectPaste() tcell.Event {
	var (
		paste   input.PasteBuffer
		encoded [utf8.UTFMax]byte
	)
	for {
		switch event := a.PollEvent().(type) {
		case nil:
			return nil
		case *tcell.EventError:
			return &Gone{EventTime: input.Now(), Err: event}
		case *tcell.EventPaste:
			if event.End() {
				return paste.Take()
			}
		case *tcell.EventKey:
			if r, ok := typedRune(event); ok {
				paste.Add(utf8.AppendRune(encoded[:0], r))
			}
		case *tcell.EventResize:
			a.resized.Store(true)
			defer func() { _ = a.PostEvent(event) }() // it follows the paste, if there is room
		}
	}
}

func typedRune(event *tcell.EventKey) (rune, bool) {
	switch key := event.Key(); {
	case key == tcell.KeyRune:
		return event.Rune(), true
	case key < ' ':
		return rune(key), true
	case key >= tcell.KeyCtrlSpace && key <= tcell.KeyCtrlUnderscore:
		return rune(key - tcell.KeyCtrlSpace), true
	}
	return 0, false
}
