package dashboard

import (
	"math"
	"slices"
	"strconv"
	"time"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets"
)

// Renderer is the page that shows what each frame cost.
type Renderer struct{ Log *frameLog }

// Setup is called by the app.
func (r *Renderer) Setup(ctx *tui.Context) { r.Log.watch(ctx) }

// stage is a step on a frame's way to the screen.
type stage struct {
	name, verb string
	count      func(tui.Stats) int
}

var stages = []stage{
	{"Components", "rendered", func(s tui.Stats) int { return s.Rendered }},
	{"Nodes", "compared", func(s tui.Stats) int { return s.Compared }},
	{"Elements", "restyled", func(s tui.Stats) int { return s.Restyled }},
	{"Boxes", "laid out", func(s tui.Stats) int { return s.LaidOut }},
	{"Cells", "painted", func(s tui.Stats) int { return s.Painted }},
	{"Bytes", "written", func(s tui.Stats) int { return s.Bytes }},
}

func (r *Renderer) latest(s stage) int {
	if frames := r.Log.shown.Get(); len(frames) > 0 {
		return s.count(frames[len(frames)-1])
	}
	return 0
}

// history is on a log scale, since a new page costs a thousand times what a key does.
func (r *Renderer) history(s stage) (heights []float64) {
	for _, frame := range r.Log.shown.Get() {
		heights = append(heights, math.Log1p(float64(s.count(frame))))
	}
	return heights
}

func (r *Renderer) newestFirst() []tui.Stats {
	frames := slices.Clone(r.Log.shown.Get())
	slices.Reverse(frames)
	return frames
}

var frameColumns = []widgets.Column[tui.Stats]{
	{Title: "Frame", Unsortable: true, Class: func(tui.Stats) string { return "muted" }},
	{Title: "Rendered", Unsortable: true, Flex: 1},
	{Title: "Compared", Unsortable: true, Flex: 1},
	{Title: "Moved", Unsortable: true, Flex: 1},
	{Title: "Laid out", Unsortable: true, Field: "LaidOut", Flex: 1},
	{Title: "Painted", Unsortable: true, Flex: 1},
	{Title: "Bytes", Unsortable: true, Flex: 1},
	{Title: "µs", Unsortable: true, Field: "Time", Flex: 1, Text: func(s tui.Stats) string { return strconv.Itoa(int(s.Time / time.Microsecond)) }},
}
