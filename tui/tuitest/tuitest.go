// Package tuitest drives an app in a test, on tcell's SimulationScreen and a fake
// clock. Each action returns when its frame is drawn, so a test never sleeps.
//
// Tests may run in parallel. Those that assert [App.Stats] should not, since what
// one test's own goroutine reads can cause a spare render in another's app.
package tuitest

import (
	"errors"
	"fmt"
	"time"

	"github.com/gdamore/tcell/v2"

	"github.com/blocktui/blocktui/internal/app"
	"github.com/blocktui/blocktui/internal/reactive"
	"github.com/blocktui/blocktui/internal/term/screen"
	"github.com/blocktui/blocktui/tui"
)

// T is the part of [testing.TB] that the driver uses.
type T interface {
	Helper()
	Name() string
	Cleanup(func())
	Errorf(format string, args ...any)
	Fatalf(format string, args ...any)
}

// App is a running app. A failure that ends it fails the test, as does a
// warning, unless the app was started with [tui.WithWarnings]. Advice, such as
// that a field is not a prop, is only logged.
type App struct {
	t        T
	app      *app.App
	screen   tcell.SimulationScreen
	clock    *clock
	stats    tui.Stats
	reported bool
}

// Start mounts root on a screen of the given size and draws its first frame. The app ends with the test.
func Start(t T, root tui.Node, width, height int, options ...tui.Option) *App {
	t.Helper()
	a := &App{t: t, screen: tcell.NewSimulationScreen("UTF-8"), clock: newClock()}
	config := tui.Configure(options...)
	terminal := &window{Terminal: screen.Adapt(a.screen)}
	if err := errors.Join(config.Err, terminal.Init()); err != nil {
		t.Fatalf("%v", err)
	}
	a.screen.SetSize(width, height)
	config.Clock = a.clock
	if config.Warn == nil {
		config.Warn = a.warn
	}
	a.app = app.New(root, terminal, config)
	a.app.Observe(a.count)
	t.Cleanup(func() {
		a.app.Close()
		terminal.Fini()
		if err := a.app.Err(); err != nil && !a.reported {
			t.Errorf("the app failed: %s", describe(err))
		}
	})
	a.act(a.app.Start)
	return a
}

// advisory is a kind of warning that is newer than some programs, whose tests must go on passing.
type advisory interface {
	error
	Advisory()
}

func (a *App) warn(err error) {
	if _, ok := errors.AsType[advisory](err); !ok {
		a.t.Errorf("warning: %v", err)
	} else if log, ok := a.t.(interface{ Logf(string, ...any) }); ok {
		log.Logf("warning: %v", err)
	}
}

func (a *App) count(frame app.Stats) {
	s := &a.stats
	s.Frame = frame.Frame
	s.Time += frame.Time
	s.Rendered += frame.Rendered
	s.Compared += frame.Compared
	s.Mounted += frame.Mounted
	s.Moved += frame.Moved
	s.Restyled += frame.Restyled
	s.LaidOut += frame.LaidOut
	s.Painted += frame.Painted
	s.Flushed += frame.Flushed
}

// act runs one of the user's actions, and all that follows from it at once.
func (a *App) act(action func()) {
	a.t.Helper()
	a.stats = tui.Stats{Frame: a.stats.Frame}
	action()
	a.drawDue()
}

// drawDue draws the frames that are due. The bound is for apps that always have one.
func (a *App) drawDue() {
	a.t.Helper()
	for range 100 {
		select {
		case <-a.app.Woken():
			a.app.Do(nil)
			continue
		default:
		}
		break
	}
	if err := a.app.Err(); err != nil && !a.reported {
		a.reported = true
		a.t.Fatalf("the app failed: %s", describe(err))
	}
}

func describe(err error) string {
	if failure, ok := errors.AsType[*reactive.PanicError](err); ok {
		return fmt.Sprintf("%v\n%s", failure, failure.Stack)
	}
	return err.Error()
}

// Do runs fn as the app runs a handler: all that it writes makes one frame.
func (a *App) Do(fn func()) {
	a.t.Helper()
	a.act(func() { a.app.Do(fn) })
}

// Resize changes the screen's size.
func (a *App) Resize(width, height int) {
	a.t.Helper()
	a.screen.SetSize(width, height)
	a.send(tcell.NewEventResize(width, height))
}

// Advance moves the clock on. Timers fire in order, each with its frame, and transitions move.
func (a *App) Advance(d time.Duration) {
	a.t.Helper()
	a.act(func() {
		a.drawDue()
		for end := a.clock.Now().Add(d); a.clock.step(end); {
			a.drawDue()
		}
		a.app.Do(nil)
	})
}

// patience is how long a wait lasts, in real time, before it fails the test.
const patience = 20 * time.Second

// Wait returns when every task of the app has finished and its frame is drawn.
func (a *App) Wait() {
	a.t.Helper()
	a.await("the app's tasks to finish", func() bool { return a.app.Tasks() == 0 })
}

// WaitFor returns when text is on the screen, as another goroutine may bring about.
func (a *App) WaitFor(text string) {
	a.t.Helper()
	a.await(fmt.Sprintf("%q", text), func() bool { return a.Contains(text) })
}

func (a *App) await(what string, done func() bool) {
	a.t.Helper()
	timeout := time.After(patience)
	for a.act(func() {}); !done(); a.drawDue() {
		select {
		case <-a.app.Woken():
			a.app.Do(nil)
		case <-a.app.Done():
			a.drawDue()
			a.t.Fatalf("the app ended while waiting for %s", what)
		case <-timeout:
			a.t.Fatalf("waited %v for %s; the screen is\n%s", patience, what, a)
		}
	}
}

// Stats returns the work of the last action's frames, added up. Frame is the number of the last one.
func (a *App) Stats() tui.Stats { return a.stats }

// Ended reports whether the app has quit.
func (a *App) Ended() bool { return a.app.Ended() }

// Printed returns the lines that the app has printed since it was last called.
func (a *App) Printed() string { return a.app.TakePrinted() }

// Clipboard returns what the app last copied.
func (a *App) Clipboard() string { return string(a.screen.GetClipboardData()) }
