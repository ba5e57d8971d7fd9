package interact

import (
	"fmt"
	"image"
	"maps"
	"reflect"
	"slices"

	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/frame/element"
	"github.com/blocktui/blocktui/internal/frame/style"
)

// props is every prop that an element takes. The compiler checks templates against it.
var props = map[string]prop{
	"id":    textProp(func(_ *Router, e *element.Element, id string) { e.SetID(id) }),
	"title": textProp(func(_ *Router, e *element.Element, title string) { e.SetTitle(title) }),
	"href":  textProp(func(_ *Router, e *element.Element, url string) { e.SetLink(cell.NewLink(url)) }),
	"ansi":  switchProp(func(_ *Router, e *element.Element, on bool) { e.SetANSI(on) }),

	"checked":   switchProp(func(_ *Router, e *element.Element, on bool) { e.SetState(style.Checked, on) }),
	"disabled":  switchProp((*Router).setDisabled),
	"focusable": switchProp((*Router).setFocusable),
	"autofocus": switchProp((*Router).setAutofocus),
	"trap":      switchProp((*Router).setTrap),
	"cursor":    switchProp(func(r *Router, e *element.Element, on bool) { r.need(e).restsCursor = on }),
	"caret":     {reflect.Struct, (*Router).setCaret},

	"role":  textProp(func(r *Router, e *element.Element, role string) { r.need(e).Role = role }),
	"label": textProp(func(r *Router, e *element.Element, label string) { r.need(e).Label = label }),
	"value": textProp(func(r *Router, e *element.Element, value string) { r.need(e).Value = value }),
	"state": textProp(func(r *Router, e *element.Element, state string) { r.need(e).State = state }),
	"live":  switchProp(func(r *Router, e *element.Element, on bool) { r.need(e).Live = on }),
}

type prop struct {
	kind reflect.Kind
	set  func(r *Router, e *element.Element, value any)
}

// PropKind returns the kind of value that an element's prop takes: String, Bool, or Struct for an image.Point.
func PropKind(name string) (kind reflect.Kind, ok bool) {
	if isData(name) {
		return reflect.String, true
	}
	prop, ok := props[name]
	return prop.kind, ok
}

// PropNames returns the names of an element's props, sorted.
func PropNames() []string { return slices.Sorted(maps.Keys(props)) }

func textProp(set func(*Router, *element.Element, string)) prop {
	return prop{reflect.String, func(r *Router, e *element.Element, value any) { set(r, e, asString(value)) }}
}

func switchProp(set func(*Router, *element.Element, bool)) prop {
	return prop{reflect.Bool, func(r *Router, e *element.Element, value any) { set(r, e, isOn(value)) }}
}

func asString(value any) string {
	switch value := value.(type) {
	case nil:
		return ""
	case string:
		return value
	}
	return fmt.Sprint(value)
}

// isOn reads a switch. A bare attribute arrives as the empty string, and is on.
func isOn(value any) bool {
	switch value := value.(type) {
	case bool:
		return value
	case string:
		return value != "false"
	}
	return value != nil
}

func (r *Router) setDisabled(e *element.Element, disabled bool) {
	beingEnabled := !disabled && e.State()&style.Disabled != 0
	if beingEnabled && r.focus.element == nil {
		r.enrolAll(e)
	}
	e.SetState(style.Disabled, disabled)
}

func (r *Router) setFocusable(e *element.Element, on bool) {
	r.need(e).focusable = on
	e.Mark()
	r.focus.newcomers = true
}

func (r *Router) setAutofocus(e *element.Element, on bool) {
	r.need(e).autofocus = on
	r.enrol(e)
}

func (r *Router) setTrap(e *element.Element, on bool) {
	r.need(e).trap = on
	r.enrol(e)
}

func (r *Router) setCaret(e *element.Element, value any) {
	b := r.need(e)
	b.caret, b.hasCaret = value.(image.Point)
}
