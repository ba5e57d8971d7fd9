package widgets

import (
	"cmp"
	"image"
	"math"
	"strings"

	"github.com/blocktui/blocktui/tui"
)

// Series is one line of a [LineChart].
type Series struct {
	Label  string // shown in the legend
	Values []float64
	Class  string // its colour: primary, accent, success, warning, error, muted, or a class of yours
}

// LineChart draws evenly spaced values as lines of braille dots. NaN is a gap, a
// value out of range runs along the edge, and no peak is lost where values share a column.
type LineChart struct {
	Values   []float64 // a line with no label, drawn before Series
	Series   []Series
	Min, Max float64 // a fixed range, if Min < Max; the default is round numbers around all that is drawn
	Fill     bool    // shades the area between each line and zero
	Tail     bool    // gives each value one column of dots, the last at the right, and leaves out those that do not fit

	// XOrigin is the x of the first value, or with Tail of the last. XStep is from
	// one value to the next; its default is 1.
	XOrigin, XStep  float64
	Format, FormatX func(float64) string // write the ticks' labels
	HideX, HideY    bool                 // leave out an axis
	HideLegend      bool
	Label           string // for a screen reader

	frame      tui.Element
	ruler      tui.Ruler
	monochrome bool
}

var seriesColors = []string{"primary", "accent", "success", "warning", "error", "muted"}

// seriesMarks tell lines apart where there is no colour.
var seriesMarks = []string{"x", "o", "+", "#", "*", "@"}

// Setup is called by the app.
func (c *LineChart) Setup(ctx *tui.Context) { c.ruler, c.monochrome = ctx.Ruler(), ctx.Monochrome() }

// Render implements [tui.Node].
func (c *LineChart) Render() tui.Node {
	p := newPicture(&c.frame, c.ruler)
	if p.size.X > 0 {
		c.draw(p)
	}
	chart := p.in(&c.frame, image.Pt(40, 10)).Class("line-chart")
	return chart.Role("img").Label(cmp.Or(c.Label, "Line chart")).Value(c.describe())
}

// describe says where each line ends, for a screen reader.
func (c *LineChart) describe() string {
	var parts []string
	for _, line := range c.lines() {
		if latest := pictureLatest(line.Values, c.Format); latest != "" {
			parts = append(parts, strings.TrimSpace(line.Label+" "+latest))
		}
	}
	return strings.Join(parts, ", ")
}

// lines returns all the series, each with its class.
func (c *LineChart) lines() []Series {
	var lines []Series
	if len(c.Values) > 0 {
		lines = append(lines, Series{Values: c.Values})
	}
	lines = append(lines, c.Series...)
	for i := 1; i < len(lines); i++ { // the first has the chart's own colour
		lines[i].Class = cmp.Or(lines[i].Class, seriesColors[i%len(seriesColors)])
	}
	return lines
}

// marks returns the mark of each of so many lines, which is empty unless it needs one.
func (c *LineChart) marks(count int) []string {
	marks := make([]string, count)
	if c.monochrome && count > 1 {
		for i := range marks {
			marks[i] = seriesMarks[i%len(seriesMarks)]
		}
	}
	return marks
}

// draw gives the plot what the legend and the axes leave. On a small picture they give way.
func (c *LineChart) draw(p *picture) {
	lines, area := c.lines(), image.Rectangle{Max: p.size}
	if !c.HideLegend && area.Dy() >= 4 && writeLegend(p, lines, c.marks(len(lines))) {
		area.Min.Y++
	}
	withX := !c.HideX && area.Dy() >= 5 && area.Dx() >= 8
	if withX {
		area.Max.Y -= 2
	}
	c.cutToTail(lines, area.Dx())
	scale, ticks := c.yScale(lines, area.Dy())
	labels, width := yTickLabels(p, scale, ticks, c.Format, area.Dy())
	withY := !c.HideY && area.Dy() >= 2 && 2*width+2 <= area.Dx()
	if withY {
		area.Min.X = width + c.ruler.Width("│")
	}
	count := c.cutToTail(lines, area.Dx())

	plot, classes := c.plot(lines, count, area.Size(), scale)
	for y := range area.Dy() {
		if withY {
			writeYTick(p, image.Pt(width, area.Min.Y+y), labels[y])
		}
		plot.writeRow(p, area.Min, y, classes)
	}
	if withX {
		if withY {
			p.write(width, area.Max.Y, "└", "chart-axis")
		}
		writeXAxis(p, area, c.xTicks(p, count, area.Dx()))
	}
}

// cutToTail drops the values that Tail leaves out of so many cells, and returns how many places there are for values.
func (c *LineChart) cutToTail(lines []Series, width int) (count int) {
	for i, line := range lines {
		if c.Tail {
			lines[i].Values = line.Values[max(len(line.Values)-2*width, 0):]
		}
		count = max(count, len(line.Values))
	}
	if c.Tail {
		return 2 * width
	}
	return count
}

func (c *LineChart) yScale(lines []Series, rows int) (scale pictureScale, ticks []float64) {
	scale, fixed := fixedScale(c.Min, c.Max)
	if !fixed {
		scale = (pictureScale{math.MaxFloat64, -math.MaxFloat64})
		if c.Fill {
			scale = pictureScale{}
		}
		for _, line := range lines {
			for _, v := range line.Values {
				scale.include(v)
			}
		}
	}
	return yTicks(scale.spread(), !fixed, rows)
}

func (c *LineChart) plot(lines []Series, count int, size image.Point, scale pictureScale) (*linePlot, []lineClasses) {
	plot, classes := newLinePlot(size), make([]lineClasses, len(lines))
	marks := c.marks(len(lines))
	spacing := float64(2*size.X-1) / float64(max(count-1, 1))
	for i, line := range lines {
		first := 0.0
		if c.Tail {
			first = float64(count - len(line.Values))
		}
		strokes := plot.trace(line.Values, first, spacing, scale)
		if plot.drawLine(strokes, i); c.Fill {
			plot.drawArea(strokes, scale.place(0, 4*size.Y-1), i)
		}
		if marks[i] != "" {
			plot.drawMarks(strokes, marks[i], i, len(lines))
		}
		classes[i] = lineClasses{"chart-line " + line.Class, "chart-area " + line.Class}
	}
	return plot, classes
}

// xTicks returns as many round values as have room for their labels, from left to right.
func (c *LineChart) xTicks(p *picture, count, width int) []chartTick {
	step := math.Abs(cmp.Or(c.XStep, 1))
	low, high := c.XOrigin, c.XOrigin+float64(count-1)*step
	if c.Tail {
		low, high = c.XOrigin-float64(count-1)*step, c.XOrigin
	}
	scale, ok := fixedScale(low, high)
	if !ok || scale != scale.spread() {
		return nil
	}
	for parts := max(width/10, min(width/6, 6), 1); ; parts = parts * 2 / 3 {
		var ticks []chartTick
		widest, interval := 0, scale.step(min(parts, count-1), false, 1, 2, 5)
		for _, v := range scale.ticks(interval) {
			label := tickLabel(v, scale, c.FormatX)
			ticks, widest = append(ticks, chartTick{scale.place(v, 2*width-1) / 2, label}), max(widest, p.ruler.Width(label))
		}
		if parts <= 1 || float64(widest+2) <= scale.share(scale.low+interval)*float64(width) {
			return ticks
		}
	}
}

// Styles returns the widget's stylesheet.
func (*LineChart) Styles() string {
	return pictureStyles(`
	.line-chart { flex: 1 1 auto; color: var(--primary) }
	.chart-area { font-weight: dim }
	.chart-axis { color: var(--border) }
	.chart-label { color: var(--muted) }
	.chart-legend { color: var(--text) }`)
}
