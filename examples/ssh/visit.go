package main

import (
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets"
)

// visit is the app that one connection sees.
type visit struct {
	User  string
	Count *tui.Ref[int]

	ctx *tui.Context
}

func (v *visit) Setup(ctx *tui.Context) { v.ctx = ctx }

func (v *visit) Render() tui.Node {
	size := v.ctx.Size()
	return tui.Box(
		tui.Textf("Hello, %s. Your screen is %dx%d.", v.User, size.X, size.Y),
		tui.Textf("Everyone's count: %d", v.Count.Get()).Class("count").Live(),
		&widgets.Button{Label: "Add one", OnPress: v.add},
		tui.Text("Enter adds, q leaves").Class("hint"),
	).Class("card").Bind("q", "Leave", v.ctx.Quit)
}

func (v *visit) add() { v.Count.Update(func(n int) int { return n + 1 }) }

func (*visit) Styles() string {
	return `
.card  { margin: auto; padding: 1 2; gap: 1; border: round var(--border) }
.count { font-weight: bold }
.hint  { color: var(--muted) }`
}
