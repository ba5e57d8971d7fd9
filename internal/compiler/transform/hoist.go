package transform

import "github.com/blocktui/blocktui/internal/compiler/ir"

// A run of static siblings is worth cloning once it has this many nodes, or this
// many elements with attributes. The numbers are Vue's.
const (
	runNodes   = 20
	runDressed = 5
)

// classifyStatic notes whether a finished element is static. If so its children are
// hoisted with it; if not, they are hoisted now.
func (t *transformer) classifyStatic(e *ir.Element) {
	static := e.Flag == 0 && e.Site == 0 && e.Key == nil && len(e.Listeners) == 0
	for _, child := range e.Children {
		static = static && t.isStatic(child)
	}
	if static {
		t.static[e] = true
	} else {
		e.Children = t.hoist(e.Children)
	}
}

func (t *transformer) isStatic(n ir.Node) bool {
	if text, ok := n.(*ir.Text); ok {
		return text.Flag == 0
	}
	return t.static[n]
}

// hoistChildren is for an element that must be built on each render after all,
// as the root of a block is.
func (t *transformer) hoistChildren(e *ir.Element) {
	if t.static[e] {
		delete(t.static, e)
		e.Children = t.hoist(e.Children)
	}
}

// hoist replaces the static nodes among siblings.
func (t *transformer) hoist(siblings []ir.Node) []ir.Node {
	var out []ir.Node
	add := func(nodes []ir.Node, run bool) {
		h := &ir.Hoist{Index: len(t.out.Hoists), Nodes: nodes, Run: run}
		t.out.Hoists, out = append(t.out.Hoists, h), append(out, h)
	}
	for len(siblings) > 0 {
		n := 0
		for n < len(siblings) && t.isStatic(siblings[n]) {
			n++
		}
		switch nodes, dressed := weigh(siblings[:n]); {
		case n == 0:
			out, n = append(out, siblings[0]), 1
		case nodes >= runNodes || dressed >= runDressed:
			add(siblings[:n], true)
		default:
			for i := range n {
				add(siblings[i:i+1], false)
			}
		}
		siblings = siblings[n:]
	}
	return out
}

func weigh(static []ir.Node) (nodes, dressed int) {
	for _, n := range static {
		nodes++
		if e, ok := n.(*ir.Element); ok {
			inside, dressedInside := weigh(e.Children)
			nodes, dressed = nodes+inside, dressed+dressedInside
			if len(e.Class)+len(e.Style)+len(e.Props) > 0 {
				dressed++
			}
		}
	}
	return nodes, dressed
}
