package tui_test

import (
	"context"
	"fmt"
	"math/rand/v2"
	"sync"
	"testing"

	"github.com/blocktui/blocktui/internal/reactive/goroutine"
	"github.com/blocktui/blocktui/internal/testkit/seeds"
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
)

// world is state that several apps share. Each computed value reads some of the values before it.
type world struct {
	refs   [5]tui.Ref[int]
	echoes tui.Ref[int] // written by watchers and hooks, and read by no render
	log    tui.ListRef[int]
	values []func() int
}

func newWorld(random *rand.Rand) *world {
	w := &world{}
	for i := range w.refs {
		w.values = append(w.values, w.refs[i].Get)
	}
	for range 6 {
		condition, a, b := w.pick(random), w.pick(random), w.pick(random)
		w.values = append(w.values, tui.NewComputed(nil, func() int {
			if condition()%2 == 0 {
				return a() % 7
			}
			return (a() + b()) % 11
		}).Get)
	}
	return w
}

func (w *world) pick(random *rand.Rand) func() int { return w.values[random.IntN(len(w.values))] }

// stir makes one random read or write.
func (w *world) stir(random *rand.Rand) {
	switch random.IntN(6) {
	case 0:
		w.echoes.Get()
	case 1, 2:
		w.pick(random)()
	case 3:
		w.log.Move(random.IntN(3), random.IntN(3))
	default:
		w.refs[random.IntN(len(w.refs))].Set(w.pick(random)() + random.IntN(3))
	}
}

// visitor is an app on a world. Its seed says what it shows.
type visitor struct {
	world *world
	seed  uint64
	live  bool
}

const stirs = 150

func (v *visitor) Setup(ctx *tui.Context) {
	if !v.live {
		return
	}
	w, random := v.world, rand.New(rand.NewPCG(v.seed, 1))
	tui.Watch(ctx, w.pick(random), func(int, int) { w.refs[0].Set(w.refs[1].Get()) })
	tui.Watch(ctx, w.pick(random), func(int, int) { raise(&w.echoes) })
	ctx.OnUpdated(func() { raise(&w.echoes) })
	ctx.Go(func(context.Context) error {
		for range stirs {
			w.stir(random)
		}
		return nil
	})
}

func (v *visitor) Render() tui.Node {
	w, random := v.world, rand.New(rand.NewPCG(v.seed, 2))
	direct, inPart, helped, inRow := w.pick(random), w.pick(random), w.pick(random), w.pick(random)
	var helper sync.WaitGroup
	var fromHelper int
	helper.Go(func() { fromHelper = helped() })
	helper.Wait()
	return tui.Box(
		tui.Textf("%d %d", direct(), fromHelper),
		tui.Func(func() tui.Node { return tui.Textf("%d", inPart()) }),
		tui.ForList(&w.log, func(item int, _ func() int) tui.Node {
			return tui.Textf("%d %d %v", item, inRow(), tui.Holds(&w.refs[2], item)).Key(fmt.Sprint(item))
		}),
	)
}

func shareAWorld(t *testing.T, seed uint64) {
	w := newWorld(rand.New(rand.NewPCG(seed, 0)))
	w.log.Append(0, 1, 2)
	var screens []*tuitest.App
	var busy sync.WaitGroup
	for i := range uint64(4) {
		var options []tui.Option
		if i%2 == 1 {
			options = append(options, tui.WithParallelRenders())
		}
		screen := tuitest.Start(t, &visitor{w, seed*4 + i, true}, 12, 5, options...)
		screens = append(screens, screen)
		handlers, plain := rand.New(rand.NewPCG(seed, 10+i)), rand.New(rand.NewPCG(seed, 20+i))
		busy.Go(func() {
			for range stirs / 5 {
				screen.Do(func() { w.stir(handlers) })
			}
			screen.Wait()
		})
		busy.Go(func() {
			for range stirs {
				w.stir(plain)
			}
		})
	}
	busy.Wait()

	// One app's watcher may still have a write to make for the others.
	for range 2 {
		for _, screen := range screens {
			screen.Do(func() {})
		}
	}
	for i, screen := range screens {
		fresh := tuitest.Start(t, &visitor{world: w, seed: seed*4 + uint64(i)}, 12, 5)
		if got, want := screen.String(), fresh.String(); got != want {
			t.Errorf("app %d shows\n%s\nwant\n%s", i, got, want)
		}
	}
}

// A false loop ends an app, which fails the test, and a deadlock hangs it.
func TestAppsThatShareStateEndUpAsAFreshRender(t *testing.T) {
	for seed := range seeds.Count(t, 12) {
		t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) { shareAWorld(t, seed) })
	}
	defer goroutine.UseSlowWay()()
	for seed := range seeds.Count(t, 3) {
		t.Run(fmt.Sprint("the slow way, seed ", seed), func(t *testing.T) { shareAWorld(t, seed) })
	}
}

func TestHandlersAndTasksAreCreditedToNoRender(t *testing.T) {
	var inHandler, inTask tui.Ref[int]
	read, done := make(chan struct{}), make(chan struct{})
	other := tuitest.Start(t, &view{render: func() tui.Node { return nil }, setup: func(ctx *tui.Context) {
		ctx.Go(func(context.Context) error {
			<-read
			inTask.Get()
			close(done)
			return nil
		})
	}}, 1, 1, tui.WithParallelRenders())
	screen := show(t, 1, 1, sync.OnceValue(func() tui.Node {
		close(read)
		<-done
		var handler sync.WaitGroup
		handler.Go(func() { other.Do(func() { inHandler.Get() }) })
		handler.Wait()
		return nil
	}))
	screen.Do(func() {
		raise(&inHandler)
		raise(&inTask)
	})
	equal(t, "renders", screen.Stats().Rendered, 0)
}

func TestAParallelAppMayWaitForAMutexThatARenderStringHolds(t *testing.T) {
	var mu sync.Mutex
	rendering := make(chan struct{})
	var holder sync.WaitGroup
	mu.Lock()
	holder.Go(func() {
		defer mu.Unlock()
		<-rendering
		if _, err := tui.RenderString(tui.Func(func() tui.Node { return tui.Text("report") }), 10); err != nil {
			t.Error(err)
		}
	})
	screen := show(t, 5, 1, sync.OnceValue(func() tui.Node {
		close(rendering)
		mu.Lock()
		defer mu.Unlock()
		return tui.Text("done")
	}), tui.WithParallelRenders())
	holder.Wait()
	screen.Expect("done")
}
