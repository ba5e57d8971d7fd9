package eval

import (
	"go/constant"
	"reflect"
	"regexp"
	"slices"

	"github.com/blocktui/blocktui/internal/compiler/expr"
	"github.com/blocktui/blocktui/internal/compiler/source"
)

// Value is the result of an expression. The zero value is Go's nil.
type Value struct {
	reflect.Value
	// untyped is set in place of the above for an untyped constant.
	untyped constant.Value
	isRune  bool // the constant's default type is rune
	// meta is set for what is not a value: a reflect.Type, a Package or a builtin.
	meta any
}

func valueOf(x any) Value {
	switch x := x.(type) {
	case constant.Value:
		return Value{untyped: x}
	case Place:
		return Value{Value: reflect.Value(x)}
	case reflect.Type, Package, builtin:
		return Value{meta: x}
	}
	return Value{Value: reflect.ValueOf(x)}
}

// Untyped returns an untyped constant.
func Untyped(c constant.Value) Value { return Value{untyped: c} }

func (v Value) isNil() bool { return !v.IsValid() && v.untyped == nil && v.meta == nil }

// concrete returns what is inside an interface, as it computes.
func (v Value) concrete() Value {
	v.Value = Concrete(v.Value)
	if long, ok := longInteger(v.Value); ok {
		v.Value = reflect.ValueOf(long.Float())
	}
	return v
}

func longInteger(v reflect.Value) (source.LongInteger, bool) {
	v = Concrete(v)
	if v.Kind() != reflect.Struct {
		return source.LongInteger{}, false
	}
	return reflect.TypeAssert[source.LongInteger](v)
}

// Concrete returns what is inside v, if it is an interface.
func Concrete(v reflect.Value) reflect.Value {
	if v.Kind() == reflect.Interface {
		return v.Elem()
	}
	return v
}

// describe names v's type for an error.
func (v Value) describe() string {
	v = v.concrete()
	switch {
	case v.untyped != nil:
		return "untyped " + typeName(v.defaultType())
	case v.meta != nil:
		return "not a value"
	case !v.IsValid():
		return "nil"
	}
	return typeName(v.Type())
}

// Describe names the type of v for an error.
func Describe(v reflect.Value) string { return Value{Value: v}.describe() }

var importPath = regexp.MustCompile(`[\w.~-]+/|\bmain\.`)

func typeName(t reflect.Type) string {
	if t.Kind() == reflect.Pointer && t.Elem().Name() != "" {
		t = t.Elem()
	}
	if t == objectType {
		return "object"
	}
	if t == listType {
		return "list"
	}
	return importPath.ReplaceAllString(t.String(), "")
}

var (
	anyType    = reflect.TypeFor[any]()
	intType    = reflect.TypeFor[int]()
	floatType  = reflect.TypeFor[float64]()
	stringType = reflect.TypeFor[string]()
	boolType   = reflect.TypeFor[bool]()
	listType   = reflect.TypeFor[[]any]()
	objectType = reflect.TypeFor[map[string]any]()
)

func (v Value) defaultType() reflect.Type {
	switch v.untyped.Kind() {
	case constant.Bool:
		return boolType
	case constant.String:
		return stringType
	case constant.Float:
		return floatType
	case constant.Complex:
		return reflect.TypeFor[complex128]()
	}
	if v.isRune {
		return reflect.TypeFor[rune]()
	}
	return intType
}

// IsRef reports whether t is a ref or a computed value, or points to one.
func IsRef(t reflect.Type) bool {
	if t.Kind() == reflect.Pointer {
		t = t.Elem()
	}
	return t.Kind() == reflect.Struct && expr.IsRef(t.PkgPath(), t.Name())
}

// HoldsRef reports whether a copy of a t would copy a ref.
func HoldsRef(t reflect.Type) bool {
	switch t.Kind() {
	case reflect.Array:
		return HoldsRef(t.Elem())
	case reflect.Struct:
		holds := func(f reflect.StructField) bool { return HoldsRef(f.Type) }
		return IsRef(t) || isList(t) || slices.ContainsFunc(visibleFields(t), holds)
	}
	return false
}

// Variable returns what a loop's or a slot's variable holds for v: a copy, or a
// pointer if v holds a ref.
func Variable(v reflect.Value) reflect.Value {
	if HoldsRef(v.Type()) {
		return pointerTo(v)
	}
	return copyOf(v)
}

// refPointer returns a pointer to the ref that v is or points to.
func refPointer(v reflect.Value) (reflect.Value, bool) {
	v = Concrete(v)
	if !v.IsValid() || !IsRef(v.Type()) {
		return v, false
	}
	return pointerTo(v), true
}

// pointerTo returns v if it is a pointer, and otherwise its address or that of a copy.
func pointerTo(v reflect.Value) reflect.Value {
	switch {
	case v.Kind() == reflect.Pointer:
		return v
	case v.CanAddr():
		return v.Addr()
	}
	return copyOf(v).Addr()
}

func copyOf(v reflect.Value) reflect.Value {
	c := reflect.New(v.Type()).Elem()
	c.Set(v)
	return c
}

func isNumber(k reflect.Kind) bool  { return k >= reflect.Int && k <= reflect.Float64 }
func isInteger(k reflect.Kind) bool { return k >= reflect.Int && k <= reflect.Uintptr }
