package app

import "time"

// flashTime is how long repainted cells stay tinted.
const flashTime = 150 * time.Millisecond

// SetFlash turns on or off the tinting of the cells that each frame repaints.
func (a *App) SetFlash(on bool) { a.painter.Flash(on) }

func (a *App) fadeFlash() {
	if !a.painter.Flashing() || a.frames.stopFlash != nil {
		return
	}
	a.frames.stopFlash = a.config.Clock.AfterFunc(flashTime, func() {
		a.Post(func() {
			a.frames.stopFlash = nil
			a.painter.ClearFlash()
		})
	})
}
