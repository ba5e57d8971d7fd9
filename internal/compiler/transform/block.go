package transform

import (
	"github.com/blocktui/blocktui/internal/compiler/expr"
	"github.com/blocktui/blocktui/internal/compiler/ir"
)

// root returns the one node that a render or a slot returns.
func (t *transformer) root(nodes []ir.Node) ir.Node {
	if len(nodes) == 0 {
		return &ir.Empty{Site: t.site()}
	}
	if len(nodes) > 1 {
		return t.fragment(nodes)
	}
	switch only := nodes[0].(type) {
	case *ir.Text:
		only.Site = t.site()
	case *ir.Element:
		t.open(only)
	}
	return nodes[0]
}

func (t *transformer) open(e *ir.Element) {
	if e.Site == 0 {
		e.Site = t.site()
	}
	t.hoistChildren(e)
}

func (t *transformer) fragment(children []ir.Node) *ir.Fragment {
	return &ir.Fragment{Site: t.site(), Children: t.hoist(children)}
}

// block returns n as a block with the given key, which may be nil. What cannot
// be one itself goes in a fragment.
func (t *transformer) block(n ir.Node, key *expr.Expr) ir.Node {
	switch n := n.(type) {
	case *ir.Element:
		if key == nil || n.Key == nil {
			t.open(n)
			if key != nil {
				n.Key = key
			}
			return n
		}
	case *ir.Fragment:
		if key == nil || n.Key == nil {
			if key != nil {
				n.Key = key
			}
			return n
		}
	case *ir.For, *ir.Outlet, *ir.Memo:
		if key == nil {
			return n
		}
	}
	wrapper := t.fragment([]ir.Node{n})
	wrapper.Key = key
	return wrapper
}
