package widgets

import (
	"math"
	"strconv"

	"github.com/blocktui/blocktui/tui"
)

// Gauge shows a reading within a range, in a colour that says whether all is well.
type Gauge struct {
	Value    float64
	Min, Max float64 // the default is 0 to 100
	Label    string  // shown before the bar
	// Warning and Critical are the readings at which the colour changes; zero is none.
	// If Critical is below Warning, as for a battery, it is low readings that are bad.
	Warning, Critical float64
	Format            func(float64) string // writes the reading; the default is a percentage of the range

	bar   tui.Element
	ruler tui.Ruler
}

// Setup is called by the app.
func (g *Gauge) Setup(ctx *tui.Context) { g.ruler = ctx.Ruler() }

func (g *Gauge) scale() pictureScale {
	scale, ok := fixedScale(g.Min, g.Max)
	if !ok {
		return pictureScale{0, 100}
	}
	return scale
}

func (g *Gauge) text(v float64) string {
	if g.Format != nil || !pictureFinite(v) {
		return pictureValue(v, g.Format)
	}
	return strconv.Itoa(g.scale().place(v, 100)) + "%"
}

// room is wide enough for the ends of the range, which keeps the bar still as the reading changes.
func (g *Gauge) room() int {
	scale := g.scale()
	return max(g.ruler.Width(g.text(scale.low)), g.ruler.Width(g.text(scale.high)))
}

func (g *Gauge) level() string {
	sign := 1.0
	if g.Critical != 0 && g.Warning != 0 && g.Critical < g.Warning {
		sign = -1
	}
	switch {
	case g.Critical != 0 && sign*g.Value >= sign*g.Critical:
		return "critical"
	case g.Warning != 0 && sign*g.Value >= sign*g.Warning:
		return "warning"
	}
	return ""
}

// draw makes a line of one row, which leaves air between stacked gauges, and a block of several.
func (g *Gauge) draw() *picture {
	p := newPicture(&g.bar, g.ruler)
	parts, track := blocksRightward[:], "░"
	if p.size.Y == 1 {
		parts, track = []string{" ", "╸", "━"}, "─"
	}
	perCell := len(parts) - 1
	cell := g.ruler.Width(parts[perCell])
	filled := int(math.Round(g.scale().share(g.Value) * float64(p.size.X/cell*perCell)))
	whole, end := filled/perCell*cell, (filled+perCell-1)/perCell*cell
	for y := range p.size.Y {
		p.repeat(0, whole, y, parts[perCell], "gauge-fill")
		p.repeat(whole, min(end, whole+g.ruler.Width(parts[filled%perCell])), y, parts[filled%perCell], "gauge-fill")
		p.repeat(end, p.size.X, y, track, "gauge-track")
	}
	return p
}

// Styles returns the widget's stylesheet.
func (*Gauge) Styles() string {
	return pictureStyles(`
	:where(.gauge) { flex-direction: row; gap: 1; min-width: 0; color: var(--success) }
	.gauge.warning { color: var(--warning) }
	.gauge.critical { color: var(--error) }
	.gauge-label {
		flex: none; max-width: 50%; align-self: center; color: var(--text);
		white-space: pre; overflow: hidden; text-overflow: ellipsis;
	}
	.gauge-bar { flex: 1 1 auto; min-width: 1 }
	.gauge-track { color: var(--border) }
	.gauge-value { align-self: center; flex: none; white-space: pre; text-align: right; color: var(--text) }
	.gauge.warning > .gauge-value { color: inherit; font-weight: bold }
	.gauge.critical > .gauge-value { color: inherit; font-weight: bold; text-decoration: underline }`)
}
