package style

import (
	"unique"

	"github.com/blocktui/blocktui/internal/frame/style/selector"
)

// Element is what a Node is embedded in.
type Element interface {
	// Restyling says that the node, which has a style, is about to get another. It must not change any Node.
	Restyling(next *Computed)
	// Restyled says that the node's Computed is no longer old, which is nil the
	// first time. Parents hear before their children. It must not change any Node.
	Restyled(old *Computed)
	// Attribute returns the value of one of its props, if it has that.
	Attribute(name string) (value string, ok bool)
	// Generate gives it a ::before as its first child, or an ::after as its last. It calls InitGenerated on the child's node.
	Generate(after bool)
	// Discard removes it, being one of those, from its parent.
	Discard()
}

// A Finder gives the element that a node is embedded in. The nodes of a tree share one,
// which spares each of them a reference to its element.
type Finder func(*Node) Element

// State is a set of the states that pseudo-classes select.
type State selector.Fact

// The states.
const (
	Hover       = State(selector.Hover)
	Focus       = State(selector.Focus)
	FocusWithin = State(selector.FocusWithin)
	Active      = State(selector.Active)
	Disabled    = State(selector.Disabled)
	Checked     = State(selector.Checked)
)

// anonymousTag is the tag of a bare run of text, which no selector sees or counts.
const anonymousTag = "#text"

// Node is an element as the stylesheets see it. Call Init before use, and do not copy it.
type Node struct {
	computed *Computed
	// The first child's prev is the last child.
	parent, first, next, prev *Node

	kind    unique.Handle[kind]
	extra   *extra
	profile *profile // nil until the node is first styled

	slot int32 // its place in the tree's queue, if the task there is its own

	// Matching notes each fact that it looks at, so a change to any other costs nothing.
	asked           selector.Fact // by its own rules
	askedBelow      selector.Fact // by its descendants' rules
	askedOfChildren selector.Fact // of any child, by anyone
	reach           uint16        // how many levels down the furthest descendant that asked is

	state State
	flags flags
}

type flags uint16

const (
	isRoot flags = 1 << iota
	isAnonymous
	isHidden
	isInheritedFrom // a child takes a property that is not inherited by default
	hasText
	isAskedIfEmpty
	isBefore
	isAfter
	hasGenerated  // a child may be its ::before or ::after
	holdsAnimated // it or a descendant may have an animation
	usesSize      // its style has a viewport unit
	usesScheme    // its style has light-dark()
)

// extra is what few nodes have.
type extra struct {
	index    int32 // its place among its siblings, from 1; kept only while a rule asks for it
	numbered int32 // how many of its first children have a true index
	id       string
	inline   string
	rare     *rare
}

// rare is what fewer still have.
type rare struct {
	motion    *motion
	player    *player
	relations *relations
}

// kind is a node's tag and scope or, wrapped around those, a component that it is the root of.
// Nodes share these, so the outermost also holds the node's classes and its finder.
type kind struct {
	name  string
	scope *Scope
	inner unique.Handle[kind]
	class string
	find  *Finder
}

var noKind unique.Handle[kind]

// Init makes n the node of an element that a template of scope made. The scope may be nil.
func (n *Node) Init(find *Finder, tag string, scope *Scope) {
	*n = Node{kind: unique.Make(kind{name: tag, scope: scope, find: find})}
	if tag == anonymousTag {
		n.flags = isAnonymous
	}
}

// InitFrom makes n alike in all but its place to original.
func (n *Node) InitFrom(original *Node) {
	*n = Node{kind: original.kind}
	n.state, n.flags = original.state, original.flags&(isAnonymous|isHidden|hasText)
	n.SetID(original.ID())
	n.SetInline(original.Inline())
}

// AddOwner says that n is the root of the component name, used from scope. The
// type selector name then matches it, and that scope's rules reach it. Call it
// for the innermost component first.
func (n *Node) AddOwner(name string, scope *Scope) {
	for k := n.kind; k != noKind; k = k.Value().inner {
		if owner := k.Value(); owner.name == name && owner.scope == scope {
			return
		}
	}
	outer := n.kind.Value()
	outer.name, outer.scope, outer.inner = name, scope, n.kind
	n.kind = unique.Make(outer)
	n.schedule(task{work: subtree})
	n.disturbLater(selector.Before)
	if r := n.relations(); r != nil {
		r.changed(n, anyFact)
	}
}

func (n *Node) element() Element { return (*n.kind.Value().find)(n) }

// Tag returns the tag that the node was made with.
func (n *Node) Tag() string { return n.ownKind().name }

// Scope returns the scope that the node was made with.
func (n *Node) Scope() *Scope { return n.ownKind().scope }

func (n *Node) ownKind() kind {
	k := n.kind.Value()
	for k.inner != noKind {
		k = k.inner.Value()
	}
	return k
}

// Computed returns the node's style as of the last Restyle, or the initial values before the first.
func (n *Node) Computed() *Computed {
	if n.computed == nil {
		return &initial
	}
	return n.computed
}

// Styled is [Node.Computed], but nil before the first Restyle.
func (n *Node) Styled() *Computed { return n.computed }

// Class returns the node's classes.
func (n *Node) Class() string { return n.kind.Value().class }

// SetClass sets the node's classes, which white space separates.
func (n *Node) SetClass(class string) {
	k := n.kind.Value()
	old := k.class
	if class == old {
		return
	}
	k.class = class
	n.kind = unique.Make(k)
	n.renamed(className, old, class)
}

// ID returns the node's id.
func (n *Node) ID() string {
	if n.extra == nil {
		return ""
	}
	return n.extra.id
}

// SetID sets the node's id.
func (n *Node) SetID(id string) {
	if old := n.ID(); id != old {
		n.needExtra().id = id
		n.renamed(idName, old, id)
	}
}

// Inline returns the node's inline style.
func (n *Node) Inline() string {
	if n.extra == nil {
		return ""
	}
	return n.extra.inline
}

// SetInline sets the node's inline style. Restyle reports and skips its bad declarations.
func (n *Node) SetInline(source string) {
	if source != n.Inline() {
		n.needExtra().inline = source
		n.schedule(task{work: self})
	}
}

// State returns the states that the node is in.
func (n *Node) State() State { return n.state }

// SetState puts the node in the given states, or takes it out of them.
func (n *Node) SetState(states State, on bool) {
	old := n.state
	n.state &^= states
	if on {
		n.state |= states
	}
	n.changed(selector.Fact(old ^ n.state))
}

// Hidden reports whether SetHidden has hidden the node.
func (n *Node) Hidden() bool { return n.flags&isHidden != 0 }

// SetHidden gives the node display: none, whatever its rules say.
func (n *Node) SetHidden(hidden bool) {
	if hidden != n.Hidden() {
		n.flags ^= isHidden
		n.schedule(task{work: self})
	}
}

func (n *Node) needExtra() *extra {
	if n.extra == nil {
		n.extra = new(extra)
	}
	return n.extra
}

func (n *Node) needRare() *rare {
	x := n.needExtra()
	if x.rare == nil {
		x.rare = new(rare)
	}
	return x.rare
}

const anyFact = ^selector.Fact(0)

// changed schedules the nodes whose rules looked at any of the facts.
func (n *Node) changed(facts selector.Fact) {
	n.disturbLater(facts &^ selector.Before)
	if r := n.relations(); r != nil && facts != 0 {
		r.changed(n, facts)
	}
	t := task{below: causes(n.askedBelow & facts)}
	if n.asked&facts != 0 {
		t.work = self
	}
	if t != (task{}) {
		n.schedule(t)
	}
}

// renamed schedules n, and its descendants if a rule has one of the changed names in an ancestor's place.
func (n *Node) renamed(sort nameSort, old, now string) {
	var changed causes
	if n.profile != nil && (n.askedBelow&selector.Names != 0 || n.relations() != nil) {
		changed = n.profile.tree.rules.changedNames(sort, old, now)
	}
	n.namesChanged(task{work: names}, changed)
}

// namesChanged schedules t, and whatever else looked at n's names. Changed is the causes of those that rules ask of an ancestor.
func (n *Node) namesChanged(t task, changed causes) {
	n.disturbLater(selector.Names)
	switch r := n.relations(); {
	case r != nil && changed != 0:
		r.changed(n, selector.Names)
	case r != nil:
		r.doubt(n)
	}
	if n.askedBelow&selector.Names != 0 {
		t.below = changed
	}
	if t != (task{}) {
		n.schedule(t)
	}
}

// schedule queues work on n. A node that was never styled needs none: it is styled when it arrives.
func (n *Node) schedule(t task) {
	if n.profile != nil {
		n.profile.tree.queue.add(n, t)
	}
}
