package block

import (
	"fmt"
	"slices"

	"github.com/blocktui/blocktui/internal/transit"
	"github.com/blocktui/blocktui/vnode"
)

// mountChildren mounts nodes as all of parent's children, and returns the position after them.
func (r *Renderer[E]) mountChildren(parent *record[E], nodes []*vnode.Node, at position[E]) position[E] {
	if len(nodes) == 0 {
		return at
	}
	parent.children = make([]*record[E], len(nodes))
	for i, n := range nodes {
		parent.children[i] = &record[E]{parent: parent, index: int32(i)}
		at = r.mount(parent.children[i], n, at)
		r.collect(parent.children[i], n)
	}
	r.checkKeys(parent, parent.children)
	return at
}

// mount fills m, of which only the place in the tree is kept, from n. It
// returns the position after n's elements.
func (r *Renderer[E]) mount(m *record[E], n *vnode.Node, at position[E]) position[E] {
	parent := m.parent
	*m = record[E]{
		parent: parent, index: m.index, depth: parent.depth, instance: parent.instance, scope: parent.scopeOf(n),
		shape: n.Shape, flag: n.Flag, line: n.Line, column: n.Column, text: n.Text, class: n.Class, hidden: n.Hidden,
		structure: r.noStructure,
	}
	m.makeRoomFor(n)
	m.setTag(n.Tag)
	m.key, m.site = n.Key, n.Site
	m.style, m.props, m.retained = n.Style, slices.Clone(n.Props), retainedNode(n)
	switch {
	case m.is(elementShapes):
		return r.mountElement(m, n, at)
	case m.is(vnode.ShapeComponent):
		return r.mountComponent(m, n, at)
	case m.is(vnode.ShapeTeleport):
		return r.mountTeleport(m, n, at)
	case m.is(vnode.ShapeKeepAlive):
		m.props, m.extra = nil, &extra[E]{capacity: keepAliveCapacity(n)}
	case r.sealed(n.Flag):
		return r.mountRun(m, n, at)
	}
	r.withinBlock(m, n, func() { at = r.mountFragment(m, n, at) })
	return at
}

// mountFragment mounts a fragment's children. A loop may not have built them yet, and has their source in Component.
func (r *Renderer[E]) mountFragment(m *record[E], n *vnode.Node, at position[E]) position[E] {
	switch rows := n.Component.(type) {
	case *listRows:
		return r.mountList(m, rows, at)
	case valuedRows:
		return r.mountValued(m, rows, at)
	}
	return r.mountChildren(m, n.Children, at)
}

func retainedNode(n *vnode.Node) *vnode.Node {
	if n.Shape&vnode.ShapeRetained != 0 {
		return n
	}
	return nil
}

// sealed reports whether nodes with this flag get no records for their children.
func (r *Renderer[E]) sealed(flag vnode.PatchFlag) bool {
	return flag == vnode.FlagHoisted && r.uses(Hoisting)
}

func (r *Renderer[E]) mountElement(m *record[E], n *vnode.Node, at position[E]) position[E] {
	if m.is(vnode.ShapeElement) {
		m.depth++
	}
	m.element = r.create(n, m.scope)
	r.dress(m)
	switch {
	case m.depth > MaxDepth:
		r.fail(m.instance, fmt.Errorf("elements are nested more than %d deep", MaxDepth))
	case r.sealed(n.Flag):
		r.buildStatic(m.element, n.Children, m.scope)
	default:
		r.withinBlock(m, n, func() { r.mountChildren(m, n.Children, position[E]{parent: m.element}) })
	}
	at = r.insert(m.element, at)
	r.announce(m, transit.Director.Entering)
	return at
}

// create returns n's element with its text, but without attributes or children.
func (r *Renderer[E]) create(n *vnode.Node, scope *vnode.Scope) E {
	tag := n.Tag
	if n.Shape.Kind() == vnode.ShapeText {
		tag = TextTag
	}
	r.counts.Mounted++
	e := r.host.Create(tag, hostScope(scope))
	if n.Text != "" {
		r.host.SetText(e, n.Text)
	}
	return e
}

func (r *Renderer[E]) insert(e E, at position[E]) position[E] {
	if len(r.passages) > 0 {
		return r.insertAmongPassages(e, at)
	}
	r.host.Insert(e, at.parent, at.after)
	return position[E]{at.parent, e}
}

// move puts m's elements at a position, and returns the one after them.
func (r *Renderer[E]) move(m *record[E], at position[E]) position[E] {
	m.eachElement(func(e E) { at = r.insert(e, at) })
	return at
}

// remove takes m off the screen. It is unmounted, unless a keep-alive wants it.
func (r *Renderer[E]) remove(m *record[E]) {
	r.detach(m)
	r.unmount(m, m.keeper())
}

// unmount releases all that m and the records inside it hold. Hoisted nodes hold
// nothing and have no records inside, so static content costs nothing here.
func (r *Renderer[E]) unmount(m, keeper *record[E]) {
	if keeper != nil && m.keepable() && !m.dry {
		r.deactivate(m, keeper)
		return
	}
	if !m.seeThrough() {
		keeper = nil
	}
	if m.away() {
		r.detachTeleport(m.extra.teleport)
	}
	for _, child := range m.children {
		r.unmount(child, keeper)
	}
	r.release(m)
	switch {
	case m.is(vnode.ShapeTeleport):
		r.forgetTeleport(m.extra.teleport)
	case m.extra != nil && r.sealed(m.flag):
		r.releaseRun(m)
	}
}

// release ends what is alive in m itself: its listeners, its instance, its sleepers or its rows' effects.
func (r *Renderer[E]) release(m *record[E]) {
	switch {
	case m.bound:
		r.host.Bind(m.element, nil)
	case m.is(vnode.ShapeComponent) && !m.instance.ended:
		setComponentRef(m.props, nil)
		m.instance.end()
	case m.is(vnode.ShapeKeepAlive):
		for _, sleeper := range m.extra.kept {
			r.unmount(sleeper, nil)
		}
		m.extra.kept = nil
	case m.extra != nil:
		m.extra.values = nil
		m.stopList()
	}
}
