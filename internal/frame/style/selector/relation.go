package selector

import (
	"slices"

	"github.com/blocktui/blocktui/internal/frame/style/css"
)

// Relation is the condition that some element along an axis matches a target.
// Both :has() and the ~ combinator come to these.
type Relation struct {
	Axis   Axis
	Target *List
}

// Axis is where a Relation looks.
type Axis uint8

// The axes.
const (
	Descendants Axis = iota
	Children
	NextSibling
	LaterSiblings
	EarlierSiblings
)

// foldSiblings turns the run of siblings before a ~ into a condition on the compound after it.
// They all have one parent, so that compound takes over the way up: p > a + b ~ c is p > c, with a + b earlier.
func (p *parser) foldSiblings() Compound {
	start := len(p.compounds) - 1
	for p.compounds[start].Adjacent {
		start--
	}
	run := slices.Clone(p.compounds[start:])
	next := Compound{Child: run[0].Child}
	run[0].Child = false
	slices.Reverse(run)
	next.Relations = []*Relation{{EarlierSiblings, newList(Selector{Compounds: run})}}
	p.compounds = p.compounds[:start]
	p.global = min(p.global, start)
	return next
}

func (p *parser) addHas(t css.Token) *css.Error {
	if p.inHas {
		return t.Errorf(":has() cannot be inside another").Hint("write :has(a b) for :has(a:has(b))")
	}
	inner := p.context
	inner.inHas = true
	return p.addGroup(t, inner, (*parser).relative)
}

// relative reads an argument of :has() into one compound, in which each step is a condition on the one before.
func (p *parser) relative(tokens []css.Token) *css.Error {
	p.compounds = []Compound{{}}
	for len(tokens) > 0 {
		axis := Descendants
		if t := tokens[0]; combines(t) {
			if len(tokens) == 1 || combines(tokens[1]) {
				return t.Errorf("%s needs a selector after it", t.Quote())
			}
			axis, tokens = axisOf(t), tokens[1:]
		}
		p.last().Relations = append(p.last().Relations, &Relation{Axis: axis})
		p.compounds = append(p.compounds, Compound{})
		var err *css.Error
		tokens, err = p.extend(tokens)
		if err != nil {
			return err
		}
	}
	for i := len(p.compounds) - 1; i > 0; i-- {
		relations := p.compounds[i-1].Relations
		relations[len(relations)-1].Target = newList(Selector{Compounds: p.compounds[i : i+1]})
	}
	p.compounds = p.compounds[:1]
	return nil
}

func axisOf(combinator css.Token) Axis {
	switch {
	case combinator.Is(">"):
		return Children
	case combinator.Is("+"):
		return NextSibling
	}
	return LaterSiblings
}
