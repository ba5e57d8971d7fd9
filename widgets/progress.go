package widgets

import (
	"cmp"
	"strconv"
	"time"

	"github.com/blocktui/blocktui/tui"
)

// Progress shows how much of a job is done, to an eighth of a cell.
type Progress struct {
	Value         float64
	Max           float64 // the value of the whole job; the default is 1
	Label         string  // shown before the bar
	Indeterminate bool    // shows movement and no amount
	HidePercent   bool

	bar       tui.Element
	animation animation
	ruler     tui.Ruler
}

// Setup is called by the app.
func (p *Progress) Setup(ctx *tui.Context) {
	p.ruler = ctx.Ruler()
	p.animation.run(ctx, &p.bar, func() time.Duration {
		if p.Indeterminate && p.bar.Size().X > 0 {
			return 50 * time.Millisecond
		}
		return 0
	})
}

// share returns how much is done, from 0 to 1.
func (p *Progress) share() float64 {
	scale, ok := fixedScale(0, cmp.Or(p.Max, 1))
	if !ok {
		return 0
	}
	return scale.share(p.Value)
}

// percent rounds down, as draw does, so that only a finished job looks finished.
func (p *Progress) percent() string {
	if p.Indeterminate {
		return ""
	}
	return strconv.Itoa(int(p.share()*100+tickSlack)) + "%"
}

func (p *Progress) draw() *picture {
	drawing := newPicture(&p.bar, p.ruler)
	cell := p.ruler.Width("█")
	cells := drawing.size.X / cell
	start, eighths := 0, int(p.share()*float64(8*cells)+tickSlack)
	if p.Indeterminate {
		length := max(cells/4, min(cells, 1))
		start, eighths = progressSweep(p.animation.step.Get(), cells-length), 8*length
	}
	whole, end := start+eighths/8, start+(eighths+7)/8
	for y := range drawing.size.Y {
		drawing.repeat(0, start*cell, y, "░", "progress-track")
		drawing.repeat(start*cell, whole*cell, y, "█", "progress-fill")
		drawing.repeat(whole*cell, end*cell, y, blocksRightward[eighths%8], "progress-fill")
		drawing.repeat(end*cell, drawing.size.X, y, "░", "progress-track")
	}
	return drawing
}

// progressSweep returns a place that goes from 0 to last and back, slowest at the ends.
func progressSweep(step, last int) int {
	const steps = 30 // each way
	t := float64(min(step%(2*steps), 2*steps-step%(2*steps))) / steps
	return int(t*t*(3-2*t)*float64(last) + 0.5)
}

// Styles returns the widget's stylesheet.
func (*Progress) Styles() string {
	return pictureStyles(`
	.progress { flex-direction: row; gap: 1; min-width: 0; color: var(--primary) }
	.progress.done { color: var(--success) }
	.progress-label {
		flex: none; max-width: 50%; color: var(--text);
		white-space: pre; overflow: hidden; text-overflow: ellipsis;
	}
	.progress-bar { flex: 1 1 auto; min-width: 1; background: var(--panel) }
	.progress-track { color: color-mix(in srgb, var(--border) 51%, var(--panel)) }
	.progress-percent { flex: none; width: 4; text-align: right; color: var(--muted) }`)
}
