package block

import (
	"reflect"
	"strings"
	"sync"

	"github.com/blocktui/blocktui/internal/names/fields"
	"github.com/blocktui/blocktui/internal/transit"
	"github.com/blocktui/blocktui/vnode"
)

// componentType is what is learnt once about each type of component.
type componentType struct {
	goType    reflect.Type
	name      string
	scope     *vnode.Scope
	anonymous bool // a slot or a func
	directs   bool // a transition
	hasProps  bool // a pointer to a struct; any other value is replaced whole
	fields    []propField
	ignored   []fields.Field // those that are not props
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
	_, c.directs = component.(transit.Director)
	if t.Kind() == reflect.Pointer {
		t = t.Elem()
		c.hasProps = t.Kind() == reflect.Struct && !isSlot
	}
	c.name, _, _ = strings.Cut(t.Name(), "[")
	if styled, ok := component.(interface{ Styles() string }); ok {
		c.scope = &vnode.Scope{Name: c.name, File: c.name + ".Styles", CSS: styled.Styles(), Line: 1, Column: 1}
	}
	if c.hasProps {
		c.sortFields(t)
	}
	return c
}

// sortFields tells the props, which a parent can set, from the fields that are the component's own.
func (c *componentType) sortFields(t reflect.Type) {
	for _, f := range fields.Of(fields.Reflected(t)) {
		if f.NotProp == "" {
			c.fields = append(c.fields, propField{f.Index, roleOf(t.FieldByIndex(f.Index))})
		} else {
			c.ignored = append(c.ignored, f)
		}
	}
}

func roleOf(f reflect.StructField) propRole {
	switch {
	case f.Type == viewType || reflect.PointerTo(f.Type).Implements(lenderType):
		return slotProp
	case f.Type.Kind() == reflect.Func && vnode.IsListener(strings.ToLower(f.Name[:1])+f.Name[1:]):
		return eventProp
	}
	return dataProp
}
