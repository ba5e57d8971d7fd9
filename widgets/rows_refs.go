package widgets

import (
	"reflect"
	"strings"

	"github.com/blocktui/blocktui/tui"
)

// isRef reports whether a type is a tui.Ref or a tui.Computed, of whatever value.
func isRef(t reflect.Type) bool {
	if t.Kind() != reflect.Struct || t.PkgPath() != reflect.TypeFor[tui.Ruler]().PkgPath() {
		return false
	}
	return strings.HasPrefix(t.Name(), "Ref[") || strings.HasPrefix(t.Name(), "Computed[")
}

// unwrapped returns the value of the ref that v is or points to, and otherwise v. It is reactive.
func unwrapped(v reflect.Value) reflect.Value {
	ref := followed(v)
	if ref.Kind() != reflect.Struct || !isRef(ref.Type()) {
		return v
	}
	if !ref.CanAddr() {
		copied := reflect.New(ref.Type()).Elem()
		copied.Set(ref)
		ref = copied
	}
	value := tui.Unref(ref.Addr().Interface())
	return reflect.ValueOf(&value).Elem() // valid even for nil
}

// holdsRefs reports whether an item is a ref, or has one as an element or a field.
func holdsRefs(item reflect.Value) bool {
	const depth = 3 // of structs in structs
	switch v := followed(item); v.Kind() {
	case reflect.Struct:
		return typeHoldsRefs(v.Type(), depth)
	case reflect.Slice, reflect.Array: // not by Seq2, which would link reflect's calling of functions
		for i := range v.Len() {
			if leadsToRef(v.Index(i)) {
				return true
			}
		}
	case reflect.Map:
		for entry := v.MapRange(); entry.Next(); {
			if leadsToRef(entry.Value()) {
				return true
			}
		}
	}
	return false
}

func leadsToRef(v reflect.Value) bool {
	v = followed(v)
	return v.IsValid() && isRef(v.Type())
}

func typeHoldsRefs(t reflect.Type, depth int) bool {
	if t.Kind() == reflect.Pointer {
		t = t.Elem()
	}
	if isRef(t) {
		return true
	}
	for i := 0; depth > 0 && t.Kind() == reflect.Struct && i < t.NumField(); i++ {
		if typeHoldsRefs(t.Field(i).Type, depth-1) {
			return true
		}
	}
	return false
}
