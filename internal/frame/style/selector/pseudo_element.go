package selector

import (
	"slices"

	"github.com/blocktui/blocktui/internal/frame/style/css"
	"github.com/blocktui/blocktui/internal/reactive/splice"
)

// Pseudo is a pseudo-element.
type Pseudo uint8

// The pseudo-elements.
const (
	NoPseudo Pseudo = iota
	PseudoBefore
	PseudoAfter
	PseudoPlaceholder
	PseudoSelection
)

// PseudoElements returns the name of every pseudo-element, in the order of their values.
func PseudoElements() []string { return []string{"before", "after", "placeholder", "selection"} }

func (p *parser) pseudoElement(t css.Token) *css.Error {
	index := slices.Index(PseudoElements(), t.Name(css.Ident))
	switch {
	case index < 0:
		return t.Errorf("unknown pseudo-element %s", t.Quote()).
			Hint("use ::before, ::after, ::placeholder or ::selection").Suggest(t.Text, PseudoElements())
	case p.inGroup:
		return t.Errorf("a pseudo-element cannot be inside a pseudo-class").Hint("put it at the end of the selector")
	}
	p.pseudo = PseudoBefore + Pseudo(index)
	p.specificity = p.specificity.plus(typeWeight)
	return nil
}

// selectPlaceholder makes the subject the placeholder of what was the subject. It is an element of a widget,
// so the scope goes on confining the widget.
func (s *Selector) selectPlaceholder() {
	s.Compounds = splice.Insert(s.Compounds, 0, Compound{Placeholder: true})
	if s.Anchor >= 0 {
		s.Anchor++
	}
}
