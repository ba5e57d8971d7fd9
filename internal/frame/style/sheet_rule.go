package style

import (
	"slices"

	"github.com/blocktui/blocktui/internal/frame/style/css"
	"github.com/blocktui/blocktui/internal/frame/style/selector"
)

// styleRule is a rule whose block is being read.
type styleRule struct {
	selectors        []selector.Selector // nil if they had an error
	parent           *selector.Parent    // made for the first nested rule
	selectsSelection bool
	stretches        int // of declarations, between nested rules
}

// maxRepeated bounds the selectors that are indexed again for a rule's later stretches of declarations.
const maxRepeated = 100_000

func (p *sheetParser) styleRule(prelude []css.Token, in block) {
	selectors, err := in.rule.parseInside(prelude)
	p.fail(err)
	in.rule = &styleRule{selectors: selectors, selectsSelection: slices.ContainsFunc(selectors, isSelection)}
	p.rules(in)
	if in.rule.stretches == 0 && in.rule.parent == nil { // the inspector lists it all the same
		p.sheet.rules = append(p.sheet.rules, rule{selectors: selectors, enclosure: in.enclosure})
	}
}

// parseInside reads the selectors of a rule that is nested in r, or with nil of one that is not nested.
func (r *styleRule) parseInside(prelude []css.Token) ([]selector.Selector, *Error) {
	if r == nil {
		return selector.Parse(prelude)
	}
	if len(prelude) > 1 && prelude[1].Is(":") && propertyNamed[prelude[0].Name(css.Ident)] != nil {
		return nil, prelude[0].Errorf("%s runs into the rule after it", prelude[0].Quote()).Hint("end it with ; or }")
	}
	if r.parent == nil {
		r.parent = selector.NewParent(r.selectors)
	}
	if r.selectors == nil {
		r.parent = selector.NewParent([]selector.Selector{{}}) // any will do, to find the faults of this one
	}
	return r.parent.Parse(prelude)
}

func (r *styleRule) declaration(tokens []css.Token) (declaration, *Error) {
	d, err := parseDeclaration(tokens)
	if err == nil && r.selectsSelection {
		return d, d.keepForSelection(tokens)
	}
	return d, err
}

// addRule adds a stretch of the declarations in a block.
func (p *sheetParser) addRule(in block, declarations []declaration) {
	if len(declarations) == 0 || len(p.errors) > 0 {
		return
	}
	selectors := in.rule.selectors
	in.rule.stretches++
	if in.rule.stretches > 1 {
		p.repeated += len(selectors) - 1
	}
	if p.repeated > maxRepeated {
		p.fail(in.open.Errorf("declarations after and inside nested rules repeat more than the limit of 100,000 selectors").
			Hint("put the declarations first"))
	}
	if in.rule.selectsSelection {
		ofSelection := slices.DeleteFunc(slices.Clone(selectors), func(s selector.Selector) bool { return !isSelection(s) })
		p.sheet.rules = append(p.sheet.rules, rule{ofSelection, selectionDeclarations(declarations), in.enclosure})
		selectors = slices.DeleteFunc(slices.Clone(selectors), isSelection)
	}
	p.sheet.rules = append(p.sheet.rules, rule{selectors, declarations, in.enclosure})
}
