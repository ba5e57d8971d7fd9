package style

import (
	"slices"

	"github.com/blocktui/blocktui/internal/frame/style/css"
	"github.com/blocktui/blocktui/internal/frame/style/selector"
)

// Selector is a parsed list of selectors, for finding elements.
type Selector struct{ patterns []pattern }

// ParseSelector reads a comma-separated list of selectors. The error is an *Error.
func ParseSelector(source string) (*Selector, error) {
	source, err := css.Decode(source)
	if err != nil {
		return nil, err
	}
	tokens, end, err := css.NewScanner(source).Statement()
	var selectors []selector.Selector
	switch {
	case err != nil:
	case end.Kind != css.End:
		err = end.Unexpected()
	case len(tokens) == 0:
		err = end.Errorf("the selector is empty")
	default:
		selectors, err = selector.Parse(tokens)
	}
	if err != nil {
		return nil, err.Locate(source)
	}
	s := new(Selector)
	for i := range selectors {
		if pseudo := selectors[i].Pseudo; pseudo != selector.NoPseudo && pseudo != selector.PseudoPlaceholder {
			return nil, spanOf(tokens).Errorf("this pseudo-element is not an element that can be found").Locate(source)
		}
		s.patterns = append(s.patterns, newPattern(&selectors[i], nil))
	}
	return s, nil
}

// Matches reports whether n, as it is now, matches any of the selectors, whatever its scope.
func (s *Selector) Matches(n *Node) bool {
	return slices.ContainsFunc(s.patterns, func(p pattern) bool { return matcher{pattern: &p}.matches(n) })
}

// Rule is a rule that matches a node.
type Rule struct {
	Selector string
	Sheet    *Sheet
	Scope    *Scope // nil for an app-wide sheet
	// The place of the selector in the sheet's source, as in Error.
	Offset, Line, Column int
}

// Rules returns the rules that match n, strongest first and without the theme's.
// It expects no change since the last Restyle.
func (n *Node) Rules() (rules []Rule) {
	if n.profile == nil {
		return nil
	}
	for _, c := range slices.Backward(n.profile.candidates) {
		if s := c.selector; c.applies(n, nil) && !slices.Contains(n.profile.tree.theme.sheets, c.sheet) {
			at := (&Error{Offset: s.Offset}).Locate(c.sheet.source)
			written := c.sheet.source[s.Offset : s.Offset+s.Length]
			rules = append(rules, Rule{written, c.sheet, c.scope, s.Offset, at.Line, at.Column})
		}
	}
	return rules
}

// Value is a property's computed value, as CSS.
type Value struct {
	Name, Text string
	// Initial says that it is the value that an element without any style has.
	Initial bool
}

// Values returns every longhand in the order of the table, then the custom properties by name.
func (c *Computed) Values() []Value {
	// The initial value of some colours is this element's own.
	blank := initial
	blank.TitleColor = c.Color
	for _, edge := range []*Edge{&blank.Border.Top, &blank.Border.Right, &blank.Border.Bottom, &blank.Border.Left} {
		edge.Color = c.Color
	}

	var values []Value
	for _, p := range longhands {
		text := p.format(c)
		values = append(values, Value{p.name, text, text == p.format(&blank)})
	}
	for _, name := range c.variables.names() {
		values = append(values, Value{Name: name, Text: c.Value(name)})
	}
	return values
}

// Value returns a longhand or custom property as CSS, or "" if there is no such one.
func (c *Computed) Value(name string) string {
	if p := propertyNamed[name]; p != nil && p.format != nil {
		return p.format(c)
	}
	return css.Text(c.variables.lookup(name).tokens...)
}
