package gogen

import (
	"fmt"
	"go/ast"
	"go/token"
	"go/types"

	"github.com/blocktui/blocktui/internal/compiler/expr"
	"github.com/blocktui/blocktui/internal/compiler/ir"
)

// listItem returns the type of the items in t, if t is a tui.ListRef or points to one.
func listItem(t types.Type) (types.Type, bool) { return typeArgument(t, expr.IsListRef) }

// listLoop returns the fragment of a v-for over a ListRef.
func (g *generator) listLoop(n *ir.For, list, item types.Type) string {
	if holdsRef(item) {
		panic(g.file.Errorf(n.Source.Pos, "the items of %s hold a ref, which must not be copied", n.Source.Text).
			WithCure("make it a list of *" + g.describe(item)))
	}
	if !isPointer(list) {
		list = types.NewPointer(list)
	}
	source := g.store(n.Source, g.valueAs(n.Source, list, "v-for"), list)

	outerList := g.list
	g.list = n.Loop
	defer func() { g.list = outerList }()
	var function string
	captured := g.capturedBy(func() { function = g.later(func() string { return g.listRow(n, item) }) })
	if g.row != nil && len(captured) > 0 {
		g.row.hasProps = true // its rows must hear when what they capture is changed in place
	}
	values := "nil"
	if len(captured) > 0 {
		values = g.pairs(mapped(captured, (*variable).use))
	}
	args := []string{g.builder + ", " + site(n.Site) + ", " + g.flag(n.Flag), source, values, function}
	return g.block("List") + "(" + lines(args) + ")"
}

// listRow returns the func that builds a row. The index is a call, so that only a row that shows it depends on it.
func (g *generator) listRow(n *ir.For, item types.Type) string {
	defer g.release(len(g.variables))
	index, value := g.share(n.Index, "i", types.Typ[types.Int]), g.share(n.Value, "n", item)
	index.called = true
	g.opaque(index.goName+"()", index.typ, token.NoPos)
	g.rememberRowKey(n, index)
	row := g.node(n.Row)
	return fmt.Sprintf("func(%s *%s, %s %s, %s func() int) *%s {\nreturn %s\n}",
		g.builder, g.block("Builder"), value.declaredName(), g.typeString(item), index.declaredName(), g.vnode("Node"), row)
}

// keyComparison translates key == ref in a row of a ListRef, so that the row depends only on the answer.
// It returns plain, which reads the ref, if the other side is no ref of the key's type.
func (g *generator) keyComparison(plain *ast.BinaryExpr, key, ref ast.Expr, refType types.Type) ast.Expr {
	held, isRef := typeArgument(refType, expr.IsPlainRef)
	g.check(plain) // so that an error is about what was written
	if !isRef || !types.Identical(g.valueType(key), held) || !types.Comparable(held) {
		return plain
	}
	code := call(g.tui("Holds"), types.ExprString(pointerTo(ref, refType)), types.ExprString(key))
	if plain.Op == token.NEQ {
		code = "!" + code
	}
	return g.opaque(code, types.Typ[types.Bool], plain.Pos())
}

// listLength returns x.Len() for a translated call that is len(x) of a ListRef, and otherwise nil.
func (g *generator) listLength(x *ast.CallExpr) ast.Expr {
	name, _ := x.Fun.(*ast.Ident)
	if name == nil || name.Name != "len" || len(x.Args) != 1 {
		return nil
	}
	if _, isBuiltin := g.outer("len").(*types.Builtin); !isBuiltin {
		return nil
	}
	if _, isList := listItem(g.check(x.Args[0]).Type); !isList {
		return nil
	}
	return &ast.CallExpr{Fun: selecting(x.Args[0], "Len", x.Pos()), Lparen: x.Lparen, Rparen: x.Rparen}
}
