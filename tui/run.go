// Package tui is the public face of blocktui: components, refs, events and the
// helpers for hand-written renders.
//
// A component is a pointer to a struct with a Render method, written by hand or
// generated from a template. Its state lives in refs, and it renders again when
// one that it read is written. It may also have these methods:
//
//	Setup(*tui.Context)  // runs once, before the first render
//	Defaults()           // fills in the props that its parent left at zero
//	Styles() string      // a stylesheet for its own elements
//
// Renders, handlers, hooks, watchers and timers of one app never run at the same
// time, so they share plain fields freely. Other goroutines use refs or [Context.Post].
package tui

import (
	"github.com/blocktui/blocktui/internal/app"
	"github.com/blocktui/blocktui/internal/app/devhook"
)

// Run shows root on the terminal until the app quits, by [Context.Quit] or
// Ctrl+C. It gives the terminal back as it was, whatever happens. It returns the
// error or panic that no [ErrorBoundary] caught; a panic's stack is also printed.
// Other ends are a [*SignalError], [ErrTerminalGone] and the cause of [WithContext].
//
// If standard output is no terminal, or TERM is dumb, it prints one plain frame and returns.
func Run(root Node, options ...Option) error {
	return app.Run(root, Configure(options...), devhook.Installed())
}
