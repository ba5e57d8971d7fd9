package tui

import (
	"io"
	"strings"

	"github.com/blocktui/blocktui/internal/app"
	"github.com/blocktui/blocktui/internal/term/tty"
)

// Terminal is a terminal at the far end of a reader and a writer, such as an SSH
// channel. It serves one [Run] at a time, which leaves the process's own terminal,
// environment, signals and log alone.
type Terminal struct{ remote app.Remote }

// NewTerminal returns the terminal whose keys come from in and whose screen out
// reaches. The far end must be in raw mode. Env is its environment, in entries
// such as "TERM=xterm-256color". The caller closes in and out after [Run] returns,
// which ends any call of theirs that is still blocked.
func NewTerminal(in io.Reader, out io.Writer, width, height int, env ...string) *Terminal {
	t := &Terminal{app.Remote{Stream: tty.NewStream(in, out, width, height), Out: out, Env: map[string]string{}}}
	for _, entry := range env {
		name, value, _ := strings.Cut(entry, "=")
		t.remote.Env[name] = value
	}
	return t
}

// Resize tells the app of a new size. It is safe on any goroutine, and never blocks.
func (t *Terminal) Resize(width, height int) { t.remote.Stream.Resize(width, height) }

// WithTerminal runs the app on t.
func WithTerminal(t *Terminal) Option {
	return func(c *app.Config) { c.Remote = &t.remote }
}
