package interact

import (
	"slices"
	"strings"

	"github.com/blocktui/blocktui/internal/frame/element"
)

// dataPrefix starts the name of a prop that means nothing but what stylesheets make of it.
const dataPrefix = "data-"

type datum struct{ name, value string }

func isData(name string) bool {
	return len(name) > len(dataPrefix) && strings.EqualFold(name[:len(dataPrefix)], dataPrefix)
}

// setData makes a new list each time, since clones share it.
func (r *Router) setData(e *element.Element, name string, value any) {
	name = strings.ToLower(name)
	b := r.need(e)
	var data []datum
	if b.data != nil {
		data = slices.DeleteFunc(slices.Clone(*b.data), func(d datum) bool { return d.name == name })
	}
	if value != nil {
		data = append(data, datum{name, asString(value)})
	}
	b.data = &data
	e.AttributeChanged(name)
}

// Attribute returns a prop as attribute selectors see it.
func (b *behaviour) Attribute(name string) (value string, ok bool) {
	switch name {
	case "focusable":
		ok = b.focusable
	case "autofocus":
		ok = b.autofocus
	case "trap":
		ok = b.trap
	case "cursor":
		ok = b.restsCursor
	case "live":
		ok = b.Live
	case "role":
		value = b.Role
	case "label":
		value = b.Label
	case "value":
		value = b.Value
	case "state":
		value = b.State
	default:
		return b.datum(name)
	}
	return value, ok || value != ""
}

func (b *behaviour) datum(name string) (value string, ok bool) {
	if b.data == nil {
		return "", false
	}
	for _, d := range *b.data {
		if d.name == name {
			return d.value, true
		}
	}
	return "", false
}
