package screen

import (
	"image"
	"strconv"
	"sync"
	"sync/atomic"

	"github.com/gdamore/tcell/v2"

	"github.com/blocktui/blocktui/internal/frame/cell"
)

// terminalSize has a lock of its own, so that a resize never waits for a write.
type terminalSize struct {
	changed       atomic.Bool // since the display was last told
	heightChanged atomic.Bool // even if it has changed back

	mu       sync.Mutex
	reported tcell.WindowSize
	cells    image.Point
}

func (t *terminalSize) get() image.Point {
	t.mu.Lock()
	defer t.mu.Unlock()
	return t.cells
}

// Size returns the terminal's size, each side from 1 to cell.MaxSide.
func (s *Screen) Size() (width, height int) {
	size := s.size.get()
	return size.X, size.Y
}

// measure reads the terminal's size, and sends an event if it is new or if always is set.
func (s *Screen) measure(always bool) {
	s.size.mu.Lock()
	defer s.size.mu.Unlock()
	reported, err := s.tty.WindowSize()
	if !always && (err != nil || reported == s.size.reported) {
		return
	}
	if reported.Height != s.size.reported.Height {
		s.size.heightChanged.Store(true)
	}
	s.size.reported = reported
	s.size.cells = image.Pt(s.side(reported.Width, "COLUMNS", 80), s.side(reported.Height, "LINES", 24))
	s.size.changed.Store(true)
	s.post(tcell.NewEventResize(s.size.cells.X, s.size.cells.Y))
}

// side takes zero to mean unknown, as serial lines and SSH clients do.
func (s *Screen) side(reported int, variable string, usual int) int {
	if reported <= 0 {
		reported, _ = strconv.Atoi(s.options.getenv(variable))
	}
	if reported <= 0 {
		return usual
	}
	return min(reported, cell.MaxSide)
}
