// Package live is the part of "blocktui dev" that runs inside the app. It takes
// orders from the command, and swaps templates and stylesheets as they are saved.
package live

import (
	"encoding/json"
	"errors"
	"maps"
	"os"
	"path/filepath"
	"runtime/debug"
	"slices"
	"sync"
	"time"

	"github.com/blocktui/blocktui/block"
	"github.com/blocktui/blocktui/internal/app"
	"github.com/blocktui/blocktui/internal/app/devhook"
	"github.com/blocktui/blocktui/internal/dev/notice"
	"github.com/blocktui/blocktui/internal/dev/wire"
	"github.com/blocktui/blocktui/internal/process"
	"github.com/blocktui/blocktui/tui/inspector"
	"github.com/blocktui/blocktui/vnode"
)

// Reloadable makes an app's templates replaceable, and gives it the inspector.
// Catch is as for [app.Config].
func Reloadable(c *app.Config, catch func(error) bool) {
	if c.Render == nil {
		c.Render = vnode.View.Render
	}
	// With records inside static content, an edit can keep its elements and their scroll offsets.
	c.Disable, c.Catch = c.Disable|block.Hoisting, catch
	inspector.WithKey("f12")(c)
}

// session is the process's link to the command.
type session struct {
	end     *wire.End
	sending sync.Mutex

	mu       sync.Mutex // never held while waiting for an app's turn
	apps     map[*app.App]*notice.Board
	notice   wire.Notice
	sheets   map[string]sheetEdit // by path
	trial    *trial
	stopping bool
}

// Serve follows the command's orders for the rest of the process's life.
func Serve(end *wire.End) {
	s := &session{end: end, apps: map[*app.App]*notice.Board{}, sheets: map[string]sheetEdit{}}
	if file, err := os.Create(filepath.Join(end.Folder, wire.CrashFile)); err == nil {
		// A crash is printed on the alternate screen, where it would be lost. Without the file it only is.
		_, _ = debug.SetCrashOutput(file, debug.CrashOptions{}), file.Close()
	}
	devhook.Install(s.develop)
	go s.listen()
}

func (s *session) develop(c *app.Config) {
	Reloadable(c, s.catch)
	var running *app.App
	c.Tools = append(c.Tools, func(a *app.App) {
		running = a
		s.began(a)
	})
	c.OnEnd = func(err error) { s.ended(running, err) }
}

func (s *session) began(a *app.App) {
	config := a.Config()
	report := wire.Began{FullScreen: !config.Inline && !config.ScreenReader}
	for _, sheet := range config.Sheets {
		name, _ := sheet.Source()
		if path, err := filepath.Abs(name); err == nil {
			report.Sheets = append(report.Sheets, path)
		}
	}
	s.send(wire.Report{Began: &report})

	s.mu.Lock()
	defer s.mu.Unlock()
	s.apps[a] = notice.Attach(a)
	s.apps[a].Show(s.notice.Problem, s.notice.Status)
	a.Tree.SetSheets(s.sheetsFor(a)...)
	if s.stopping {
		a.Fail(errStopped)
	}
}

func (s *session) ended(a *app.App, err error) {
	var report wire.Ended
	_, signalled := errors.AsType[*process.SignalError](err)
	wasEnded := signalled || errors.Is(err, app.ErrTerminalGone) || a.Config().Context.Err() != nil
	if err != nil && !wasEnded {
		report.Failure = err.Error()
	}
	s.send(wire.Report{Ended: &report})

	s.mu.Lock()
	delete(s.apps, a)
	stopping := s.stopping
	s.exitIfStopped()
	s.mu.Unlock()
	if stopping {
		select {} // another app has yet to give its terminal back
	}
}

func (s *session) send(report wire.Report) {
	s.sending.Lock()
	defer s.sending.Unlock()
	_ = json.NewEncoder(s.end.Out).Encode(report) // if the command has gone, listen finds out
}

func (s *session) running() []*app.App {
	s.mu.Lock()
	defer s.mu.Unlock()
	return slices.Collect(maps.Keys(s.apps))
}

// listen never waits for an app, so that one that hangs can still be stopped.
func (s *session) listen() {
	previous := make(chan struct{})
	close(previous)
	for orders := json.NewDecoder(s.end.In); ; {
		var order wire.Order
		if err := orders.Decode(&order); err != nil {
			_ = os.RemoveAll(s.end.Folder) // the command was killed, and could not
			break
		}
		if order.Stop {
			break
		}
		before, done := previous, make(chan struct{})
		previous = done
		go func() {
			defer close(done)
			<-before
			s.obey(order)
		}()
	}
	s.stop()
}

func (s *session) obey(order wire.Order) {
	switch {
	case order.Template != nil:
		s.answer(order.Template.Path, s.editTemplate(order.Template))
	case order.Sheet != nil:
		s.answer(order.Sheet.Path, s.editSheet(order.Sheet))
	case order.Show != nil:
		s.mu.Lock()
		defer s.mu.Unlock()
		s.notice = *order.Show
		for _, board := range s.apps {
			board.Show(s.notice.Problem, s.notice.Status)
		}
	}
}

// errRebuild marks an edit that only a new build can serve.
var errRebuild = errors.New("it needs a new build")

func (s *session) answer(path string, err error) {
	outcome := wire.Outcome{Path: path}
	if err != nil {
		outcome.Problem, outcome.Rebuild = err.Error(), needsBuild(err)
	}
	s.send(wire.Report{Outcome: &outcome})
}

var errStopped = errors.New("stopped by blocktui dev")

// StopLimit is how long a process takes to obey an order to stop, however slow its unmount hooks.
const StopLimit = 2 * time.Second

// stop unmounts the apps, gives their terminals back, and exits. Run does not return,
// since the code after it would act as though the user had finished.
func (s *session) stop() {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.stopping = true
	for a := range s.apps {
		a.Fail(errStopped)
	}
	s.exitIfStopped()
	time.AfterFunc(StopLimit, func() { os.Exit(1) })
}

func (s *session) exitIfStopped() {
	if s.stopping && len(s.apps) == 0 {
		os.Exit(0)
	}
}
