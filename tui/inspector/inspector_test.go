package inspector_test

import (
	"fmt"
	"image"
	"slices"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/block"
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/inspector"
	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/vnode"
	"github.com/blocktui/blocktui/widgets"
)

type store struct{ Total tui.Ref[int] }

// Counter renders as generated code does.
type Counter struct {
	Count  tui.Ref[int]
	Store  *store
	IsEven *tui.Computed[bool]
}

var (
	counterSource = &vnode.Source{Scope: &vnode.Scope{
		Name: "Counter", File: "counter.tui", Line: 9, Column: 8, CSS: "\n.card { border: round; padding: 0 1; width: 30 }\n.note { color: red }",
	}}
	counterNote = block.Hoist(vnode.Node{Tag: "box", Line: 4, Column: 5},
		block.Hoist(vnode.Node{Tag: "text", Class: "note", Text: "日本語 note", Line: 5, Column: 7}))
)

func (c *Counter) Setup(ctx *tui.Context) {
	c.Store = &store{}
	c.IsEven = tui.NewComputed(ctx, func() bool { return c.Store.Total.Get()%2 == 0 })
}

func (c *Counter) Render() tui.Node {
	return block.Template(func(b *block.Builder) *vnode.Node {
		b.Use(counterSource)
		return b.Block(b.Open(1), b.Element(vnode.Node{Tag: "box", Class: "card", Line: 2, Column: 3},
			b.Element(vnode.Node{Tag: "text", Text: fmt.Sprint("Count ", c.Count.Get(), " ", c.IsEven.Get()), Flag: vnode.FlagText, Line: 3, Column: 5}),
			counterNote,
			b.Component(vnode.Node{Component: &Badge{c.Count.Get()}}),
			b.Component(vnode.Node{Component: &widgets.Button{Label: "Add", OnPress: func() { c.Count.Set(c.Count.Get() + 1) }}}),
		))
	})
}

type Badge struct{ N int }

func (b *Badge) Render() tui.Node { return tui.Textf("badge %d", b.N) }

func start(t *testing.T) (*tuitest.App, *Counter) {
	c := &Counter{}
	return tuitest.Start(t, c, 100, 40, inspector.WithKey("F12")), c
}

func shows(t *testing.T, app *tuitest.App, texts ...string) {
	t.Helper()
	for _, text := range texts {
		if !app.Contains(text) {
			t.Fatalf("no %q in\n%s", text, app)
		}
	}
}

func TestTheTreeShowsComponentsBlocksAndFlags(t *testing.T) {
	app, _ := start(t)
	app.Press("f12")
	shows(t, app,
		"│▾ <Counter>",
		"│ ▾ box.card block(3)",
		`│    text TEXT "Count 0 true"`,
		"│  ▾ box HOISTED",
		`│     text.note HOISTED "日本語 note"`,
		"│  ▾ <Badge>",
	)
	app.Press("down", "left")
	if shows(t, app, "▸ box.card"); app.Contains("<Badge>") {
		t.Errorf("a folded row shows its children:\n%s", app)
	}
	app.Press("enter")
	shows(t, app, "<Badge>")
}

func TestAClickPicksAnElement(t *testing.T) {
	app, c := start(t)
	note, add, badge := app.Locate("note"), app.Locate("Add"), app.Locate("badge")
	plain := app.StyleAt(note)
	app.Press("f12")
	if app.Click(note); app.StyleAt(note) == plain {
		t.Error("the picked element is not marked")
	}
	shows(t, app, "counter.tui:5:7", "box 26×1 at 2,2", ".note counter.tui:11:1", "color: ")
	app.Click(image.Pt(0, 0))
	shows(t, app, "counter.tui:2:3", "box 30×6 at 0,0, content 26×4", ".card counter.tui:10:1", "padding-left: 1")
	app.Click(badge)
	shows(t, app, "in <Badge> inspector_test.go:")
	if app.Click(add); c.Count.Get() != 0 {
		t.Error("picking pressed the button")
	}
}

func TestTheLastFrameNamesTheRefBehindEachRender(t *testing.T) {
	app, c := start(t)
	app.Do(func() { c.Count.Set(1) })
	app.Press("f12")
	shows(t, app, "Frame 2", "rendered 2", "Counter.Count → <Counter>", "props → <Badge>")

	app.Do(func() { c.Store.Total.Set(1) })
	shows(t, app, "rendered 1", "Counter.Store.Total → Counter.IsEven → <Counter>")

	app.Do(func() { c.Store.Total.Set(3); c.Count.Set(2) })
	shows(t, app, "│Counter.Count → <Counter>")
}

type Stores struct{ All tui.ListRef[*store] }

func (s *Stores) Render() tui.Node {
	return tui.ForList(&s.All, func(item *store, _ func() int) tui.Node { return tui.Textf("%d", item.Total.Get()) })
}

func TestTheLastFrameNamesTheRowAndTheEdit(t *testing.T) {
	stores, second := &Stores{}, &store{}
	stores.All.Append(&store{}, second)
	app := tuitest.Start(t, stores, 120, 40, inspector.WithKey("F12"))
	app.Press("f12")
	app.Do(func() { second.Total.Set(1) })
	shows(t, app, "the item.Total → row 1 of")
	app.Do(func() { stores.All.Insert(0, &store{}) })
	shows(t, app, "Stores.All.Insert(0) → row 0 of")
	app.Do(func() { stores.All.Swap(0, 2) })
	shows(t, app, "Stores.All.Swap(0, 2) → the rows of")
}

func TestTheAppWorksAndCountsAsWithoutIt(t *testing.T) {
	run := func(keys ...string) (frames []tui.Stats, rows []string) {
		app := tuitest.Start(t, &Counter{}, 100, 40, inspector.WithKey("f12"), tui.WithStats(func(s tui.Stats) { frames = append(frames, s) }))
		app.Press(keys...)
		return frames, app.Rows()
	}
	wantFrames, wantRows := run("tab", "enter", "enter")
	frames, rows := run("tab", "f12", "down", "enter", "tab", "d", "d", "z", "z", "esc", "enter", "enter", "f12")
	if !slices.Equal(frames, wantFrames) {
		t.Errorf("the frames are\n%+v\nwant\n%+v", frames, wantFrames)
	}
	if !slices.Equal(rows, wantRows) || !strings.Contains(rows[1], "Count 2") {
		t.Errorf("the screen is\n%s", strings.Join(rows, "\n"))
	}
}

func TestItFitsAnyScreen(t *testing.T) {
	app, _ := start(t)
	app.Press("f12")
	before := app.Rows()[:30]
	for _, size := range []image.Point{{1, 1}, {0, 0}, {7, 3}, {100, 40}} {
		app.Resize(size.X, size.Y)
	}
	if !slices.Equal(app.Rows()[:30], before) {
		t.Errorf("the screen is\n%s", app)
	}
}

func TestALongListStartsFolded(t *testing.T) {
	app := tuitest.Start(t, tui.Box(tui.For(make([]int, 500), func(_, i int) tui.Node { return tui.Textf("row %d", i).Style("flex: none") })),
		80, 24, inspector.WithKey("f12"))
	app.Press("f12")
	shows(t, app, "▸ #fragment")
	app.Click(app.Locate("row 8"))
	shows(t, app, `text "row 8"`, "box 80×1 at 0,8")
}

func TestABadKeyIsAnError(t *testing.T) {
	if _, err := tui.RenderString(nil, 10, inspector.WithKey("f112")); err == nil || !strings.Contains(err.Error(), "f112") {
		t.Errorf("the error is %v", err)
	}
}
