package frames

import (
	"strconv"

	"github.com/blocktui/blocktui/block"
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/vnode"
)

// Report is a counter above sections of static text. It builds what the compiler
// would for such a template, which at these sizes is too long to keep as a file:
//
//	<box>
//	  <text>{{ Count }}</text>
//	  <box @click="…"> <text>{{ Status }}</text> <text>line</text> … </box> …
//	</box>
//
// With no Sections, the static text is one run and the counter is all that is bound.
type Report struct {
	Nodes, Sections int
	// These leave out the compiler's part of an optimisation.
	NoHoisting, NoCaching, Bail bool

	Count  tui.Ref[int]
	Status tui.Ref[string]
	lines  []string
	run    *vnode.Node
}

var (
	reportSource = &vnode.Source{Format: block.Format}
	clickProp    = []string{"onClick"}
)

// Setup is called by the app.
func (r *Report) Setup(*tui.Context) {
	r.Status.Set("all is well")
	r.Count.Set(1_000_000)
	var hoisted []*vnode.Node
	for i := range r.Nodes / max(r.Sections, 1) {
		r.lines = append(r.lines, "static line "+strconv.Itoa(i))
		hoisted = append(hoisted, block.Hoist(vnode.Node{Tag: "text", Text: r.lines[i]}))
	}
	r.run = block.HoistRun(hoisted...)
}

// Render implements [tui.Node].
func (r *Report) Render() tui.Node { return block.Template(r.render) }

func (r *Report) render(b *block.Builder) *vnode.Node {
	b.Use(reportSource)
	root := vnode.Node{Tag: "box"}
	if r.Bail {
		root.Flag = vnode.FlagBail
	}
	return b.Block(b.Open(0), b.Element(root,
		b.Element(vnode.Node{Tag: "text", Flag: vnode.FlagText, Text: b.Join(r.Count.Get())}),
		r.body(b)))
}

func (r *Report) body(b *block.Builder) *vnode.Node {
	if r.Sections == 0 {
		return r.static(b)
	}
	return r.each(b, 1, r.Sections, func(i int) *vnode.Node {
		status := vnode.Node{Tag: "text", Flag: vnode.FlagText, Text: r.Status.Get()}
		return b.Element(r.section(b, i), b.Element(status), r.static(b))
	})
}

func (r *Report) section(b *block.Builder, index int) vnode.Node {
	listener := func() any { return tui.Listener{Handle: func(*tui.Event) { r.Status.Set("clicked") }} }
	if r.NoCaching {
		props := b.Props(vnode.Prop{Name: "onClick", Value: listener()})
		return vnode.Node{Tag: "box", Flag: vnode.FlagProps, DynamicProps: clickProp, Props: props}
	}
	return vnode.Node{Tag: "box", Props: b.Props(vnode.Prop{Name: "onClick", Value: block.Cached(b, index, listener)})}
}

func (r *Report) static(b *block.Builder) *vnode.Node {
	if !r.NoHoisting {
		return r.run
	}
	return r.each(b, 2, len(r.lines), func(i int) *vnode.Node { return b.Element(vnode.Node{Tag: "text", Text: r.lines[i]}) })
}

// each stands for siblings that a template would write out.
func (r *Report) each(b *block.Builder, site, count int, sibling func(int) *vnode.Node) *vnode.Node {
	flag := vnode.FlagStableFragment
	if r.Bail {
		flag = vnode.FlagBail
	}
	return b.For(site, vnode.Node{Flag: flag}, func() {
		for i := range count {
			b.Row(sibling(i))
		}
	})
}
