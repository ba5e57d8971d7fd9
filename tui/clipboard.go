package tui

import (
	"github.com/blocktui/blocktui/internal/app"
	"github.com/blocktui/blocktui/internal/term/clipboard"
)

// CopyState is how far a copy is known to have got.
type CopyState int

const (
	// CopyNone means that nothing has been copied.
	CopyNone = CopyState(clipboard.None)
	// CopyPending means that a tool is still at work.
	CopyPending = CopyState(clipboard.Pending)
	// CopyFailed means that there was no way to copy.
	CopyFailed = CopyState(clipboard.Failed)
	// CopySent means that only the terminal was given the text. Terminals do not say whether they take it.
	CopySent = CopyState(clipboard.Sent)
	// CopyBuffered means that tmux's paste buffer has the text. The system's clipboard may not.
	CopyBuffered = CopyState(clipboard.Buffered)
	// CopyDone means that the system's clipboard has the text.
	CopyDone = CopyState(clipboard.Done)
)

// Copy puts text on the clipboard: through the terminal and, for an app on the process's own
// terminal, through tmux and the system's tool. It does not wait for them. See [Context.LastCopy].
func (c *Context) Copy(text string) { c.app.Copy(text) }

// LastCopy returns what the app or its user last copied, and what is known of the result.
// It is reactive, and safe on any goroutine.
func (c *Context) LastCopy() (text string, state CopyState) {
	last := c.app.Window.Copied.Get()
	return last.Text, CopyState(last.State)
}

// CopiesOnSelect reports what [WithCopyOnSelect] said, for a widget that selects its own text.
func (c *Context) CopiesOnSelect() bool { return !c.app.Config().NoCopyOnSelect }

// WithCopyOnSelect says whether text that the user selects with the mouse is copied. By default it is.
func WithCopyOnSelect(on bool) Option {
	return func(c *app.Config) { c.NoCopyOnSelect = !on }
}
