package app

import (
	"slices"
	"time"

	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/reactive"
	"github.com/blocktui/blocktui/internal/term/screen"
)

// frameInterval is the least time between frames that no input caused.
const frameInterval = time.Second / 60

// Stats is what one frame cost.
type Stats struct {
	Frame                              int
	Rendered, Compared, Mounted, Moved int
	Restyled, LaidOut                  int
	Painted, Flushed, Bytes            int
	Time                               time.Duration
}

type frameState struct {
	stats, lastStats Stats
	began            time.Time
	rounds           int
	grid             *cell.Grid
	painted          *cell.Frame
	shown            *cell.Grid
	observers        []*func(Stats)
	stopAnimation    func() bool
	stopFlash        func() bool
}

// update renders, patches and lays out all that is waiting.
func (a *App) update() {
	if a.began.IsZero() {
		a.began = a.Now()
	}
	a.rounds = 0
	a.renderer.Frame(a.layOut)
}

func (a *App) layOut() (again bool) {
	result := a.Router.Layout(a.Now())
	a.stats.Restyled += result.Restyled
	a.stats.LaidOut += result.LaidOut
	if result.Moving && a.stopAnimation == nil {
		a.stopAnimation = a.config.Clock.AfterFunc(max(result.Wait, frameInterval), func() {
			a.Post(func() { a.stopAnimation = nil })
		})
	}
	a.rounds++
	return a.Router.Settle(a.rounds == 1) && a.rounds < reactive.MaxRuns
}

func (a *App) stopAnimating() {
	for _, stop := range []func() bool{a.stopAnimation, a.stopFlash} {
		if stop != nil {
			stop()
		}
	}
}

// frame brings the screen up to date.
func (a *App) frame() {
	a.update()
	if a.Ended() && a.Err() != nil {
		return // a failed render is not worth showing
	}
	frame := a.painter.Paint()
	if a.shell != nil { // the painter knows its cells, but the screen may show others
		a.shell, frame.Shifts, frame.Damage = nil, nil, screen.Whole(frame.Grid).Damage
	}
	a.grid, a.painted = frame.Grid, frame
	if a.covers != nil {
		defer a.updateCovers()
	}
	counts, stats := a.renderer.TakeCounts(), a.stats
	stats.Rendered, stats.Compared, stats.Mounted, stats.Moved = counts.Rendered, counts.Compared, counts.Mounted, counts.Moved
	stats.Painted = a.painter.Painted()
	a.print(frame)
	if a.terminal != nil {
		written := a.terminal.Draw(a.covered(frame))
		stats.Flushed, stats.Bytes = written.Cells, written.Bytes
	}
	began := a.began
	if a.stats, a.began = (Stats{}), (time.Time{}); stats == (Stats{}) {
		return
	}
	stats.Frame, stats.Time = a.lastStats.Frame+1, a.Now().Sub(began)
	a.lastStats = stats
	a.fadeFlash()
	if a.config.OnFrame != nil {
		a.config.OnFrame(stats)
	}
	for _, observe := range a.observers {
		(*observe)(stats)
	}
}

// Stats returns the cost of the last frame that did anything.
func (a *App) Stats() Stats { return a.lastStats }

// Observe calls fn after each frame that did anything, until stop is called.
func (a *App) Observe(fn func(Stats)) (stop func()) {
	a.observers = append(a.observers, &fn)
	return func() {
		a.observers = slices.DeleteFunc(slices.Clone(a.observers), func(other *func(Stats)) bool { return other == &fn })
	}
}

// Grid returns the last frame.
func (a *App) Grid() *cell.Grid { return a.grid }

// Highlight shows spans as selected.
func (a *App) Highlight(spans []cell.Span) { a.painter.Highlight(spans) }
