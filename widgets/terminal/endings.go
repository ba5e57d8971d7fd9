package terminal

import (
	"sync"

	"github.com/blocktui/blocktui/tui"
)

// endings ends the commands of an app's removed panes in the background, since one that ignores the
// hang-up would hold up the frame. The app waits for them as it ends, so none outlives the process.
type endings struct {
	running sync.WaitGroup
	added   bool // the app has been given an endingsWaiter
	awaited bool // that is mounted
}

func endingsOf(ctx *tui.Context) *endings {
	e := tui.Shared[endings](ctx)
	if !e.added {
		e.added = true
		ctx.Overlay(&endingsWaiter{e})
	}
	return e
}

// run calls end in the background or, if nothing would wait for it there, at once.
func (e *endings) run(end func()) {
	if e.awaited {
		e.running.Go(end)
	} else {
		end()
	}
}

// endingsWaiter shows nothing. As an overlay, it is unmounted only when the app ends.
type endingsWaiter struct{ endings *endings }

// Setup is called by the app.
func (w *endingsWaiter) Setup(ctx *tui.Context) {
	e := w.endings
	e.awaited = true
	ctx.OnUnmounted(func() {
		e.awaited = false
		e.running.Wait()
	})
}

// Render implements [tui.Node].
func (*endingsWaiter) Render() tui.Node { return nil }
