// Package process looks after what an app on the process's own terminal shares
// with the rest of the program: signals, job control, child programs and the log.
package process

import (
	"context"
	"errors"
	"os"
	"os/signal"
	"runtime"
	"sync"
	"sync/atomic"
	"syscall"
)

// Terminal is what can be given back for a while, and taken again.
type Terminal interface {
	Suspend() error
	Resume() error
}

// App is what a claim reports to. Its methods are safe on any goroutine.
type App interface {
	// Write prints text without damage to the screen. It never blocks.
	Write(text []byte) (int, error)
	Fail(error)
	// Abandon gives the terminal back at once, with all that was printed, because the process is about to exit.
	Abandon()
}

// SignalError says that a signal ended the app.
type SignalError struct {
	Signal os.Signal
}

// Error names the signal.
func (e *SignalError) Error() string { return "stopped by a signal: " + e.Signal.String() }

// Claim is one app's hold on the process's terminal.
type Claim struct {
	// Line is how the terminal was found.
	Line Line

	signals  chan os.Signal
	released chan struct{}
	stacks   atomic.Pointer[[]byte]

	// These are set by Serve.
	serving  atomic.Bool
	app      App
	ended    context.Context
	terminal Terminal

	mu   sync.Mutex // held while the terminal changes hands, and while the process is stopped
	lent bool
}

var current atomic.Pointer[Claim]

// NewClaim starts to catch signals, so that none finds the terminal half taken. There is one claim at a time.
func NewClaim() (*Claim, error) {
	c := &Claim{signals: make(chan os.Signal, 8), released: make(chan struct{})}
	if !current.CompareAndSwap(nil, c) {
		return nil, errors.New("another app is running on the process's terminal")
	}
	for _, ending := range []os.Signal{os.Interrupt, syscall.SIGTERM, syscall.SIGHUP, syscall.SIGQUIT} {
		if !signal.Ignored(ending) { // as nohup asks
			signal.Notify(c.signals, ending)
		}
	}
	catchStops()
	return c, nil
}

// Serve has signals and logs go to an app until Release. The context ends with the app.
func (c *Claim) Serve(ended context.Context, app App, terminal Terminal) {
	c.app, c.ended, c.terminal = app, ended, terminal
	c.serving.Store(true)
	captureLogs(c)
	go c.watch()
}

// Release gives signals and logs back. It follows the terminal's return. It
// returns the stacks of all goroutines as SIGQUIT found them, if that came.
func (c *Claim) Release() (stacks []byte) {
	signal.Stop(c.signals)
	close(c.released)
	releaseLogs()
	current.Store(nil)
	if taken := c.stacks.Load(); taken != nil {
		return *taken
	}
	return nil
}

// childMark says that a child program has started or ended. It goes down the
// same channel as the signals, so that it is in order with them.
type childMark bool

func (childMark) Signal()        {}
func (childMark) String() string { return "child" }

func (c *Claim) watch() {
	var childRuns childMark
	for {
		select {
		case <-c.released:
			return
		case received := <-c.signals:
			if mark, ok := received.(childMark); ok {
				childRuns = mark
				continue
			}
			typed := received == os.Interrupt || received == syscall.SIGQUIT
			if typed && bool(childRuns) {
				continue // the keys were meant for the child
			}
			if received == syscall.SIGQUIT {
				const most = 1 << 20
				stacks := make([]byte, most)
				stacks = stacks[:runtime.Stack(stacks, true)]
				c.stacks.Store(&stacks)
			}
			c.app.Fail(&SignalError{received})
		}
	}
}

func (c *Claim) mark(childRuns childMark) {
	// Stop returns only when the signals that the runtime holds have been delivered.
	flush := make(chan os.Signal, 1)
	signal.Notify(flush, syscall.SIGTERM)
	signal.Stop(flush)
	select {
	case c.signals <- childRuns:
	case <-c.released:
	}
}
