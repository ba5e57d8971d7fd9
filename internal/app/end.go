package app

import (
	"context"
	"errors"
	"fmt"
)

var (
	errQuit   = errors.New("the app has quit")
	errCtrlC  = fmt.Errorf("%w after Ctrl+C", errQuit)
	errHung   = fmt.Errorf("%w while the app was not responding", ErrInterrupted)
	errGoexit = errors.New("runtime.Goexit was called in the app, as a test's Fatal does")

	// ErrInterrupted means that the user ended the app with Ctrl+C.
	ErrInterrupted = errors.New("interrupted by Ctrl+C")
	// ErrTerminalGone means that the terminal can no longer be read or written.
	ErrTerminalGone = errors.New("the terminal went away")
)

// Quit ends the app once the current frame is drawn. It is safe on any goroutine.
func (a *App) Quit() { a.stop(errQuit) }

// Fail ends the app with an error. It is safe on any goroutine.
func (a *App) Fail(err error) {
	a.stop(err)
	if context.Cause(a.ctx) != err { //nolint:errorlint // identity: was it this error that ended the app?
		a.lateFailure.CompareAndSwap(nil, &err)
	}
}

// Done is closed when the app has ended.
func (a *App) Done() <-chan struct{} { return a.ctx.Done() }

// Ended reports whether the app has ended. It is safe on any goroutine.
func (a *App) Ended() bool { return a.ctx.Err() != nil }

// Err returns why the app ended, or nil if it quit or still runs. It is safe on any goroutine.
func (a *App) Err() error {
	if err := context.Cause(a.ctx); !errors.Is(err, errQuit) {
		return err
	}
	if late := a.lateFailure.Load(); late != nil {
		return *late // such as a panic in an unmount hook
	}
	return nil
}

// result is what Run returns.
func (a *App) result() error {
	err := a.Err()
	if err == nil && a.config.InterruptError && errors.Is(context.Cause(a.ctx), errCtrlC) {
		return ErrInterrupted
	}
	return err
}
