package dashboard

import (
	"slices"

	"github.com/blocktui/blocktui/cmd/demo/monitor"
	"github.com/blocktui/blocktui/widgets"
)

// Traffic charts the bytes that pass each way.
type Traffic struct {
	Title   string
	In, Out string // the names of the two ways
	Feed    *feed[monitor.Traffic]
}

// series hangs Out below the axis, so that neither way hides the other.
func (t *Traffic) series() []widgets.Series {
	traffic := t.Feed.figures.Get()
	below := make([]float64, len(traffic.Out))
	for i, out := range traffic.Out {
		below[i] = -out
	}
	return []widgets.Series{{Values: below, Class: "primary"}, {Values: traffic.In, Class: "in"}}
}

// bothWays is for a panel too small to tell two lines apart.
func (t *Traffic) bothWays() []float64 {
	traffic := t.Feed.figures.Get()
	sums := slices.Clone(traffic.In)
	for i, out := range traffic.Out {
		sums[i] += out
	}
	return sums
}
