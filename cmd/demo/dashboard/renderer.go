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

// bars is the last few frames. They are on a log scale, since a new page costs a thousand times what a key does.
func (r *Renderer) bars(s stage) (bars []widgets.Bar) {
	const few = 6
	frames := r.Log.shown.Get()
	for _, frame := range frames[max(len(frames)-few, 0):] {
		bars = append(bars, widgets.Bar{Label: "#" + strconv.Itoa(frame.Frame), Value: math.Log1p(float64(s.count(frame)))})
	}
	if len(bars) > 0 {
		bars[len(bars)-1].Class = "accent"
	}
	return bars
}

// barCount undoes the log scale.
func barCount(height float64) string { return strconv.Itoa(int(math.Round(math.Expm1(height)))) }

var tallestBar = math.Log1p(20_000)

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
	{Title: "µs", Unsortable: true, Field: "Time", Flex: 1, Text: microseconds},
}

func microseconds(s tui.Stats) string { return strconv.Itoa(int(s.Time / time.Microsecond)) }
