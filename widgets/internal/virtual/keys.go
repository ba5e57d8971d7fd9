package virtual

import "github.com/blocktui/blocktui/tui"

const panStep = 8

// ScrollKeys is the listener name for [Window.ScrollByKey].
const ScrollKeys = "key.up.k.down.j.pageup.pagedown.home.end.left.right"

// ScrollByKey scrolls as a pager does. It passes on left and right where they do nothing.
func (w *Window) ScrollByKey(e *tui.Event) {
	page := max(w.Height()-1, 1)
	switch e.Key {
	case "up", "k":
		w.ScrollTo(w.Top() - 1)
	case "down", "j":
		w.ScrollTo(w.Top() + 1)
	case "pageup":
		w.ScrollTo(w.Top() - page)
	case "pagedown":
		w.ScrollTo(w.Top() + page)
	case "home":
		w.ScrollTo(0)
	case "end":
		w.ScrollTo(w.MaxTop())
	default:
		w.PanByKey(e)
	}
}

// PanByKey answers left and right, or passes them on if there is no room.
func (w *Window) PanByKey(e *tui.Event) {
	columns := panStep
	if e.Key == "left" {
		columns = -panStep
	}
	if !w.pan(columns) {
		e.Pass()
	}
}

// PanByWheel answers a sideways wheel, which an element with no scrollbar below would ignore.
func (w *Window) PanByWheel(e *tui.Event) {
	if w.pan(e.Delta.X * panStep) {
		e.Prevent()
	}
}
