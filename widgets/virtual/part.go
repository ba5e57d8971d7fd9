package virtual

import "github.com/blocktui/blocktui/tui"

// part is a piece of a widget's render that is built again on request, as well as when a ref that it read changes.
type part struct {
	build func() tui.Node
	ctx   *tui.Context // nil until it is mounted
}

func (p *part) rerender() {
	if p.ctx != nil {
		p.ctx.Rerender()
	}
}

func (p *part) view() tui.Node { return partView(func() *part { return p }) }

// partView is a func, as [tui.Func] is, because a struct would not be in the scope of the widget's styles.
type partView func() *part

// Setup is called by the app.
func (v partView) Setup(ctx *tui.Context) { v().ctx = ctx }

// Render implements [tui.Node].
func (v partView) Render() tui.Node { return v().build() }
