package tuitest

import (
	"cmp"
	"slices"
	"strings"
	"sync"

	"github.com/gdamore/tcell/v2"

	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/term/screen"
	"github.com/blocktui/blocktui/tui"
)

// Notification is what an app gave to [tui.Context.NotifyDesktop].
type Notification struct{ Title, Body string }

// window is a terminal that keeps what the simulated screen has no place for.
type window struct {
	screen.Terminal

	mu            sync.Mutex
	progress      screen.Progress
	bells         int
	notifications []Notification
}

func (w *window) SetProgress(progress screen.Progress) {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.progress = progress
}

func (w *window) Bell() {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.bells++
}

func (w *window) Notify(title, body string) {
	w.mu.Lock()
	defer w.mu.Unlock()
	w.notifications = append(w.notifications, Notification{title, body})
}

// lockWindow returns the window, locked, once the frames for any writes from outside are drawn.
func (a *App) lockWindow() *window {
	a.t.Helper()
	a.drawDue()
	w := a.app.Terminal().(*window)
	w.mu.Lock()
	return w
}

// Title returns the window's title, or "" if the app has set none.
func (a *App) Title() string {
	a.t.Helper()
	a.drawDue()
	return a.screen.GetTitle()
}

// Bells returns how often the app has rung the bell.
func (a *App) Bells() int {
	a.t.Helper()
	w := a.lockWindow()
	defer w.mu.Unlock()
	return w.bells
}

// Notifications returns all that the app has sent, oldest first.
func (a *App) Notifications() []Notification {
	a.t.Helper()
	w := a.lockWindow()
	defer w.mu.Unlock()
	return slices.Clone(w.notifications)
}

// Progress returns what the taskbar shows.
func (a *App) Progress() (state tui.ProgressState, percent int) {
	a.t.Helper()
	w := a.lockWindow()
	defer w.mu.Unlock()
	return tui.ProgressState(w.progress.State), w.progress.Percent
}

// CursorShape returns the caret-shape that the cursor has: "auto", "block", "underscore" or "bar".
func (a *App) CursorShape() string {
	a.t.Helper()
	a.drawDue()
	return cell.CursorShapeNames[a.app.Frame().CursorShape]
}

// SetWindowFocused gives the window the focus, or takes it away.
func (a *App) SetWindowFocused(focused bool) {
	a.t.Helper()
	a.send(tcell.NewEventFocus(focused))
}

// SetDark changes the terminal's background to dark, as it is at first, or to light.
func (a *App) SetDark(dark bool) {
	a.t.Helper()
	a.send(&screen.Background{Dark: dark})
}

// SetAbilities changes what [tui.Context.Abilities] returns, as a terminal's answers do. The cells are not affected.
func (a *App) SetAbilities(abilities tui.Abilities) {
	a.t.Helper()
	a.send(&screen.Learned{Abilities: screen.Abilities(abilities)})
}

// Inline reports whether the app draws under the prompt.
func (a *App) Inline() bool { return a.app.Window.Inline.Get() }

// PrintedANSI is [App.Printed] with escape sequences for the styles of printed nodes.
func (a *App) PrintedANSI() string {
	var all strings.Builder
	for _, lines := range a.app.TakeStyled() {
		all.WriteString(cmp.Or(strings.ReplaceAll(lines.Styled, "\r\n", "\n"), lines.Text))
	}
	return all.String()
}
