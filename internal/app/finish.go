package app

import (
	"errors"
	"time"

	"github.com/blocktui/blocktui/internal/process"
	"github.com/blocktui/blocktui/internal/term/screen"
)

const (
	// grace is how long an app that has ended may keep the terminal.
	grace = time.Second
	// giveBackLimit is a little more than the screen's own limit for a terminal that takes no output.
	giveBackLimit = 4 * time.Second
)

// awaitFinish returns when the app has ended and unmounted, or has taken too long over that.
func (a *App) awaitFinish(finished <-chan struct{}) {
	select {
	case <-a.Done():
	case <-a.terminal.Hung():
	}
	select {
	case <-finished:
		return
	case <-a.terminal.Hung():
		a.Fail(errHung)
	case <-time.After(grace):
	}
	a.printed.late.Store(true)
}

// giveBack restores the terminal. A write to a blocking descriptor cannot be
// interrupted, so if one holds that up, only the line settings are restored.
func (a *App) giveBack() {
	if a.claim != nil {
		a.claim.PrepareToEnd()
	}
	if !within(giveBackLimit, a.terminal.Fini) && a.claim != nil {
		a.claim.Line.Restore()
	}
}

// sayLast writes to standard error. After a signal it does not let a terminal that takes no output keep the process.
func (a *App) sayLast(text string) {
	say := func() { _ = writePlain(process.Stderr{}, text) } // there is nowhere else to say it
	if _, signalled := errors.AsType[*process.SignalError](a.Err()); signalled {
		within(grace, say)
	} else {
		say()
	}
}

// within reports whether call returned in time. If not, it is left running.
func within(limit time.Duration, call func()) bool {
	done := make(chan struct{})
	go func() {
		defer close(done)
		call()
	}()
	select {
	case <-done:
		return true
	case <-time.After(limit):
		return false
	}
}

// lastFrame draws what was written just before Quit, which an inline app leaves behind.
func (a *App) lastFrame() {
	if a.Ended() && a.Err() == nil {
		a.guard(func() {
			a.inbox.run()
			a.frame()
		})
	}
}

func (a *App) finish(unmounting chan<- struct{}) {
	a.turn.Lock()
	defer a.turn.Unlock()
	close(unmounting)
	a.lastFrame()
	a.stopAnimating()
	a.guard(a.renderer.Unmount)
	if ours, prints := a.terminal.(*screen.Screen); prints && !a.printed.late.Load() {
		for _, lines := range a.TakeStyled() {
			ours.Print(lines)
		}
	}
}

// awaitUnmount lets slow handlers and unmount hooks finish, since they may be saving
// work. It gives up on a handler if the app did not quit by itself, and on
// anything once the caller's context has ended. It reports whether all has finished.
func (a *App) awaitUnmount(unmounting, finished <-chan struct{}) bool {
	select {
	case <-unmounting:
	default:
		if a.Err() != nil {
			return false
		}
	}
	select {
	case <-finished:
	case <-a.config.Context.Done():
	}
	select {
	case <-finished:
		return true
	default:
		return false
	}
}
