package block

import "github.com/blocktui/blocktui/vnode"

// reloader is a renderer at work for hot reload.
//
// An edit to a template moves things about with no key to follow them by. So before
// the first patch with a new template, the old records are rearranged into the new
// tree's shape. The ordinary full diff then meets each node's counterpart in its place.
type reloader[E comparable] struct{ *Renderer[E] }

// fitToTemplate is called before a record is patched into a node from another template.
// It returns the record that then stands in old's place.
func (r *Renderer[E]) fitToTemplate(old *record[E], n *vnode.Node) *record[E] {
	if !r.reloads {
		return old
	}
	return reloader[E]{r}.reshape(old, n)
}

// reshape rearranges old and the records inside it to suit n, and returns the one
// that now stands in old's place. It is called for a render's root and for each row.
func (r reloader[E]) reshape(old *record[E], n *vnode.Node) *record[E] {
	parent, index, at := old.parent, old.index, old.start()
	olds := r.listRecords(nil, old, nil)
	news := r.listNodes(nil, n, nil)
	pairAlike(olds, news, old.wearsOuter())

	// Refs are let go before any is set, as one may pass from a component to another.
	for _, p := range olds {
		if p.record.is(vnode.ShapeComponent) {
			setComponentRef(p.record.props, nil)
			p.record.props = withoutComponentRef(p.record.props)
		}
		if !p.leaf {
			p.record.children = nil
		}
	}
	r.rebuild(news[0], parent, index, at)
	for _, p := range olds {
		if p.twin == nil {
			p.record.eachElement(r.host.Remove)
			r.unmount(p.record, nil)
		}
	}
	for _, p := range news {
		switch {
		case p.twin == nil:
		case p.record.is(vnode.ShapeComponent):
			setComponentRef(p.node.Props, p.record.instance.component)
		case p.node.Flag.Has(listFlags):
			r.reshapeRows(p.record, p.node)
		}
	}
	return parent.children[index]
}

func withoutComponentRef(props []vnode.Prop) (rest []vnode.Prop) {
	for _, p := range props {
		if _, isRef := p.Value.(ComponentRef); !isRef {
			rest = append(rest, p)
		}
	}
	return rest
}

// wearsOuter reports whether m's element shows anything of the components that it
// is the root of. No host can take that off, or tell where it went.
func (m *record[E]) wearsOuter() bool {
	for w := m.wrapper(); w != nil; w = w.wrapper() {
		if w.keepable() || w.class != "" || w.style != "" || w.hidden || len(w.props) > 0 {
			return true
		}
	}
	return false
}

// rebuild puts the record for p in parent, and its elements at a position. It goes
// from the top down, so that no element is ever moved into one inside it.
func (r reloader[E]) rebuild(p *part[E], parent *record[E], index int32, at position[E]) position[E] {
	n := p.node
	m := r.newRecord(vnode.ShapeEmpty, parent)
	m.scope = parent.scopeOf(n)
	if p.twin != nil {
		m = p.twin.record
	}
	m.makeRoom(roomForDetails)
	m.parent, m.index, m.key, m.depth = parent, index, n.Key, parent.depth
	p.record = m
	parent.children[index] = m
	if p.leaf {
		return r.move(m, at) // an empty one holds the place of what the patch will mount
	}

	m.shape, m.site, m.retained = n.Shape, vnode.Site{}, nil
	m.setTag(n.Tag)
	inside := at
	if m.is(vnode.ShapeElement) {
		m.depth++
		if p.twin == nil {
			m.element = r.create(&vnode.Node{Shape: n.Shape, Tag: n.Tag}, m.scope)
			r.dress(m)
		}
		at = r.insert(m.element, at)
		inside = position[E]{parent: m.element}
	}
	m.children = make([]*record[E], len(p.children))
	for i, child := range p.children {
		inside = r.rebuild(child, m, int32(i), inside)
	}
	if m.is(vnode.ShapeElement) {
		return at
	}
	return inside
}

// reshapeRows does nothing for a loop over a list, whose rows are fitted as each is rendered.
func (r reloader[E]) reshapeRows(loop *record[E], n *vnode.Node) {
	if len(n.Children) == 0 {
		return
	}
	loop.forgetRowSource()
	for i, source := range pairByKey(loop.children, n.Children) {
		if source != unpaired {
			r.reshape(loop.children[source], n.Children[i])
		}
	}
}
