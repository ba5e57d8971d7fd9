package interp

import (
	"reflect"

	"github.com/blocktui/blocktui/block"
	"github.com/blocktui/blocktui/internal/compiler/eval"
	"github.com/blocktui/blocktui/internal/compiler/expr"
	"github.com/blocktui/blocktui/internal/compiler/ir"
	"github.com/blocktui/blocktui/internal/compiler/source"
	"github.com/blocktui/blocktui/vnode"
)

// render is a place in one run of a template. It is passed by value, so that a
// handler or a slot can keep the one that it was made in.
type render struct {
	*Program
	eval.Env
	b   *block.Builder
	row *row // of the innermost loop

	uncached bool // handlers and slots are made anew
}

func (r render) errorf(at int, format string, args ...any) *source.Error {
	return r.Template.File.Errorf(at, format, args...)
}

// located runs a helper of package block, and gives what it panics with a position.
func (r render) located(at int, helper func()) {
	defer func() {
		switch caught := recover().(type) {
		case nil:
		case *source.Error:
			panic(caught)
		default:
			panic(r.errorf(at, "%v", caught))
		}
	}()
	helper()
}

func (r render) node(n ir.Node) *vnode.Node {
	b := r.b
	switch n := n.(type) {
	case *ir.Element:
		return r.inBlock(n.Site, func() *vnode.Node { return r.element(n) })
	case *ir.Text:
		return r.inBlock(n.Site, func() *vnode.Node { return b.Text(r.text(n.Parts), n.Flag) })
	case *ir.Fragment:
		return r.inBlock(n.Site, func() *vnode.Node {
			return b.Fragment(vnode.Node{Flag: vnode.FlagStableFragment, Key: r.key(n.Key)}, r.nodes(n.Children)...)
		})
	case *ir.Empty:
		return b.Empty(int(n.Site))
	case *ir.If:
		return r.node(r.choose(n))
	case *ir.For:
		return r.fragmentOf(n)
	case *ir.Once:
		return b.Once(int(n.Cache), func() *vnode.Node { return r.node(n.Node) })
	case *ir.Memo:
		return r.memo(n)
	case *ir.Outlet:
		return r.outlet(n)
	}
	return r.hoists[n.(*ir.Hoist).Index]
}

func (r render) nodes(from []ir.Node) []*vnode.Node {
	nodes := make([]*vnode.Node, len(from))
	for i, n := range from {
		nodes[i] = r.node(n)
	}
	return nodes
}

func (r render) inBlock(site ir.Site, build func() *vnode.Node) *vnode.Node {
	if site == 0 {
		return build()
	}
	return r.b.Block(r.b.Open(int(site)), build())
}

// choose returns the branch that holds. Among slots there may be none.
func (r render) choose(n *ir.If) ir.Node {
	for _, branch := range n.Branches {
		if branch.Condition == nil || r.Bool(branch.Condition) {
			return branch.Node
		}
	}
	return nil
}

func (r render) key(x *expr.Expr) vnode.Key {
	if x == nil {
		return vnode.Key{}
	}
	return vnode.KeyOf(r.Any(x))
}

func (r render) memo(n *ir.Memo) *vnode.Node {
	var key vnode.Key
	for i, in := 0, r.row; i < len(n.Loops); i, in = i+1, in.outer {
		key = vnode.KeyOf(block.Both(key, in.key()))
	}
	var deps any
	for _, dep := range n.Deps {
		deps = block.Both(deps, r.Any(dep))
	}
	return block.Memo(r.b, int(n.Cache), key, deps, func() *vnode.Node { return r.node(n.Node) })
}

// cached returns what create gives, which is made once for each instance if index says so.
func cached[T any](r render, index ir.Cache, create func() T) T {
	if index == 0 || r.uncached {
		return create()
	}
	return block.Cached(r.b, int(index), create)
}

func (r render) text(parts []ir.Part) string {
	if text, static := ir.Static(parts); static {
		return text
	}
	pieces := make([]any, len(parts))
	for i, part := range parts {
		pieces[i] = part.Static
		if part.Value != nil {
			pieces[i] = r.display(part.Value)
		}
	}
	return r.b.Join(pieces...)
}

func (r render) display(x *expr.Expr) string {
	return block.Display(r.shown(x, r.Any(x)))
}

// shown returns the value of x, once it has been found fit to show as text.
func (r render) shown(x *expr.Expr, value any) any {
	if reflect.ValueOf(value).Kind() == reflect.Func {
		panic(r.errorf(x.Pos, "%s is a func, which cannot be shown", x.Text).WithCure("call it: " + x.Text + "()"))
	}
	r.WarnOfShownCharacter(x, value)
	return value
}
