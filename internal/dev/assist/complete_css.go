package assist

import (
	"slices"
	"strings"

	"github.com/blocktui/blocktui/internal/compiler/syntax"
	"github.com/blocktui/blocktui/internal/frame/style"
	"github.com/blocktui/blocktui/internal/frame/style/selector"
)

func (d *Document) completeCSS(p place) (typed Span, offers []Completion) {
	typed = d.word(p.at, "-")
	s, ok := d.statementAt(p)
	before := d.File.Text[:typed.Pos]
	switch property := s.property(p.at); {
	case !ok || s.isAtRule() || strings.HasSuffix(before, "#"):
	case s.isSelector():
		offers = d.completeSelector(before, typed)
	case property == "":
		offers = offer(Property, style.Properties()...)
	case strings.HasSuffix(strings.ToLower(before), "var("):
		offers = d.offerVariables()
	default:
		keywords := style.Keywords(property)
		offers = offer(Value, keywords...)
		if slices.Contains(keywords, "currentcolor") { // the theme's variables are colours
			for _, variable := range d.offerVariables() {
				offers = append(offers, Completion{Label: "var(" + variable.Label + ")", Kind: Variable, Detail: variable.Detail})
			}
		}
	}
	return typed, offers
}

func (d *Document) offerVariables() []Completion {
	return append(d.offerMentions(Variable, statement.variable), offer(Variable, style.ThemeVariables()...)...)
}

func (d *Document) completeSelector(before string, typed Span) []Completion {
	switch {
	case strings.HasSuffix(before, "::"):
		return offer(Keyword, selector.PseudoElements()...)
	case strings.HasSuffix(before, ":"):
		return offer(Keyword, selector.PseudoClasses()...)
	case strings.HasSuffix(before, "."):
		others := func(s statement) []syntax.Fragment {
			return slices.DeleteFunc(s.classes(), func(name syntax.Fragment) bool { return spanOf(name) == typed })
		}
		return append(offer(Class, d.classesInMarkup()...), d.offerMentions(Class, others)...)
	}
	return offer(Tag, "box", "text", "span")
}

// classesInMarkup returns the classes that the template's elements are always given.
func (d *Document) classesInMarkup() (classes []string) {
	if !d.isTemplate() {
		return nil
	}
	for e := range d.outline().Tags {
		for _, attr := range e.Attrs {
			if attr.Name == "class" {
				classes = append(classes, strings.Fields(attr.Value.Text)...)
			}
		}
	}
	slices.Sort(classes)
	return classes
}
