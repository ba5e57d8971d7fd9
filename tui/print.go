package tui

import (
	"io"

	"github.com/blocktui/blocktui/internal/app"
)

// Print renders node once, with the app's width, theme and stylesheets, and prints it where
// [Context.Printf] does. It goes out with the frame of the same handler, so a part that
// moves from the frame to the scrollback is never missing or there twice. Paragraphs that
// start at the left edge are left for the terminal to wrap.
//
// The node is mounted apart from the app: it must be one that the app does not
// show, it sees nothing that is provided, and its tasks are not waited for.
func (c *Context) Print(node Node) error { return c.app.PrintNode(node) }

// Fprint is [Context.Print] with no app running, as for a summary. A terminal gets the styles
// that it and NO_COLOR allow, and any other writer plain text. The width is COLUMNS, or
// else that of a terminal on standard output or error, or else 80. See [WithTaskWait].
func Fprint(out io.Writer, node Node, options ...Option) error {
	return app.Print(out, node, Configure(options...))
}

// SetInline moves the app under the prompt, as [WithInline] starts it, or to the full screen.
// It keeps its state, and gets the mouse as it would have had it from the start.
func (c *Context) SetInline(inline bool) { c.app.SetInline(inline) }

// Inline reports whether the app draws under the prompt. It is reactive, and safe on any goroutine.
func (c *Context) Inline() bool { return c.app.Window.Inline.Get() }
