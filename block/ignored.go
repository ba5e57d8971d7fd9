package block

import (
	"bytes"
	"fmt"
	"reflect"
	"unsafe"

	"github.com/blocktui/blocktui/internal/names/fields"
)

// ignoredValues notices a parent giving new values to fields that are not props.
//
// Other goroutines may be writing such fields, under a lock that only the component knows.
// So they are only ever read as bytes, which are never followed as pointers.
type ignoredValues struct {
	first [][]byte // by field, what the kept component came with; nil where that was zero
}

func (v *ignoredValues) remember(kept reflect.Value, kind *componentType) {
	for i, f := range kind.ignored {
		given := bytesOf(kept.FieldByIndex(f.Index))
		if given == nil {
			continue
		}
		if v.first == nil {
			v.first = make([][]byte, len(kind.ignored))
		}
		v.first[i] = given
	}
}

func (v *ignoredValues) check(next reflect.Value, kind *componentType, warn func(error)) {
	for i, f := range kind.ignored {
		var first []byte
		if v.first != nil {
			first = v.first[i]
		}
		value := next.FieldByIndex(f.Index)
		if !bytes.Equal(bytesOf(value), first) && !looksLikeFreshState(value) {
			warn(ignoredValue{kind.name, f})
		}
	}
}

// looksLikeFreshState tells what a constructor makes for the component's own use.
func looksLikeFreshState(v reflect.Value) bool {
	switch v.Kind() {
	case reflect.Chan:
		return !v.IsNil()
	case reflect.Slice, reflect.Map:
		return !v.IsNil() && v.Len() == 0
	}
	return false
}

// bytesOf returns a copy of the memory of an addressable value, or nil if that is all zero.
//
//go:norace
func bytesOf(v reflect.Value) (copied []byte) {
	memory := unsafe.Slice((*byte)(v.Addr().UnsafePointer()), v.Type().Size())
	for i, b := range memory {
		if b == 0 {
			continue
		}
		if copied == nil {
			copied = make([]byte, len(memory))
		}
		copied[i] = b
	}
	return copied
}

type ignoredValue struct {
	component string
	field     fields.Field
}

func (w ignoredValue) Error() string {
	return fmt.Sprintf("%s.%s was given a new value, but is not a prop: %s", w.component, w.field.Name, w.field.NotProp)
}

// Advisory marks a warning that does not fail a test, since programs that get it have passed theirs.
func (ignoredValue) Advisory() {}
