package block

import (
	"github.com/blocktui/blocktui/vnode"
)

// everything is the flags of a node about which nothing is known.
const everything = vnode.FlagText | vnode.FlagClass | vnode.FlagStyle | vnode.FlagFullProps

// patch makes m show n. Listed says that both stand at the same index of a
// block's dynamic children, so that they come from one place in one template.
func (r *Renderer[E]) patch(m *record[E], n *vnode.Node, listed bool) {
	if m.dry && !m.is(vnode.ShapeComponent) {
		r.rejoin(m)
	}
	switch {
	case m.retained == n && m.scope == m.parent.scopeOf(n) && (n.Flag != vnode.FlagHoisted || r.uses(Hoisting)):
	case !r.matches(m, n):
		r.counts.Compared++
		var at position[E]
		if n.Shape.Kind() != vnode.ShapeEmpty { // finding it passes over every empty sibling before m
			at = m.start()
		}
		r.remove(m)
		r.mount(m, n, at)
	default:
		r.counts.Compared++
		r.update(m, n, listed)
	}
}

// matches reports whether m can be patched into n, and need not be replaced.
func (r *Renderer[E]) matches(m *record[E], n *vnode.Node) bool {
	otherBranch := m.site.Source == n.Site.Source && m.site.ID != n.Site.ID
	if (m.shape^n.Shape)&^originMarks != 0 || m.key != n.Key || otherBranch ||
		r.sealed(m.flag) || r.sealed(n.Flag) || m.scope != m.parent.scopeOf(n) {
		return false
	}
	if m.is(vnode.ShapeComponent) {
		return m.instance.accepts(n.Component)
	}
	return m.tag == n.Tag
}

func (r *Renderer[E]) update(m *record[E], n *vnode.Node, listed bool) {
	// Flags only describe a change between two nodes from the same place.
	known := n.Flag >= 0 && (n.IsBlock() && m.site == n.Site || listed && !n.IsBlock() && m.site.Source == nil && retainedNode(n) == nil)
	flag := n.Flag
	if !known || !r.uses(Flags) {
		flag = everything
	}
	m.flag, m.retained, m.line, m.column = n.Flag, retainedNode(n), n.Line, n.Column

	switch {
	case m.dry:
		r.revive(m, n)
		return
	case m.is(vnode.ShapeComponent):
		m.site = n.Site
		r.patchAttributes(m, n, flag)
		m.instance.receive(n.Component, n.Flag.Has(vnode.FlagDynamicSlots))
		return
	case m.is(elementShapes):
		if flag.Has(vnode.FlagText) && m.text != n.Text {
			m.text = n.Text
			r.host.SetText(m.element, n.Text)
		}
		r.patchAttributes(m, n, flag)
	case m.is(vnode.ShapeTeleport):
		r.patchTeleport(m, n)
	case m.is(vnode.ShapeKeepAlive):
		m.extra.capacity = keepAliveCapacity(n)
	}

	switch {
	case known && !n.IsBlock():
		// Whatever can change inside it is in its block's list too.
	case known && m.flat && !n.Flag.Has(listFlags) && r.uses(Flattening) && r.patchBlock(m, n):
	case m.depth <= MaxDepth:
		r.withinBlock(m, n, func() { r.patchChildren(m, n) })
	}
}

// patchBlock patches a block's dynamic children by index. It gives up if the
// structure has changed after all, which only hand-written blocks can cause.
func (r *Renderer[E]) patchBlock(m *record[E], n *vnode.Node) bool {
	if len(m.dynamic) != len(n.DynamicChildren) {
		return false
	}
	for i, child := range n.DynamicChildren {
		old := m.dynamic[i]
		// Replacing a plain node would strand the listed records inside it.
		if child == unknownContent || !old.selfContained() && (child.IsBlock() || !r.matches(old, child)) {
			return false
		}
		r.patch(old, child, true)
	}
	return true
}

// selfContained reports whether no record inside m can be in an outer block's list.
func (m *record[E]) selfContained() bool {
	return len(m.children) == 0 || m.site.Source != nil || m.retained != nil || m.is(vnode.ShapeComponent)
}
