package block

import (
	"reflect"
	"slices"
	"strings"
	"sync"

	"github.com/blocktui/blocktui/vnode"
)

// componentType is what is learnt once about each type of component.
type componentType struct {
	goType    reflect.Type
	name      string
	scope     *vnode.Scope
	anonymous bool // a slot or a func
	hasProps  bool // a pointer to a struct; any other value is replaced whole
	fields    []propField
}

type propRole uint8

const (
	dataProp  propRole = iota
	eventProp          // only ever called, so a new one needs no render
	slotProp
)

type propField struct {
	index []int
	role  propRole
}

// unscoped is the scope of a component with no styles. A nil scope on a node
// would mean the enclosing one.
var unscoped = &vnode.Scope{}

func hostScope(scope *vnode.Scope) *vnode.Scope {
	if scope == unscoped {
		return nil
	}
	return scope
}

var (
	componentTypes sync.Map
	viewType       = reflect.TypeFor[vnode.View]()
	lenderType     = reflect.TypeFor[lender]()
)

func typeOf(component vnode.View) *componentType {
	goType := reflect.TypeOf(component)
	known, ok := componentTypes.Load(goType)
	if !ok {
		known, _ = componentTypes.LoadOrStore(goType, describe(component))
	}
	return known.(*componentType)
}

func describe(component vnode.View) *componentType {
	t := reflect.TypeOf(component)
	_, isSlot := component.(*slot)
	c := &componentType{goType: t, scope: unscoped, anonymous: isSlot || t.Kind() == reflect.Func}
	if t.Kind() == reflect.Pointer {
		t = t.Elem()
		c.hasProps = t.Kind() == reflect.Struct && !isSlot
	}
	c.name, _, _ = strings.Cut(t.Name(), "[")
	if styled, ok := component.(interface{ Styles() string }); ok {
		c.scope = &vnode.Scope{Name: c.name, File: c.name + ".Styles", CSS: styled.Styles(), Line: 1, Column: 1}
	}
	if c.hasProps {
		c.fields = propFields(t)
	}
	return c
}

// propFields lists the fields that a parent can set. Refs are state, and so are
// the unexported fields of a struct with a lock, which other goroutines may write.
// An embedded struct that holds state still brings its exported fields.
func propFields(t reflect.Type) []propField {
	all := slices.Collect(t.Fields())
	locked := slices.ContainsFunc(all, func(f reflect.StructField) bool { return f.Type.PkgPath() == "sync" })
	var fields []propField
	for _, f := range all {
		switch {
		case f.Anonymous && f.Type.Kind() == reflect.Struct && holdsState(f.Type):
			for _, inner := range propFields(f.Type) {
				if f.Type.FieldByIndex(inner.index).IsExported() {
					fields = append(fields, propField{slices.Concat(f.Index, inner.index), inner.role})
				}
			}
		case holdsState(f.Type) || locked && !f.IsExported():
		case f.Type == viewType || reflect.PointerTo(f.Type).Implements(lenderType):
			fields = append(fields, propField{f.Index, slotProp})
		case f.Type.Kind() == reflect.Func && vnode.IsListener(strings.ToLower(f.Name[:1])+f.Name[1:]):
			fields = append(fields, propField{f.Index, eventProp})
		default:
			fields = append(fields, propField{f.Index, dataProp})
		}
	}
	return fields
}

// holdsState reports whether t holds a lock or an atomic, as every ref does.
func holdsState(t reflect.Type) bool {
	switch {
	case t.PkgPath() == "sync" || t.PkgPath() == "sync/atomic":
		return true
	case t.Kind() == reflect.Array:
		return holdsState(t.Elem())
	case t.Kind() == reflect.Struct:
		for f := range t.Fields() {
			if holdsState(f.Type) {
				return true
			}
		}
	}
	return false
}
