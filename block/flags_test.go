package block_test

import (
	"fmt"
	"math"
	"testing"

	"github.com/blocktui/blocktui/block"
	"github.com/blocktui/blocktui/internal/reactive"
	"github.com/blocktui/blocktui/vnode"
)

// Every value of the node changes, so the log shows which ones a flag skips.
func TestAFlagComparesOnlyWhatItNames(t *testing.T) {
	for flag, want := range map[vnode.PatchFlag][]string{
		0:                                nil,
		vnode.FlagText:                   {"text new"},
		vnode.FlagClass:                  {"class new"},
		vnode.FlagStyle:                  {"style new"},
		vnode.FlagText | vnode.FlagStyle: {"text new", "style new"},
		vnode.FlagProps:                  {"prop listed=new"},
		vnode.FlagFullProps:              {"class new", "style new", "prop listed=new", "prop other=new"},
		vnode.FlagNeedHydration:          nil,
		vnode.FlagNeedPatch:              nil,
	} {
		t.Run(flag.String(), func(t *testing.T) {
			var value reactive.Ref[string]
			app := start(t, inBox(func(b *block.Builder) []*vnode.Node {
				v := value.Get()
				return nodes(b.Element(vnode.Node{
					Tag: "text", Flag: flag, Text: v, Class: v, Style: v, DynamicProps: []string{"listed"},
					Props: b.Props(vnode.Prop{Name: "listed", Value: v}, vnode.Prop{Name: "other", Value: v}),
				}))
			}))
			value.Set("new")
			compared := 2
			if flag == 0 || flag == vnode.FlagNeedHydration {
				compared = 1
			}
			app.frame().did(want...).cost(1, compared)
		})
	}
}

func TestFullPropsRemovesTheMissing(t *testing.T) {
	var name reactive.Ref[string]
	name.Set("a")
	app := start(t, inBox(func(b *block.Builder) []*vnode.Node {
		return nodes(b.Element(vnode.Node{Tag: "text", Flag: vnode.FlagFullProps, Props: b.Props(vnode.Prop{Name: name.Get(), Value: 1})}))
	}))
	name.Set("b")
	app.frame().did("prop a=<nil>", "prop b=1")
}

func TestNeedPatchShowsAndHides(t *testing.T) {
	var hidden reactive.Ref[bool]
	app := start(t, inBox(func(b *block.Builder) []*vnode.Node {
		return nodes(b.Element(vnode.Node{Tag: "text", Flag: vnode.FlagNeedPatch, Hidden: hidden.Get()}))
	}))
	hidden.Set(true)
	app.frame().did("hidden true")
}

func TestPropsOfAnyTypeCompareSafely(t *testing.T) {
	var tick reactive.Ref[int]
	values := []any{[]int{1}, map[int]int{}, func() {}, math.NaN()}
	app := start(t, block.Func(func() vnode.View {
		n := text(fmt.Sprint(tick.Get()))
		for i, value := range values {
			n.Props = append(n.Props, vnode.Prop{Name: fmt.Sprint(i), Value: value})
		}
		return n
	}))
	tick.Set(1)
	app.frame().did("text 1")
}

func TestStableFragmentVisitsOnlyItsDynamicChildren(t *testing.T) {
	var value reactive.Ref[string]
	app := start(t, block.Template(func(b *block.Builder) *vnode.Node {
		return b.Block(b.Open(0), b.Fragment(vnode.Node{Flag: vnode.FlagStableFragment},
			b.Element(vnode.Node{Tag: "text", Text: "static"}),
			b.Element(vnode.Node{Tag: "box"}, b.Element(vnode.Node{Tag: "box"}, dynamicText(b, value.Get())))))
	}))
	value.Set("new")
	app.frame().did("text new").cost(1, 2)
}

func TestBailComparesEverything(t *testing.T) {
	var value reactive.Ref[string]
	app := start(t, block.Template(func(b *block.Builder) *vnode.Node {
		return b.Block(b.Open(0), b.Element(vnode.Node{Tag: "box", Flag: vnode.FlagBail, Class: value.Get()},
			b.Element(vnode.Node{Tag: "text", Text: "static"}), b.Element(vnode.Node{Tag: "text", Text: value.Get()})))
	}))
	value.Set("new")
	app.frame().did("class new", "text new").cost(1, 3)
}

func TestHoistedNodesAreSharedAndNeverCompared(t *testing.T) {
	hoisted := block.Hoist(vnode.Node{Tag: "box"}, block.Hoist(vnode.Node{Tag: "text", Text: "static"}))
	before := fmt.Sprintf("%+v", *hoisted)
	var value reactive.Ref[string]
	view := block.Func(func() vnode.View { return box(hoisted, text(value.Get()), hoisted) })
	first, second := start(t, view), start(t, view)
	value.Set("new")
	for _, app := range []*bench{first, second} {
		app.frame().did("text new").cost(1, 2).shows(`box(box(text"static") text"new" box(text"static"))`)
	}
	if after := fmt.Sprintf("%+v", *hoisted); after != before {
		t.Errorf("the hoisted node became %s", after)
	}
}

func TestAHoistedRunMountsByCloning(t *testing.T) {
	run := block.HoistRun(block.Hoist(vnode.Node{Tag: "text", Text: "a"}), block.Hoist(vnode.Node{Tag: "box"}))
	var copies reactive.Ref[int]
	copies.Set(2)
	app := start(t, block.Func(func() vnode.View {
		n := box()
		for range copies.Get() {
			n.Children = append(n.Children, run)
		}
		return n
	}))
	copies.Set(3)
	app.frame().did("clone text", "clone box").shows(`box(text"a" box text"a" box text"a" box)`)
}

func TestDynamicSlotsAlwaysUpdateTheChild(t *testing.T) {
	for flag, rendered := range map[vnode.PatchFlag]int{0: 1, vnode.FlagDynamicSlots: 2} {
		var tick reactive.Ref[int]
		app := start(t, inBox(func(b *block.Builder) []*vnode.Node {
			tick.Get()
			return nodes(b.Component(vnode.Node{Component: &label{Text: "same"}, Flag: flag}))
		}))
		tick.Set(1)
		app.frame().cost(rendered, rendered+1)
	}
}

func TestOnceIsNeverPatchedButIsReleased(t *testing.T) {
	var value reactive.Ref[string]
	value.Set("first")
	app := start(t, inBox(func(b *block.Builder) []*vnode.Node {
		return nodes(dynamicText(b, value.Get()), b.Once(0, func() *vnode.Node {
			listener := b.Props(vnode.Prop{Name: "onClick", Value: 1})
			return b.Element(vnode.Node{Tag: "box", Props: listener}, b.Component(vnode.Node{Component: &label{Text: value.Get()}}))
		}))
	}))
	value.Set("second")
	app.frame().cost(1, 2).shows(`box(text"second" box[onClick=1](text"first"))`)
	if app.Unmount(); app.live != 0 || app.bound != 0 {
		t.Errorf("%d instances and %d listeners are left", app.live, app.bound)
	}
}

func TestASteadyPatchAllocatesNothing(t *testing.T) {
	var value reactive.Ref[string]
	renderer := block.NewRenderer(quietHost{&host{}}, block.Config{})
	renderer.Mount(inBox(func(b *block.Builder) []*vnode.Node {
		b.Element(vnode.Node{Tag: "box"}) // unused nodes do no harm
		return append(scratch[:0], b.Element(vnode.Node{Tag: "box"}, dynamicText(b, value.Get())))
	}), &element{})
	i := 0
	if allocations := testing.AllocsPerRun(100, func() {
		i++
		value.Set([]string{"a", "b"}[i%2])
		renderer.Frame(nil)
	}); allocations != 0 {
		t.Errorf("%v allocations", allocations)
	}
}

var scratch = make([]*vnode.Node, 1)

type quietHost struct{ *host }

func (quietHost) SetText(e *element, s string) { e.text = s }
