package screen

import (
	"testing"
	"time"

	"github.com/gdamore/tcell/v2"

	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/frame/text"
	"github.com/blocktui/blocktui/internal/term/backlog"
)

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// rows returns a wholly damaged frame of plain text.
func rows(width int, lines ...string) *cell.Frame {
	grid := cell.NewGrid(width, len(lines))
	for y, line := range lines {
		for c := range (text.Metrics{}).Clusters(line) {
			clear(grid.Row(y)[c.Column:][:c.Width])
			grid.Row(y)[c.Column] = cell.Cell{Text: c.Text, Width: uint8(c.Width)}
		}
	}
	return Whole(grid)
}

func plain(text string) backlog.Lines { return backlog.Lines{Text: text} }

func await[T any](t testing.TB, values <-chan T) T {
	t.Helper()
	select {
	case value := <-values:
		return value
	case <-time.After(30 * time.Second):
		t.Fatal("still waiting")
		panic("unreachable")
	}
}

func inBackground(call func()) <-chan struct{} {
	done := make(chan struct{})
	go func() {
		defer close(done)
		call()
	}()
	return done
}

func listen(s Terminal) <-chan tcell.Event {
	events := make(chan tcell.Event, 1024)
	s.Deliver(func(batch []tcell.Event) {
		for _, event := range batch {
			events <- event
		}
	})
	return events
}

// next skips to the next event of one type.
func next[E tcell.Event](t testing.TB, events <-chan tcell.Event) E {
	t.Helper()
	for {
		if event, ok := await(t, events).(E); ok {
			return event
		}
	}
}

// clock takes a screen's timers, which then fire only when the test says.
type clock chan timer

type timer struct {
	delay time.Duration
	fire  func()
}

func newClock(s *Screen) clock {
	timers := make(clock, 64)
	s.after = func(delay time.Duration, fire func()) func() bool {
		timers <- timer{delay, fire}
		return func() bool { return true }
	}
	return timers
}

// await returns the function of the next timer that is set, which must have the given delay.
func (c clock) await(t testing.TB, delay time.Duration) (fire func()) {
	t.Helper()
	timer := await(t, c)
	if timer.delay != delay {
		t.Fatalf("a timer is set for %v, want %v", timer.delay, delay)
	}
	return timer.fire
}
