package gogen

import (
	"go/types"
	"reflect"

	"github.com/blocktui/blocktui/internal/compiler/expr"
)

// member returns the field or method of an addressable t that the package can see, or nil.
func (g *generator) member(t types.Type, name string) types.Object {
	object, _, _ := types.LookupFieldOrMethod(t, true, g.Types, name)
	return object
}

// members lists what member can find, to suggest one.
func (g *generator) members(t types.Type) (names []string) {
	t = pointee(t)
	for _, receiver := range []types.Type{t, types.NewPointer(t)} {
		for method := range types.NewMethodSet(receiver).Methods() {
			if g.visible(method.Obj()) {
				names = append(names, method.Obj().Name())
			}
		}
	}
	for _, field := range g.fields(t) {
		names = append(names, field.Name())
	}
	return names
}

func (g *generator) visible(o types.Object) bool {
	return o.Exported() || o.Pkg().Path() == g.Types.Path()
}

// fields lists the visible fields of a struct, then those of the structs that it embeds by value.
func (g *generator) fields(t types.Type) (fields []*types.Var) {
	of, ok := t.Underlying().(*types.Struct)
	if !ok {
		return nil
	}
	var promoted []*types.Var
	for field := range of.Fields() {
		if g.visible(field) && field.Name() != "_" {
			fields = append(fields, field)
		}
		if field.Embedded() {
			promoted = append(promoted, g.fields(field.Type())...)
		}
	}
	return append(fields, promoted...)
}

func pointee(t types.Type) types.Type {
	if pointer, ok := types.Unalias(t).(*types.Pointer); ok {
		return pointer.Elem()
	}
	return t
}

func isPointer(t types.Type) bool { return t != nil && pointee(t) != t }

// refValue returns the type of the value in t, if t is a ref or points to one.
func refValue(t types.Type) (types.Type, bool) { return typeArgument(t, expr.IsRef) }

// typeArgument returns the T of a Name[T] that t is or points to, if matches accepts the name.
func typeArgument(t types.Type, matches func(pkgPath, name string) bool) (types.Type, bool) {
	if t == nil {
		return nil, false
	}
	named, ok := types.Unalias(pointee(t)).(*types.Named)
	if !ok || named.Obj().Pkg() == nil || named.TypeArgs().Len() != 1 {
		return nil, false
	}
	if !matches(named.Obj().Pkg().Path(), named.Obj().Name()) {
		return nil, false
	}
	return named.TypeArgs().At(0), true
}

// isState reports whether t is a ref, a computed value or a ListRef, or points to one.
func isState(t types.Type) bool {
	_, isRef := refValue(t)
	_, isList := listItem(t)
	return isRef || isList
}

// holdsRef reports whether a copy of a t would copy a ref.
func holdsRef(t types.Type) bool {
	if isState(t) {
		return !isPointer(t)
	}
	switch t := t.Underlying().(type) {
	case *types.Array:
		return holdsRef(t.Elem())
	case *types.Struct:
		for field := range t.Fields() {
			if holdsRef(field.Type()) {
				return true
			}
		}
	}
	return false
}

// kindOf returns the kind that reflect would give t, as far as templates tell kinds apart.
func kindOf(t types.Type) reflect.Kind {
	switch t := t.Underlying().(type) {
	case *types.Basic:
		switch info := t.Info(); {
		case info&types.IsBoolean != 0:
			return reflect.Bool
		case info&types.IsString != 0:
			return reflect.String
		case info&types.IsInteger != 0:
			return reflect.Int
		case info&types.IsFloat != 0:
			return reflect.Float64
		}
	case *types.Slice:
		return reflect.Slice
	case *types.Array:
		return reflect.Array
	case *types.Map:
		return reflect.Map
	case *types.Struct:
		return reflect.Struct
	case *types.Interface:
		return reflect.Interface
	case *types.Signature:
		return reflect.Func
	}
	return reflect.Invalid
}
