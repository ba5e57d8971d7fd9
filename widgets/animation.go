package widgets

import (
	"time"

	"github.com/blocktui/blocktui/tui"
)

// animation counts the steps of something that moves, while it can be seen.
type animation struct {
	step tui.Ref[int]
}

// run is called from Setup. Period may read props; while it is zero, or element is not shown, there is no timer.
func (a *animation) run(ctx *tui.Context, element *tui.Element, period func() time.Duration) {
	stop := func() {}
	var schedule func(time.Duration)
	schedule = func(period time.Duration) {
		// Animations step on the same beats of the clock, so that many cost one frame.
		now := ctx.Now()
		stop = ctx.After(now.Truncate(period).Add(period).Sub(now), func() {
			a.step.Update(func(step int) int { return max(step+1, 0) })
			schedule(period)
		})
	}
	tui.Watch(ctx, func() time.Duration {
		if wanted := period(); wanted > 0 && element.Shown() {
			return max(wanted, time.Second/60)
		}
		return 0
	}, func(period, _ time.Duration) {
		if stop(); period > 0 {
			schedule(period)
		}
	})
}
