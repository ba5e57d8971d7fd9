package tui_test

import (
	"fmt"
	"image"
	"testing"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
)

func TestMeasuresFollowContentPaddingAndHiding(t *testing.T) {
	var box tui.Element
	rows, padding, shown := tui.NewRef(3), tui.NewRef(0), tui.NewRef(true)
	app := show(t, 30, 6, func() tui.Node {
		return tui.Box(
			tui.Func(func() tui.Node { return tui.Textf("%v %v %v", box.Size(), box.MaxScroll(), box.Padding()) }),
			tui.Box(tui.Box(tui.Box().Style(fmt.Sprint("flex: none; height: ", rows.Get()))).Ref(&box).
				Style(fmt.Sprint("width: 10; height: 4; border: single; overflow: auto; padding: 0 ", padding.Get()))).Show(shown.Get()))
	})
	equal(t, "at first", app.Rows()[0], "(8,2) (0,1) {0 0 0 0}")
	app.Do(func() { rows.Set(9) })
	equal(t, "with more content", app.Rows()[0], "(8,2) (0,7) {0 0 0 0}")
	app.Do(func() { padding.Set(1) })
	equal(t, "with padding", app.Rows()[0], "(6,2) (0,7) {0 1 0 1}")
	app.Do(func() { shown.Set(false) })
	app.Do(func() { shown.Set(true) })
	equal(t, "shown again", app.Rows()[0], "(6,2) (0,7) {0 1 0 1}")
}

func TestHoverFollowsWhatALaterRoundMoves(t *testing.T) {
	var first, second tui.Ref[bool]
	app := tuitest.Start(t, &view{
		setup: func(ctx *tui.Context) { ctx.OnUpdated(func() { second.Set(first.Get()) }) },
		render: func() tui.Node {
			first.Get()
			return tui.Box(tui.If(second.Get(), tui.Text("new")), tui.Text("old"))
		},
	}, 10, 3)
	app.Hover(image.Pt(0, 0))
	app.Do(func() { first.Set(true) })
	equal(t, "hovered", app.Find("text:hover").Text, "new")
}

type todo struct{ Title string }
type todoRow struct{ Todo *todo }

func (r *todoRow) Render() tui.Node { return tui.Text(r.Todo.Title) }

func TestAChangeThroughAPointerShowsWhenTheSliceAlsoGrows(t *testing.T) {
	todos := tui.NewRef([]*todo{{"a"}})
	app := show(t, 10, 3, func() tui.Node {
		return tui.Box(tui.For(todos.Get(), func(item *todo, _ int) tui.Node { return &todoRow{item} }))
	})
	app.Do(func() {
		todos.Update(func(all []*todo) []*todo { all[0].Title = "A"; return append(all, &todo{"b"}) })
	})
	app.Expect("A", "b")
}

type base struct {
	Title string
	count tui.Ref[int]
}
type derived struct{ base }

func (d *derived) Render() tui.Node { return tui.Textf("%s%d", d.Title, d.count.Get()) }

func TestAnEmbeddedStructWithStateStillHasProps(t *testing.T) {
	title := tui.NewRef("a")
	app := show(t, 30, 3, func() tui.Node { d := &derived{}; d.Title = title.Get(); return d })
	app.Do(func() { title.Set("b") })
	app.Expect("b0")
}

func TestAKeptComponentReturnsWithItsWrappersNewProps(t *testing.T) {
	open, n, got := tui.NewRef(true), tui.NewRef(0), -1
	inner := &view{render: func() tui.Node { return stop("x") }}
	app := show(t, 30, 3, func() tui.Node {
		v := n.Get()
		return tui.Use(&tui.KeepAlive{Content: tui.If(open.Get(), inner)}).ID(fmt.Sprint("n", v)).Bind("a", "", func() { got = v })
	})
	app.Do(func() { open.Set(false) })
	app.Do(func() { n.Set(1) })
	app.Do(func() { open.Set(true) })
	app.Press("a")
	equal(t, "what the listener saw", got, 1)
	app.Find("#n1")
}

func TestAPostedFunctionFindsWhatTheHandlerMounted(t *testing.T) {
	var ctx *tui.Context
	var editing tui.Ref[bool]
	var field tui.Element
	app := tuitest.Start(t, &view{
		setup: func(c *tui.Context) { ctx = c },
		render: func() tui.Node {
			return tui.Box(stop("list"), tui.If(editing.Get(), stop("field").Ref(&field))).
				Bind("e", "", func() { editing.Set(true); ctx.Post(field.Focus) })
		},
	}, 10, 3)
	app.Press("e")
	equal(t, "focused", app.Find(":focus").Text, "field")
}
