package selector

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/blocktui/blocktui/internal/frame/style/css"
)

var facts = map[string]Fact{
	"hover":         Hover,
	"focus":         Focus,
	"focus-visible": Focus,
	"focus-within":  FocusWithin,
	"active":        Active,
	"disabled":      Disabled,
	"checked":       Checked,
	"first-child":   First,
	"last-child":    Last,
	"only-child":    First | Last,
	"empty":         Empty,
}

// cures says what to use in place of some of CSS's other pseudo-classes.
var cures = map[string]string{
	"first-of-type": "use :first-child",
	"last-of-type":  "use :last-child",
	"nth-of-type":   "use :nth-child()",
}

// PseudoClasses returns the name of every pseudo-class.
func PseudoClasses() []string {
	others := []string{"root", "enabled", "nth-child", "nth-last-child", "not", "is", "where", "has", "deep", "global"}
	return append(slices.Sorted(maps.Keys(facts)), others...)
}

// pseudoClass adds the pseudo-class t to the last compound.
func (p *parser) pseudoClass(t css.Token) (err *css.Error) {
	c := p.last()
	switch name, function := t.Name(css.Ident), t.Name(css.Function); {
	case facts[name] != 0:
		c.Facts |= facts[name]
	case name == "root":
		c.Root = true
	case function == "nth-child":
		err = c.addNth(t, Index)
	case function == "nth-last-child":
		err = c.addNth(t, EndIndex)
	case function == "not" || function == "is" || function == "where":
		return p.addGroup(t, p.context, (*parser).chain)
	case function == "has":
		return p.addHas(t)
	case name == "enabled":
		c.Groups = append(c.Groups, Group{List: newList(Selector{Compounds: []Compound{{Facts: Disabled}}}), Negated: true})
	case name == "before" || name == "after": // as CSS 2 spelt them
		return p.pseudoElement(t)
	default:
		return unknownPseudoClass(t)
	}
	p.specificity = p.specificity.plus(classWeight)
	return err
}

func unknownPseudoClass(t css.Token) *css.Error {
	switch name := strings.ToLower(t.Text); {
	case cures[name] != "":
		return t.Errorf("the pseudo-class %s is not supported", t.Quote()).Hint(cures[name])
	case slices.Contains(PseudoElements(), name):
		return t.Errorf("%s is a pseudo-element", t.Quote()).Hint("write ::" + name)
	case t.Kind == css.Function && (name == "deep" || name == "global"):
		return t.Errorf(":%s() cannot be inside another pseudo-class", name).Hint("put it around that one")
	case slices.Contains(PseudoClasses(), name):
		return t.Errorf("the pseudo-class %s cannot be written this way", t.Quote()).Hint("check its parentheses")
	}
	return t.Errorf("unknown pseudo-class %s", t.Quote()).Suggest(t.Text, PseudoClasses())
}

// addGroup adds a pseudo-class that holds a list. It weighs as much as the heaviest member.
func (p *parser) addGroup(t css.Token, inner context, read reader) *css.Error {
	inner.inGroup = true
	members, err := parseList(t.Args, inner, read)
	if err != nil {
		return err
	}
	if len(members) == 0 {
		return t.Errorf(":%s() needs a selector", t.Text)
	}
	group := Group{List: newList(members...), Negated: t.Name(css.Function) == "not"}
	p.last().Groups = append(p.last().Groups, group)
	if t.Name(css.Function) != "where" {
		p.specificity = p.specificity.plus(group.heaviest)
	}
	return nil
}

func (c *Compound) addNth(t css.Token, of Fact) *css.Error {
	nth, ok := parseNth(strings.ToLower(css.Text(t.Args...)))
	if !ok {
		return t.Errorf("%s has no valid pattern", t.Quote()).Hint("use odd, even, a number or a pattern such as 3n+1")
	}
	nth.Of = of
	c.Nth = append(c.Nth, nth)
	return nil
}

// parseNth reads an+b from text, because its tokens fall differently with each spacing.
func parseNth(text string) (Nth, bool) {
	switch text {
	case "odd":
		return Nth{A: 2, B: 1}, true
	case "even":
		return Nth{A: 2}, true
	}
	step, start, found := strings.Cut(text, "n")
	start = strings.TrimSpace(start)
	switch {
	case !found:
		step, start = "0", text
	case start == "":
		start = "0"
	case start[0] == '+' || start[0] == '-':
		start = start[:1] + strings.TrimSpace(start[1:])
	default:
		return Nth{}, false
	}
	if step == "" || step == "+" || step == "-" {
		step += "1"
	}
	a, errA := strconv.ParseInt(step, 10, 31)
	b, errB := strconv.ParseInt(start, 10, 31)
	return Nth{A: int(a), B: int(b)}, errA == nil && errB == nil
}
