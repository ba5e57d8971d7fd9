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
	Empty    // whether it has no text and no children
	Related  // the answers of its relations
	Names    // its classes, id and attributes
)

// Selector is a chain of compounds.
type Selector struct {
	// Compounds starts at the subject and goes back through siblings and up through ancestors.
	Compounds   []Compound
	Specificity Specificity
	// Anchor is the place in Compounds of the one that a scoped sheet confines
	// to its scope, or Global or Inside.
	Anchor int
	Pseudo Pseudo
	// Offset and Length give the selector's bytes in the source.
	Offset, Length int
}

// The anchors that are no place.
const (
	Global = -1 // no scope confines the selector
	Inside = -2 // its & stands for selectors with :deep(), which have the anchors
)

// Specificity orders selectors: by ids, then classes, then types. Each count has 20 bits.
type Specificity uint64

const (
	typeWeight Specificity = 1 << (20 * iota)
	classWeight
	idWeight
)

// plus adds each count by itself, up to the most that it can hold. Nested rules can double them at each level.
func (s Specificity) plus(other Specificity) (sum Specificity) {
	const most = classWeight - 1
	for _, weight := range [...]Specificity{typeWeight, classWeight, idWeight} {
		sum += weight * min(s/weight&most+other/weight&most, most)
	}
	return sum
}

// Compound is the conditions on one element.
type Compound struct {
	Type       string // in lower case; empty for any
	IDs        []string
	Classes    []string
	Nth        []Nth
	Groups     []Group
	Attributes []Attribute
	Relations  []*Relation
	// Facts must all hold. Only states, First, Last and Empty appear here.
	Facts Fact
	Root  bool
	// Child says that the next compound must match the parent, not just any ancestor.
	Child bool
	// Adjacent says that it must match the sibling just before.
	Adjacent bool
	// Implied marks the compound that a leading :deep() stands under in a scoped sheet.
	Implied bool
	// Placeholder says that the next compound must match the field that this is the placeholder of.
	Placeholder bool
}

// OnlyNames reports whether an element's type, classes and id decide whether it matches.
func (c *Compound) OnlyNames() bool {
	return c.Facts == 0 && len(c.Nth)+len(c.Groups)+len(c.Attributes)+len(c.Relations) == 0
}

// Group is an :is(), :where(), :not(), :has() or &.
type Group struct {
	*List
	Negated bool
	// Anchored says that the scope confines each of the selectors at its own Anchor.
	Anchored bool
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
