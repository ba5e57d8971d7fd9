package gogen

import (
	"strconv"
	"strings"

	"github.com/blocktui/blocktui/internal/compiler/ir"
	"github.com/blocktui/blocktui/vnode"
)

// node returns an expression of type *vnode.Node.
func (g *generator) node(n ir.Node) (code string) {
	g.attempt(func() {
		switch n := n.(type) {
		case *ir.Element:
			code = g.inBlock(n.Site, g.element(n))
		case *ir.Text:
			code = g.inBlock(n.Site, call(g.builder+".Text", g.text(n.Parts), g.flag(n.Flag)))
		case *ir.Fragment:
			fields := []string{"Flag: " + g.flag(vnode.FlagStableFragment)}
			if n.Key != nil {
				fields = append(fields, "Key: "+g.key(n.Key))
			}
			code = g.inBlock(n.Site, withChildren(g.builder+".Fragment", literal(g.vnode("Node"), fields), mapped(n.Children, g.node)))
		case *ir.Empty:
			code = call(g.builder+".Empty", site(n.Site))
		case *ir.If:
			code = g.choice(n)
		case *ir.For:
			code = g.forNode(n)
		case *ir.Once:
			code = call(g.builder+".Once", strconv.Itoa(int(n.Cache)), g.thunk("return "+g.node(n.Node)+"\n"))
		case *ir.Memo:
			code = g.memo(n)
		case *ir.Outlet:
			code = g.outlet(n)
		case *ir.Hoist:
			code = g.hoists[n.Index]
		}
	})
	return code
}

func site(s ir.Site) string { return strconv.Itoa(int(s)) }

func (g *generator) inBlock(s ir.Site, root string) string {
	if s == 0 {
		return root
	}
	return call(g.builder+".Block", call(g.builder+".Open", site(s)), root)
}

func withChildren(function, node string, children []string) string {
	if len(children) == 0 {
		return call(function, node)
	}
	return function + "(" + node + "," + lines(children) + ")"
}

// thunk returns a func that builds a node.
func (g *generator) thunk(body string) string {
	return "func() *" + g.vnode("Node") + " {\n" + body + "}"
}

var flagNames = []string{
	"FlagText", "FlagClass", "FlagStyle", "FlagProps", "FlagFullProps", "FlagNeedHydration",
	"FlagStableFragment", "FlagKeyedFragment", "FlagUnkeyedFragment", "FlagNeedPatch", "FlagDynamicSlots",
}

func (g *generator) flag(f vnode.PatchFlag) string {
	var set []string
	for bit, name := range flagNames {
		if f.Has(1 << bit) {
			set = append(set, g.vnode(name))
		}
	}
	if len(set) == 0 {
		return "0"
	}
	return strings.Join(set, " | ")
}

func (g *generator) choice(n *ir.If) string {
	if g.row != nil {
		return g.storedChoice(n)
	}
	var body strings.Builder
	for _, branch := range n.Branches {
		if branch.Condition == nil {
			body.WriteString("return " + g.node(branch.Node) + "\n")
			break
		}
		g.attempt(func() { body.WriteString("if " + g.condition(branch.Condition)) })
		body.WriteString(" {\nreturn " + g.node(branch.Node) + "\n}\n")
	}
	return g.thunk(body.String()) + "()"
}

func (g *generator) memo(n *ir.Memo) string {
	key, deps := g.vnode("Key")+"{}", "struct{}{}"
	if len(n.Loops) > 0 {
		key = g.pairs(mapped(n.Loops, func(loop *ir.For) string { return g.rows[loop]() }))
	}
	if len(n.Loops) > 1 {
		key = call(g.vnode("KeyOf"), key)
	}
	if len(n.Deps) > 0 {
		deps = g.pairs(mapped(n.Deps, g.code))
	}
	return call(g.block("Memo"), g.builder, strconv.Itoa(int(n.Cache)), key, deps, g.thunk("return "+g.node(n.Node)+"\n"))
}

// pairs makes one value of several, with their types kept so that none is boxed.
func (g *generator) pairs(values []string) string {
	if len(values) == 1 {
		return values[0]
	}
	half := len(values) / 2
	return call(g.block("Both"), g.pairs(values[:half]), g.pairs(values[half:]))
}

func (g *generator) hoist(h *ir.Hoist) string {
	if h.Run {
		return g.block("HoistRun") + "(" + lines(mapped(h.Nodes, g.static)) + ")"
	}
	return g.static(h.Nodes[0])
}

func (g *generator) static(n ir.Node) string {
	if text, ok := n.(*ir.Text); ok {
		content, _ := ir.Static(text.Parts)
		return call(g.block("Hoist"), literal(g.vnode("Node"), []string{g.position(text.Pos), "Text: " + strconv.Quote(content)}))
	}
	e := n.(*ir.Element)
	fields := g.attributes(e)
	if len(e.Props) > 0 {
		props := mapped(e.Props, func(p *ir.Prop) prop { return g.elementProp(e, p, nil) })
		fields = append(fields, "Props: "+g.propList(props))
	}
	return withChildren(g.block("Hoist"), literal(g.vnode("Node"), fields), mapped(e.Children, g.static))
}
