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
	if r.showsAlready(m, n) {
		return
	}
	r.counts.Compared++
	if r.matches(m, n) {
		r.update(m, n, listed)
	} else {
		r.replace(m, n)
	}
}

// showsAlready reports whether m was made from this very node, which cannot have changed.
func (r *Renderer[E]) showsAlready(m *record[E], n *vnode.Node) bool {
	if m.retained != n || m.scope != m.parent.scopeOf(n) {
		return false
	}
	return n.Flag != vnode.FlagHoisted || r.uses(Hoisting)
}

// matches reports whether m can be patched into n, and need not be replaced.
func (r *Renderer[E]) matches(m *record[E], n *vnode.Node) bool {
	otherShape := (m.shape^n.Shape)&^originMarks != 0
	otherBranch := m.site.Source == n.Site.Source && m.site.ID != n.Site.ID
	if otherShape || otherBranch || m.key != n.Key {
		return false
	}
	if r.sealed(m.flag) || r.sealed(n.Flag) || m.scope != m.parent.scopeOf(n) {
		return false
	}
	if m.is(vnode.ShapeComponent) {
		return m.instance.accepts(n.Component)
	}
	return m.tag() == n.Tag
}

func (r *Renderer[E]) replace(m *record[E], n *vnode.Node) {
	// An empty node needs no position, and finding one passes over every empty sibling before m.
	var at position[E]
	if n.Shape.Kind() != vnode.ShapeEmpty {
		at = m.start()
	}
	// What arrives goes after what is still leaving, as in a browser.
	var leaving []E
	if r.directorOf(m) != nil {
		m.eachElement(func(e E) { leaving = append(leaving, e) })
	}
	r.remove(m)
	r.mount(m, n, r.pastLeaving(leaving, at))
}

// flagsApply reports whether n's flags say how it can differ from m. They only
// describe a change between two nodes from the same place in a template.
func (m *record[E]) flagsApply(n *vnode.Node, listed bool) bool {
	switch {
	case n.Flag < 0:
		return false
	case n.IsBlock():
		return m.site == n.Site
	}
	wasBlock := m.site.Source != nil
	return listed && !wasBlock && retainedNode(n) == nil
}

func (r *Renderer[E]) update(m *record[E], n *vnode.Node, listed bool) {
	m.makeRoomFor(n)
	trusted := m.flagsApply(n, listed)
	flag := n.Flag
	if !trusted || !r.uses(Flags) {
		flag = everything
	}
	m.flag, m.retained = n.Flag, retainedNode(n)
	m.line, m.column = n.Line, n.Column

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
		if flag.Has(vnode.FlagText) {
			r.patchText(m, n)
		}
		r.patchAttributes(m, n, flag)
	case m.is(vnode.ShapeTeleport):
		r.patchTeleport(m, n)
	case m.is(vnode.ShapeKeepAlive):
		m.extra.capacity = keepAliveCapacity(n)
	}

	r.patchContent(m, n, trusted)
}

// patchContent patches what is inside m, by the cheapest way that is known to be right.
func (r *Renderer[E]) patchContent(m *record[E], n *vnode.Node, trusted bool) {
	if trusted && !n.IsBlock() {
		return // whatever can change inside it is in its block's list too
	}
	fixedShape := trusted && m.flat && !n.Flag.Has(listFlags)
	if fixedShape && r.uses(Flattening) && r.patchBlock(m, n) {
		return
	}
	if m.depth <= MaxDepth {
		r.withinBlock(m, n, func() { r.patchEveryChild(m, n) })
		m.reviewFallback()
	}
}

func (r *Renderer[E]) patchEveryChild(m *record[E], n *vnode.Node) {
	switch rows := n.Component.(type) {
	case *listRows:
		r.patchList(m, rows)
	case valuedRows:
		r.patchValued(m, rows)
	default:
		m.forgetRowSource()
		r.patchChildren(m, n)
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
		switch {
		case r.differsOnlyInText(old, child):
			r.counts.Compared++
			old.line, old.column = child.Line, child.Column
			r.patchText(old, child)
		case child == unknownContent || r.wouldStrand(old, child):
			return false
		default:
			r.patch(old, child, true)
		}
	}
	return true
}

// differsOnlyInText is a short way through patch for the commonest of a block's dynamic children: a plain leaf with a bound text.
func (r *Renderer[E]) differsOnlyInText(m *record[E], n *vnode.Node) bool {
	if m.room != noRoom || m.flag != vnode.FlagText || n.Flag != vnode.FlagText || !r.uses(Flags) {
		return false
	}
	sameKind := m.shape == n.Shape && m.is(elementShapes) && m.tagCode == codeOf(n.Tag)
	samePlace := !m.dry && m.hidden == n.Hidden && m.scope == m.parent.scopeOf(n)
	return sameKind && samePlace && roomNeededBy(n) == noRoom
}

func (r *Renderer[E]) patchText(m *record[E], n *vnode.Node) {
	if m.text != n.Text {
		m.text = n.Text
		r.host.SetText(m.element, n.Text)
	}
}

// wouldStrand reports whether a patch would replace records inside m that an outer block still lists.
func (r *Renderer[E]) wouldStrand(m *record[E], n *vnode.Node) bool {
	return !m.selfContained() && (n.IsBlock() || !r.matches(m, n))
}

// selfContained reports whether no record inside m can be in an outer block's list.
func (m *record[E]) selfContained() bool {
	return len(m.children) == 0 || m.site.Source != nil || m.retained != nil || m.is(vnode.ShapeComponent)
}
