package terminal

import (
	"testing"
	"testing/synctest"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
)

// slowPane ends something slow when it is removed.
type slowPane struct{ end func() }

func (p *slowPane) Setup(ctx *tui.Context) {
	endings := endingsOf(ctx)
	ctx.OnUnmounted(func() { endings.run(p.end) })
}

func (*slowPane) Render() tui.Node { return tui.Text("pane") }

func TestASlowEndingHoldsUpNoFrameButIsAwaitedByTheApp(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		release := make(chan struct{})
		shown := tui.NewRef(true)
		pane := &slowPane{func() { <-release }}
		test := &deferredCleanup{T: t}
		app := tuitest.Start(test, tui.Func(func() tui.Node { return tui.Box(tui.If(shown.Get(), pane), tui.Text("rest")) }), 10, 2)
		app.Expect("pane", "rest")
		app.Do(func() { shown.Set(false) })
		app.Expect("rest")

		closed := make(chan struct{})
		go func() {
			test.cleanUp()
			close(closed)
		}()
		synctest.Wait()
		select {
		case <-closed:
			t.Error("the app ended before the command had")
		default:
		}
		close(release)
		<-closed
	})
}

// deferredCleanup lets a test end its app itself.
type deferredCleanup struct {
	*testing.T
	cleanUp func()
}

func (d *deferredCleanup) Cleanup(cleanUp func()) { d.cleanUp = cleanUp }
