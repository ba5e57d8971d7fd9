package style

import (
	"slices"
	"strings"

	"github.com/blocktui/blocktui/internal/frame/style/css"
)

// Properties returns the name of every property.
func Properties() []string { return slices.Clone(propertyNames) }

// Sets returns the properties that a shorthand sets, or nil.
func Sets(name string) []string {
	if p := propertyNamed[name]; p != nil {
		return slices.Clone(p.parts)
	}
	return nil
}

// unheardOf is a word that no property knows.
const unheardOf = "zzzzzzzzzzzzzzzz"

// Keywords returns the words that a property's value may hold, and the functions, such as "rgb()".
// They are gathered from what its parsers say of a wrong value, and each word is then tried. So no list can fall behind.
func Keywords(name string) (keywords []string) {
	p := propertyNamed[name]
	if p == nil {
		return nil
	}
	add := func(word string) {
		if !slices.Contains(keywords, word) {
			keywords = append(keywords, word)
		}
	}
	for _, part := range append([]*property{p}, p.longhands...) {
		hinted, choices := complaintsOf(part)
		// Some take a name of the user's, so that trying a word of a hint says nothing about it.
		if takes(part, unheardOf) {
			hinted = nil
		}
		for _, word := range slices.Concat(hinted, choices, []string{"auto", "none", "normal"}) {
			if strings.HasSuffix(word, "()") || takes(part, word) {
				add(word)
			}
		}
	}
	for _, wide := range wideKeywords {
		add(wide.name)
	}
	return keywords
}

// complaintsOf returns the words of the cures that a property gives for wrong values, and the names that it would suggest.
func complaintsOf(p *property) (hinted, choices []string) {
	for _, wrong := range []css.Token{{Kind: css.Ident, Text: unheardOf}, {Kind: css.String}} {
		d := declaration{property: p}
		if err := d.read([]css.Token{wrong}); err != nil {
			hinted = append(hinted, strings.FieldsFunc(err.Cure, func(r rune) bool { return r == ' ' || r == ',' })...)
			choices = append(choices, err.Choices...)
		}
	}
	slices.Sort(choices)
	return hinted, choices
}

func takes(p *property, word string) bool {
	if strings.ContainsFunc(word, func(r rune) bool { return r != '-' && (r < 'a' || r > 'z') }) {
		return false
	}
	d := declaration{property: p}
	return d.read(keyword(word)) == nil
}

// ThemeVariables returns the names of the custom properties that every theme has.
func ThemeVariables() (names []string) {
	for _, r := range Terminal().sheets[0].rules {
		for _, d := range r.declarations {
			if d.property == nil {
				names = append(names, d.late.name)
			}
		}
	}
	return names
}
