package app

// SetInline switches between drawing under the prompt and on the full screen.
func (a *App) SetInline(inline bool) {
	if a.terminal == nil || a.config.ScreenReader || inline == a.config.Inline {
		return
	}
	a.config.Inline = inline
	a.config.FitHeight = inline
	a.Window.Inline.Set(inline)
	a.Tree.SetFitHeight(inline)
	a.printed.held.Store(!inline)
	a.printed.due.Store(inline)
	a.terminal.SetInline(inline)
	if a.config.UsesMouse() {
		a.terminal.EnableMouse()
	} else {
		a.terminal.DisableMouse()
	}
}

// Leaving reports whether an inline app is drawing the frame that it leaves behind. It is reactive.
func (a *App) Leaving() bool { return a.frames.leaving.Get() }

// noteLeaving comes before a frame's renders.
func (a *App) noteLeaving() {
	if a.Ended() && a.terminal != nil && a.Window.Inline.Get() {
		a.frames.leaving.Set(true)
	}
}
