// Package fields holds the one rule for which of a component's fields are props. The
// renderer and the interpreter apply it to reflected types, and the generator to go/types'.
package fields

import (
	"slices"
	"unicode"
	"unicode/utf8"
)

// Type is what the rule needs to know of a Go type.
type Type interface {
	// PkgPath is the package that declares the type, if it has a name.
	PkgPath() string
	// Fields is nil unless it is a struct.
	Fields() []Declared
	// ArrayElem is nil unless it is an array.
	ArrayElem() Type
}

// Declared is a field as its struct declares it.
type Declared struct {
	Name     string
	Embedded bool
	Type     Type
}

// Reason says why a field is not a prop, and what to do about it. It is empty for a prop.
type Reason string

const (
	holdsLock  Reason = "it holds a ref, a lock or an atomic, which cannot be copied (make it a pointer)"
	besideLock Reason = "it is unexported, and its struct has a sync field that may guard it (export it)"
	embedded   Reason = "it is unexported, in an embedded struct that holds state (export it)"
)

// Field is a field of a component, with the rule's verdict.
type Field struct {
	Name    string
	Index   []int // as reflect has it
	NotProp Reason
}

// Of lists a component's fields. An embedded struct that holds state is taken apart, so
// that its exported fields can still be props.
func Of(component Type) (all []Field) {
	declared := component.Fields()
	locked := slices.ContainsFunc(declared, func(f Declared) bool { return f.Type.PkgPath() == "sync" })
	for i, f := range declared {
		field := Field{Name: f.Name, Index: []int{i}}
		switch state := holdsState(f.Type); {
		case state && f.Embedded && f.Type.Fields() != nil:
			all = append(all, promoted(i, f.Type)...)
			continue
		case state:
			field.NotProp = holdsLock
		case locked && !isExported(f.Name):
			field.NotProp = besideLock
		}
		all = append(all, field)
	}
	return all
}

func promoted(index int, from Type) []Field {
	inner := Of(from)
	for i := range inner {
		f := &inner[i]
		f.Index = append([]int{index}, f.Index...)
		if f.NotProp == "" && !isExported(f.Name) {
			f.NotProp = embedded
		}
	}
	return inner
}

// Why returns the reason that a component's field is not a prop, or nothing if it is one.
func Why(component Type, name string) (reason Reason) {
	nearest := 0
	for _, f := range Of(component) {
		if f.Name == name && (nearest == 0 || len(f.Index) < nearest) {
			reason, nearest = f.NotProp, len(f.Index)
		}
	}
	return reason
}

// holdsState reports whether t holds a lock or an atomic, as every ref does.
func holdsState(t Type) bool {
	if path := t.PkgPath(); path == "sync" || path == "sync/atomic" {
		return true
	}
	if elem := t.ArrayElem(); elem != nil {
		return holdsState(elem)
	}
	return slices.ContainsFunc(t.Fields(), func(f Declared) bool { return holdsState(f.Type) })
}

func isExported(name string) bool {
	first, _ := utf8.DecodeRuneInString(name)
	return unicode.IsUpper(first)
}
