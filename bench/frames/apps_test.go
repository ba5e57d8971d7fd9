package frames

import (
	"context"
	"errors"
	"io"
	"runtime"
	"sync"
	"testing"
	"time"

	"github.com/blocktui/blocktui/internal/app"
	"github.com/blocktui/blocktui/tui"
)

// mandelbrot is a component whose render is nearly all of its frame.
type mandelbrot struct{ zoom tui.Ref[int] }

func (m *mandelbrot) Render() tui.Node {
	const columns, rows, shades = 60, 20, " .:-=+*#%@"
	scale := 3 / float64(columns+m.zoom.Get()%8)
	return tui.Box(tui.For(make([]int, rows), func(_, y int) tui.Node {
		line := make([]byte, columns)
		for x := range line {
			c := complex(float64(x-2*columns/3)*scale, float64(y-rows/2)*2*scale)
			steps := 0
			for z := c; steps < 999 && real(z)*real(z)+imag(z)*imag(z) < 4; z = z*z + c {
				steps++
			}
			line[x] = shades[steps%len(shades)]
		}
		return tui.Text(string(line))
	}))
}

// An operation is one frame of each app.
func BenchmarkTwoApps(b *testing.B) {
	for _, c := range []struct {
		name     string
		parallel bool
	}{{"taking-turns", false}, {"WithParallelRenders", true}} {
		b.Run(c.name, func(b *testing.B) {
			var apps sync.WaitGroup
			for range 2 {
				apps.Go(func() {
					root := &mandelbrot{}
					rig := NewRig(root, app.Config{ParallelRenders: c.parallel})
					rig.Start()
					for i := range b.N {
						rig.Do(func() { root.zoom.Set(i + 1) })
					}
					if err := rig.Close(); err != nil {
						b.Error(err)
					}
				})
			}
			apps.Wait()
		})
	}
}

// viewer shows a ref that it shares, and says when a new value is on its screen.
type viewer struct {
	shared   *tui.Ref[int]
	drew     func()
	rendered int
}

func (v *viewer) Setup(ctx *tui.Context) {
	shown := -1
	ctx.OnFrame(func(tui.Stats) {
		if shown != v.rendered {
			shown = v.rendered
			v.drew()
		}
	})
}

func (v *viewer) Render() tui.Node {
	v.rendered = v.shared.Get()
	return tui.Textf("%d visitors", v.rendered)
}

type footprint struct{ heap, stacks, goroutines int }

func measureFootprint() footprint {
	var stats runtime.MemStats
	for range 3 { // pools and finalizers each take a collection
		runtime.GC()
	}
	runtime.ReadMemStats(&stats)
	return footprint{int(stats.HeapAlloc), int(stats.StackInuse), runtime.NumGoroutine()}
}

// crowd runs many apps of 80×24 on one ref. It returns what they held together, how long
// a write took to reach every screen, and what is left once they have ended.
func crowd(tb testing.TB, apps int) (held footprint, reach time.Duration, left footprint) {
	var shared tui.Ref[int]
	var drawn, running sync.WaitGroup
	before := measureFootprint()
	ctx, cancel := context.WithCancel(tb.Context())
	drawn.Add(apps)
	for range apps {
		running.Go(func() {
			in, keyboard := io.Pipe()
			terminal := tui.NewTerminal(in, io.Discard, 80, 24, "TERM=linux")
			root := &viewer{shared: &shared, drew: drawn.Done}
			err := tui.Run(root, tui.WithContext(ctx), tui.WithTerminal(terminal), tui.WithParallelRenders())
			if err = errors.Join(err, keyboard.Close()); !errors.Is(err, context.Canceled) {
				tb.Error(err)
			}
		})
	}
	drawn.Wait()
	since := func(f footprint) footprint {
		return footprint{f.heap - before.heap, f.stacks - before.stacks, f.goroutines - before.goroutines}
	}
	held = since(measureFootprint())

	drawn.Add(apps)
	began := time.Now()
	shared.Set(1)
	drawn.Wait()
	reach = time.Since(began)

	cancel()
	running.Wait()
	// A terminal's reader ends a moment after its pipe is closed.
	for patience := time.Now().Add(20 * time.Second); runtime.NumGoroutine() > before.goroutines && time.Now().Before(patience); {
		runtime.Gosched()
	}
	left = since(measureFootprint())
	runtime.KeepAlive(&shared)
	return held, reach, left
}

func TestAppsThatEndLeaveNothingOnTheRefTheyShared(t *testing.T) {
	crowd(t, 300) // Go keeps the records of goroutines that have ended, for new ones
	held, _, left := crowd(t, 300)
	if left.goroutines > 0 || left.heap > held.heap/100 {
		t.Errorf("of %+v, %+v is left", held, left)
	}
}

func BenchmarkTenThousandApps(b *testing.B) {
	const apps = 10_000
	crowd(b, apps)
	for b.Loop() {
		held, reach, left := crowd(b, apps)
		b.ReportMetric(float64(held.heap)/apps/1024, "heap-KiB/app")
		b.ReportMetric(float64(held.stacks)/apps/1024, "stack-KiB/app")
		b.ReportMetric(float64(reach.Milliseconds()), "ms/write")
		b.ReportMetric(float64(left.heap)/1024, "KiB-left")
		b.ReportMetric(float64(left.goroutines), "goroutines-left")
	}
}
