package widgets_test

import (
	"fmt"
	"reflect"
)

// A test inside package widgets would have the go command compile it a second time, which takes
// longer than all its tests do. So the few that need an unexported field reach it by reflection.

// private returns the field at the end of a path of names.
func private[T any](owner any, path ...string) *T { return fieldAs[T](reflect.ValueOf(owner), path...) }

func fieldAs[T any](owner reflect.Value, path ...string) *T {
	found := fieldAt(owner, path...)
	if found.Type() != reflect.TypeFor[T]() {
		panic(fmt.Sprintf("%v is a %v, not a %v", path, found.Type(), reflect.TypeFor[T]()))
	}
	return (*T)(found.Addr().UnsafePointer())
}

func fieldAt(owner reflect.Value, path ...string) reflect.Value {
	for _, name := range path {
		owner = reflect.Indirect(owner).FieldByName(name)
	}
	return owner
}
