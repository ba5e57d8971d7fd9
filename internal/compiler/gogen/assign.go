package gogen

import (
	"fmt"
	"go/ast"
	"go/token"
	"go/types"

	"github.com/blocktui/blocktui/internal/compiler/expr"
)

// place is somewhere that a path leads to.
type place struct {
	path ast.Expr
	typ  types.Type
	// ref is the last ref on the path, if any. The path then starts at held,
	// which stands for the ref's value.
	ref     ast.Expr
	refType types.Type
	held    *variable

	local  bool // it lies within a variable of the handler
	shared bool // it lies within a variable of a loop or a slot
}

// assign returns the lines for target op value. With redraw, an assignment
// that no ref notices renders the component again.
func (g *generator) assign(target ast.Expr, op token.Token, value ast.Expr, redraw bool) string {
	defer g.release(len(g.variables))
	p := g.locate(target)
	_, whole := refValue(p.typ)
	p = g.enter(p)
	switch {
	case p.shared:
		err := g.errorf(target.Pos(), "%s is a copy, so assigning to it changes nothing", g.written(target))
		panic(err.WithCure(expr.CopyCure))
	case p.ref != nil && g.member(p.refType, "Set") == nil:
		panic(g.errorf(target.Pos(), "%s is computed, so it cannot be assigned to", g.written(target)))
	case !g.check(p.path).assignable:
		panic(g.errorf(target.Pos(), "cannot assign to %s", g.written(target)))
	}
	var given ast.Expr
	if op == token.ASSIGN {
		given = g.assignable(value, p.typ, g.written(target))
	} else {
		given = g.translateFor(value, p.typ)
		operation := &ast.BinaryExpr{X: g.translate(target), OpPos: value.Pos(), Op: expr.Operator(op), Y: given}
		g.mustAssign(operation, p.typ, g.written(target))
	}
	code := types.ExprString(given)
	switch {
	case p.ref == nil && (p.local || !redraw):
		return g.line(assignment(p.path, op, code), target)
	case p.ref == nil:
		return g.line(assignment(p.path, op, code), target) + g.builder + ".Changed()\n"
	case whole && op == token.ASSIGN:
		return g.line(call(types.ExprString(p.ref)+".Set", code), target)
	}
	// The program's code must not run while the ref is locked: it might write to it.
	var first string
	if calls(value) && g.check(given).Value == nil {
		name := g.declare("", "value", p.typ).goName
		first, code = name+" := "+g.line(code, value), name
	}
	if calls(target) {
		first += g.indexesFirst(p.path, target)
	}
	kind := g.typeString(p.held.typ)
	update := g.line(fmt.Sprintf("%s.Update(func(%s %s) %[3]s {\n%s\nreturn %[2]s\n})",
		types.ExprString(p.ref), p.held.goName, kind, assignment(p.path, op, code)), target)
	if first != "" {
		return "{\n" + first + update + "}\n"
	}
	return update
}

// indexesFirst moves each index on path that makes a call into a variable, and returns the lines that set those.
func (g *generator) indexesFirst(path, target ast.Expr) string {
	switch step := path.(type) {
	case *ast.ParenExpr:
		return g.indexesFirst(step.X, target)
	case *ast.StarExpr:
		return g.indexesFirst(step.X, target)
	case *ast.SelectorExpr:
		return g.indexesFirst(step.X, target)
	case *ast.IndexExpr:
		lines := g.indexesFirst(step.X, target)
		if calls(step.Index) && g.check(step.Index).Value == nil {
			name := g.declare("", "index", g.valueType(step.Index)).goName
			lines += name + " := " + g.line(types.ExprString(step.Index), target)
			step.Index = &ast.Ident{NamePos: step.Lbrack, Name: name}
		}
		return lines
	}
	return ""
}

// notify returns the line that tells of a change in place to target: through its
// ref if it is in one, and otherwise with a redraw.
func (g *generator) notify(target ast.Expr) string {
	defer g.release(len(g.variables))
	switch p := g.enter(g.locate(target)); {
	case p.ref == nil && p.local:
		return ""
	case p.ref == nil:
		return g.builder + ".Changed()\n"
	case g.member(p.refType, "Set") == nil:
		panic(g.errorf(target.Pos(), "%s is computed, so it cannot be assigned to", g.written(target)))
	default:
		const format = "%s.Update(func(%s %s) %[3]s { return %[2]s })\n"
		return fmt.Sprintf(format, types.ExprString(p.ref), p.held.goName, g.typeString(p.held.typ))
	}
}

func assignment(path ast.Expr, op token.Token, value string) string {
	switch {
	case op == token.ADD_ASSIGN && value == "1":
		return types.ExprString(path) + "++"
	case op == token.SUB_ASSIGN && value == "1":
		return types.ExprString(path) + "--"
	}
	return types.ExprString(path) + " " + op.String() + " " + value
}

func calls(x ast.Expr) (found bool) {
	ast.Inspect(x, func(n ast.Node) bool {
		_, isCall := n.(*ast.CallExpr)
		found = found || isCall
		return !found
	})
	return found
}

// enter steps into p if it is a ref.
func (g *generator) enter(p place) place {
	value, ok := refValue(p.typ)
	if !ok {
		return p
	}
	held := g.declare("", "v", value)
	return place{path: &ast.Ident{NamePos: p.path.Pos(), Name: held.goName}, typ: value, ref: p.path, refType: p.typ, held: held}
}

// locate follows the path x. Only its last ref is written; any before it are read.
func (g *generator) locate(x ast.Expr) place {
	whole, t := g.raw(x)
	if t == nil {
		t = g.valueType(whole)
	}
	var (
		owner ast.Expr
		step  func(from ast.Expr) ast.Expr
	)
	switch translated := ast.Unparen(whole).(type) {
	case *ast.SelectorExpr:
		if written, ok := ast.Unparen(x).(*ast.SelectorExpr); ok && !g.isPackage(translated.X) {
			owner = written.X
			step = func(from ast.Expr) ast.Expr { return &ast.SelectorExpr{X: from, Sel: translated.Sel} }
		}
	case *ast.IndexExpr:
		owner = ast.Unparen(x).(*ast.IndexExpr).X
		step = func(from ast.Expr) ast.Expr {
			return &ast.IndexExpr{X: from, Lbrack: translated.Lbrack, Index: translated.Index, Rbrack: translated.Rbrack}
		}
	case *ast.StarExpr:
		owner = ast.Unparen(x).(*ast.StarExpr).X
		step = func(from ast.Expr) ast.Expr { return &ast.StarExpr{Star: translated.Star, X: from} }
	}
	if _, isRef := refValue(t); isRef || owner == nil {
		p := place{path: whole, typ: t}
		if name, ok := ast.Unparen(x).(*ast.Ident); ok && g.variable(name.Name) != nil {
			p.shared = g.variable(name.Name).shared
			p.local = !p.shared
		}
		return p
	}
	p := g.enter(g.locate(owner))
	switch p.typ.Underlying().(type) {
	case *types.Struct, *types.Array:
	default:
		p.local, p.shared = false, false
	}
	if _, starred := p.path.(*ast.StarExpr); starred {
		p.path = &ast.ParenExpr{Lparen: x.Pos(), X: p.path, Rparen: x.Pos()}
	}
	p.path, p.typ = step(p.path), t
	return p
}

func (g *generator) isPackage(translated ast.Expr) bool {
	name, ok := translated.(*ast.Ident)
	if ok {
		_, ok = g.objects[name.Name].(*types.PkgName)
	}
	return ok
}
