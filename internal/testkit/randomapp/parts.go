package randomapp

import (
	"github.com/blocktui/blocktui/block"
	"github.com/blocktui/blocktui/vnode"
)

// part builds one node of a template. Row stands for the loop variables in reach.
type part func(b *block.Builder, row int) *vnode.Node

func (a *App) anyPart(depth int, looped bool) part {
	if depth == 0 {
		return a.element(0, looped)
	}
	makers := []func(int, bool) part{
		a.element, a.element, a.element, a.static, a.condition, a.condition, a.loop, a.loop,
		a.component, a.handWritten, a.keyed, a.teleported, a.keptAlive,
	}
	return makers[a.random.IntN(len(makers))](depth, looped)
}

func (a *App) children(depth int, looped bool) func(*block.Builder, int) []*vnode.Node {
	parts := make([]part, 1+a.random.IntN(3))
	for i := range parts {
		parts[i] = a.anyPart(depth, looped)
	}
	return func(b *block.Builder, row int) (nodes []*vnode.Node) {
		for _, p := range parts {
			nodes = append(nodes, p(b, row))
		}
		return nodes
	}
}

// attributes returns a node's own values, each static or bound and flagged.
func (a *App) attributes() func(row int) vnode.Node {
	static := vnode.Node{Class: pick(classes, a.random.Int()), DynamicProps: []string{"title"}}
	for _, flag := range []vnode.PatchFlag{
		vnode.FlagClass, vnode.FlagStyle, vnode.FlagProps, vnode.FlagFullProps, vnode.FlagNeedPatch,
	} {
		if a.chance(0.2) {
			static.Flag |= flag
		}
	}
	value := a.variable()
	return func(row int) vnode.Node {
		n := static
		if n.Flag.Has(vnode.FlagClass) {
			n.Class = pick(classes, value(row))
		}
		if n.Flag.Has(vnode.FlagStyle) {
			n.Style = pick(styles, value(row))
		}
		if n.Flag.Has(vnode.FlagProps) {
			n.Props = []vnode.Prop{{Name: "title", Value: pick(texts, value(row))}}
		}
		if n.Flag.Has(vnode.FlagFullProps) {
			n.Props = []vnode.Prop{{Name: pick([]string{"id", "title"}, value(row)), Value: "t"}}
		}
		n.Hidden = n.Flag.Has(vnode.FlagNeedPatch) && value(row)%3 == 0
		return n
	}
}

func (a *App) element(depth int, looped bool) part {
	attributes := a.attributes()
	if depth == 0 || a.chance(0.2) {
		value := a.variable()
		return func(b *block.Builder, row int) *vnode.Node {
			n := attributes(row)
			n.Tag = "text"
			n.Text = pick(texts, value(row))
			n.Flag |= vnode.FlagText
			return b.Element(n)
		}
	}
	children := a.children(depth-1, looped)
	return func(b *block.Builder, row int) *vnode.Node {
		n := attributes(row)
		n.Tag = "box"
		return b.Element(n, children(b, row)...)
	}
}

func (a *App) block(depth int, looped bool) part {
	site, root := a.site(), a.element(depth, looped)
	if depth > 0 && a.chance(0.3) {
		children := a.children(depth-1, looped)
		root = func(b *block.Builder, row int) *vnode.Node {
			return b.Fragment(vnode.Node{Flag: vnode.FlagStableFragment}, children(b, row)...)
		}
	}
	return func(b *block.Builder, row int) *vnode.Node { return b.Block(b.Open(site), root(b, row)) }
}

func (a *App) static(int, bool) part {
	text := block.Hoist(vnode.Node{Tag: "text", Text: pick(texts, a.random.Int())})
	n := block.Hoist(vnode.Node{Tag: "box", Class: pick(classes, a.random.Int())}, text)
	if a.chance(0.5) {
		n = block.HoistRun(text, n, text)
	}
	return func(*block.Builder, int) *vnode.Node { return n }
}

func (a *App) condition(depth int, looped bool) part {
	value, first, second, none := a.variable(), a.block(depth-1, looped), a.block(depth-1, looped), a.site()
	return func(b *block.Builder, row int) *vnode.Node {
		switch value(row) % 3 {
		case 0:
			return first(b, row)
		case 1:
			return second(b, row)
		}
		return b.Empty(none)
	}
}

func (a *App) loop(depth int, looped bool) part {
	site, list, body := a.site(), &a.lists[a.random.IntN(variables)], a.block(depth-1, true)
	flag, memoized := vnode.FlagUnkeyedFragment, !looped && a.chance(0.3)
	if a.chance(0.7) {
		flag = vnode.FlagKeyedFragment
	}
	return func(b *block.Builder, outer int) *vnode.Node {
		return b.For(site, vnode.Node{Flag: flag}, func() {
			for _, id := range list.Get() {
				build := func() *vnode.Node {
					n := body(b, outer+id)
					if flag == vnode.FlagKeyedFragment {
						n.Key = vnode.KeyOf(id)
					}
					return n
				}
				if memoized {
					b.Row(block.Memo(b, site, vnode.KeyOf(id), a.state(outer), build))
				} else {
					b.Row(build())
				}
			}
		})
	}
}

type state struct {
	row     int
	numbers [variables]int
	lists   [variables][]int
}

func (a *App) state(row int) state {
	s := state{row: row}
	for i := range variables {
		s.numbers[i], s.lists[i] = a.numbers[i].Get(), a.lists[i].Get()
	}
	return s
}

func (a *App) keyed(depth int, looped bool) part {
	value, body := a.variable(), a.block(depth-1, looped)
	return func(b *block.Builder, row int) *vnode.Node {
		n := body(b, row)
		n.Key = vnode.KeyOf(value(row) % 2)
		return n
	}
}

// child is a component with a prop and a slot.
type child struct {
	app     *App
	root    *part
	Row     int
	Content vnode.View
}

func (c *child) Render() vnode.View {
	if c.Row%4 == 3 {
		return c.Content
	}
	return c.app.template(*c.root, c.Row)
}

func (a *App) component(depth int, _ bool) part {
	attributes, value, site := a.attributes(), a.variable(), a.site()
	root, content := a.block(depth-1, true), a.block(depth-1, true)
	return func(b *block.Builder, row int) *vnode.Node {
		n := attributes(row)
		slot := b.Slot(site, func(b *block.Builder) *vnode.Node { return content(b, row) })
		n.Component = &child{app: a, root: &root, Row: value(row), Content: slot}
		return b.Component(n)
	}
}

func (a *App) handWritten(int, bool) part {
	site, value, embedded := a.site(), a.variable(), a.chance(0.5)
	return func(b *block.Builder, row int) *vnode.Node {
		n := &vnode.Node{Shape: vnode.ShapeElement, Tag: "box", Class: pick(classes, value(row))}
		for i := range value(row) % 3 {
			n.Children = append(n.Children, &vnode.Node{Shape: vnode.ShapeElement, Tag: "text", Text: pick(texts, value(row)+i)})
		}
		if embedded {
			return b.Embed(site, n)
		}
		return n
	}
}

// around returns a block that shows a slot inside a hand-written node.
func (a *App) around(content part, wrapper func(row int) vnode.Node) part {
	site, slotSite := a.site(), a.site()
	return func(b *block.Builder, row int) *vnode.Node {
		n := wrapper(row)
		n.Children = []*vnode.Node{block.NodeOf(b.Slot(slotSite, func(b *block.Builder) *vnode.Node { return content(b, row) }))}
		return b.Embed(site, &n)
	}
}

func (a *App) teleported(depth int, looped bool) part {
	target := ""
	if !looped && !a.teleport {
		a.teleport = true
		target = ":root"
	}
	value := a.variable()
	return a.around(a.block(depth-1, looped), func(row int) vnode.Node {
		return vnode.Node{
			Shape: vnode.ShapeTeleport, Text: pick([]string{target, target, ""}, value(row)), Hidden: value(row)%5 == 0,
		}
	})
}

func (a *App) keptAlive(depth int, _ bool) part {
	value, sites := a.variable(), []int{a.site(), a.site(), a.site()}
	pages := []part{a.component(depth, true), a.component(depth, true), a.element(0, true)}
	capacity := []vnode.Prop{{Name: block.CapacityProp, Value: a.random.IntN(2)}}
	page := func(b *block.Builder, row int) *vnode.Node {
		i := value(row) % len(pages)
		return b.Block(b.Open(sites[i]), pages[i](b, row))
	}
	return a.around(page, func(int) vnode.Node { return vnode.Node{Shape: vnode.ShapeKeepAlive, Props: capacity} })
}
