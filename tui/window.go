package tui

import (
	"math"

	"github.com/blocktui/blocktui/internal/term/screen"
)

// Abilities is what a terminal is known to do. Whatever it lacks has a fallback, so an app need not ask.
type Abilities struct {
	Name             string // as the terminal gives it, such as "tmux 3.3a"; many give none
	Colors           int    // 0, 8, 16, 256 or 1<<24
	Unicode          bool   // the locale is UTF-8
	Mouse            bool
	ModernKeys       bool // it tells keys such as Shift+Enter apart
	Synchronized     bool // it shows a frame all at once
	Graphemes        bool // it measures whole clusters
	SchemeReports    bool // it says when it changes between dark and light
	StyledUnderlines bool // wavy, coloured and so on
	Notifications    bool
	Progress         bool // on the taskbar or the tab
}

// Abilities returns what the terminal is known to do. It is reactive, and safe on any
// goroutine. The first frame waits for no answer, so most of it is learned just after that.
func (c *Context) Abilities() Abilities { return Abilities(c.app.Window.Abilities.Get()) }

// WindowFocused reports whether the terminal's window has the focus. It is true until
// the terminal says otherwise. It is reactive, and safe on any goroutine.
func (c *Context) WindowFocused() bool { return !c.app.Window.Blurred.Get() }

// SetTitle sets the window's title. The old one comes back with an empty title, and when the app ends.
func (c *Context) SetTitle(title string) {
	if terminal := c.app.Terminal(); terminal != nil {
		terminal.SetTitle(title)
	}
}

// Bell rings the terminal's bell.
func (c *Context) Bell() {
	if terminal := c.app.Terminal(); terminal != nil {
		terminal.Bell()
	}
}

// NotifyDesktop shows a desktop notification. A terminal that is not known to have them rings its bell.
func (c *Context) NotifyDesktop(title, body string) {
	if terminal := c.app.Terminal(); terminal != nil {
		terminal.Notify(title, body)
	}
}

// ProgressState is the kind of progress that the taskbar shows.
type ProgressState int

// The kinds of progress. ProgressBusy is for work of unknown length.
const (
	ProgressNone ProgressState = iota
	ProgressRunning
	ProgressFailed
	ProgressBusy
	ProgressPaused
)

// SetProgress shows progress, from 0 to 1, on the taskbar or the tab of a terminal
// that has that. It goes with [ProgressNone], and when the app ends.
func (c *Context) SetProgress(state ProgressState, done float64) {
	var progress screen.Progress
	if state > ProgressNone && state <= ProgressPaused {
		progress.State = int(state)
		if done > 0 { // which NaN is not
			progress.Percent = int(math.Round(100 * min(done, 1)))
		}
	}
	if terminal := c.app.Terminal(); terminal != nil {
		terminal.SetProgress(progress)
	}
}
