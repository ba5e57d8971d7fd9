package app

import "github.com/blocktui/blocktui/vnode"

// Overlay mounts a view beside the app's own, at the end of the screen.
func (a *App) Overlay(view vnode.View) { a.renderer.Overlay(view, ":root") }

// Leaving reports whether an inline app is drawing the frame that it leaves behind. It is reactive.
func (a *App) Leaving() bool { return a.frames.leaving.Get() }

// noteLeaving comes before a frame's renders.
func (a *App) noteLeaving() {
	if a.Ended() && a.terminal != nil && a.Window.Inline.Get() {
		a.frames.leaving.Set(true)
	}
}
