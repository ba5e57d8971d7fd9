package gogen

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"

	"github.com/blocktui/blocktui/internal/compiler/expr"
	"github.com/blocktui/blocktui/internal/compiler/ir"
	"github.com/blocktui/blocktui/vnode"
)

// A row may be skipped only if nothing but its stored values decides what it shows. That is not
// so with <slot>, :is or v-bind, since what they are given can change in place.

// followsFromValues reports whether n may be the same whenever its expressions have the same
// values. Types can still show that it is not, which marks the row unfit.
func followsFromValues(n ir.Node) bool {
	all := func(nodes []ir.Node) bool {
		return !slices.ContainsFunc(nodes, func(n ir.Node) bool { return !followsFromValues(n) })
	}
	switch n := n.(type) {
	case *ir.Text, *ir.Empty, *ir.Hoist:
		return true
	case *ir.Fragment:
		return all(n.Children)
	case *ir.If:
		return all(mapped(n.Branches, func(b ir.Branch) ir.Node { return b.Node }))
	case *ir.For:
		return n.Flag != vnode.FlagStableFragment && followsFromValues(n.Row)
	case *ir.Element:
		bindsMap := slices.ContainsFunc(n.Spreads, func(s *ir.Spread) bool { return s.Name == nil })
		choosesSlots := slices.ContainsFunc(n.Slots, func(n ir.Node) bool {
			slot, ok := n.(*ir.Slot)
			return !ok || slot.Dynamic != nil
		})
		return n.Is == nil && !bindsMap && !choosesSlots && all(n.Children)
	}
	return false
}

// skipsUpdate is for a component with dynamic slots, which renders whenever its parent does. It reports whether the row
// may be skipped all the same. That holds for a stock widget, which shows only its props and refs, if none of
// its props or content can change while the row's values stay the same.
func (g *generator) skipsUpdate(e *ir.Element, component types.Type) bool {
	named, ok := component.(*types.Named)
	if !ok || named.Obj().Pkg().Path() != widgetsPath {
		return false
	}
	for _, n := range e.Slots {
		slot := n.(*ir.Slot)
		if slot.Cache == 0 && (slot.Params != nil || !g.isSteady(slot.Root)) {
			return false
		}
	}
	return !slices.ContainsFunc(e.Props, func(p *ir.Prop) bool {
		field := g.field(component, p.Name)
		return p.Value != nil && field != nil && !isBasic(field.Type().Underlying())
	})
}

func isBasic(t types.Type) bool {
	_, basic := types.Unalias(t).(*types.Basic)
	return basic
}

// isSteady reports whether a slot's content is "steady": it changes only with a loop's variable or a ref.
func (g *generator) isSteady(n ir.Node) bool {
	var (
		values   []*expr.Expr
		children []ir.Node
	)
	addParts := func(parts []ir.Part) {
		values = append(values, mapped(parts, func(part ir.Part) *expr.Expr { return part.Value })...)
	}
	switch n := n.(type) {
	case *ir.Empty, *ir.Hoist:
	case *ir.Text:
		addParts(n.Parts)
	case *ir.Fragment:
		values, children = append(values, n.Key), n.Children
	case *ir.If:
		for _, branch := range n.Branches {
			values, children = append(values, branch.Condition), append(children, branch.Node)
		}
	case *ir.Element:
		if n.Component || n.Ref != nil || n.Flag.Has(vnode.FlagFullProps) {
			return false
		}
		addParts(slices.Concat(n.Text, n.Class, n.Style))
		values = append(values, mapped(n.Props, func(p *ir.Prop) *expr.Expr { return p.Value })...)
		values, children = append(values, n.Key, n.Show), n.Children
	default:
		return false
	}
	return !slices.ContainsFunc(values, func(x *expr.Expr) bool { return x != nil && !g.isSteadyBinding(x) }) &&
		!slices.ContainsFunc(children, func(child ir.Node) bool { return !g.isSteady(child) })
}

func (g *generator) isSteadyBinding(x *expr.Expr) bool {
	if x.Kind == expr.Go {
		return g.isSteadyValue(x.Go)
	}
	return !slices.ContainsFunc(x.Items, func(item expr.Item) bool { return !g.isSteadyBinding(item.Value) })
}

// isSteadyValue takes only plain strings, numbers and bools: any other type may have a String method.
func (g *generator) isSteadyValue(x ast.Expr) bool {
	switch x := ast.Unparen(x).(type) {
	case *ast.BasicLit:
		return true
	case *ast.UnaryExpr:
		return x.Op != token.AND && x.Op != token.ARROW && g.isSteadyValue(x.X)
	case *ast.BinaryExpr:
		return g.isSteadyValue(x.X) && g.isSteadyValue(x.Y)
	}
	t := g.steadyPath(x)
	return t != nil && isBasic(t)
}

// steadyPath returns the type at the end of a.b.c, or nil if anything but a ref is read through a pointer.
func (g *generator) steadyPath(x ast.Expr) types.Type {
	owner := g.self
	name, isName := x.(*ast.Ident)
	if selected, ok := x.(*ast.SelectorExpr); ok {
		owner, name = g.steadyPath(selected.X), selected.Sel
	}
	if owner == nil || name == nil {
		return nil
	}
	if v := g.variable(name.Name); isName && v != nil {
		if held, isRef := refValue(v.typ); isRef {
			return held
		}
		return v.typ
	}
	found := g.lookUp(selection{owner, name.Name, true})
	field, isField := found.object.(*types.Var)
	if !isField {
		return nil
	}
	if held, isRef := refValue(field.Type()); isRef && !isPointer(field.Type()) && !found.promoted {
		return held
	}
	if found.indirect || isState(field.Type()) {
		return nil
	}
	return field.Type()
}
