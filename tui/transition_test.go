package tui_test

import (
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
)

var sliding = tui.WithStyles("test.css", `
	text { left: 0; flex: none }
	.v-enter-active, .v-leave-active { transition: left 1s linear }
	.v-enter-from, .v-leave-to { left: 10 }
	.v-move { transition: top 1s linear }`)

func TestWhatLeavesIsUnmountedAtOnceAndGoesWithItsTransition(t *testing.T) {
	inner, outer, unmounted := tui.NewRef(true), tui.NewRef(true), false
	app := show(t, 12, 1, func() tui.Node {
		child := &view{render: func() tui.Node { return tui.Text("hi") }, setup: func(ctx *tui.Context) {
			ctx.OnUnmounted(func() { unmounted = true })
		}}
		return tui.If(outer.Get(), &tui.Transition{Auto: true, Appear: true, Content: tui.If(inner.Get(), child)})
	}, sliding)
	app.Expect("          hi")
	app.Advance(2 * time.Second)
	inner.Set(false)
	app.Advance(time.Second / 2)
	app.Expect("     hi")
	equal(t, "unmounted", unmounted, true)
	outer.Set(false)
	app.Expect()
}

func TestAGroupComesToRestAsAFreshMountAfterAnyEdits(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	var (
		names  tui.Ref[[]string]
		hidden tui.Ref[string]
	)
	app := show(t, 14, 30, func() tui.Node {
		rows := tui.For(names.Get(), func(name string, _ int) tui.Node {
			return tui.Text(name).Key(name).Show(name != hidden.Get())
		})
		return tui.Box(&tui.TransitionGroup{Content: rows}, tui.Text("end"))
	}, sliding)
	all := []string{"a", "b", "c", "d", "e", "f"}
	for range 40 {
		for range 1 + random.IntN(4) {
			random.Shuffle(len(all), func(i, j int) { all[i], all[j] = all[j], all[i] })
			app.Do(func() {
				names.Set(slices.Clone(all[:random.IntN(len(all))]))
				hidden.Set(all[random.IntN(len(all))])
			})
			app.Advance(time.Duration(random.IntN(4)) * 400 * time.Millisecond)
		}
		app.Advance(3 * time.Second)
		shown := slices.DeleteFunc(slices.Clone(names.Get()), func(name string) bool { return name == hidden.Get() })
		app.Expect(append(shown, "end")...)
		equal(t, "rows that still have a class", len(app.FindAll(".v-move, .v-enter-active, .v-leave-active")), 0)
	}
}

func TestAFallbackTakesTheClassThatItsContentWould(t *testing.T) {
	shown, class := tui.NewRef(false), tui.NewRef("a")
	content := tui.Func(func() tui.Node { return tui.If(shown.Get(), tui.Text("content")) })
	app := show(t, 10, 1, func() tui.Node { return tui.Use(tui.Or(content, tui.Text("fallback"))).Class(class.Get()) })
	for _, want := range []string{"fallback", "content", "fallback"} {
		shown.Set(want == "content")
		app.Expect(want)
		equal(t, "elements with the class", len(app.FindAll("."+class.Get())), 1)
		class.Set(class.Get() + "a")
		equal(t, "elements with a new class", len(app.FindAll("."+class.Get())), 1)
	}
}

func TestMountedHooksWaitForEverySuspenseAroundThem(t *testing.T) {
	var (
		field  tui.Element
		widths []int
	)
	form := &view{render: func() tui.Node { return tui.Text("field").Focusable().Ref(&field) }, setup: func(ctx *tui.Context) {
		ctx.OnMounted(func() {
			widths = append(widths, field.Bounds().Dx())
			field.Focus()
		})
	}}
	results := make(chan error)
	content := tui.Box(tui.Text("first").Focusable(), loader("loaded", results), &tui.Suspense{Content: form})
	app := tuitest.Start(t, &tui.Suspense{Fallback: tui.Text("loading"), Content: content}, 10, 3)
	equal(t, "hooks run while it waits", len(widths), 0)
	results <- nil
	app.Wait()
	if !slices.Equal(widths, []int{10}) || focused(app) != "field" {
		t.Errorf("the hook saw the widths %v, and the focus is on %q", widths, focused(app))
	}
}
