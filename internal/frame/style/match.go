package style

import (
	"math"
	"strings"

	"github.com/blocktui/blocktui/internal/frame/style/selector"
)

// pattern is a selector as one sheet uses it.
type pattern struct {
	compounds []selector.Compound
	anchor    int // the compound that must be in scope, or selector.Global
	scope     *Scope
}

// newPattern confines s to scope, which is nil for an app-wide sheet.
func newPattern(s *selector.Selector, scope *Scope) pattern {
	if scope != nil {
		return pattern{s.Compounds, s.Anchor, scope}
	}
	if last := len(s.Compounds) - 1; s.Compounds[last].Implied {
		return pattern{s.Compounds[:last], selector.Global, nil}
	}
	return pattern{s.Compounds, selector.Global, nil}
}

// matcher matches a pattern from right to left.
type matcher struct {
	*pattern
	// noting makes it note on each node the facts that it looks at, and keep siblings
	// numbered instead of counting them each time. Only Restyle may set it.
	noting bool
	// beside is set while it looks at an earlier sibling of the subject, or of an ancestor.
	beside bool
}

type outcome uint8

const (
	matched    outcome = iota
	failedHere         // an ancestor further up may yet do
	failedAll          // none can; giving up keeps backtracking from going exponential
)

func (m matcher) matches(n *Node) bool {
	return n.flags&isAnonymous == 0 && m.from(n, 0, 0) == matched
}

// from matches the compounds from the i-th on, starting at n, which is distance levels above the subject.
func (m matcher) from(n *Node, i, distance int) outcome {
	c := &m.compounds[i]
	if i == m.anchor && !n.inScope(m.scope) || !m.compound(n, c, distance) {
		return failedHere
	}
	if i == len(m.compounds)-1 {
		return matched
	}
	if c.Adjacent {
		m.note(n, selector.Before, distance)
		if m.beside = true; n.before() == nil {
			return failedHere
		}
		return m.from(n.before(), i+1, distance)
	}
	m.beside = false
	for up := n.parent; up != nil; up = up.parent {
		distance++
		if result := m.from(up, i+1, distance); result != failedHere || c.Child {
			return result
		}
	}
	return failedAll
}

func (m matcher) compound(n *Node, c *selector.Compound, distance int) bool {
	if !n.hasType(c) {
		return false
	}
	if len(c.Classes)+len(c.IDs) > 0 {
		if m.note(n, selector.Names, distance); !n.hasNames(c) {
			return false
		}
	}
	if c.Facts != 0 {
		if m.note(n, c.Facts, distance); !n.hasFacts(c.Facts) {
			return false
		}
	}
	for _, nth := range c.Nth {
		if !nth.Has(m.place(n, nth.Of, distance)) {
			return false
		}
	}
	for _, group := range c.Groups {
		if m.anyOf(n, group.AnyOf, distance) == group.Negated {
			return false
		}
	}
	return true
}

func (m matcher) anyOf(n *Node, compounds []selector.Compound, distance int) bool {
	for i := range compounds {
		if m.compound(n, &compounds[i], distance) {
			return true
		}
	}
	return false
}

func (m matcher) place(n *Node, of selector.Fact, distance int) int {
	if !m.noting {
		return n.countPlace(of)
	}
	if n.parent != nil && n.parent.askedOfChildren&(selector.Index|selector.EndIndex) == 0 {
		n.parent.needExtra().numbered = 0
		n.parent.renumber(false)
	}
	m.note(n, of, distance)
	return n.place(of)
}

const places = selector.First | selector.Last | selector.Index | selector.EndIndex

func (m matcher) note(n *Node, facts selector.Fact, distance int) {
	if !m.noting {
		return
	}
	switch {
	case m.beside:
		n.parent.askedOfChildren |= facts
	case distance == 0:
		n.asked |= facts
	default:
		n.askedBelow |= facts
		n.reach = max(n.reach, uint16(min(distance, math.MaxUint16)))
	}
	if n.parent != nil {
		n.parent.askedOfChildren |= facts & (places | selector.Before)
	}
}

// hasType checks the type and :root. The root is the screen, not one of the app's boxes, so it has no type.
func (n *Node) hasType(c *selector.Compound) bool {
	if root := n.flags&isRoot != 0; root || c.Root || c.Type == "" {
		return c.Type == "" && (root || !c.Root)
	}
	for k := n.kind; k != noKind; k = k.Value().inner {
		if strings.EqualFold(k.Value().name, c.Type) {
			return true
		}
	}
	return false
}

func (n *Node) inScope(scope *Scope) bool {
	for k := n.kind; k != noKind; k = k.Value().inner {
		if k.Value().scope == scope {
			return true
		}
	}
	return false
}

func (n *Node) hasNames(c *selector.Compound) bool {
	for _, id := range c.IDs {
		if n.ID() != id {
			return false
		}
	}
	for _, class := range c.Classes {
		if !hasWord(n.Class(), class) {
			return false
		}
	}
	return true
}

func (n *Node) hasFacts(facts selector.Fact) bool {
	return facts&^places&^selector.Fact(n.state) == 0 &&
		(facts&selector.First == 0 || n.before() == nil) &&
		(facts&selector.Last == 0 || n.after() == nil)
}

func hasWord(list, word string) bool {
	for field := range strings.FieldsSeq(list) {
		if field == word {
			return true
		}
	}
	return false
}
