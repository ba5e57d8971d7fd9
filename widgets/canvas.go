package widgets

import (
	"cmp"

	"github.com/blocktui/blocktui/tui"
)

// Canvas shows cells that code draws. Its size comes from its style and its place, and is 40×10 where those
// leave it open. In a mouse event on it, [tui.Event.At] is the cell.
type Canvas struct {
	// Draw draws the whole picture on an empty surface. It runs as a render does: again whenever
	// the size, or a ref that it reads, changes. Only the cells that come out different are painted.
	Draw func(*tui.Surface)
	// Surface holds the cells, if it is set. Its owner can then change a few at any time, at the cost of those few.
	Surface *tui.Surface
	Label   string // for a screen reader

	own tui.Surface
}

// Render implements [tui.Node].
func (c *Canvas) Render() tui.Node {
	surface := cmp.Or(c.Surface, &c.own)
	switch {
	case c.Draw == nil:
		c.own.Clear()
	case surface.Size().X > 0 && surface.Size().Y > 0:
		surface.Clear()
		c.Draw(surface)
	}
	return tui.Box(tui.Box().Class("canvas-room")).Class("canvas").Surface(surface).Role("img").Label(c.Label)
}

// Styles returns the widget's stylesheet.
func (*Canvas) Styles() string {
	return `@layer widgets {
	.canvas { overflow: hidden; user-select: none }
	.canvas-room { width: 40; height: 10; max-width: 100%; pointer-events: none }
}`
}
