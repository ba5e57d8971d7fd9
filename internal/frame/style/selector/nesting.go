package selector

import (
	"slices"

	"github.com/blocktui/blocktui/internal/frame/style/css"
)

// Parent is what & stands for in the rules inside another (CSS Nesting §4). A scope confines
// selectors in three ways, and a nested one carries on its parent's, so it has a list for each.
type Parent struct{ lists [confinements]*List }

type confinement uint8

const (
	atSubject confinement = iota
	aboveDeep
	nowhere
	confinements
)

func (s *Selector) confinement() confinement {
	switch s.Anchor {
	case 0:
		return atSubject
	case Global:
		return nowhere
	}
	return aboveDeep
}

// NewParent returns what & means inside a rule with these selectors. It never stands for a pseudo-element.
func NewParent(selectors []Selector) *Parent {
	var members [confinements][]Selector
	var heaviest Specificity
	for _, s := range selectors {
		if s.Pseudo == NoPseudo {
			members[s.confinement()] = append(members[s.confinement()], s)
			heaviest = max(heaviest, s.Specificity)
		}
	}
	parent := new(Parent)
	for i, some := range members {
		if some != nil {
			parent.lists[i] = newList(some...)
			parent.lists[i].heaviest = heaviest
		}
	}
	return parent
}

// Parse reads the selectors of a nested rule.
func (parent *Parent) Parse(tokens []css.Token) (selectors []Selector, err *css.Error) {
	if *parent == (Parent{}) {
		return nil, tokens[0].Errorf("a rule cannot be nested in that of a pseudo-element").Hint("move it out by one level")
	}
	for how, list := range parent.lists {
		if list == nil {
			continue
		}
		some, err := parseList(tokens, context{parent: list, confinement: confinement(how)}, (*parser).nested)
		if err != nil {
			return nil, err
		}
		selectors = append(selectors, some...)
	}
	return selectors, nil
}

// nested reads a selector that is under its parent unless it says where & goes.
func (p *parser) nested(tokens []css.Token) *css.Error {
	if combines(tokens[0]) || !holdsAmpersand(tokens) {
		p.compounds = append(p.compounds, Compound{})
		p.addParent()
	}
	return p.chain(tokens)
}

func holdsAmpersand(tokens []css.Token) bool {
	return slices.ContainsFunc(tokens, func(t css.Token) bool { return t.Is("&") || holdsAmpersand(t.Args) })
}

// addParent adds & to the last compound. Outside any rule it means the root.
func (p *parser) addParent() {
	c := p.last()
	if p.parent == nil {
		c.Root = true
		return
	}
	c.Groups = append(c.Groups, Group{List: p.parent, Anchored: p.confinement == aboveDeep})
	p.specificity = p.specificity.plus(p.parent.heaviest)
	switch p.confinement {
	case aboveDeep:
		p.anchoredInside = true
	case nowhere:
		p.global = len(p.compounds)
	}
}
