package tui

import (
	"fmt"
	"io"
	"os/exec"
	"strings"

	"github.com/blocktui/blocktui/internal/app"
	"github.com/blocktui/blocktui/internal/process"
	"github.com/blocktui/blocktui/internal/term/screen"
)

var (
	// ErrInterrupted is what [Run] returns after Ctrl+C under [WithInterruptError]. With or without
	// that option, the error for an app that hung until a second Ctrl+C wraps it.
	ErrInterrupted = app.ErrInterrupted
	// ErrNoTerminal is what [Run] returns when [WithControllingTerminal] finds none.
	ErrNoTerminal = screen.ErrNoTerminal
	// ErrTerminalGone is what [Run] returns when its terminal is closed or disconnected.
	ErrTerminalGone = app.ErrTerminalGone
)

// WithInterruptError makes [Run] return [ErrInterrupted] when Ctrl+C ends the app, so that
// a prompt can tell that from an answer. A listener that takes Ctrl+C keeps it from ending the app.
func WithInterruptError() Option {
	return func(c *app.Config) { c.InterruptError = true }
}

// SignalError is what [Run] returns after SIGINT, SIGTERM, SIGHUP or SIGQUIT. Its field Signal says which.
type SignalError = process.SignalError

// Stderr is standard error, for loggers. While an app has that terminal, lines go
// where [Context.Printf] puts them. The standard log package needs no setting up.
var Stderr io.Writer = process.Stderr{}

// Printf prints a line of plain text above an inline app, or once a full screen
// is given back. It is safe on any goroutine, and never blocks.
func (c *Context) Printf(format string, args ...any) {
	fmt.Fprintln(c.app, strings.TrimSuffix(fmt.Sprintf(format, args...), "\n"))
}

// Exec gives the terminal to a program, such as the user's editor, and takes it
// back when that ends. The app waits meanwhile. The standard files that cmd leaves
// nil are the terminal. It fails unless the app is on the process's own terminal.
func (c *Context) Exec(cmd *exec.Cmd) error { return c.app.Exec(cmd) }
