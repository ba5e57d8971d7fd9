package gogen

import (
	"go/token"
	"go/types"
	"reflect"

	"github.com/blocktui/blocktui/internal/compiler/expr"
)

func tupleOf(t types.Type) *types.Tuple {
	return types.NewTuple(types.NewParam(token.NoPos, nil, "", t))
}

// takes returns func(t).
func takes(t types.Type) *types.Signature {
	return types.NewSignatureType(nil, nil, nil, tupleOf(t), nil, false)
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
