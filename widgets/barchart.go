package widgets

import (
	"cmp"
	"image"
	"math"
	"strconv"
	"strings"

	"github.com/blocktui/blocktui/tui"
)

// Bar is one value of a [BarChart].
type Bar struct {
	Label string
	Value float64
	Class string // its colour: primary, accent, success, warning, error, muted, or a class of yours
}

// BarChart compares values as bars that start at zero. Where there are more than
// fit, neighbours share a bar, which shows their peak.
type BarChart struct {
	Items      []Bar
	Horizontal bool
	Min, Max   float64              // a fixed range, if Min < Max; the default holds zero and all the values
	Format     func(float64) string // writes a value; the default gives three digits
	Label      string               // for a screen reader

	frame tui.Element
	ruler tui.Ruler
}

// Setup is called by the app.
func (c *BarChart) Setup(ctx *tui.Context) { c.ruler = ctx.Ruler() }

// Render implements [tui.Node].
func (c *BarChart) Render() tui.Node {
	p, natural := newPicture(&c.frame, c.ruler), image.Pt(40, 10)
	if c.Horizontal {
		natural.Y = min(max(len(c.Items), 1), 50)
	}
	switch {
	case len(c.Items) == 0 || p.size.X < c.ruler.Width("█"):
	case c.Horizontal:
		c.drawRows(p)
	default:
		c.drawColumns(p)
	}
	return p.in(&c.frame, natural).Class("bar-chart").Role("img").Label(cmp.Or(c.Label, "Bar chart")).Value(c.describe())
}

// describe lists the first bars, for a screen reader.
func (c *BarChart) describe() string {
	const most = 20
	var parts []string
	for _, bar := range c.Items[:min(len(c.Items), most)] {
		parts = append(parts, strings.TrimSpace(bar.Label+" "+pictureSpoken(bar.Value, c.Format)))
	}
	if more := len(c.Items) - most; more > 0 {
		parts = append(parts, strconv.Itoa(more)+" more")
	}
	return strings.Join(parts, ", ")
}

// bars returns at most so many of the items, and the scale that holds them.
func (c *BarChart) bars(most int) ([]Bar, pictureScale) {
	bars := c.Items
	if len(bars) > most {
		bars = make([]Bar, most)
		for i := range bars {
			bars[i] = c.Items[picturePeak(len(c.Items), i, most, func(i int) float64 { return c.Items[i].Value })]
		}
	}
	scale, fixed := fixedScale(c.Min, c.Max)
	if fixed {
		return bars, scale
	}
	scale = pictureScale{}
	for _, bar := range bars {
		scale.include(bar.Value)
	}
	// An infinity needs room on its side, even with nothing else there.
	reach := cmp.Or(max(scale.high, -scale.low), 1)
	for _, bar := range bars {
		if math.IsInf(bar.Value, 0) {
			scale.include(math.Copysign(reach, bar.Value))
		}
	}
	return bars, scale
}

// barAxis shares the cells along a bar between the two sides of zero, at one scale.
type barAxis struct {
	scale        pictureScale
	below, above int
	eighths      float64 // for the whole scale
}

func newBarAxis(scale pictureScale, cells int) barAxis {
	zero := scale.share(0)
	a := barAxis{scale: scale, below: int(math.Round(zero * float64(cells))), eighths: float64(8 * cells)}
	if zero > 0 && zero < 1 && cells > 1 {
		a.below = min(max(a.below, 1), cells-1)
		// A side of one cell is given more than its share, and takes no part in the scale.
		a.eighths = 8 * min(max(float64(a.below)/zero, float64(cells-1)), max(float64(cells-a.below)/(1-zero), float64(cells-1)))
	}
	a.above = cells - a.below
	return a
}

// length returns a bar's signed eighths. Any value off the baseline shows.
func (a barAxis) length(v float64) int {
	share := a.scale.share(v) - a.scale.share(0)
	eighths := max(int(math.Round(math.Abs(share)*a.eighths)), 1)
	switch {
	case v > max(a.scale.low, 0) && a.scale.high > 0:
		return min(eighths, 8*a.above)
	case v < min(a.scale.high, 0) && a.scale.low < 0:
		return -min(eighths, 8*a.below)
	}
	return 0
}

func (c *BarChart) drawColumns(p *picture) {
	cell := c.ruler.Width("█")
	bars, scale := c.bars(p.size.X / cell)
	slot := (p.size.X + 1) / len(bars)
	// A gap of one, and on wide columns a margin each side, so that labels stay centred.
	width := max((slot-1-2*max(slot/10, (slot-12)/2))/cell, 1) * cell
	if slot <= cell {
		slot = cell
	}
	labelled, valued := false, p.size.Y >= 4
	for _, bar := range bars {
		labelled = labelled || bar.Label != "" && p.size.Y >= 2 && slot >= 2
		valued = valued && c.ruler.Width(pictureValue(bar.Value, c.Format)) < slot
	}
	top, bottom := 0, p.size.Y
	if valued {
		top++
	}
	if labelled {
		bottom--
	}
	axis := newBarAxis(scale, bottom-top)
	base, margin := top+axis.above, max(p.size.X+1-slot*len(bars), 0)/2
	for i, bar := range bars {
		left, room := margin+i*slot, max(slot-1, width)
		centre := func(y int, text, class string) { p.write(left+(room-c.ruler.Width(text))/2, y, text, class) }
		x, eighths := left+(room-width)/2, axis.length(bar.Value)
		for row := range (eighths + 7) / 8 {
			p.repeat(x, x+width, base-1-row, blockAt(&blocksRising, eighths, row), "chart-bar "+bar.Class)
		}
		for row := range (7 - eighths) / 8 {
			p.repeat(x, x+width, base+row, blockAt(&blocksFalling, -eighths, row), "chart-bar "+bar.Class)
		}
		if valued {
			centre(base-1-max(eighths+7, 0)/8, pictureValue(bar.Value, c.Format), "chart-value")
		}
		if labelled {
			centre(bottom, c.shorten(p, bar.Label, room), "chart-label")
		}
	}
}

// shorten cuts a label. In a narrow column an ellipsis would leave too little of it.
func (c *BarChart) shorten(p *picture, label string, width int) string {
	if width < 4 {
		return c.ruler.Truncate(pictureLabel(label), width, "")
	}
	return p.fit(label, width)
}

func (c *BarChart) drawRows(p *picture) {
	bars, scale := c.bars(p.size.Y)
	var labels, values int // their columns' widths, each with a space
	for _, bar := range bars {
		if bar.Label != "" {
			labels = max(labels, c.ruler.Width(p.fit(bar.Label, p.size.X/3))+1)
		}
		values = max(values, c.ruler.Width(pictureValue(bar.Value, c.Format))+1)
	}
	if 2*(labels+values) > p.size.X*3/2 {
		values = 0
	}
	cell := c.ruler.Width("█")
	axis := newBarAxis(scale, max(p.size.X-labels-values, 0)/cell)
	base, slot := labels+axis.below*cell, (p.size.Y+1)/len(bars)
	if len(bars) == p.size.Y {
		slot = 1
	}
	thickness := min(max(slot-1, 1), 3)
	for i, bar := range bars {
		top, eighths := i*slot, axis.length(bar.Value)
		middle := top + (thickness-1)/2
		p.write(0, middle, p.fit(bar.Label, labels-1), "chart-label")
		for y := top; y < top+thickness; y++ {
			for column := (7-eighths)/8 - 1; column >= 0; column-- {
				p.write(base-(column+1)*cell, y, blockAt(&blocksLeftward, -eighths, column), "chart-bar "+bar.Class)
			}
			for column := range (eighths + 7) / 8 {
				p.write(base+column*cell, y, blockAt(&blocksRightward, eighths, column), "chart-bar "+bar.Class)
			}
		}
		if values > 0 {
			p.write(base+max(eighths+7, 0)/8*cell+1, middle, pictureValue(bar.Value, c.Format), "chart-value")
		}
	}
}

// Styles returns the widget's stylesheet.
func (*BarChart) Styles() string {
	return pictureStyles(`
	.bar-chart { flex: 1 1 auto; color: var(--primary) }
	.chart-label { color: var(--muted) }
	.chart-value { color: var(--text) }`)
}
