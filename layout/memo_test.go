package layout

import "errors"

// checkMemos does all the work of the last layout again. If that needs an answer which no box
// remembers, a later change to that box could go unnoticed, however rarely it would show.
func checkMemos(e *Engine, shown []*element) error {
	e.pass, e.laidOut = passes.Add(1), 0
	for _, el := range shown {
		defer hideTallies(el.chunks())()
	}
	for _, el := range shown {
		b := &el.Box
		if b.Style().Display == DisplayNone {
			continue
		}
		hold := e.widthsHold(b)
		for _, m := range b.memos() {
			hold = hold && e.answer(b, m.question()) == m.answer()
		}
		if b.extra() != nil {
			b.extra().probed = 0
		}
		if !hold || e.chooseGutters(b) != b.gutters() {
			return errors.New("a box remembers a wrong answer")
		}
		if b.content == nil {
			placeAgain(e, b)
		}
	}
	if e.laidOut > 0 {
		return errors.New("a box forgot an answer that its parent rests on")
	}
	return nil
}

func placeAgain(e *Engine, b *Box) {
	in := b.Style().interior(b.space(), b.gutters())
	if l, ok := e.alignedList(b, &in); ok {
		l.total(b.chunks(), l.about(surveyAcross))
	} else {
		e.items.give(e.placeFlow(b, &in).items)
	}
	for _, child := range b.floating() {
		switch s := child.Style(); {
		case s.Display == DisplayNone:
		case s.Position == Fixed:
			e.placeFixed(child, b.extra().origin, &in)
		default:
			e.placeFloating(child, &in)
		}
	}
}

// hideTallies takes away the totals that spare children their questions, until restore is called.
func hideTallies(c *childChunk) (restore func()) {
	if c == nil {
		return func() {}
	}
	tallies, parts := c.Summary.tallies, []func(){}
	c.Summary.tallies = nil
	for _, part := range c.Parts {
		parts = append(parts, hideTallies(part))
	}
	return func() {
		c.Summary.tallies = tallies
		for _, restorePart := range parts {
			restorePart()
		}
	}
}
