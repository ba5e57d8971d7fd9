package selector

// List is selectors of which any may match. Nested rules share that of the rule around them,
// so it carries what would otherwise take a walk of all that is inside it.
type List struct {
	Selectors []Selector
	// Large says that it holds so many compounds, at any depth, that a matcher should remember its answers.
	Large bool

	heaviest  Specificity
	compounds int
	run       int
}

const manyCompounds = 8

func newList(selectors ...Selector) *List {
	l := &List{Selectors: selectors}
	for i := range selectors {
		s := &selectors[i]
		l.heaviest = max(l.heaviest, s.Specificity)
		l.run = max(l.run, s.LongestRun())
		l.compounds += len(s.Compounds)
		for j := range s.Compounds {
			for _, group := range s.Compounds[j].Groups {
				l.compounds += group.compounds
			}
		}
	}
	l.compounds = min(l.compounds, manyCompounds)
	l.Large = l.compounds == manyCompounds
	return l
}

// LongestRun returns how many siblings back the selector can look through + combinators.
func (s *Selector) LongestRun() (longest int) {
	run := 0
	for i := len(s.Compounds) - 1; i >= 0; i-- {
		c := &s.Compounds[i]
		run++
		if !c.Adjacent {
			run = 0
		}
		for _, group := range c.Groups {
			run = max(run, group.run)
		}
		for _, relation := range c.Relations {
			run = max(run, relation.Target.run)
		}
		longest = max(longest, run)
	}
	return longest
}
