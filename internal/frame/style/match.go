package style

import (
	"math"
	"slices"
	"strings"

	"github.com/blocktui/blocktui/internal/frame/style/selector"
)

// pattern is a selector as one sheet uses it.
type pattern struct {
	compounds []selector.Compound
	anchor    int // the compound that must be in scope, selector.Global or selector.Inside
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
	// tree makes it note on each node the facts that it looks at, and keep siblings numbered and
	// relations answered instead of searching each time. Only Restyle may set it.
	tree *Tree
	// known is the answers for large lists. Nested rules share lists, so without it the work could double with each level.
	known map[listAt]outcome
	// beside is set while it looks at an earlier sibling of the subject, or of an ancestor.
	beside bool
	// relating is set while the subject is tried as a relation's target, and not for a rule of its own.
	relating bool
}

type listAt struct {
	list  *selector.List
	node  *Node
	scope *Scope
}

// answers is what is known of large lists for one subject. All its rules share that, as many may be nested in one.
type answers struct {
	subject *Node
	known   map[listAt]outcome
}

// knownFor returns nil if there is no tree, or nothing worth keeping.
func (t *Tree) knownFor(subject *Node) map[listAt]outcome {
	if t == nil || !t.rules.hasLargeLists {
		return nil
	}
	if t.answers.subject != subject {
		t.answers = answers{subject, map[listAt]outcome{}}
	}
	return t.answers.known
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
	if i == m.anchor && !n.inScope(m.scope) || !m.simple(n, c, distance) {
		return failedHere
	}
	if len(c.Groups)+len(c.Relations) > 0 {
		if result := m.nested(n, c, distance); result != matched {
			return result
		}
	}
	switch {
	case i == len(m.compounds)-1:
		return matched
	case c.Placeholder:
		return m.fromField(n, i+1)
	case c.Adjacent:
		m.note(n, selector.Before, distance)
		m.beside = true
		if n.before() == nil {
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

// simple checks the conditions of c that concern n alone.
func (m matcher) simple(n *Node, c *selector.Compound, distance int) bool {
	if !n.hasType(c) {
		return false
	}
	if len(c.Classes)+len(c.IDs)+len(c.Attributes) > 0 {
		m.note(n, selector.Names, distance)
		if !n.hasNames(c) || !n.hasAttributes(c) {
			return false
		}
	}
	if c.Facts != 0 {
		m.note(n, c.Facts, distance)
		if !n.hasFacts(c.Facts) {
			return false
		}
	}
	for _, nth := range c.Nth {
		if !nth.Has(m.place(n, nth.Of, distance)) {
			return false
		}
	}
	return true
}

// nested checks the conditions of c that hold selectors of their own.
func (m matcher) nested(n *Node, c *selector.Compound, distance int) outcome {
	for _, group := range c.Groups {
		result := m.anyOf(n, group, distance)
		switch {
		case group.Negated && result == matched:
			return failedHere
		case !group.Negated && result != matched:
			return result
		}
	}
	for _, r := range c.Relations {
		m.note(n, selector.Related, distance)
		if !m.related(n, r) {
			return failedHere
		}
	}
	return matched
}

func (m matcher) anyOf(n *Node, group selector.Group, distance int) outcome {
	key := listAt{group.List, n, m.scope}
	if result, ok := m.known[key]; ok {
		return result
	}
	if group.Large && m.known == nil {
		m.known = map[listAt]outcome{}
	}
	result := failedAll
	for i := 0; i < len(group.Selectors) && result != matched; i++ {
		member := newPattern(&group.Selectors[i], nil)
		if group.Anchored {
			member = newPattern(&group.Selectors[i], m.scope)
		}
		member.scope = m.scope
		result = min(result, matcher{&member, m.tree, m.known, m.beside, m.relating}.from(n, 0, distance))
	}
	if group.Large {
		m.known[key] = result
	}
	return result
}

func (m matcher) place(n *Node, of selector.Fact, distance int) int {
	if m.tree == nil {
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
	if m.tree == nil {
		return
	}
	switch {
	case m.beside:
		n.parent.askedOfChildren |= facts
	case m.relating && distance == 0: // a target is tried again after any change to it
	case m.relating:
		m.tree.needRelations(n).askedBelow |= facts
	case distance == 0:
		n.asked |= facts
	default:
		n.askedBelow |= facts
		n.reach = max(n.reach, uint16(min(distance, math.MaxUint16)))
	}
	if facts&selector.Empty != 0 {
		n.flags |= isAskedIfEmpty
	}
	if n.parent != nil {
		n.parent.askedOfChildren |= facts & (places | selector.Before)
	}
}

// admits reports whether n's type and names leave it a chance to match c. Refused holds the large lists that do not.
func (n *Node) admits(c *selector.Compound, refused map[*selector.List]bool) bool {
	if !n.hasType(c) || !n.hasNames(c) {
		return false
	}
	for _, group := range c.Groups {
		if group.Negated {
			continue
		}
		if group.Large && refused == nil {
			refused = map[*selector.List]bool{}
		}
		refuses, known := refused[group.List]
		if !known {
			admitted := func(s selector.Selector) bool { return n.admits(&s.Compounds[0], refused) }
			refuses = !slices.ContainsFunc(group.Selectors, admitted)
		}
		if group.Large {
			refused[group.List] = refuses
		}
		if refuses {
			return false
		}
	}
	return true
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
	return facts&^places&^selector.Empty&^selector.Fact(n.state) == 0 &&
		(facts&selector.Empty == 0 || n.isEmptyBut(nil)) &&
		(facts&selector.First == 0 || n.before() == nil) &&
		(facts&selector.Last == 0 || n.after() == nil)
}

func hasWord(list, word string) bool {
	if !strings.Contains(list, word) {
		return false
	}
	for field := range strings.FieldsSeq(list) {
		if field == word {
			return true
		}
	}
	return false
}
