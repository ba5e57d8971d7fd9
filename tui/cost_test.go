package tui_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/block"
	"github.com/blocktui/blocktui/internal/app"
	"github.com/blocktui/blocktui/internal/testkit/randomapp"
	"github.com/blocktui/blocktui/internal/testkit/seeds"
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/tui/tuitest"
	"github.com/blocktui/blocktui/vnode"
)

// amongStatic shows one changing text above 10,000 static ones, all in one block.
func amongStatic(changing func() vnode.Node) tui.Node {
	static := make([]*vnode.Node, 10_000)
	for i := range static {
		static[i] = block.Hoist(vnode.Node{Tag: "text", Text: fmt.Sprint("row ", i)})
	}
	run := block.HoistRun(static...)
	return block.Template(func(b *block.Builder) *vnode.Node {
		return b.Block(b.Open(0), b.Element(vnode.Node{Tag: "box"},
			b.Element(vnode.Node{Tag: "box", Style: "width: 20; height: 4; border: single; flex: none"}, b.Element(changing())),
			run))
	})
}

func TestASmallChangeCostsLittle(t *testing.T) {
	text, style := tui.NewRef("load 1234"), tui.NewRef("")
	screen := tuitest.Start(t, amongStatic(func() vnode.Node {
		return vnode.Node{Tag: "text", Text: text.Get(), Style: style.Get(), Flag: vnode.FlagText | vnode.FlagStyle}
	}), 80, 24)

	screen.Do(func() { text.Set("load 1235") })
	got := screen.Stats()
	equal(t, "one digit", got, tui.Stats{Frame: 2, Rendered: 1, Compared: 2, Painted: 1, Flushed: 1})

	screen.Do(func() { style.Set("color: red") })
	got = screen.Stats()
	equal(t, "boxes laid out for a colour", got.LaidOut, 0)
	equal(t, "cells flushed for a colour", got.Flushed, len("load 1235"))

	screen.Do(func() { text.Set("load 1235 and rising fast") })
	equal(t, "boxes laid out for longer text: the text and its panel", screen.Stats().LaidOut, 2)
	equal(t, "its second line", screen.Rows()[2], "│rising fast       │")
}

func TestManyWritesInAHandlerMakeOneFrame(t *testing.T) {
	var n tui.Ref[int]
	screen := show(t, 10, 1, func() tui.Node {
		return tui.Textf("%d", n.Get()).Bind("a", "", func() {
			for range 1000 {
				raise(&n)
			}
		})
	})
	screen.Press("a")
	screen.Expect("1000")
	equal(t, "frames", screen.Stats().Frame, 2)
	equal(t, "renders", screen.Stats().Rendered, 1)
}

func TestPatchEqualsFullDiffEqualsFreshMountOnScreen(t *testing.T) {
	options := []tui.Option{tui.WithStyles("random.css", randomapp.Sheet), tui.WithWarnings(func(error) {})}
	start := func(view tui.Node, plain bool) *app.App {
		config := tui.Configure(options...)
		if config.Width, config.Height = 40, 20; plain {
			config.Disable, config.FullLayout, config.FullPaint = block.AllOptimizations, true, true
		}
		a := app.New(view, nil, config)
		a.Start()
		return a
	}
	for seed := range seeds.Count(t, 100) {
		random := randomapp.New(seed)
		fast, slow := start(random.View(), false), start(random.View(), true)
		for step := range 12 {
			random.Change()
			random.Change()
			fresh := start(random.View(), false)
			for name, a := range map[string]*app.App{"patch": fast, "full diff": slow} {
				a.Do(nil)
				for y := range 20 {
					if !slices.Equal(a.Grid().Row(y), fresh.Grid().Row(y)) || a.Err() != nil {
						t.Fatalf("seed %d, step %d: row %d of the %s differs (%v):\n%s\nwant\n%s", seed, step, y, name, a.Err(),
							strings.Join(a.Grid().Lines(), "\n"), strings.Join(fresh.Grid().Lines(), "\n"))
					}
				}
			}
			fresh.Close()
		}
		fast.Close()
		slow.Close()
	}
}
