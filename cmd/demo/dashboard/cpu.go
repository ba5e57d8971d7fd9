package dashboard

import (
	"fmt"
	"math"
	"slices"

	"github.com/blocktui/blocktui/tui"
)

// CPU charts how busy the machine has been.
type CPU struct {
	Feeds *feeds

	ctx *tui.Context
}

// Setup is called by the app.
func (c *CPU) Setup(ctx *tui.Context) { c.ctx = ctx }

// history starts out short, so that the first readings are not lost in an empty chart, and grows to suit the screen.
func (c *CPU) history() []float64 {
	const least = 31
	all := c.Feeds.cpu.figures.Get().Total
	if len(all) < least {
		return append(slices.Repeat([]float64{math.NaN()}, least-len(all)), all...)
	}
	return all[max(len(all)-max(c.ctx.Size().X, least), 0):]
}

// start returns the time of the oldest reading in history, in seconds from now.
func (c *CPU) start() float64 { return -float64(len(c.history())-1) * c.Feeds.interval.Seconds() }

func (c *CPU) load() string {
	load := c.Feeds.host.figures.Get().Load
	if load == nil {
		return "load " + unavailable
	}
	format := "load %.2f %.2f %.2f"
	if slices.Max(load) >= 9.995 {
		format = "load %.1f %.1f %.1f" // as wide as before
	}
	return fmt.Sprintf(format, load[0], load[1], load[2])
}
