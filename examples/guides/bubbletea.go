package guides

import (
	"time"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets"
)

// Stopwatch counts seconds while it is not paused.
type Stopwatch struct {
	Seconds tui.Ref[int]
	Paused  tui.Ref[bool]
	ctx     *tui.Context
}

// Setup does the job of Init.
func (s *Stopwatch) Setup(ctx *tui.Context) {
	s.ctx = ctx
	ctx.Every(time.Second, func() {
		if !s.Paused.Get() {
			s.Seconds.Set(s.Seconds.Get() + 1)
		}
	})
}

// Render does the job of View, and its bindings that of Update.
func (s *Stopwatch) Render() tui.Node {
	return tui.Box(tui.Textf("%d s", s.Seconds.Get()), &widgets.KeyHelp{}).
		Bind("space", "Pause", func() { s.Paused.Set(!s.Paused.Get()) }).
		Bind("q", "Quit", s.ctx.Quit)
}
