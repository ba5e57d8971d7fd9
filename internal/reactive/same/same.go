// Package same decides whether a value has changed. Unlike ==, it never panics
// and holds NaN equal to itself. Slices, maps and funcs are compared by identity.
package same

import (
	"image"
	"math"
	"reflect"
	"unsafe"
)

// Value reports whether a and b are the same.
func Value[T any](a, b T) bool {
	switch x := any(&a).(type) {
	case *int:
		return *x == *any(&b).(*int)
	case *string:
		return *x == *any(&b).(*string)
	case *bool:
		return *x == *any(&b).(*bool)
	case *image.Point:
		return *x == *any(&b).(*image.Point)
	case *image.Rectangle:
		return *x == *any(&b).(*image.Rectangle)
	case *float64:
		return sameFloat(*x, *any(&b).(*float64))
	case *any:
		y := any(&b).(*any)
		return sameWords(unsafe.Pointer(x), unsafe.Pointer(y)) || Reflected(reflect.ValueOf(*x), reflect.ValueOf(*y))
	}
	return byReflection(a, b)
}

// byReflection stands apart because it moves its arguments to the heap.
//
//go:noinline
func byReflection[T any](a, b T) bool { return At(&a, &b) }

// At is [Value] for what two pointers point to.
func At[T any](a, b *T) bool { return Reflected(reflect.ValueOf(a).Elem(), reflect.ValueOf(b).Elem()) }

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
