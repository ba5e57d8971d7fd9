package tui_test

import (
	"context"
	"image"
	"sync"
	"testing"
	"time"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
)

func TestTimersAndTasksEndWithTheirComponent(t *testing.T) {
	var ticks, late tui.Ref[int]
	mounted, cancelled := tui.NewRef(true), make(chan struct{})
	child := &view{render: func() tui.Node { return tui.Textf("%d", ticks.Get()) }, setup: func(ctx *tui.Context) {
		ctx.Every(time.Second, func() { raise(&ticks) })
		ctx.After(time.Minute, func() { raise(&late) })
		ctx.After(time.Second, func() { raise(&late) })()
		ctx.Go(func(task context.Context) error {
			<-task.Done()
			close(cancelled)
			ctx.Post(func() { raise(&late) })
			return task.Err()
		})
	}}
	app := show(t, 5, 1, func() tui.Node { return tui.If(mounted.Get(), child) })
	app.Advance(3500 * time.Millisecond)
	app.Expect("3")
	mounted.Set(false)
	app.Advance(time.Hour)
	<-cancelled
	app.Wait()
	equal(t, "ticks", ticks.Get(), 3)
	equal(t, "calls after the end", late.Get(), 0)
}

type doubler struct {
	n       int
	changes *tui.Ref[int]
	double  *tui.Computed[int]
}

func (d *doubler) Setup(ctx *tui.Context) {
	d.double = tui.NewComputed(ctx, func() int { return 2 * d.n })
	tui.Watch(ctx, d.double.Get, func(int, int) { raise(d.changes) })
}

func (d *doubler) Render() tui.Node { return tui.Textf("%d", d.double.Get()) }

func TestComputedValuesAndWatchersFollowProps(t *testing.T) {
	var n, changes tui.Ref[int]
	app := show(t, 5, 1, func() tui.Node { return &doubler{n: n.Get(), changes: &changes} })
	app.Do(func() { n.Set(4) })
	app.Expect("8")
	equal(t, "changes seen", changes.Get(), 1)
	equal(t, "renders", app.Stats().Rendered, 2)
}

func TestInjectFindsTheNearestProvider(t *testing.T) {
	type tone string
	reader := func() tui.Node {
		var got tone = "none"
		return &view{render: func() tui.Node { return tui.Text(string(got)) }, setup: func(ctx *tui.Context) {
			if provided, ok := tui.Inject[tone](ctx); ok {
				got = provided
			}
		}}
	}
	provider := func(value tone, inside ...tui.Node) tui.Node {
		return &view{setup: func(ctx *tui.Context) { tui.Provide(ctx, value) }, render: func() tui.Node { return tui.Box(inside...) }}
	}
	tuitest.Start(t, tui.Box(reader(), provider("warm", reader(), provider("cool", reader()))), 5, 3).Expect("none", "warm", "cool")
}

func TestSizesAreReactiveWithinOneFrame(t *testing.T) {
	var ctx *tui.Context
	var box tui.Element
	app := tuitest.Start(t, &view{setup: func(c *tui.Context) { ctx = c }, render: func() tui.Node {
		return tui.Box(tui.Textf("%v %v", ctx.Size(), box.Size())).Ref(&box).Style("flex: 1; border: ascii")
	}}, 16, 3)
	first := app.Rows()
	equal(t, "the first frame", first[1], "|(16,3) (14,1) |")
	equal(t, "frames", app.Stats().Frame, 1)
	for _, size := range []image.Point{{1, 1}, {0, 0}, {16, 3}} {
		app.Resize(size.X, size.Y)
	}
	app.Expect(first...)
}

func TestThemesSwitchWhileRunning(t *testing.T) {
	var ctx *tui.Context
	own, err := tui.DarkTheme().With(map[string]string{"--text": "#010203", "--background": "#040506"})
	if err != nil {
		t.Fatal(err)
	}
	app := tuitest.Start(t, &view{setup: func(c *tui.Context) { ctx = c }, render: func() tui.Node { return tui.Text("a") }}, 1, 1, tui.WithTheme(own))
	equal(t, "own theme", app.StyleAt(image.Point{}), "fg=#010203 bg=#040506")
	app.Do(func() { ctx.SetTheme(tui.Theme{}) })
	equal(t, "the terminal's", app.StyleAt(image.Point{}), "")
}

func TestABadDynamicStyleIsReportedOnceAndSkipped(t *testing.T) {
	var n tui.Ref[int]
	var warnings []error
	app := show(t, 5, 1, func() tui.Node { return tui.Textf("%d", n.Get()).Key(n.Get()).Style("colr: red; font-weight: bold") },
		tui.WithWarnings(func(err error) { warnings = append(warnings, err) }))
	app.Do(func() { raise(&n) })
	equal(t, "warnings", len(warnings), 1)
	equal(t, "style", app.StyleAt(image.Point{}), "bold")
}

func TestAppsInParallelShareARef(t *testing.T) {
	var shared tui.Ref[int]
	double := tui.NewComputed(nil, func() int { return 2 * shared.Get() })
	var writers sync.WaitGroup
	t.Cleanup(writers.Wait)
	for range 8 {
		writers.Go(func() {
			for range 500 {
				raise(&shared)
			}
		})
		t.Run("", func(t *testing.T) {
			t.Parallel()
			app := show(t, 8, 1, func() tui.Node { return tui.Textf("%d", double.Get()).Bind("a", "", func() { double.Get() }) })
			app.Press("a", "a")
			app.WaitFor("8000")
		})
	}
}

func TestWritesWhileTheAppQuitsAreHarmless(t *testing.T) {
	var ctx *tui.Context
	var n tui.Ref[int]
	app := tuitest.Start(t, &view{setup: func(c *tui.Context) { ctx = c }, render: func() tui.Node { return tui.Textf("%d", n.Get()) }}, 8, 1)
	var writers sync.WaitGroup
	for range 8 {
		writers.Go(func() {
			for range 1000 {
				raise(&n)
				ctx.Post(func() {})
			}
		})
	}
	app.Press("a", "ctrl+c")
	writers.Wait()
	equal(t, "writes", n.Get(), 8000)
	equal(t, "ended", app.Ended(), true)
}

func TestASlowHandlerStallsNoOtherApp(t *testing.T) {
	var shared tui.Ref[int]
	entered, release := make(chan struct{}), make(chan struct{})
	render := func() tui.Node {
		return tui.Textf("%d", shared.Get()).Bind("s", "", func() { close(entered); <-release }).Bind("a", "", func() { raise(&shared) })
	}
	slow, quick := show(t, 5, 1, render), show(t, 5, 1, render)
	var pressing sync.WaitGroup
	pressing.Go(func() { slow.Press("s") })
	<-entered
	quick.Press("a")
	quick.Expect("1")
	close(release)
	pressing.Wait()
	slow.Expect("1")
}
