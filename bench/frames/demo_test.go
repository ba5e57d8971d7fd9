package frames

import (
	"testing"
	"time"

	"github.com/gdamore/tcell/v2"
	"github.com/rivo/tview"

	"github.com/blocktui/blocktui/bench/peers/tview/tviewboard"
	"github.com/blocktui/blocktui/bench/scene"
	"github.com/blocktui/blocktui/cmd/demo/dashboard"
	"github.com/blocktui/blocktui/cmd/demo/monitor"
	"github.com/blocktui/blocktui/internal/app"
)

// startDemo draws the demo until its sample data is all on the screen.
func startDemo() *Rig {
	rig := NewRig(&dashboard.Dashboard{Machine: monitor.Sample(), Interval: time.Hour}, app.Config{})
	for rig.Start(); rig.Tasks() > 0; rig.Do(nil) {
		<-rig.Woken()
	}
	return rig
}

func BenchmarkWholeScreen(b *testing.B) {
	b.Run("tview-board", func(b *testing.B) {
		info, err := tcell.LookupTerminfo("xterm-256color")
		if err != nil {
			b.Fatal(err)
		}
		screen, err := tcell.NewTerminfoScreenFromTtyTerminfo(NewSink(), info)
		if err != nil {
			b.Fatal(err)
		}
		board := tview.NewApplication().SetScreen(screen).SetRoot(tviewboard.New(scene.NewBoard(Width, Height)), true)
		defer screen.Fini()
		measure(b, func() { board.ForceDraw() })
	})
	b.Run("demo-resize", func(b *testing.B) {
		rig, drawn := startDemo(), make(chan struct{}, 1)
		rig.Terminal.Deliver(func(events []tcell.Event) {
			rig.Handle(events)
			drawn <- struct{}{}
		})
		<-drawn // the first size
		shrink := 0
		measure(b, func() {
			shrink = 3 - shrink
			rig.Sink.Resize(Width-4*shrink, Height-shrink)
			<-drawn
		})
		if err := rig.Close(); err != nil {
			b.Error(err)
		}
	})
	b.Run("demo-first-frame", func(b *testing.B) {
		measure(b, func() {
			rig := startDemo()
			b.StopTimer()
			if err := rig.Close(); err != nil {
				b.Error(err)
			}
			b.StartTimer()
		})
	})
}
