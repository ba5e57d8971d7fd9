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
	// Of the frame that is being made.
	began             time.Time
	rounds            int // layouts in this update
	restyled, laidOut int

	// Of the last frame.
	lastStats Stats
	grid      *cell.Grid
	painted   *cell.Frame
	shown     *cell.Grid // the grid with any covers on top

	leaving reactive.Ref[bool]

	observers     []*func(Stats)
	stopAnimation func() bool // nil unless the next frame of a transition or an animation is due
	animationDue  time.Time
	stopFlash     func() bool
}

// update renders, patches and lays out all that is waiting.
func (a *App) update() {
	if a.frames.began.IsZero() {
		a.frames.began = a.Now()
	}
	a.frames.rounds = 0
	a.noteLeaving()
	a.Router.BeginUpdate()
	a.renderer.Frame(a.patched)
}

func (a *App) layOut() (again bool) {
	result := a.Router.Layout(a.Now())
	a.frames.restyled += result.Restyled
	a.frames.laidOut += result.LaidOut
	a.awaitMotion(result.Moving, max(result.Wait, frameInterval))
	a.frames.rounds++
	return a.Router.AfterLayout(a.frames.rounds == 1) && a.frames.rounds < reactive.MaxRuns
}

// awaitMotion keeps a timer for the next step of whatever moves, and none while nothing does.
func (a *App) awaitMotion(moving bool, wait time.Duration) {
	f := &a.frames
	if f.stopAnimation != nil && (!moving || a.Now().Add(wait).Before(f.animationDue)) && f.stopAnimation() {
		f.stopAnimation = nil
	}
	if moving && f.stopAnimation == nil {
		f.animationDue = a.Now().Add(wait)
		f.stopAnimation = a.config.Clock.AfterFunc(wait, func() {
			a.Post(func() { f.stopAnimation = nil })
		})
	}
}

func (a *App) stopAnimating() {
	for _, stop := range []func() bool{a.frames.stopAnimation, a.frames.stopFlash} {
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
	if a.hydrate != nil {
		// The painter has the cells of the still frame, but the terminal may show others.
		frame.Shifts = nil
		frame.Damage = screen.Whole(frame.Grid).Damage
		a.hydrate = nil
	}
	a.frames.grid = frame.Grid
	a.frames.painted = frame
	if a.covers != nil {
		defer a.updateCovers()
	}
	a.print(frame)
	var written screen.Written
	if a.terminal != nil {
		written = a.terminal.Draw(a.covered(frame))
	}
	a.report(written)
}

// report tells the observers what the frame cost, unless it did nothing.
func (a *App) report(written screen.Written) {
	counts := a.renderer.TakeCounts()
	stats := Stats{
		Rendered: counts.Rendered, Compared: counts.Compared, Mounted: counts.Mounted, Moved: counts.Moved,
		Restyled: a.frames.restyled, LaidOut: a.frames.laidOut,
		Painted: a.painter.Painted(), Flushed: written.Cells, Bytes: written.Bytes,
	}
	began := a.frames.began
	a.frames.restyled, a.frames.laidOut = 0, 0
	a.frames.began = time.Time{}
	if stats == (Stats{}) {
		return
	}
	stats.Frame = a.frames.lastStats.Frame + 1
	stats.Time = a.Now().Sub(began)
	a.frames.lastStats = stats
	a.fadeFlash()
	if a.config.OnFrame != nil {
		a.config.OnFrame(stats)
	}
	for _, observe := range a.frames.observers {
		(*observe)(stats)
	}
}

// Stats returns the cost of the last frame that did anything.
func (a *App) Stats() Stats { return a.frames.lastStats }

// Observe calls fn after each frame that did anything, until stop is called.
func (a *App) Observe(fn func(Stats)) (stop func()) {
	a.frames.observers = append(a.frames.observers, &fn)
	return func() {
		observers := slices.Clone(a.frames.observers) // a frame may be ranging over the old slice
		a.frames.observers = slices.DeleteFunc(observers, func(other *func(Stats)) bool { return other == &fn })
	}
}

// Grid returns the last frame.
func (a *App) Grid() *cell.Grid { return a.frames.grid }
