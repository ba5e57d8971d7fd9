package display

import (
	"image"
	"slices"
	"testing"

	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/frame/text"
	"github.com/blocktui/blocktui/internal/term/ansi"
	"github.com/blocktui/blocktui/internal/term/backlog"
	"github.com/blocktui/blocktui/internal/testkit/termtest"
)

// rig is a display whose bytes go to an emulator.
type rig struct {
	*Display
	t       testing.TB
	screen  *termtest.Emulator
	written string // by the last flush
	cells   int    // changed by the last draw
	prints  int
}

func newRig(t testing.TB, size image.Point, inline bool, env ...string) *rig {
	profile := ansi.Detect(termtest.Getenv(append([]string{"TERM=xterm-256color"}, env...)...))
	return &rig{Display: New(profile, inline, size), t: t, screen: termtest.NewEmulator(size.X, size.Y)}
}

// start returns a rig that has been entered, and that closes with the test.
func start(t testing.TB, width, height int, inline bool, env ...string) *rig {
	r := newRig(t, image.Pt(width, height), inline, env...)
	t.Cleanup(r.Close)
	r.enter()
	return r
}

func (r *rig) Close() { r.screen.Close() }

func (r *rig) flush() string {
	r.written = string(r.Flush())
	_, _ = r.screen.Write([]byte(r.written))
	return r.written
}

func (r *rig) enter() {
	r.Enter(nil, "")
	r.flush()
}

func (r *rig) Print(line string) {
	r.prints++
	r.Display.Print([]backlog.Lines{{Text: line}}, nil)
}

func (r *rig) resize(size image.Point) {
	r.screen.Resize(size.X, size.Y)
	r.Resize(size)
}

func (r *rig) draw(frame *cell.Frame) string {
	r.cells = r.Draw(frame)
	return r.flush()
}

// show draws rows of text, all of them damaged.
func (r *rig) show(rows ...string) string {
	if !r.inline {
		rows = append(rows, make([]string, r.size.Y-len(rows))...)
	}
	return r.draw(frameOf(r.size.X, rows...))
}

func (r *rig) expect(history ...string) {
	r.t.Helper()
	if got := r.screen.History(); !slices.Equal(got, history) {
		r.t.Errorf("got %q, want %q", got, history)
	}
}

func frameOf(width int, rows ...string) *cell.Frame {
	frame := &cell.Frame{Grid: cell.NewGrid(width, len(rows))}
	for y, line := range rows {
		row := frame.Grid.Row(y)
		for c := range (text.Metrics{}).Clusters(line) {
			row[c.Column] = cell.Cell{Text: c.Text, Width: uint8(c.Width)}
			if c.Width == 2 {
				row[c.Column+1] = cell.Cell{}
			}
		}
		frame.Damage = append(frame.Damage, cell.Span{Y: y, End: width})
	}
	return frame
}
