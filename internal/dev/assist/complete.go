package assist

import (
	"go/types"
	"path/filepath"
	"slices"
	"strings"

	"github.com/blocktui/blocktui/internal/compiler/ir"
	"github.com/blocktui/blocktui/internal/compiler/syntax"
	"github.com/blocktui/blocktui/internal/compiler/transform"
	"github.com/blocktui/blocktui/internal/frame/style"
)

// Completion is a name that could be typed.
type Completion struct {
	Label  string
	Kind   Kind
	Detail string
	// Doc finds the doc comment, which takes too long to do for a whole list. It may be nil.
	Doc func() string
}

// Complete returns the names that fit at an offset, best first, and what has been typed of one.
func (d *Document) Complete(at int) (typed Span, offers []Completion) {
	p := d.placeAt(at)
	switch p.kind {
	case inContent, inTagName:
		typed, offers = d.completeTag(p)
	case inAttrName:
		typed, offers = d.completeAttr(p)
	case inValue:
		typed, offers = d.word(at, "-"), d.completeValue(p)
	case inCode:
		typed, offers = d.completeCode(p)
	case inSheet, inInlineStyle:
		typed, offers = d.completeCSS(p)
	}
	typed.End = at
	seen := map[string]bool{}
	return typed, slices.DeleteFunc(offers, func(c Completion) bool {
		repeated := seen[c.Label]
		seen[c.Label] = true
		return repeated
	})
}

func offer(kind Kind, labels ...string) (offers []Completion) {
	for _, label := range labels {
		offers = append(offers, Completion{Label: label, Kind: kind})
	}
	return offers
}

func (d *Document) offerObject(label string, kind Kind, object types.Object) Completion {
	path, line := d.draft().Declared(object)
	doc := func() string { return d.workspace.declaration(path, line, object.Name()).doc }
	return Completion{Label: label, Kind: kind, Detail: typeOf(object), Doc: doc}
}

func (d *Document) completeTag(p place) (typed Span, offers []Completion) {
	typed = d.word(p.at, ".-")
	around := p.path
	if p.kind == inTagName {
		around = around[:len(around)-1]
	}
	switch before := d.File.Text[:typed.Pos]; {
	case strings.HasSuffix(before, "</") && len(p.path) > 0:
		return typed, offer(Tag, p.element().Tag)
	case !strings.HasSuffix(before, "<"):
		return typed, nil
	case len(around) == 0:
		return typed, offer(Tag, "template", "style", "import")
	}
	offers = offer(Tag, syntax.Tags...)
	if q := d.queryAt(p); q != nil {
		for _, tag := range q.Tags() {
			next := Completion{Label: tag, Kind: Type}
			if component := q.Component(tag); component != nil {
				next = d.offerObject(tag, Type, component)
			}
			offers = append(offers, next)
		}
	}
	return typed, offers
}

func (d *Document) completeValue(p place) []Completion {
	switch {
	case p.attr.Name == "class":
		return d.offerMentions(Class, statement.classes)
	case p.attr.Name == "name" && p.element().Tag == "slot":
		if q := d.queryAt(p); q != nil {
			return d.offerFields(Property, "", q.OwnSlots())
		}
	}
	return nil
}

func (d *Document) offerMentions(kind Kind, pick func(statement) []syntax.Fragment) (offers []Completion) {
	for _, m := range d.mentions(pick) {
		offers = append(offers, Completion{Label: m.name, Kind: kind, Detail: filepath.Base(m.File.Name)})
	}
	return offers
}

func (d *Document) completeCode(p place) (typed Span, offers []Completion) {
	typed = d.word(p.at, "$")
	switch {
	case d.atClass(p):
		return d.word(p.at, "-"), d.offerMentions(Class, statement.classes)
	case p.binds("style") && d.atKey(p):
		for _, property := range style.Properties() {
			offers = append(offers, offer(Property, camel(property))...)
		}
		return typed, offers
	case p.inQuotes() || p.declaresLoop():
		return typed, nil
	case p.attr != nil && p.attr.Directive == "slot" && !p.attr.Dynamic:
		return typed, d.completeSlotField(p)
	}
	for _, object := range d.candidates(p, typed.Pos) {
		if !isPlumbing(object) {
			offers = append(offers, d.offerObject(object.Name(), kindOf(object), object))
		}
	}
	return typed, offers
}

func (d *Document) completeSlotField(p place) (offers []Completion) {
	q := d.queryAt(p)
	if q == nil || !d.atKey(p) {
		return nil
	}
	for _, field := range q.SlotFields(d.slotOwner(p.path), transform.SlotName(p.attr.Arg.Text)) {
		offers = append(offers, d.offerObject(ir.Spelling(field.Name()), Field, field))
	}
	return offers
}

// isPlumbing reports whether an object is there for the library or for Go, and is of no use in a template.
func isPlumbing(object types.Object) bool {
	_, isFunc := object.(*types.Func)
	return isFunc && slices.Contains([]string{"Render", "Setup", "Styles", "main"}, object.Name())
}
