package style

import (
	"slices"

	"github.com/blocktui/blocktui/internal/frame/style/css"
)

// declaration is one "name: value".
type declaration struct {
	property *property // nil for a custom property
	// setters has one for each of the property's longhands, if the value is known here and now.
	setters []setter
	// late is the value of a custom property, or one with var(), light-dark() or viewport units in it.
	late *lateValue
	// written is the value as a ::selection keeps it, in a rule that has one.
	written   *lateValue
	keyword   wideKeyword
	important bool
}

// lateValue is a value that is read for each element, once its custom properties are known.
type lateValue struct {
	name   string // of the custom property
	tokens []css.Token
	text   string
}

// wideKeyword is a value that every property takes.
type wideKeyword uint8

const (
	inheritKeyword wideKeyword = iota + 1
	initialKeyword
	unsetKeyword
)

var wideKeywords = words[wideKeyword]{{"inherit", inheritKeyword}, {"initial", initialKeyword}, {"unset", unsetKeyword}}

func parseDeclaration(tokens []css.Token) (declaration, *Error) {
	name := tokens[0]
	d := declaration{property: propertyNamed[name.Name(css.Ident)]}
	switch {
	case name.Kind != css.Ident:
		err := name.Errorf("expected a property, not %s", name.Quote())
		if name.Is("/") {
			err = err.Hint("write a comment as /* this */")
		}
		return d, err
	case d.property == nil && !name.IsVariable():
		return d, unknownProperty(name)
	case len(tokens) == 1 || !tokens[1].Is(":"):
		return d, name.Errorf("%s needs a colon and a value", name.Quote())
	}
	value := tokens[2:]
	if end := len(value) - 2; end >= 0 && value[end].Is("!") && value[end+1].Is("important") {
		d.important, value = true, value[:end]
	}
	if colon := slices.IndexFunc(value, func(t css.Token) bool { return t.Is(":") }); colon > 0 {
		return d, value[colon-1].Unexpected().Hint("is a semicolon missing before it?")
	}
	late, err := checkVariables(value)
	switch {
	case err != nil:
	case d.property == nil:
		d.keyword = wideKeywordOf(value)
		d.late = &lateValue{name.Text, slices.Clone(value), css.Text(value...)}
	case late:
		d.late = &lateValue{tokens: slices.Clone(value)}
	case dependsOnScreen(value):
		d.late = &lateValue{tokens: slices.Clone(value)}
		err = checkOnScreens(d.property, value)
	case len(value) == 0:
		err = name.Errorf("%s has no value", d.property.name)
	default:
		err = d.read(value)
	}
	return d, err
}

func unknownProperty(name css.Token) *Error {
	err := name.Errorf("unknown property %s", name.Quote())
	if cure, ok := cures[name.Name(css.Ident)]; ok {
		return err.Hint(cure)
	}
	return err.Suggest(name.Text, propertyNames)
}

func wideKeywordOf(value []css.Token) (keyword wideKeyword) {
	if len(value) == 1 {
		keyword, _ = wideKeywords.find(value[0])
	}
	return keyword
}

// read sets the keyword or the setters from a value without var().
func (d *declaration) read(value []css.Token) (err *Error) {
	d.keyword = wideKeywordOf(value)
	if d.keyword != 0 {
		return nil
	}
	p, parts := d.property, [][]css.Token{value}
	if p.split != nil {
		parts, err = p.split(value, p.longhands)
	}
	d.setters = make([]setter, len(p.longhands))
	for i := 0; i < len(parts) && err == nil; i++ {
		if len(parts[i]) > 0 {
			d.setters[i], err = p.longhands[i].parse(parts[i])
		}
	}
	if err != nil {
		err.Cause = p.name + ": " + err.Cause
	}
	return err
}

// spanOf returns a token that covers the others, for an error about them all.
func spanOf(tokens []css.Token) css.Token {
	first, last := tokens[0], tokens[len(tokens)-1]
	first.Length = max(last.Offset+last.Length-first.Offset, first.Length)
	return first
}
