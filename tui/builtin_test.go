package tui_test

import (
	"context"
	"errors"
	"image"
	"strings"
	"testing"
	"time"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
)

func TestABoundaryShowsEachKindOfFailure(t *testing.T) {
	plain := func() tui.Node { return tui.Text("fine") }
	fail := func() { panic("boom") }
	for name, child := range map[string]tui.Node{
		"render":          &view{render: func() tui.Node { panic("boom") }},
		"setup":           &view{render: plain, setup: func(*tui.Context) { fail() }},
		"hook":            &view{render: plain, setup: func(ctx *tui.Context) { ctx.OnMounted(fail) }},
		"timer":           &view{render: plain, setup: func(ctx *tui.Context) { ctx.After(time.Second, fail) }},
		"task":            &view{render: plain, setup: func(ctx *tui.Context) { ctx.Go(func(context.Context) error { panic("boom") }) }},
		"task's error":    &view{render: plain, setup: func(ctx *tui.Context) { ctx.Go(func(context.Context) error { return errors.New("boom") }) }},
		"element handler": tui.Text("fine").Bind("a", "", fail),
	} {
		t.Run(name, func(t *testing.T) {
			app := tuitest.Start(t, tui.Box(tui.Text("outside"), &tui.ErrorBoundary{Content: child}), 20, 5)
			app.Press("a")
			app.Advance(time.Second)
			app.Wait()
			if !app.Contains("outside") || !app.Contains("boom") || app.Contains("fine") {
				t.Errorf("the screen is\n%s", app)
			}
		})
	}
}

func TestABoundaryRetriesAndPassesOnItsFallbacksFailure(t *testing.T) {
	broken, worse := true, false
	content := tui.Func(func() tui.Node {
		if broken {
			panic("first")
		}
		return tui.Text("mended").Bind("b", "", func() { worse = true; panic("again") })
	})
	app := tuitest.Start(t, &tui.ErrorBoundary{
		Fallback: func(f tui.Failure) tui.Node { return tui.Text("outer " + f.Err.Error()) },
		Content: &tui.ErrorBoundary{Content: content, Fallback: func(f tui.Failure) tui.Node {
			if worse {
				panic("second")
			}
			return tui.Text(f.Err.Error()).Bind("r", "", f.Retry)
		}},
	}, 20, 1)
	app.Expect("panic: first")
	broken = false
	app.Press("r")
	app.Expect("mended")
	app.Press("b")
	app.Expect("outer panic: second")
}

func TestWithoutABoundaryAFailureIsReturned(t *testing.T) {
	cause := errors.New("boom")
	if _, err := tui.RenderString(tui.Func(func() tui.Node { panic(cause) }), 10); !errors.Is(err, cause) {
		t.Errorf("got %v", err)
	}
	if _, err := tui.RenderString(nil, 10, tui.WithStyles("app.css", "\ntext { colr: red }")); err == nil || !strings.HasPrefix(err.Error(), "app.css:2:8: ") {
		t.Errorf("got %v", err)
	}
}

func loader(name string, result <-chan error) tui.Node {
	loaded := tui.NewRef("not yet")
	return &view{render: func() tui.Node { return tui.Text(loaded.Get()) }, setup: func(ctx *tui.Context) {
		ctx.Go(func(context.Context) error {
			defer loaded.Set(name)
			return <-result
		})
	}}
}

func TestSuspenseWaitsForEveryTask(t *testing.T) {
	results := make(chan error)
	app := tuitest.Start(t, &tui.Suspense{Fallback: tui.Text("loading"), Content: tui.Box(loader("a", results), loader("b", results))}, 10, 2)
	app.Expect("loading")
	equal(t, "frames before the fallback showed", app.Stats().Frame, 1)
	results <- nil
	app.Expect("loading")
	results <- nil
	app.Wait()
	app.Expect("a", "b")
}

func TestAFailureUnderSuspenseGoesToTheBoundary(t *testing.T) {
	results := make(chan error, 1)
	results <- errors.New("no route")
	app := tuitest.Start(t, &tui.ErrorBoundary{
		Content:  &tui.Suspense{Fallback: tui.Text("loading"), Content: loader("a", results)},
		Fallback: func(f tui.Failure) tui.Node { return tui.Text(f.Err.Error()) },
	}, 10, 2)
	app.Wait()
	app.Expect("no route")
}

type page struct {
	name    string
	presses tui.Ref[int]
}

func (p *page) Render() tui.Node {
	rows := tui.For([]string{"1", "2", "3", "4"}, func(n string, _ int) tui.Node {
		return tui.Textf("%s%s %d", p.name, n, p.presses.Get()).Focusable()
	})
	return tui.Box(rows, &tui.Teleport{Content: tui.Text("by " + p.name)}).
		Style("height: 2; overflow: auto; scrollbar-width: none").Bind("a", "", func() { raise(&p.presses) })
}

func TestAKeptComponentReturnsWithItsStateScrollAndFocus(t *testing.T) {
	name := tui.NewRef("x")
	app := show(t, 10, 4, func() tui.Node { return &tui.KeepAlive{Content: tui.Use(&page{name: name.Get()}).Key(name.Get())} })
	app.Press("a", "tab", "tab")
	app.Expect("x2 1", "x3 1", "by x")
	name.Set("y")
	app.Expect("y1 0", "y2 0", "by y")
	name.Set("x")
	app.Expect("x2 1", "x3 1", "by x")
	equal(t, "focus", focused(app), "x3 1")
}

func TestIsTellsHeldComponentsApart(t *testing.T) {
	pages, shown := []*page{{name: "x"}, {name: "y"}}, tui.NewRef(0)
	app := show(t, 10, 1, func() tui.Node { return tui.Is(pages[shown.Get()]).Style("flex: none") })
	app.Press("a")
	shown.Set(1)
	app.Expect("y1 0")
	shown.Set(0)
	app.Expect("x1 1")
}

func TestTransition(t *testing.T) {
	var shown tui.Ref[bool]
	app := show(t, 12, 1, func() tui.Node {
		return &tui.Transition{Name: "slide", Show: shown.Get(), Content: tui.Text("hi").Class("note")}
	}, tui.WithStyles("test.css", `
		.note { left: 0 }
		.slide-enter-active, .slide-leave-active { transition: left 1s linear }
		.slide-enter-from, .slide-leave-to { left: 10 }`))
	shown.Set(true)
	equal(t, "at first", app.Locate("hi"), image.Pt(10, 0))
	app.Advance(500 * time.Millisecond)
	equal(t, "half way", app.Locate("hi"), image.Pt(5, 0))
	app.Advance(600 * time.Millisecond)
	equal(t, "elements that are still entering", len(app.FindAll(".slide-enter-active")), 0)
	frame := app.Stats().Frame
	app.Advance(time.Minute)
	equal(t, "frames at rest", app.Stats().Frame, frame)

	shown.Set(false)
	app.Advance(800 * time.Millisecond)
	equal(t, "leaving", app.Locate("hi"), image.Pt(8, 0))
	app.Advance(300 * time.Millisecond)
	app.Expect()
}

func TestStaticIsNeverComparedAgain(t *testing.T) {
	var n tui.Ref[int]
	fixed := tui.Static(tui.Box(numbered(50)))
	app := show(t, 5, 2, func() tui.Node { return tui.Box(tui.Textf("n%d", n.Get()), fixed) })
	app.Do(func() { raise(&n) })
	app.Expect("n1", "0")
	equal(t, "nodes compared", app.Stats().Compared, 2)
}
