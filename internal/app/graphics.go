package app

import (
	"github.com/blocktui/blocktui/internal/reactive"
	"github.com/blocktui/blocktui/internal/term/screen"
)

// Graphics is an app's way to draw pixels. It is reached through [Shared], so an app with no picture asks the terminal nothing.
type Graphics struct {
	app   *App
	asked bool
	known reactive.Ref[screen.Graphics]
}

func (g *Graphics) joinApp(a *App) { g.app = a }

// Screen returns what takes the pictures. It is nil if Known stays zero.
func (g *Graphics) Screen() *screen.Screen {
	ours, _ := g.app.terminal.(*screen.Screen)
	return ours
}

// Known returns how the terminal draws pixels, as far as it has said. It is reactive.
func (g *Graphics) Known() screen.Graphics {
	if !g.asked && g.Screen() != nil {
		g.asked = true
		g.Screen().WatchGraphics(g.known.Set)
	}
	return g.known.Get()
}

// Light reports whether the terminal's background is light. It is reactive.
func (g *Graphics) Light() bool { return g.app.Window.light.Get() }
