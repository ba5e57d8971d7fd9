package tui_test

import (
	"image"
	"testing"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
)

func TestInViewFollowsAnyAncestor(t *testing.T) {
	var page, tall tui.Element
	above, shown := tui.NewRef("height: 1"), tui.NewRef(true)
	status := tui.Func(func() tui.Node { return tui.Textf("%v", tall.InView()) })
	app := tuitest.Start(t, tui.Func(func() tui.Node {
		content := tui.Box(tui.Box().Style(above.Get()), tui.Box().Ref(&tall).Style("height: 50; padding: 1").Show(shown.Get()))
		scroller := tui.Box(content.Style("flex: none")).Ref(&page).Style("height: 5; overflow: auto; overflow-anchor: none")
		return tui.Box(status, scroller)
	}), 20, 8, tui.WithStyles("test.css", "box { scrollbar-width: none }"))
	app.Expect("(0,0)-(18,3)")
	app.Do(func() { page.ScrollTo(image.Pt(0, 12)) })
	app.Expect("(0,10)-(18,15)")
	app.Do(func() { above.Set("height: 4") })
	app.Expect("(0,7)-(18,12)")
	app.Do(func() { above.Set("height: 40") })
	app.Expect("(0,0)-(0,0)")
	app.Do(func() { above.Set("height: 1") })
	app.Do(func() { shown.Set(false) })
	app.Expect("(0,0)-(0,0)")
}

func TestExactWidthIsWhereTextWraps(t *testing.T) {
	var half tui.Element
	app := tuitest.Start(t, tui.Func(func() tui.Node {
		return tui.Box(tui.Textf("%d %.1f", half.Size().X, half.ExactWidth()), tui.Text("abcdef").Ref(&half).Style("width: 50%"))
	}), 11, 3)
	app.Expect("6 5.5", "abcde", "f")
	app.Resize(12, 3)
	app.Expect("6 6.0", "abcdef")
}

type printed struct{ ctx *tui.Context }

func (p *printed) Setup(ctx *tui.Context) { p.ctx = ctx }

func (p *printed) Render() tui.Node { return tui.Textf("%v", p.ctx.Printing()) }

func TestOnlyAFrameAsTallAsItsContentIsPrinting(t *testing.T) {
	for height, want := range []string{"true", "false"} {
		if frame, err := tui.RenderFrame(new(printed), 10, height); err != nil || frame.String() != want {
			t.Errorf("at a height of %d it is %q, %v", height, frame, err)
		}
	}
	tuitest.Start(t, new(printed), 10, 1).Expect("false")
}
