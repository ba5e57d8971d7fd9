package block

import (
	"github.com/blocktui/blocktui/vnode"
)

// Record is a read-only view of a mounted node, for tools. It stands for one place
// in the tree, so records compare equal from frame to frame.
type Record[E comparable] struct{ m *record[E] }

// Records returns what is mounted directly in the container.
func (r *Renderer[E]) Records() []Record[E] {
	if r.root == nil {
		return nil
	}
	return Record[E]{r.root}.Children()
}

// Children returns the records inside r. A component has one, the root of its render.
func (r Record[E]) Children() []Record[E] {
	records := r.m.rows()
	children := make([]Record[E], len(records))
	for i, child := range records {
		children[i].m = child
	}
	return children
}

// Node returns the node's values as they were last patched. It has Children only
// if it is hoisted, and those then have no records.
func (r Record[E]) Node() vnode.Node {
	m := r.m
	n := vnode.Node{
		Shape: m.shape, Flag: m.flag, Hidden: m.hidden, Line: m.line, Column: m.column, Tag: m.tag(), Key: m.key,
		Text: m.text, Class: m.class, Style: m.style, Props: m.props, Site: m.site, Scope: hostScope(m.scope),
	}
	if m.flag == vnode.FlagHoisted && m.retained != nil && len(m.children) == 0 {
		n.Children = m.retained.Children
	}
	return n
}

// Dynamic returns how many dynamic children a block has.
func (r Record[E]) Dynamic() int { return len(r.m.dynamic) }

// Instance returns a component's instance, and for any other node the one that rendered it.
func (r Record[E]) Instance() *Instance { return r.m.instance }

// Elements returns the elements that the node puts in its parent element.
func (r Record[E]) Elements() (elements []E) {
	r.m.eachElement(func(e E) { elements = append(elements, e) })
	return elements
}

// Parent returns the instance that this one is mounted in, or nil.
func (i *Instance) Parent() *Instance { return i.parent }
