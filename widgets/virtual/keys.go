package virtual

import "github.com/blocktui/blocktui/tui"

const panStep = 8

// VerticalKeys is [ScrollKeys] without left and right.
const VerticalKeys = "key.up.k.scroll:up.down.j.scroll:down" +
	".pageup.scroll:page-up.pagedown.scroll:page-down.home.scroll:first.end.scroll:last"

// PanKeys is the listener name for [Viewport.PanByKey].
const PanKeys = "key.left.scroll:left.right.scroll:right"

// ScrollKeys is the listener name for [Viewport.ScrollByKey].
const ScrollKeys = VerticalKeys + ".left.scroll:left.right.scroll:right"

// ScrollByKey scrolls as a pager does. It passes on left and right where they do nothing.
func (v *Viewport) ScrollByKey(e *tui.Event) {
	page := max(v.Height()-1, 1)
	switch e.Binding {
	case "scroll:up":
		v.ScrollTo(v.Top() - 1)
	case "scroll:down":
		v.ScrollTo(v.Top() + 1)
	case "scroll:page-up":
		v.ScrollTo(v.Top() - page)
	case "scroll:page-down":
		v.ScrollTo(v.Top() + page)
	case "scroll:first":
		v.ScrollTo(0)
	case "scroll:last":
		v.ScrollTo(v.MaxTop())
	default:
		v.PanByKey(e)
	}
}

// PanByKey answers left and right, or passes them on if there is no room.
func (v *Viewport) PanByKey(e *tui.Event) {
	columns := panStep
	if e.Binding == "scroll:left" {
		columns = -panStep
	}
	if !v.pan(columns) {
		e.Pass()
	}
}

// PanByWheel answers a sideways wheel, which an element with no scrollbar below would ignore.
func (v *Viewport) PanByWheel(e *tui.Event) {
	if v.pan(e.Delta.X * panStep) {
		e.Prevent()
	}
}
