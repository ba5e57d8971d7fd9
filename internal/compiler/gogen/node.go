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
		case *ir.Text:
			code = g.inBlock(n.Site, wrapped(g.builder+".Text", g.text(n.Parts), g.flag(n.Flag)))
		case *ir.Empty:
			code = call(g.builder+".Empty", site(n.Site))
		case *ir.Hoist:
			code = g.hoists[n.Index]
		default:
			code = g.nodeMethod(subjectOf(n), func() string { return g.body(n) })
		}
	})
	return code
}

func subjectOf(n ir.Node) subject {
	switch n := n.(type) {
	case *ir.Element:
		return tagSubject(n.Tag, n.Pos)
	case *ir.Outlet:
		return tagSubject("slot", n.Pos)
	case *ir.For:
		return loopSubject(n)
	case *ir.If:
		return subject{"If", "v-if", placeOf(n)}
	case *ir.Once:
		return subject{"Once", "v-once", placeOf(n)}
	case *ir.Memo:
		return subject{"Memo", "remembered nodes", placeOf(n)}
	}
	return subject{"Group", "group that starts", placeOf(n)}
}

// body returns statements that end by returning n's node.
func (g *generator) body(n ir.Node) string {
	var result string
	switch n := n.(type) {
	case *ir.Element:
		return g.element(n)
	case *ir.If:
		return g.choice(n)
	case *ir.For:
		return g.forBody(n)
	case *ir.Outlet:
		return g.outlet(n)
	case *ir.Memo:
		return g.memo(n)
	case *ir.Fragment:
		fields := []string{"Flag: " + g.flag(vnode.FlagStableFragment)}
		if n.Key != nil {
			fields = append(fields, "Key: "+g.key(n.Key))
		}
		result = g.inBlock(n.Site, g.withChildren(g.builder+".Fragment", literal(g.vnode("Node"), fields), n.Children))
	case *ir.Once:
		result = call(g.builder+".Once", strconv.Itoa(int(n.Cache)), g.thunk("return "+g.node(n.Node)+"\n"))
	default:
		result = g.node(n)
	}
	return "return " + result + "\n"
}

func site(s ir.Site) string { return strconv.Itoa(int(s)) }

func (g *generator) inBlock(s ir.Site, root string) string {
	if s == 0 {
		return root
	}
	return call(g.builder+".Block", call(g.builder+".Open", site(s)), root)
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
	return body.String()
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
	args := []string{g.builder + ", " + strconv.Itoa(int(n.Cache)), key, deps, g.thunk("return " + g.node(n.Node) + "\n")}
	return "return " + g.block("Memo") + "(" + lines(args) + ")\n"
}

// pairs makes one value of several, with their types kept so that none is boxed.
func (g *generator) pairs(values []string) string {
	if len(values) == 1 {
		return values[0]
	}
	half := len(values) / 2
	return g.block("Both") + "(" + list([]string{g.pairs(values[:half]), g.pairs(values[half:])}) + ")"
}
