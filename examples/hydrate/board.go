package main

import (
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets"
)

type departure struct{ time, to string }

func departures() []departure {
	return []departure{{"09:05", "Lisbon"}, {"09:20", "Oslo"}, {"09:45", "Kraków"}, {"10:10", "Naples"}, {"10:30", "Ghent"}}
}

type board struct {
	Load func() []departure

	ctx  *tui.Context
	rows []departure
	last tui.Frame
}

func (b *board) Setup(ctx *tui.Context) {
	b.ctx, b.rows = ctx, b.Load()
	ctx.OnFrame(func(stats tui.Stats) {
		if stats.Frame == 1 {
			ctx.Printf("Going live wrote %d of the screen's %d cells.", stats.Flushed, stats.Painted)
		}
	})
	ctx.OnUnmounted(func() { b.last = ctx.Frame() })
}

func (d departure) text() string { return d.time + "  " + d.to }

func (b *board) Render() tui.Node {
	return tui.Box(
		&widgets.List[departure]{Label: "Departures", Items: b.rows, Text: departure.text},
		tui.Text("Arrows move, q quits").Style("color: var(--muted)"),
	).Title("Departures").Style("width: 36; padding: 0 1; border: round").Bind("q", "Quit", b.ctx.Quit)
}
