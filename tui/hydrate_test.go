package tui_test

import (
	"fmt"
	"image"
	"slices"
	"testing"

	"github.com/blocktui/blocktui/internal/testkit/randomapp"
	"github.com/blocktui/blocktui/internal/testkit/seeds"
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/vnode"
)

func prerender(t *testing.T, root tui.Node, width, height int, options ...tui.Option) tui.Option {
	t.Helper()
	frame, err := tui.RenderFrame(root, width, height, options...)
	if err != nil {
		t.Fatal(err)
	}
	return tui.WithSavedFrame(frame)
}

func TestHydrationSkipsWhatIsStatic(t *testing.T) {
	text := tui.NewRef("load 1234")
	root := amongStatic(func() vnode.Node { return vnode.Node{Tag: "text", Text: text.Get(), Flag: vnode.FlagText} })
	saved := prerender(t, root, 80, 24)
	text.Set("load 1235")

	screen := tuitest.Start(t, root, 80, 24, saved)
	got := screen.Stats()
	got.Flushed = 0 // the simulation screen starts blank
	equal(t, "the component, its block, the panel and the text", got, tui.Stats{Frame: 1, Rendered: 1, Compared: 4, Painted: 1})
	equal(t, "the repaired row", screen.Rows()[1], "│load 1235         │")
	equal(t, "a static row", screen.Rows()[4], "row 0")

	screen.Do(func() { text.Set("load 1236") })
	equal(t, "nodes compared by the next patch", screen.Stats().Compared, 2)

	second := tuitest.Start(t, root, 80, 24, saved)
	equal(t, "elements that a second app makes for itself", second.Stats().Mounted, 10_003)
}

func TestHydrationAttachesListenersRefsAndHooks(t *testing.T) {
	var events []string
	page := func(name string) tui.Node {
		var box tui.Element
		note := func(e *tui.Event) { events = append(events, name+" "+e.Type) }
		inner := &view{render: func() tui.Node { return stop("inner").On("click", note).On("focus", note).Autofocus() }}
		return &view{
			setup: func(ctx *tui.Context) {
				ctx.OnMounted(func() { events = append(events, fmt.Sprint(name, " mounted ", box.Size())) })
				ctx.OnUnmounted(func() { events = append(events, name+" unmounted") })
			},
			render: func() tui.Node {
				return tui.Box(stop("first"), tui.Use(inner).On("key.a", note)).Ref(&box).On("resize", note)
			},
		}
	}
	saved := prerender(t, page("old"), 10, 3)
	equal(t, "the still frame's events", fmt.Sprint(events), "[old resize old focus old mounted (10,2) old unmounted]")
	events = nil

	screen := tuitest.Start(t, page("new"), 10, 3, saved)
	equal(t, "elements made", screen.Stats().Mounted, 0)
	screen.Press("a")
	screen.Click(image.Pt(0, 1))
	equal(t, "the live app's events", fmt.Sprint(events), "[new resize new focus new mounted (10,2) new key new click]")
}

func TestHydratedKeysKeepTheirOrderAndAreListed(t *testing.T) {
	var heard string
	page := func() tui.Node {
		var ctx *tui.Context
		help := &view{setup: func(c *tui.Context) { ctx = c }, render: func() tui.Node {
			return tui.For(ctx.Bindings(), func(b tui.Binding, _ int) tui.Node { return tui.Text(b.Description) })
		}}
		inner := &view{render: func() tui.Node { return tui.Box(tui.Box().Bind("a", "Inner", func() { heard = "inner" })) }}
		return tui.Box(help, tui.Use(inner).Bind("a", "Outer", func() { heard = "outer" }))
	}
	screen := tuitest.Start(t, page(), 10, 2, prerender(t, page(), 10, 2))
	screen.Expect("Inner")
	screen.Press("a")
	equal(t, "the listener that took the key", heard, "inner")
}

func TestHydrationEqualsAFreshMount(t *testing.T) {
	options := []tui.Option{tui.WithStyles("random.css", randomapp.Sheet), tui.WithWarnings(func(error) {})}
	looks := func(screen *tuitest.App) []string {
		all := screen.Rows()
		for cell := range 40 * 20 {
			all = append(all, screen.StyleAt(image.Pt(cell%40, cell/40)))
		}
		return all
	}
	adopted := 0
	count := seeds.Count(t, 150)
	for seed := range count {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			random := randomapp.New(seed)
			before, width := random, 40
			switch seed % 5 {
			case 0:
				before = randomapp.New(seed + 1000) // another program altogether
			case 1:
				width = 23
			}
			saved := prerender(t, before.View(), width, 20, options...)
			for range seed % 4 {
				random.Change()
			}
			hydrated := tuitest.Start(t, random.View(), 40, 20, append(options, saved)...)
			if hydrated.Stats().Compared > 0 {
				adopted++
			}
			for step := range 4 {
				if fresh := tuitest.Start(t, random.View(), 40, 20, options...); !slices.Equal(looks(hydrated), looks(fresh)) {
					t.Fatalf("step %d: hydration gave\n%s\nwant\n%s", step, hydrated, fresh)
				}
				hydrated.Do(random.Change)
			}
		})
	}
	if adopted < int(count)*2/3 { // a duplicate key's warning keeps a frame's elements from being adopted
		t.Errorf("only %d frames were adopted", adopted)
	}
}
