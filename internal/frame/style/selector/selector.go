// Package selector reads CSS selectors into data. Matching them is package style's job.
package selector

// Fact is a set of the changing things about an element that a pseudo-class asks for.
type Fact uint16

// The facts. The first six are states, which the host sets.
const (
	Hover Fact = 1 << iota
	Focus
	FocusWithin
	Active
	Disabled
	Checked
	First    // whether it has no sibling before it
	Last     // whether it has none after it
	Index    // its place from the start
	EndIndex // its place from the end
	Before   // all about the few siblings before it
	Names    // its classes and id
)

// Selector is a chain of compounds.
type Selector struct {
	// Compounds starts at the subject and goes back through siblings and up through ancestors.
	Compounds   []Compound
	Specificity Specificity
	// Anchor is the place in Compounds of the one that a scoped sheet confines
	// to its scope, or Global if none is confined.
	Anchor int
	// Offset and Length give the selector's bytes in the source.
	Offset, Length int
}

// Global is the Anchor of a selector that no scope confines.
const Global = -1

// Specificity orders selectors: by ids, then classes, then types. Each count has
// 20 bits, which is more than the tokens of a statement.
type Specificity uint64

const (
	typeWeight Specificity = 1 << (20 * iota)
	classWeight
	idWeight
)

// Compound is the conditions on one element.
type Compound struct {
	Type    string // in lower case; empty for any
	IDs     []string
	Classes []string
	Nth     []Nth
	Groups  []Group
	// Facts must all hold. Only states, First and Last appear here.
	Facts Fact
	Root  bool
	// Child says that the next compound must match the parent, not just any ancestor.
	Child bool
	// Adjacent says that it must match the sibling just before.
	Adjacent bool
	// Implied marks the compound that a leading :deep() stands under in a scoped sheet.
	Implied bool
}

// Group is an :is(), :where() or :not().
type Group struct {
	AnyOf   []Compound
	Negated bool
}

// Nth is the pattern an+b.
type Nth struct {
	A, B int
	Of   Fact // Index or EndIndex
}

// Has reports whether a place, counted from 1, is in the pattern.
func (n Nth) Has(place int) bool {
	if n.A == 0 {
		return place == n.B
	}
	return (place-n.B)%n.A == 0 && (place-n.B)/n.A >= 0
}

// Walk calls visit for c and for every compound nested in it.
func (c *Compound) Walk(visit func(*Compound)) {
	visit(c)
	for _, group := range c.Groups {
		for i := range group.AnyOf {
			group.AnyOf[i].Walk(visit)
		}
	}
}
