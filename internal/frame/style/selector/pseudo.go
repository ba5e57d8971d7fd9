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
}

// cures says what to use in place of some of CSS's other pseudo-classes.
var cures = map[string]string{
	"first-of-type": "use :first-child",
	"last-of-type":  "use :last-child",
	"nth-of-type":   "use :nth-child()",
	"empty":         "bind a class, or use v-if",
	"has":           "bind a class, or use :focus-within",
}

// PseudoClasses returns the name of every pseudo-class.
func PseudoClasses() []string {
	return append(slices.Sorted(maps.Keys(facts)), "root", "enabled", "nth-child", "nth-last-child", "not", "is", "where", "deep", "global")
}

// pseudoClass adds the pseudo-class t, and returns its weight.
func (c *Compound) pseudoClass(t css.Token) (Specificity, *css.Error) {
	switch name, function := t.Name(css.Ident), t.Name(css.Function); {
	case facts[name] != 0:
		c.Facts |= facts[name]
	case name == "root":
		c.Root = true
	case function == "nth-child":
		return classWeight, c.addNth(t, Index)
	case function == "nth-last-child":
		return classWeight, c.addNth(t, EndIndex)
	case function == "not" || function == "is":
		return c.addGroup(t, function == "not")
	case function == "where":
		_, err := c.addGroup(t, false)
		return 0, err
	case name == "enabled":
		c.Groups = append(c.Groups, Group{AnyOf: []Compound{{Facts: Disabled}}, Negated: true})
	case cures[strings.ToLower(t.Text)] != "":
		return 0, t.Errorf("the pseudo-class %s is not supported", t.Quote()).Hint(cures[strings.ToLower(t.Text)])
	case t.Is(":") || name == "before" || name == "after":
		return 0, t.Errorf("pseudo-elements are not supported").Hint("add an element to the template")
	case slices.Contains(PseudoClasses(), strings.ToLower(t.Text)):
		return 0, t.Errorf("the pseudo-class %s cannot be written this way", t.Quote()).Hint("check its parentheses")
	default:
		return 0, t.Errorf("unknown pseudo-class %s", t.Quote()).Suggest(t.Text, PseudoClasses())
	}
	return classWeight, nil
}

// addGroup returns the weight of the group's heaviest member.
func (c *Compound) addGroup(t css.Token, negated bool) (Specificity, *css.Error) {
	parts, err := css.Split(t.Args, ",")
	if err != nil {
		return 0, err
	}
	if len(parts) == 0 {
		return 0, t.Errorf(":%s() needs a selector", t.Text)
	}
	group := Group{AnyOf: make([]Compound, len(parts)), Negated: negated}
	var heaviest Specificity
	for i, part := range parts {
		weight, rest, err := group.AnyOf[i].read(part)
		if err != nil {
			return 0, err
		}
		if len(rest) > 0 {
			return 0, rest[0].Errorf(":%s() takes selectors without combinators", t.Text)
		}
		heaviest = max(heaviest, weight)
	}
	c.Groups = append(c.Groups, group)
	return heaviest, nil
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
