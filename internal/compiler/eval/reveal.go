package eval

import (
	"reflect"
	"unsafe"
)

// Hot reload runs templates in place of generated code, which sees all of its own
// package. These are written before main starts, and are empty in any other build.
var (
	revealedPackages = map[string]bool{}
	revealedMethods  = map[methodKey]func(receiver any) any{}
)

type methodKey struct {
	receiver reflect.Type
	name     string
}

// Place is a member of a Package that is a variable. It must be addressable.
type Place reflect.Value

// RevealFields lets templates use the unexported fields that a package declares.
func RevealFields(path string) { revealedPackages[path] = true }

// RevealMethod lets templates use an unexported method, which reflection cannot find.
func RevealMethod[T any](name string, bind func(*T) any) {
	revealedMethods[methodKey{reflect.TypeFor[*T](), name}] = func(receiver any) any { return bind(receiver.(*T)) }
}

func revealedMethod(v reflect.Value, name string) (reflect.Value, bool) {
	receiver := v.Type()
	if receiver.Kind() != reflect.Pointer && len(revealedMethods) > 0 {
		receiver = reflect.PointerTo(receiver)
	}
	bind := revealedMethods[methodKey{receiver, name}]
	if bind == nil || v.Kind() == reflect.Pointer && v.IsNil() {
		return reflect.Value{}, false
	}
	return reflect.ValueOf(bind(pointerTo(v).Interface())), true
}

// revealedField returns an unexported field of a struct as though it were exported.
func revealedField(of reflect.Value, f reflect.StructField) (reflect.Value, bool) {
	if !revealedPackages[f.PkgPath] {
		return reflect.Value{}, false
	}
	field, err := pointerTo(of).Elem().FieldByIndexErr(f.Index)
	if err != nil {
		return field, false
	}
	field = reflect.NewAt(field.Type(), unsafe.Pointer(field.UnsafeAddr())).Elem()
	if !of.CanAddr() {
		field = field.Convert(field.Type()) // part of a copy, so it must not be assignable
	}
	return field, true
}
