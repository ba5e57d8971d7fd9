package block

import "github.com/blocktui/blocktui/vnode"

// This file is all that the rest of the patcher knows of lists. The linker keeps the methods of
// any type that a record or a renderer names, so neither names a list. Only a list's source leads
// to one, and an app with no loop over a list links none of their code.

// follower is the [list] that a fragment follows.
type follower[E comparable] interface {
	// continueWith takes the source from a later render, unless it is that of another loop or list.
	continueWith(source *listRows) bool
	records() []*record[E]
	checkDoubtedKeys()
	stop()
}

// listStarter is a [listPlace], whatever its type of element.
type listStarter interface{ startList(source *listRows) }

// listPlace is a fragment that is about to follow a list.
type listPlace[E comparable] struct {
	renderer *Renderer[E]
	fragment *record[E]
	// mountAt is set for a new fragment. The records around one may not be in order yet, so they cannot tell its position.
	mountAt *position[E]
}

func (r *Renderer[E]) mountList(m *record[E], source *listRows, at position[E]) position[E] {
	source.start(listPlace[E]{r, m, &at}, source)
	return at.past(m.children)
}

func (r *Renderer[E]) patchList(m *record[E], source *listRows) {
	if l := m.list(); l == nil || !l.continueWith(source) {
		source.start(listPlace[E]{renderer: r, fragment: m}, source)
	}
}

func (r *Renderer[E]) checkDoubtedKeys() {
	for _, l := range r.doubtedLists {
		l.checkDoubtedKeys()
	}
	r.doubtedLists = nil
}

// list returns what m follows, if anything.
func (m *record[E]) list() follower[E] {
	if m.extra == nil {
		return nil
	}
	return m.extra.list
}

// rows returns m's children, without the groups that a list keeps them in.
func (m *record[E]) rows() []*record[E] {
	if l := m.list(); l != nil {
		return l.records()
	}
	return m.children
}

func (m *record[E]) stopList() {
	if l := m.list(); l != nil {
		l.stop()
	}
}

// forgetRowSource makes m an ordinary fragment again, whose children are the rows that it shows.
func (m *record[E]) forgetRowSource() {
	if m.extra == nil || !m.is(vnode.ShapeFragment) {
		return
	}
	m.stopList()
	m.children = m.rows()
	m.extra = nil
	m.adoptChildren(0)
}
