package widgets

import (
	"cmp"
	"image"
	"math"
)

type chartTick struct {
	column int // of the plot
	label  string
}

func tickLabel(v float64, scale pictureScale, format func(float64) string) string {
	if v == 0 {
		v = 0 // and not minus zero
	}
	if format != nil {
		return pictureLabel(format(v))
	}
	magnitude := max(math.Abs(scale.low), math.Abs(scale.high))
	// Enough digits to tell the ticks apart, where the range is narrow for its size.
	digits := 4 + int(math.Log10(max(magnitude/(scale.high-scale.low), 1)))
	return pictureNumber(v, magnitude, digits+1)
}

// yTicks returns round values for so many rows, and the scale, widened to the outer ones if it may be.
func yTicks(scale pictureScale, widen bool, rows int) (pictureScale, []float64) {
	most := min(max((rows-1)/2, min(rows-1, 2), 1), max(5, rows/5))
	step := scale.step(most, widen, 1, 2, 2.5, 5)
	if widen {
		scale = scale.rounded(step)
	}
	ticks := scale.ticks(step)
	if len(ticks) < 2 {
		return scale, []float64{scale.low, scale.high}
	}
	// Fewer ticks look better, if they reach as far and fall on evenly spaced rows.
	for parts := len(ticks) - 1; parts >= 2; parts-- {
		fewer := scale.ticks(scale.step(parts, false, 1, 2, 2.5, 5))
		if len(fewer) > 2 && (rows-1)%(len(fewer)-1) == 0 && fewer[0] == ticks[0] && fewer[len(fewer)-1] == ticks[len(ticks)-1] {
			return scale, fewer
		}
	}
	return scale, ticks
}

// yTickLabels returns the label of each row from the top, most of them empty, and the width of the widest.
func yTickLabels(
	p *picture, scale pictureScale, ticks []float64, format func(float64) string, rows int,
) (labels []string, width int) {
	labels = make([]string, rows)
	for _, v := range ticks {
		label := tickLabel(v, scale, format)
		labels[rows-1-scale.place(v, 4*rows-1)/4], width = label, max(width, p.ruler.Width(label))
	}
	return labels, width
}

// writeYTick writes a cell of the axis, and the label before it.
func writeYTick(p *picture, at image.Point, label string) {
	if label == "" {
		p.write(at.X, at.Y, "│", "chart-axis")
		return
	}
	p.write(at.X-p.ruler.Width(label), at.Y, label, "chart-label")
	p.write(at.X, at.Y, "┤", "chart-axis")
}

// writeXAxis fills the two rows under the plot. A tick whose label has no room is left out.
func writeXAxis(p *picture, plot image.Rectangle, ticks []chartTick) {
	line, free := plot.Min.X, 0
	for _, tick := range ticks {
		x, width := plot.Min.X+tick.column, p.ruler.Width(tick.label)
		left := max(min(x-width/2, p.size.X-width), 0)
		if left < free || width > p.size.X || x < line {
			continue
		}
		p.repeat(line, x, plot.Max.Y, "─", "chart-axis")
		p.write(x, plot.Max.Y, "┬", "chart-axis")
		p.write(left, plot.Max.Y+1, tick.label, "chart-label")
		line, free = x+p.ruler.Width("┬"), left+width+1
	}
	p.repeat(line, plot.Max.X, plot.Max.Y, "─", "chart-axis")
}

// writeLegend names the lines at the right of the top row, and reports whether any has a label.
func writeLegend(p *picture, lines []Series, marks []string) bool {
	const gap = 2
	markOf := func(i int) string { return cmp.Or(marks[i], "━") + " " }
	width := -gap
	for i, line := range lines {
		if line.Label != "" {
			width += gap + p.ruler.Width(markOf(i)+pictureLabel(line.Label))
		}
	}
	x := max(p.size.X-width, 0)
	for i, line := range lines {
		mark := markOf(i)
		if label := p.fit(line.Label, p.size.X-x-p.ruler.Width(mark)); label != "" {
			p.write(x, 0, mark, "chart-line "+line.Class)
			p.write(x+p.ruler.Width(mark), 0, label, "chart-legend")
			x += p.ruler.Width(mark+label) + gap
		}
	}
	return width > 0
}
