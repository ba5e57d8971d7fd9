package block

import (
	"slices"

	"github.com/blocktui/blocktui/vnode"
)

// record is what a mounted node leaves behind: its element, and the values that
// the next patch compares with. A replacement overwrites it in place, so its
// parent and its block both keep pointing at the right thing.
//
// Most records are plain leaves, which need only the fields that stand here. They
// all share one empty structure, and records without details share empty details.
// So makeRoomFor must be called before a record takes a node's values.
type record[E comparable] struct {
	shape  vnode.ShapeFlag
	flag   vnode.PatchFlag
	hidden bool
	bound  bool // the host knows which instance its element belongs to
	dry    bool // its instance has ended, and it waits for hydration
	// flat is set when dynamic matches the block's dynamic children, one for one.
	flat         bool
	room         room
	tagCode      uint8 // an index in commonTags, or otherTag
	depth        int16 // in elements
	index        int32 // among the parent's children
	line, column int32

	text, class string
	scope       *vnode.Scope
	parent      *record[E]
	element     E
	instance    *Instance // a component's own; otherwise the one that rendered it
	*structure[E]
}

// structure is the part of a record that a plain leaf does without.
type structure[E comparable] struct {
	key      vnode.Key
	site     vnode.Site
	children []*record[E]
	dynamic  []*record[E]
	*details[E]
}

// details is the part of a record that most elements do without.
type details[E comparable] struct {
	otherTag, style string
	props           []vnode.Prop
	retained        *vnode.Node
	extra           *extra[E]
}

// extra holds what only a few kinds of record need.
type extra[E comparable] struct {
	run      []E // a hoisted run's elements
	teleport *teleport[E]
	kept     []*record[E] // a keep-alive's sleeping components, oldest first
	capacity int

	list   follower[E] // of a fragment that follows a list
	group  any         // a *group, of a fragment that holds some of a list's rows
	values keptValues  // of a loop over a slice
}

// position is a place for an element: after a sibling, or first if after is zero.
type position[E comparable] struct{ parent, after E }

func (m *record[E]) is(kinds vnode.ShapeFlag) bool { return m.shape&kinds != 0 }

const elementShapes = vnode.ShapeElement | vnode.ShapeText

// away reports whether m is a teleport whose children are somewhere else.
func (m *record[E]) away() bool { return m.is(vnode.ShapeTeleport) && m.extra.teleport.away }

// eachElement visits, in order, the elements that m puts in its parent element.
func (m *record[E]) eachElement(visit func(E)) {
	switch {
	case m.is(elementShapes):
		visit(m.element)
	case m.away():
	case m.extra != nil && m.extra.run != nil:
		for _, e := range m.extra.run {
			visit(e)
		}
	default:
		for _, child := range m.children {
			child.eachElement(visit)
		}
	}
}

// lastElement returns the last element that records put in their parent element.
func lastElement[E comparable](records []*record[E]) (e E, ok bool) {
	for i := len(records) - 1; i >= 0 && !ok; i-- {
		switch m := records[i]; {
		case m.is(elementShapes):
			return m.element, true
		case m.away():
		case m.extra != nil && m.extra.run != nil:
			return m.extra.run[len(m.extra.run)-1], true
		default:
			e, ok = lastElement(m.children)
		}
	}
	return e, ok
}

// past returns the position after the records, which start at p.
func (p position[E]) past(records []*record[E]) position[E] {
	if e, ok := lastElement(records); ok {
		p.after = e
	}
	return p
}

// start returns where m's first element goes. Fragments and placeholders have no
// element of their own, so it is found from the records around m.
func (m *record[E]) start() position[E] {
	return m.parent.inside().past(m.parent.children[:m.index])
}

// inside returns where the first element of m's children goes.
func (m *record[E]) inside() position[E] {
	switch {
	case m.is(elementShapes):
		return position[E]{parent: m.element}
	case m.away():
		return m.extra.teleport.start
	}
	return m.start()
}

// walk visits m and the records inside it, children first.
func (m *record[E]) walk(visit func(*record[E])) {
	for _, child := range m.children {
		child.walk(visit)
	}
	visit(m)
}

// adoptChildren points m's children at it, from the given index on.
func (m *record[E]) adoptChildren(from int) {
	for i := from; i < len(m.children); i++ {
		m.children[i].parent, m.children[i].index = m, int32(i)
	}
}

// scopeOf returns the scope of a child of m.
func (m *record[E]) scopeOf(child *vnode.Node) *vnode.Scope {
	switch {
	case child.Scope != nil:
		return child.Scope
	case m.is(vnode.ShapeComponent):
		return m.instance.contentScope(m.scope)
	}
	return m.scope
}

// collector pairs a block's dynamic children with their records. Nodes are
// mounted in the order that they were finished, so one cursor is enough.
type collector[E comparable] struct {
	nodes   []*vnode.Node
	records []*record[E]
}

func (r *Renderer[E]) collect(m *record[E], n *vnode.Node) {
	if c := r.open; c != nil && len(c.records) < len(c.nodes) && c.nodes[len(c.records)] == n {
		c.records = append(c.records, m)
	}
}

// withinBlock runs visit over n's children and, if n is a block, lists the
// records of its dynamic children in m. If some were not met in order, as when
// hand-written code moves nodes about, the next patch is a full diff.
func (r *Renderer[E]) withinBlock(m *record[E], n *vnode.Node, visit func()) {
	m.site, m.dynamic, m.flat = n.Site, nil, n.IsBlock() && n.Flag != vnode.FlagBail
	if len(n.DynamicChildren) == 0 {
		visit()
		return
	}
	outer := r.open
	r.open = &collector[E]{n.DynamicChildren, make([]*record[E], 0, len(n.DynamicChildren))}
	visit()
	m.dynamic, m.flat = r.open.records, m.flat && len(r.open.records) == len(n.DynamicChildren)
	if slices.Equal(m.dynamic, m.children) {
		m.dynamic = m.children // as in most rows. Whatever edits the children comes through here again
	}
	r.open = outer
}
