package dashboard

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/blocktui/blocktui/cmd/demo/monitor"
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets"
)

// Cores shows each core in as much detail as there is room for: a gauge with its
// history, a gauge, or a thin bar.
type Cores struct {
	Feed *feed[monitor.CPU]

	area tui.Element
}

const (
	busy, veryBusy = 70, 90 // percent
	// The cells that a gauge needs, with the gap after it.
	bareGauge, gaugeWithFigure = 9, 15
)

func (c *Cores) all() []monitor.History { return c.Feed.figures.Get().Cores }

func (c *Cores) lines() int { return max(c.area.Size().Y, 1) }

// columns returns how many gauges stand side by side, or zero if they do not fit.
func (c *Cores) columns() int {
	needed := shared(len(c.all()), c.lines())
	if needed*bareGauge > c.area.Size().X+2 {
		return 0
	}
	return needed
}

func (c *Cores) rows() int { return shared(len(c.all()), c.columns()) }

func (c *Cores) hasRoomForHistory() bool { return c.lines() >= 2*c.rows() }

func (c *Cores) format() func(float64) string {
	if c.columns()*gaugeWithFigure > c.area.Size().X+2 {
		return noText
	}
	return percent
}

// grid returns the style that stands the gauges in columns.
func (c *Cores) grid() string {
	return fmt.Sprintf("grid-template-rows: repeat(%d, %d)", c.rows(), c.lines()/c.rows())
}

func (c *Cores) name(index int) string {
	return fmt.Sprintf("%*d", len(strconv.Itoa(len(c.all())-1)), index)
}

// bands returns a bar for each core, in as few rows as hold them all.
func (c *Cores) bands() [][]widgets.Bar {
	var bars []widgets.Bar
	for _, core := range c.all() {
		bars = append(bars, widgets.Bar{Value: max(core.Now(), 1), Class: level(core.Now())})
	}
	rows := min(shared(len(bars), c.area.Size().X), c.lines())
	return slices.Collect(slices.Chunk(bars, shared(len(bars), rows)))
}

// shared returns the most that one of so many holders gets, and at least 1.
func shared(things, holders int) int { return max((things+holders-1)/max(holders, 1), 1) }

func level(use float64) string {
	switch {
	case use >= veryBusy:
		return "error"
	case use >= busy:
		return "warning"
	}
	return "success"
}

func noText(float64) string { return "" }
