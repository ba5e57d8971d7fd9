package block

import (
	"fmt"
	"image"
	"reflect"
	"slices"
	"strings"

	"github.com/blocktui/blocktui/internal/names/spelling"
	"github.com/blocktui/blocktui/internal/reactive/same"
	"github.com/blocktui/blocktui/vnode"
)

// Bind returns n with a prop whose name is known only now, as :[name] gives. On
// a component that has such a field, it sets the field. An empty name or one in
// except sets nothing. It panics if the value does not suit the field.
func Bind(n vnode.Node, name string, value any, except ...string) vnode.Node {
	switch {
	case name == "class":
		n.Class = join(n.Class, " ", Class(value))
	case name == "style":
		n.Style = join(n.Style, "; ", Style(value))
	case name == "" || slices.ContainsFunc(except, func(other string) bool { return spelling.Same(name, other) }):
	case name == "key":
		n.Key = vnode.KeyOf(value)
	case !setField(n.Component, name, value):
		n.Props = append(slices.Clip(n.Props), vnode.Prop{Name: name, Value: plain(name, value)})
	}
	return n
}

// plain makes a string of a number or the like, since no element's prop is one.
func plain(name string, value any) any {
	switch value.(type) {
	case nil, bool, image.Point:
	default:
		if strings.HasPrefix(strings.ToLower(name), "data-") {
			return Optional(value)
		}
		if name != vnode.RefProp && !vnode.IsListener(name) {
			return Display(value)
		}
	}
	return value
}

// BindAll is [Bind] for each entry of a map with string keys, as v-bind gives.
func BindAll(n vnode.Node, props any, except ...string) vnode.Node {
	switch v := reflect.ValueOf(props); {
	case !v.IsValid():
	case v.Kind() == reflect.Map && v.Type().Key().Kind() == reflect.String:
		for _, key := range same.SortedKeys(v) {
			n = Bind(n, key.String(), v.MapIndex(key).Interface(), except...)
		}
	default:
		panic(fmt.Errorf("v-bind takes a map with string keys, not %T", props))
	}
	return n
}

// Listen returns n with a listener for an event that is known only now, as
// @[event] gives. An empty event adds none.
func Listen(n vnode.Node, event, modifiers string, listener any) vnode.Node {
	if dot := strings.IndexByte(event, '.'); dot > 0 && strings.Contains(event, ":") { // a binding's name keeps its hyphens
		event, modifiers = event[:dot], event[dot:]+modifiers
	}
	if event != "" {
		n.Props = append(slices.Clip(n.Props), vnode.Prop{Name: spelling.Listener(event) + modifiers, Value: listener})
	}
	return n
}

// SetSlot gives a component content under a name that is known only now, as
// #[name] does. It panics if the component has no such slot.
func SetSlot(component vnode.View, name string, content vnode.View) {
	if name == "default" {
		name = "content"
	}
	if name != "" && !setField(component, name, content) {
		panic(fmt.Errorf("%s has no slot %s", typeOf(component).name, name))
	}
}

func setField(component vnode.View, name string, value any) bool {
	if isNil(component) {
		return false
	}
	kind := typeOf(component)
	for _, f := range kind.fields {
		declared := kind.goType.Elem().FieldByIndex(f.index)
		if !declared.IsExported() || !spelling.Same(name, declared.Name) {
			continue
		}
		to, from := reflect.ValueOf(component).Elem().FieldByIndex(f.index), reflect.ValueOf(value)
		switch {
		case !from.IsValid():
			to.SetZero()
		case from.Type().AssignableTo(to.Type()) || convertsExactly(from, to.Type()):
			to.Set(from.Convert(to.Type()))
		default:
			panic(fmt.Errorf("%s.%s is of type %s, and cannot be set to a %T", kind.name, declared.Name, to.Type(), value))
		}
		return true
	}
	return false
}

// convertsExactly lets a map of any hold 3 for a float64, or "a" for a named string.
func convertsExactly(from reflect.Value, to reflect.Type) bool {
	isNumber := func(k reflect.Kind) bool { return k >= reflect.Int && k <= reflect.Float64 }
	return from.CanConvert(to) && (from.Kind() == to.Kind() ||
		isNumber(from.Kind()) && isNumber(to.Kind()) && from.Convert(to).Convert(from.Type()).Equal(from))
}

// Dynamic returns n as the node of <component :is="view">.
func Dynamic(n vnode.Node, view vnode.View) vnode.Node {
	n.Component = view
	if n.Key.IsZero() {
		n.Key = Identity(view)
	}
	return n
}
