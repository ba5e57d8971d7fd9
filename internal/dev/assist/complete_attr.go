package assist

import (
	"go/types"
	"slices"
	"strings"

	"github.com/blocktui/blocktui/internal/compiler/gogen"
	"github.com/blocktui/blocktui/internal/compiler/syntax"
	"github.com/blocktui/blocktui/internal/compiler/transform"
	"github.com/blocktui/blocktui/internal/frame/interact"
	"github.com/blocktui/blocktui/internal/names/spelling"
)

func (d *Document) completeAttr(p place) (typed Span, offers []Completion) {
	typed = d.word(p.at, "-")
	if p.attr == nil && !strings.ContainsAny(d.File.Text[p.at-1:p.at], syntax.Space) || len(p.path) == 1 {
		return typed, nil
	}
	fields := d.fieldsAt(p)
	// With a sign such as : or @ typed, the names that can follow it are offered bare.
	if p.attr == nil || typed.Pos <= p.attr.Pos {
		return typed, slices.Concat(d.offerProps(p, fields), offerDirectives(), d.offerEvents("@", fields))
	}
	inModifier := d.File.Text[typed.Pos-1] == '.' || d.File.Text[typed.Pos-1] == '+'
	switch directive := p.attr.Directive; {
	case directive == "on" && inModifier:
		offers = offer(Keyword, interact.ModifierNames(p.attr.Arg.Text)...)
	case directive == "model" && inModifier:
		offers = offer(Keyword, transform.ModelModifiers...)
	case inModifier:
	case directive == "bind":
		offers = d.offerProps(p, fields)
	case directive == "on":
		offers = d.offerEvents("", fields)
	case directive == "slot":
		offers = append(d.offerFields(Property, "", fields.Slots), offer(Property, "default")...)
	case directive == "model":
		offers = d.offerFields(Property, "", slices.DeleteFunc(fields.Props, func(prop *types.Var) bool {
			return fieldNamed(fields.Events, "On"+prop.Name()+"Change") == nil
		}))
	}
	return typed, offers
}

// fieldsAt returns what the component takes whose tag a place is in, or whose slot that tag fills.
func (d *Document) fieldsAt(p place) gogen.Fields {
	owner := d.lowered(p.element())
	if p.attr != nil && p.attr.Directive == "slot" {
		owner = d.slotOwner(p.path)
	}
	if !owner.Component {
		return gogen.Fields{}
	}
	if q := d.queryAt(p); q != nil {
		return q.Fields(owner)
	}
	return gogen.Fields{}
}

func fieldNamed(fields []*types.Var, name string) *types.Var {
	for _, field := range fields {
		if spelling.Same(field.Name(), name) {
			return field
		}
	}
	return nil
}

func (d *Document) offerFields(kind Kind, sign string, fields []*types.Var) (offers []Completion) {
	for _, field := range fields {
		name := field.Name()
		if kind == Event {
			name = name[len("On"):]
		}
		offers = append(offers, d.offerObject(sign+kebab(name), kind, field))
	}
	return offers
}

func (d *Document) offerEvents(sign string, fields gogen.Fields) []Completion {
	offers := d.offerFields(Event, sign, fields.Events)
	for _, name := range interact.EventNames() {
		offers = append(offers, offer(Event, sign+name)...)
	}
	return offers
}

// offerProps leaves out those that the element has already.
func (d *Document) offerProps(p place, fields gogen.Fields) []Completion {
	e := p.element()
	offers := d.offerFields(Property, "", fields.Props)
	switch e.Tag {
	case "template":
		return offer(Property, "key")
	case "slot":
		return offer(Property, "name")
	case "component":
		offers = offer(Property, "is")
	}
	offers = slices.Concat(offers, offer(Property, "class", "style", "key", "ref"), offer(Property, interact.PropNames()...))
	return slices.DeleteFunc(offers, func(c Completion) bool {
		mayRepeat := c.Label == "class" || c.Label == "style"
		given := func(attr *syntax.Attr) bool { return attr != p.attr && spelling.Same(attr.Prop(), c.Label) }
		return !mayRepeat && slices.ContainsFunc(e.Attrs, given)
	})
}

func offerDirectives() (offers []Completion) {
	for _, name := range transform.Directives() {
		offers = append(offers, offer(Keyword, "v-"+name)...)
	}
	return offers
}
