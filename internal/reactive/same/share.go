package same

import (
	"reflect"
	"time"
)

// Reach says which references count as shared memory.
type Reach uint8

// The reaches.
const (
	NoReferences Reach = iota
	Containers         // slices and maps
	ContainersAndPointers
)

// Shares reports whether a and b refer to memory in common. If so, one may have
// been changed through the other, and comparing them proves nothing.
func Shares[T any](a, b T, reach Reach) bool {
	if outcome, ok := compareCommon(&a, &b, reach); ok {
		return outcome == Shared
	}
	x, y := a, b
	return SharesAt(&x, &y, reach)
}

// SharesAt is [Shares] for what two pointers point to.
func SharesAt[T any](a, b *T, reach Reach) bool { return pointeesShare(a, b, reach) }

func pointeesShare(a, b any, reach Reach) bool {
	return SharesReflected(reflect.ValueOf(a).Elem(), reflect.ValueOf(b).Elem(), reach)
}

// A time points to its zone, which never changes.
var timeType = reflect.TypeFor[time.Time]()

// SharesReflected is [Shares] for reflected values.
func SharesReflected(a, b reflect.Value, reach Reach) bool {
	if !a.IsValid() || !b.IsValid() || a.Type() != b.Type() || a.Type() == timeType {
		return false
	}
	switch a.Kind() {
	case reflect.Slice:
		if a.Len() == 0 || b.Len() == 0 {
			return false
		}
		// An append that outgrows its array moves the pointers, but not what they point to.
		return a.Pointer() < end(b) && b.Pointer() < end(a) ||
			a.Type().Elem().Kind() == reflect.Pointer && SharesReflected(a.Index(0), b.Index(0), reach)
	case reflect.Map:
		return !a.IsNil() && a.UnsafePointer() == b.UnsafePointer()
	case reflect.Pointer:
		return reach == ContainersAndPointers && !a.IsNil() && a.UnsafePointer() == b.UnsafePointer()
	case reflect.Interface:
		return SharesReflected(a.Elem(), b.Elem(), reach)
	case reflect.Struct, reflect.Array:
		for i := range parts(a) {
			if SharesReflected(part(a, i), part(b, i), reach) {
				return true
			}
		}
	}
	return false
}

func end(slice reflect.Value) uintptr {
	return slice.Pointer() + uintptr(slice.Len())*slice.Type().Elem().Size()
}
