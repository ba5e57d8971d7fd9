package app

import (
	"time"

	"github.com/blocktui/blocktui/internal/frame/cell"
)

// routed is the app as its router sees it.
type routed struct{ *App }

func (r routed) After(d time.Duration, fn func()) (stop func()) {
	stopped := false // the timer may have posted its call already
	disarm := r.config.Clock.AfterFunc(d, func() {
		r.Post(func() {
			if !stopped {
				fn()
			}
		})
	})
	return func() {
		stopped = true
		disarm()
	}
}

func (r routed) Highlight(spans []cell.Span) {
	r.painter.Monochrome = len(spans) > 0 && r.Monochrome()
	r.painter.Highlight(spans)
}

// Copy takes what the user has selected with the mouse.
func (r routed) Copy(text string) {
	if !r.config.NoCopyOnSelect {
		r.App.Copy(text)
	}
}

func (r routed) Monochrome() bool { return r.App.Monochrome() || r.config.Monochrome }
