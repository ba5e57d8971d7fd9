package gogen

import (
	"go/ast"
	"go/types"
	"strings"

	"github.com/blocktui/blocktui/internal/compiler/expr"
	"github.com/blocktui/blocktui/internal/compiler/source"
)

// typeExpr translates a type. Fields and variables are not searched, so a field
// may have the name of its own type.
func (g *generator) typeExpr(x ast.Expr) ast.Expr {
	switch x := x.(type) {
	case nil:
		return nil
	case *ast.Ident:
		if _, ok := g.outer(x.Name).(*types.TypeName); !ok {
			panic(g.errorf(x.Pos(), "%s is not a type", x.Name).WithCure(source.DidYouMean(x.Name, g.Types.Scope().Names(), "")))
		}
		return x
	case *ast.SelectorExpr:
		if name, ok := x.X.(*ast.Ident); ok && g.packages[name.Name] != nil {
			qualified, _ := g.qualified(g.packages[name.Name], x)
			return qualified
		}
		panic(g.errorf(x.Pos(), "%s is not a package", g.written(x.X)).WithCure("name it in <import>"))
	case *ast.ParenExpr:
		return &ast.ParenExpr{Lparen: x.Lparen, X: g.typeExpr(x.X), Rparen: x.Rparen}
	case *ast.StarExpr:
		return &ast.StarExpr{Star: x.Star, X: g.typeExpr(x.X)}
	case *ast.Ellipsis:
		return &ast.Ellipsis{Ellipsis: x.Ellipsis, Elt: g.typeExpr(x.Elt)}
	case *ast.ArrayType:
		return &ast.ArrayType{Lbrack: x.Lbrack, Len: g.translate(x.Len), Elt: g.typeExpr(x.Elt)}
	case *ast.MapType:
		return &ast.MapType{Map: x.Map, Key: g.typeExpr(x.Key), Value: g.typeExpr(x.Value)}
	case *ast.ChanType:
		return &ast.ChanType{Begin: x.Begin, Arrow: x.Arrow, Dir: x.Dir, Value: g.typeExpr(x.Value)}
	case *ast.IndexExpr:
		return &ast.IndexExpr{X: g.typeExpr(x.X), Lbrack: x.Lbrack, Index: g.typeExpr(x.Index), Rbrack: x.Rbrack}
	case *ast.IndexListExpr:
		return &ast.IndexListExpr{X: g.typeExpr(x.X), Lbrack: x.Lbrack, Indices: mapped(x.Indices, g.typeExpr), Rbrack: x.Rbrack}
	case *ast.FuncType:
		return &ast.FuncType{Func: x.Func, Params: g.fieldList(x.Params), Results: g.fieldList(x.Results)}
	case *ast.StructType:
		return &ast.StructType{Struct: x.Struct, Fields: g.fieldList(x.Fields)}
	case *ast.InterfaceType:
		return &ast.InterfaceType{Interface: x.Interface, Methods: g.fieldList(x.Methods)}
	}
	panic(g.errorf(x.Pos(), "%s cannot stand here", g.written(x)))
}

func (g *generator) fieldList(from *ast.FieldList) *ast.FieldList {
	if from == nil {
		return nil
	}
	return &ast.FieldList{Opening: from.Opening, Closing: from.Closing, List: mapped(from.List, func(f *ast.Field) *ast.Field {
		return &ast.Field{Names: f.Names, Type: g.typeExpr(f.Type)}
	})}
}

// composite translates a composite literal. T is the type that it has if it names none.
func (g *generator) composite(x *ast.CompositeLit, t types.Type) *ast.CompositeLit {
	translated := &ast.CompositeLit{Type: g.typeExpr(x.Type), Lbrace: x.Lbrace, Rbrace: x.Rbrace}
	if x.Type != nil {
		t = g.valueType(translated)
		delete(g.checked, translated)
	}
	var key, element types.Type
	isStruct := false
	if t != nil {
		switch t := pointee(t).Underlying().(type) {
		case *types.Struct:
			isStruct = true
		case *types.Map:
			key, element = t.Key(), t.Elem()
		case interface{ Elem() types.Type }:
			element = t.Elem()
		}
	}
	part := func(x ast.Expr, t types.Type) ast.Expr {
		if inner, ok := x.(*ast.CompositeLit); ok && inner.Type == nil {
			return g.composite(inner, t)
		}
		return g.translateFor(x, t)
	}
	translated.Elts = mapped(x.Elts, func(x ast.Expr) ast.Expr {
		pair, keyed := x.(*ast.KeyValueExpr)
		if !keyed {
			return part(x, element)
		}
		if name, ok := pair.Key.(*ast.Ident); ok && isStruct {
			field := g.mustMember(t, &ast.SelectorExpr{X: name, Sel: name})
			return &ast.KeyValueExpr{Key: name, Colon: pair.Colon, Value: part(pair.Value, field.Type())}
		}
		return &ast.KeyValueExpr{Key: part(pair.Key, key), Colon: pair.Colon, Value: part(pair.Value, element)}
	})
	return translated
}

// printComposite prints what types.ExprString would abbreviate.
func printComposite(x ast.Expr) string {
	switch x := x.(type) {
	case nil:
		return ""
	case *ast.CompositeLit:
		return printComposite(x.Type) + "{" + strings.Join(mapped(x.Elts, printComposite), ", ") + "}"
	case *ast.KeyValueExpr:
		return printComposite(x.Key) + ": " + printComposite(x.Value)
	}
	return types.ExprString(x)
}

// function translates a func literal.
func (g *generator) function(x *ast.FuncLit) ast.Expr {
	signature := g.check(g.typeExpr(x.Type)).Type.(*types.Signature)
	scope := len(g.variables)
	g.inLiteral++
	declare := func(tuple *types.Tuple) *types.Tuple {
		var renamed []*types.Var
		for v := range tuple.Variables() {
			name := v.Name()
			if name != "" {
				name = g.declare(name, name, v.Type()).goName
			}
			renamed = append(renamed, types.NewParam(expr.Pos(0), g.Types, name, v.Type()))
		}
		return types.NewTuple(renamed...)
	}
	params, results := declare(signature.Params()), declare(signature.Results())
	renamed := types.NewSignatureType(nil, nil, nil, params, results, signature.Variadic())
	code := g.typeString(renamed) + " {\n" + g.statements(x.Body.List, signature) + "}"
	g.inLiteral--
	g.release(scope)
	g.spelled[code] = g.written(x)
	return g.opaque(code, signature, x.Pos())
}
