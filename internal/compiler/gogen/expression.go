package gogen

import (
	"cmp"
	"go/ast"
	"go/token"
	"go/types"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/blocktui/blocktui/internal/compiler/expr"
	"github.com/blocktui/blocktui/internal/compiler/source"
)

// translate returns x as Go that the generated file can hold: names resolved and
// refs unwrapped. It keeps the template's positions, and never changes x.
func (g *generator) translate(x ast.Expr) ast.Expr {
	if x == nil {
		return nil
	}
	translated, _ := unwrap(g.raw(x))
	return translated
}

func unwrap(x ast.Expr, t types.Type) (ast.Expr, types.Type) {
	value, ok := refValue(t)
	if !ok {
		return x, t
	}
	if _, starred := x.(*ast.StarExpr); starred {
		x = &ast.ParenExpr{Lparen: x.Pos(), X: x, Rparen: x.Pos()}
	}
	return &ast.CallExpr{Fun: selecting(x, "Get", x.Pos()), Lparen: x.Pos(), Rparen: x.Pos()}, value
}

func selecting(x ast.Expr, name string, at token.Pos) ast.Expr {
	return &ast.SelectorExpr{X: x, Sel: &ast.Ident{NamePos: at, Name: name}}
}

// translateFor gives a pointer to a ref or a ListRef where one is wanted.
func (g *generator) translateFor(x ast.Expr, wanted types.Type) ast.Expr {
	if _, ok := expr.AsConditional(x); ok {
		return g.conditional(x, wanted, nil)
	}
	translated, t := g.raw(x)
	_, isRef := refValue(t)
	if _, wantsList := listItem(wanted); wantsList && isRef {
		translated, t = unwrap(translated, t)
	}
	if isState(t) && isState(wanted) && isPointer(wanted) {
		return pointerTo(translated, t)
	}
	translated, _ = unwrap(translated, t)
	return translated
}

// raw translates x but leaves it wrapped. The type is nil where x cannot be a ref.
func (g *generator) raw(x ast.Expr) (ast.Expr, types.Type) {
	typed := func(x ast.Expr) (ast.Expr, types.Type) {
		if result := g.check(x); result.isValue {
			return x, result.Type
		}
		return x, nil
	}
	switch x := x.(type) {
	case *ast.Ident:
		return g.name(x)
	case *ast.SelectorExpr:
		return g.selector(x)
	case *ast.CallExpr:
		return typed(g.call(x))
	case *ast.IndexExpr:
		return typed(g.index(x))
	case *ast.StarExpr:
		return typed(&ast.StarExpr{Star: x.Star, X: g.translate(x.X)})
	case *ast.TypeAssertExpr:
		if x.Type == nil {
			panic(g.errorf(x.Lparen, ".(type) needs a switch"))
		}
		return typed(&ast.TypeAssertExpr{X: g.translate(x.X), Lparen: x.Lparen, Type: g.typeExpr(x.Type), Rparen: x.Rparen})
	case *ast.ParenExpr:
		inner, t := g.raw(x.X)
		return &ast.ParenExpr{Lparen: x.Lparen, X: inner, Rparen: x.Rparen}, t
	}
	return g.compound(x), nil
}

func (g *generator) compound(x ast.Expr) ast.Expr {
	switch x := x.(type) {
	case *ast.BasicLit:
		if text, err := strconv.Unquote(x.Value); err == nil && x.Value[0] == '`' {
			return &ast.BasicLit{ValuePos: x.ValuePos, Kind: x.Kind, Value: strconv.Quote(text)}
		}
		return x
	case *ast.UnaryExpr:
		return g.unary(x)
	case *ast.BinaryExpr:
		return g.binary(x)
	case *ast.SliceExpr:
		slice := *x
		slice.X, slice.Low, slice.High, slice.Max = g.translate(x.X), g.translate(x.Low), g.translate(x.High), g.translate(x.Max)
		return &slice
	case *ast.IndexListExpr:
		return &ast.IndexListExpr{X: g.translate(x.X), Lbrack: x.Lbrack, Indices: mapped(x.Indices, g.typeExpr), Rbrack: x.Rbrack}
	case *ast.CompositeLit:
		composite := g.composite(x, nil)
		return g.opaque(printComposite(composite), g.valueType(composite), x.Pos())
	case *ast.FuncLit:
		return g.function(x)
	}
	return g.typeExpr(x)
}

func mapped[From, To any](from []From, convert func(From) To) []To {
	to := make([]To, len(from))
	for i, item := range from {
		to[i] = convert(item)
	}
	return to
}

func (g *generator) unary(x *ast.UnaryExpr) ast.Expr {
	inner, t := g.raw(x.X)
	if x.Op != token.AND {
		inner, _ = unwrap(inner, t)
	}
	if _, twice := inner.(*ast.UnaryExpr); twice { // - -x must not print as --x
		inner = &ast.ParenExpr{Lparen: inner.Pos(), X: inner, Rparen: inner.Pos()}
	}
	return &ast.UnaryExpr{OpPos: x.OpPos, Op: x.Op, X: inner}
}

// binary translates an operation.
func (g *generator) binary(x *ast.BinaryExpr) ast.Expr {
	if _, ok := expr.AsConditional(x); ok {
		return g.conditional(x, nil, nil)
	}
	left, right, leftType, rightType := g.operands(x)
	plain := &ast.BinaryExpr{OpPos: x.OpPos, Op: x.Op}
	plain.X, _ = unwrap(left, leftType)
	plain.Y, _ = unwrap(right, rightType)
	g.warnOfOperation(x, plain.X)
	switch g.list.KeySide(x) {
	case nil:
		return plain
	case x.X:
		return g.keyComparison(plain, plain.X, right, rightType)
	}
	return g.keyComparison(plain, plain.Y, left, leftType)
}

// pointerTo returns x, of type t, as a pointer.
func pointerTo(x ast.Expr, t types.Type) ast.Expr {
	if isPointer(t) {
		return x
	}
	return &ast.UnaryExpr{OpPos: x.Pos(), Op: token.AND, X: x}
}

// index translates x[i], which for a ListRef is x.At(i).
func (g *generator) index(x *ast.IndexExpr) ast.Expr {
	of, t := unwrap(g.raw(x.X))
	index := g.translate(x.Index)
	if _, isList := listItem(t); isList {
		return &ast.CallExpr{Fun: selecting(of, "At", x.Lbrack), Lparen: x.Lbrack, Args: []ast.Expr{index}, Rparen: x.Rbrack}
	}
	return &ast.IndexExpr{X: of, Lbrack: x.Lbrack, Index: index, Rbrack: x.Rbrack}
}

// name resolves an identifier: a variable, then a field or a method, then the package.
func (g *generator) name(x *ast.Ident) (ast.Expr, types.Type) {
	if v := g.variable(x.Name); v != nil {
		return &ast.Ident{NamePos: x.NamePos, Name: v.use()}, v.typ
	}
	if member := g.member(g.self, x.Name); member != nil {
		return selecting(&ast.Ident{NamePos: x.NamePos, Name: g.receiver}, x.Name, x.NamePos), g.typeOf(member, x)
	}
	if object := g.outer(x.Name); object != nil {
		return x, g.typeOf(object, x)
	}
	owner := g.component.Obj().Name()
	switch {
	case x.Name == expr.Event:
		panic(g.errorf(x.Pos(), "this event has no value for $event"))
	case g.packages[x.Name] != nil:
		panic(g.errorf(x.Pos(), "%s is a package, not a value", x.Name))
	}
	known := slices.Concat(g.members(g.self), g.Types.Scope().Names(), slices.Collect(maps.Keys(g.packages)))
	for _, v := range g.variables {
		known = append(known, v.name)
	}
	cure := source.DidYouMean(x.Name, known, "")
	if strings.HasPrefix(g.file.Text[min(expr.Offset(x.End()), len(g.file.Text)):], ".") && !x.IsExported() {
		cure = source.DidYouMean(x.Name, known, "if it is a package, name it in <import>")
	}
	cure = cmp.Or(g.template.Cures[x.Pos()], expr.NameCure(x.Name), cure)
	panic(g.errorf(x.Pos(), "%s has no field or method %s", owner, x.Name).WithCure(cure))
}

// outer returns a type parameter, a member of the package or one of Go's own names.
func (g *generator) outer(name string) types.Object {
	if param, ok := g.objects[name].(*types.TypeName); ok {
		return param
	}
	if g.packages[name] != nil && g.Types.Scope().Lookup(name) == nil {
		return nil
	}
	_, object := g.Types.Scope().LookupParent(name, token.NoPos)
	return object
}

// typeOf returns the type of an object that is a value, and nil for any other.
func (g *generator) typeOf(object types.Object, use ast.Node) types.Type {
	switch object.(type) {
	case *types.Var, *types.Func, *types.Const:
		if !valid(object.Type()) {
			panic(g.unknownType(use))
		}
		return object.Type()
	}
	return nil
}

// namesPackage reports whether a name is an import's, and nothing hides it.
func (g *generator) namesPackage(name string) bool {
	return g.packages[name] != nil && g.variable(name) == nil && g.member(g.self, name) == nil && g.outer(name) == nil
}

func (g *generator) selector(x *ast.SelectorExpr) (ast.Expr, types.Type) {
	if name, ok := x.X.(*ast.Ident); ok && g.namesPackage(name.Name) {
		return g.qualified(g.packages[name.Name], x)
	}
	of, t := g.raw(x.X)
	// A ref's own methods come first, so Count.Set(0) and Count.Get() mean what they do in Go.
	if _, isRef := refValue(t); isRef && g.member(t, x.Sel.Name) == nil {
		of, t = unwrap(of, t)
	}
	if t == nil {
		t = g.check(of).Type
	}
	return &ast.SelectorExpr{X: of, Sel: x.Sel}, g.typeOf(g.mustMember(t, x), x.Sel)
}

func (g *generator) mustMember(t types.Type, x *ast.SelectorExpr) types.Object {
	if member := g.member(t, x.Sel.Name); member != nil {
		return member
	}
	cure := expr.MemberCure(g.written(x.X), x.Sel.Name, source.DidYouMean(x.Sel.Name, g.members(t), ""))
	if _, isMap := t.Underlying().(*types.Map); isMap && x.Sel.Name != "length" {
		cure = "write " + g.written(x.X) + "[`" + x.Sel.Name + "`]"
	}
	panic(g.errorf(x.Sel.Pos(), "%s has no field or method %s", g.describe(pointee(t)), x.Sel.Name).WithCure(cure))
}

func (g *generator) qualified(pkg *types.Package, x *ast.SelectorExpr) (ast.Expr, types.Type) {
	object := pkg.Scope().Lookup(x.Sel.Name)
	if object == nil || !object.Exported() {
		exported := slices.DeleteFunc(pkg.Scope().Names(), func(name string) bool { return !token.IsExported(name) })
		cure := source.DidYouMean(x.Sel.Name, exported, "")
		panic(g.errorf(x.Sel.Pos(), "package %s has no %s", pkg.Name(), x.Sel.Name).WithCure(cure))
	}
	name := g.importAs(pkg.Path(), pkg.Name())
	g.objects[name] = types.NewPkgName(token.NoPos, g.Types, name, pkg)
	return &ast.SelectorExpr{X: &ast.Ident{NamePos: x.Pos(), Name: name}, Sel: x.Sel}, g.typeOf(object, x.Sel)
}

func (g *generator) call(x *ast.CallExpr) ast.Expr {
	translated := *x
	var callee types.Type
	translated.Fun, callee = unwrap(g.raw(x.Fun))
	var signature *types.Signature
	if callee != nil {
		signature, _ = callee.Underlying().(*types.Signature)
	}
	translated.Args = make([]ast.Expr, len(x.Args))
	for i, arg := range x.Args {
		translated.Args[i] = g.translateFor(arg, parameterType(signature, i, x.Ellipsis.IsValid()))
	}
	if length := g.listLength(&translated); length != nil {
		return length
	}
	return &translated
}

// parameterType returns the type that the ith argument of a call needs, or nil. The signature may be nil.
func parameterType(signature *types.Signature, i int, spread bool) types.Type {
	if signature == nil {
		return nil
	}
	last := signature.Params().Len() - 1
	if signature.Variadic() && i >= last && !spread {
		return signature.Params().At(last).Type().(*types.Slice).Elem()
	}
	if i > last {
		return nil
	}
	return signature.Params().At(i).Type()
}
