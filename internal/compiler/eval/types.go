package eval

import (
	"go/ast"
	"reflect"

	"github.com/blocktui/blocktui/internal/compiler/expr"
)

// typeOf returns the type that x names. The data is not searched, so a field may
// have the name of its own type.
func (e Env) typeOf(x ast.Expr) reflect.Type {
	switch x := x.(type) {
	case *ast.ParenExpr:
		return e.typeOf(x.X)
	case *ast.StarExpr:
		return reflect.PointerTo(e.typeOf(x.X))
	case *ast.ArrayType:
		if x.Len == nil {
			return reflect.SliceOf(e.typeOf(x.Elt))
		}
	case *ast.MapType:
		if key := e.typeOf(x.Key); key.Comparable() {
			return reflect.MapOf(key, e.typeOf(x.Value))
		}
	case *ast.InterfaceType:
		if x.Methods.NumFields() == 0 {
			return anyType
		}
	case *ast.FuncType:
		if x.Params.NumFields()+x.Results.NumFields() <= maxParams {
			return reflect.FuncOf(e.fieldTypes(x.Params), e.fieldTypes(x.Results), false)
		}
	case *ast.Ident, *ast.SelectorExpr:
		if t, ok := e.named(x).(reflect.Type); ok {
			return t
		}
	}
	panic(e.unsupported(x.Pos(), "the interpreter knows no type %s", e.text(x)).WithCure("register it, or generate the template"))
}

// maxParams is as many as reflect can make a func type with.
const maxParams = 128

func (e Env) named(x ast.Expr) any {
	switch x := x.(type) {
	case *ast.Ident:
		for _, names := range [...]Package{e.Names, implicit, universe} {
			if found, ok := names[x.Name]; ok {
				return found
			}
		}
	case *ast.SelectorExpr:
		pkg, _ := e.named(x.X).(Package)
		return pkg[x.Sel.Name]
	}
	return nil
}

func (e Env) fieldTypes(list *ast.FieldList) (types []reflect.Type) {
	if list == nil {
		return nil
	}
	for _, field := range list.List {
		for range max(len(field.Names), 1) {
			types = append(types, e.typeOf(field.Type))
		}
	}
	return types
}

// composite builds a literal. T is the type that it has if it names none.
func (e Env) composite(x *ast.CompositeLit, t reflect.Type) reflect.Value {
	if x.Type != nil {
		t = e.typeOf(x.Type)
	} else if t != nil && t.Kind() == reflect.Pointer {
		return e.composite(x, t.Elem()).Addr()
	}
	if t == nil || t.Kind() != reflect.Slice && t.Kind() != reflect.Map && t.Kind() != reflect.Struct {
		panic(e.unsupported(x.Pos(), "the interpreter cannot build %s", e.text(x)))
	}
	v := reflect.New(t).Elem()
	switch t.Kind() {
	case reflect.Slice:
		v.Set(reflect.MakeSlice(t, 0, len(x.Elts)))
	case reflect.Map:
		v.Set(reflect.MakeMap(t))
	}
	for i, element := range x.Elts {
		e.addElement(v, i, element)
	}
	return v
}

func (e Env) addElement(to reflect.Value, i int, element ast.Expr) {
	t := to.Type()
	pair, keyed := element.(*ast.KeyValueExpr)
	switch {
	case t.Kind() == reflect.Slice && !keyed:
		to.Set(reflect.Append(to, e.part(element, t.Elem())))
	case t.Kind() == reflect.Map && keyed:
		to.SetMapIndex(e.key(to, pair.Key), e.part(pair.Value, t.Elem()))
	case t.Kind() == reflect.Struct && keyed:
		field := e.Field(to, e.text(pair.Key), expr.Offset(pair.Pos()))
		field.Set(e.evalAs(pair.Value, field.Type()))
	case t.Kind() == reflect.Struct && i < t.NumField() && t.Field(i).IsExported():
		to.Field(i).Set(e.evalAs(element, t.Field(i).Type))
	default:
		panic(e.unsupported(element.Pos(), "the interpreter cannot put %s in a %s", e.text(element), typeName(t)))
	}
}

func (e Env) part(x ast.Expr, t reflect.Type) reflect.Value {
	if literal, ok := x.(*ast.CompositeLit); ok && literal.Type == nil {
		return e.composite(literal, t)
	}
	return e.evalAs(x, t)
}
