package dashboard

import (
	"slices"

	"github.com/blocktui/blocktui/tui"
)

// Footer lists the keys that work now, and always keeps room for the one that quits.
type Footer struct{ ctx *tui.Context }

// Setup is called by the app.
func (f *Footer) Setup(ctx *tui.Context) { f.ctx = ctx }

func (f *Footer) quitKey() string {
	if slices.ContainsFunc(f.ctx.Bindings(), func(b tui.Binding) bool { return b.Typed }) {
		return "ctrl+c" // a field would type the q
	}
	return "q"
}
