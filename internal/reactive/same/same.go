// Package same decides whether a value has changed. Unlike ==, it never panics
// and holds NaN equal to itself. Slices, maps and funcs are compared by identity.
package same

import (
	"image"
	"math"
	"reflect"
	"unsafe"
)

// Outcome is what [Compare] finds.
type Outcome uint8

// The outcomes.
const (
	Equal     Outcome = iota
	Different         // with no memory in common
	Shared            // one may have been changed through the other: see [Shares]
)

// The generic functions of this package are compiled again for each type of value in an app,
// so they only take addresses. They copy their arguments for reflection, which moves what it
// is given to the heap, so that the common types cost no allocation.

// Value reports whether a and b are the same.
func Value[T any](a, b T) bool {
	if outcome, ok := compareCommon(&a, &b, NoReferences); ok {
		return outcome == Equal
	}
	x, y := a, b
	return comparePointees(&x, &y, NoReferences) == Equal
}

// At is [Value] for what two pointers point to.
func At[T any](a, b *T) bool { return comparePointees(a, b, NoReferences) == Equal }

// Compare is [Shares] and [Value] in one, for a value that is held on the heap and another.
func Compare[T any](held *T, other T, reach Reach) Outcome {
	if outcome, ok := compareCommon(held, &other, reach); ok {
		return outcome
	}
	copied := other
	return comparePointees(held, &copied, reach)
}

// compareCommon takes two pointers of one type. Ok is false if what they point to needs reflection.
func compareCommon(a, b any, reach Reach) (outcome Outcome, ok bool) {
	var equal bool
	switch x := a.(type) {
	case *int:
		equal = *x == *b.(*int)
	case *string:
		equal = *x == *b.(*string)
	case *bool:
		equal = *x == *b.(*bool)
	case *image.Point:
		equal = *x == *b.(*image.Point)
	case *image.Rectangle:
		equal = *x == *b.(*image.Rectangle)
	case *float64:
		equal = sameFloat(*x, *b.(*float64))
	case *any:
		y := b.(*any)
		if reach == NoReferences && sameWords(unsafe.Pointer(x), unsafe.Pointer(y)) {
			return Equal, true
		}
		return compareReflected(reflect.ValueOf(*x), reflect.ValueOf(*y), reach), true
	default:
		return Different, false
	}
	if equal {
		return Equal, true
	}
	return Different, true
}

func comparePointees(a, b any, reach Reach) Outcome {
	return compareReflected(reflect.ValueOf(a).Elem(), reflect.ValueOf(b).Elem(), reach)
}

func compareReflected(a, b reflect.Value, reach Reach) Outcome {
	switch {
	case reach != NoReferences && SharesReflected(a, b, reach):
		return Shared
	case Reflected(a, b):
		return Equal
	}
	return Different
}

// Reflected is [Value] for reflected values. Two funcs are only found the same
// if they are addressable, since reflect alone cannot tell closures apart.
func Reflected(a, b reflect.Value) bool {
	if !a.IsValid() || !b.IsValid() {
		return a.IsValid() == b.IsValid()
	}
	if a.Type() != b.Type() {
		return false
	}
	switch a.Kind() {
	case reflect.Float32, reflect.Float64:
		return sameFloat(a.Float(), b.Float())
	case reflect.Complex64, reflect.Complex128:
		x, y := a.Complex(), b.Complex()
		return sameFloat(real(x), real(y)) && sameFloat(imag(x), imag(y))
	case reflect.Slice:
		return a.Len() == b.Len() && a.UnsafePointer() == b.UnsafePointer()
	case reflect.Map, reflect.Pointer, reflect.Chan, reflect.UnsafePointer:
		return a.UnsafePointer() == b.UnsafePointer()
	case reflect.Func:
		if a.CanAddr() && b.CanAddr() {
			return *(*unsafe.Pointer)(address(a)) == *(*unsafe.Pointer)(address(b))
		}
		return a.IsNil() && b.IsNil()
	case reflect.Interface:
		return a.CanAddr() && b.CanAddr() && sameWords(address(a), address(b)) || Reflected(a.Elem(), b.Elem())
	case reflect.Struct, reflect.Array:
		for i := range parts(a) {
			if !Reflected(part(a, i), part(b, i)) {
				return false
			}
		}
		return true
	case reflect.String:
		return a.String() == b.String()
	case reflect.Bool:
		return a.Bool() == b.Bool()
	}
	if a.CanInt() {
		return a.Int() == b.Int()
	}
	return a.Uint() == b.Uint()
}

// IsEquality reports whether [Value] is the same as == for a type.
func IsEquality(t reflect.Type) bool {
	switch t.Kind() {
	case reflect.Array:
		return IsEquality(t.Elem())
	case reflect.Struct:
		for i := range t.NumField() {
			if !IsEquality(t.Field(i).Type) {
				return false
			}
		}
		return true
	case reflect.String, reflect.Pointer:
		return true
	}
	return t.Kind() <= reflect.Uintptr // a bool or an integer
}

func sameFloat(a, b float64) bool { return math.Float64bits(a) == math.Float64bits(b) }

// sameWords compares two interface values by their type and data words.
func sameWords(a, b unsafe.Pointer) bool {
	return *(*[2]unsafe.Pointer)(a) == *(*[2]unsafe.Pointer)(b)
}

func address(v reflect.Value) unsafe.Pointer { return unsafe.Pointer(v.UnsafeAddr()) }

func parts(v reflect.Value) int {
	if v.Kind() == reflect.Struct {
		return v.NumField()
	}
	return v.Len()
}

func part(v reflect.Value, i int) reflect.Value {
	if v.Kind() == reflect.Struct {
		return v.Field(i)
	}
	return v.Index(i)
}
