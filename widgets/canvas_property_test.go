package widgets_test

import (
	"fmt"
	"image"
	"math/rand/v2"
	"testing"

	"github.com/blocktui/blocktui/internal/app"
	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/frame/interact"
	"github.com/blocktui/blocktui/internal/frame/surface"
	"github.com/blocktui/blocktui/internal/testkit/seeds"
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/vnode"
	"github.com/blocktui/blocktui/widgets"
)

var (
	easelStyles = []string{
		"", "height: 14; flex: none", "width: 9; height: 4; flex: none; margin-left: 3", "border: round; height: 7; flex: none",
		"padding: 1 2; height: 9; flex: none; background: navy", "padding-bottom: 2; height: 7; flex: none; border: round",
		"width: 40; height: 12; flex: none; color: red", "opacity: 0.5; height: 6; flex: none", "display: none",
		"visibility: hidden", "position: absolute; top: 2; left: 5; width: 11; height: 5", "color: #00ff0080; font-weight: bold",
		"position: fixed; top: 3; left: 8; width: 9; height: 6", "z-index: -1; margin-top: -2; height: 8; flex: none",
	}
	easelOverlays = []string{
		"display: none", "top: 1; left: 3; width: 7; height: 3; background: #444", "inset: 0; background: #0008",
		"top: 4; left: 6; border: single", "top: 0; left: 4; width: 3; height: 100%; background: teal; opacity: 0.6",
	}
	easelTexts = []string{"", "a", " ", "世", "日本語 text", "👩‍👩‍👧x", "two\nlines", "\x1b", "▀"}
	easelPens  = []tui.Pen{{}, {Color: tui.RGB(9, 99, 199)}, {Background: tui.Palette(5), Bold: true}, {Reverse: true}}
)

// easelState is all that an easel shows.
type easelState struct {
	styles  [3]tui.Ref[int] // of two canvases and a picture
	overlay tui.Ref[int]
	rows    tui.Ref[int]
	modal   tui.Ref[bool]
	area    tui.Ref[image.Rectangle] // of the picture
	strokes [2][]func(*tui.Surface)
}

// An easel has a canvas and a picture in a scroll container, a canvas outside it, and things over all of them.
type easel struct {
	State *easelState

	surfaces [2]tui.Surface
	canvases [2]tui.Node
	picture  interact.Drawing
	view     tui.Element
}

func (e *easel) Setup(*tui.Context) {
	for i := range e.canvases {
		canvas := &widgets.Canvas{Surface: &e.surfaces[i], Draw: func(s *tui.Surface) {
			for _, stroke := range e.State.strokes[i] {
				stroke(s)
			}
		}}
		e.canvases[i] = tui.Func(func() tui.Node { return tui.Use(canvas).Style(easelStyles[e.State.styles[i].Get()]) })
	}
}

func (e *easel) renderPicture() tui.Node {
	area := e.State.area.Get()
	e.picture.Fitted.Get()
	e.picture.Clear()
	e.picture.Fill(area, "▀", surface.Ink{Bg: cell.RGB(1, 2, 3)})
	e.picture.SetPicture(surface.Picture{ID: cell.PictureID(area.Dx()), Area: area})
	box := tui.Box().Style("min-height: 3; " + easelStyles[e.State.styles[2].Get()])
	box.VNode().Props = []vnode.Prop{{Name: interact.SurfaceProp, Value: &e.picture}}
	return box
}

func (e *easel) Render() tui.Node {
	lines := func(count int) tui.Node {
		return tui.For(make([]int, count), func(_, i int) tui.Node { return tui.Textf("行 %d 行行行行", i) })
	}
	view := tui.Box(lines(e.State.rows.Get()), e.canvases[0], tui.Func(e.renderPicture), lines(12))
	return tui.Box(
		view.Ref(&e.view).Style("flex: none; height: 9; overflow: auto"),
		e.canvases[1],
		tui.Text("上 over 上").Style("position: absolute; "+easelOverlays[e.State.overlay.Get()]),
		&widgets.Modal{Open: e.State.modal.Get(), Content: tui.Text("世界")},
	).Style("flex: 1; min-height: 0")
}

func randomStroke(random *rand.Rand) func(*tui.Surface) {
	x, y, toX, toY := random.IntN(26)-2, random.IntN(12)-1, random.IntN(40), random.IntN(24)
	text, pen := easelTexts[random.IntN(len(easelTexts))], easelPens[random.IntN(len(easelPens))]
	strokes := []func(*tui.Surface){
		func(s *tui.Surface) { s.Set(x, y, text, pen) },
		func(s *tui.Surface) { s.Text(x, y, text, pen) },
		func(s *tui.Surface) { s.Fill(image.Rect(x, y, toX, toY), text, pen) },
		func(s *tui.Surface) { s.Braille().Line(x, y, toX, toY, pen.Color) },
		func(s *tui.Surface) { s.HalfBlocks().Line(x, y, toX, toY, pen.Background) },
		func(s *tui.Surface) { s.HalfBlocks().Erase(x, y) },
		func(s *tui.Surface) {
			s.Clear()
			s.Fill(image.Rect(0, 0, toX, toY), text, pen)
		},
	}
	return strokes[random.IntN(len(strokes))]
}

func (e *easel) change(random *rand.Rand) {
	switch state := e.State; random.IntN(12) {
	case 0, 1:
		state.styles[random.IntN(len(state.styles))].Set(random.IntN(len(easelStyles)))
	case 2:
		state.overlay.Set(random.IntN(len(easelOverlays)) * random.IntN(2))
	case 3:
		state.rows.Set(random.IntN(5))
	case 4:
		state.modal.Set(random.IntN(4) == 0)
	case 5:
		state.area.Set(image.Rect(random.IntN(9), random.IntN(4), random.IntN(24), random.IntN(9)))
	case 6, 7, 8:
		e.view.ScrollTo(e.view.Scroll().Add(image.Pt(random.IntN(5)/4*(random.IntN(7)-3), random.IntN(7)-3)))
	default:
		which, stroke := random.IntN(2), randomStroke(random)
		state.strokes[which] = append(state.strokes[which], stroke)
		stroke(&e.surfaces[which])
	}
}

func startEasel(state *easelState) (*easel, *app.App) {
	e := &easel{State: state}
	config := tui.Configure()
	config.Width, config.Height = 24, 14
	a := app.New(e, nil, config)
	a.Start()
	return e, a
}

func firstDifference(got, want *cell.Grid) string {
	for y := range want.Bounds().Dy() {
		for x, c := range want.Row(y) {
			if got.Row(y)[x] != c {
				return fmt.Sprintf("the cell at %d,%d is %+v, want %+v in\n%q", x, y, got.Row(y)[x], c, want.Lines())
			}
		}
	}
	return ""
}

func TestCanvasesUnderOverlaysAndScrolledEqualAFreshMount(t *testing.T) {
	for seed := range seeds.Count(t, 25) {
		random := rand.New(rand.NewPCG(seed, 17))
		state := new(easelState)
		live, liveApp := startEasel(state)
		for step := range 40 {
			liveApp.Do(func() {
				for range 1 + random.IntN(3) {
					live.change(random)
				}
			})
			fresh, freshApp := startEasel(state)
			freshApp.Do(func() { fresh.view.ScrollTo(live.view.Scroll()) })
			freshApp.Do(func() { freshApp.Tree.SetDark(false) }) // which paints every cell, so that no shift is trusted
			freshApp.Do(func() { freshApp.Tree.SetDark(true) })
			if difference := firstDifference(liveApp.Grid(), freshApp.Grid()); difference != "" || liveApp.Err() != nil {
				t.Fatalf("seed %d, step %d: %s (%v)", seed, step, difference, liveApp.Err())
			}
			freshApp.Close()
		}
		liveApp.Close()
	}
}
