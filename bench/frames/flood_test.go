package frames

import (
	"context"
	"errors"
	"io"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/blocktui/blocktui/tui"
)

// flooded shows a ref that many goroutines write, and answers keys meanwhile.
type flooded struct {
	value, keys   tui.Ref[int]
	frames        atomic.Int64
	shownValue    int
	shownKeys     int
	answered      chan int64 // the frame that showed a key
	last          int
	showedTheLast func()
}

func (f *flooded) Setup(ctx *tui.Context) {
	answers := 0
	ctx.OnFrame(func(tui.Stats) {
		if frame := f.frames.Add(1); f.shownKeys > answers {
			answers = f.shownKeys
			f.answered <- frame
		}
		if f.shownValue == f.last {
			f.showedTheLast()
		}
	})
}

func (f *flooded) Render() tui.Node {
	f.shownValue, f.shownKeys = f.value.Get(), f.keys.Get()
	return tui.Textf("%d %d", f.shownValue, f.shownKeys).Bind("k", "", func() { f.keys.Set(f.keys.Get() + 1) })
}

// flood has 8 goroutines make the updates under tui.Run, while keys are pressed one
// after another. It returns the frames that answered no key, and the most frames that a key took.
func flood(tb testing.TB, updates int) (frames, slowestKey int64) {
	const writers = 8
	shown := make(chan struct{})
	root := &flooded{last: updates, answered: make(chan int64, 1), showedTheLast: sync.OnceFunc(func() { close(shown) })}
	in, keyboard := io.Pipe()
	ctx, cancel := context.WithCancel(tb.Context())
	var running, writing sync.WaitGroup
	running.Go(func() {
		err := tui.Run(root, tui.WithContext(ctx), tui.WithTerminal(tui.NewTerminal(in, io.Discard, Width, Height, "TERM=linux")))
		if !errors.Is(err, context.Canceled) {
			tb.Error(err)
		}
	})
	press := func() int64 {
		if _, err := keyboard.Write([]byte("k")); err != nil {
			tb.Fatal(err)
		}
		sent := root.frames.Load()
		return <-root.answered - sent
	}
	press()
	for range writers {
		writing.Go(func() {
			for range updates / writers {
				root.value.Update(func(n int) int { return n + 1 })
			}
		})
	}
	const keys = 20
	for range keys {
		slowestKey = max(slowestKey, press())
	}
	writing.Wait()
	<-shown
	cancel()
	_ = keyboard.Close() // a pipe's never fails
	running.Wait()
	return root.frames.Load() - keys - 1, slowestKey
}

func TestAFloodIsCoalescedAndItsLastValueShows(t *testing.T) {
	const updates = 200_000
	if frames, _ := flood(t, updates); frames > updates/100 {
		t.Errorf("%d frames", frames)
	}
}

func BenchmarkFlood(b *testing.B) {
	var frames, slowest int64
	for b.Loop() {
		drawn, key := flood(b, 1_000_000)
		frames, slowest = max(frames, drawn), max(slowest, key)
	}
	b.ReportMetric(float64(frames), "frames")
	b.ReportMetric(float64(slowest), "frames/key")
}
