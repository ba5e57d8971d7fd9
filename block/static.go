package block

import "github.com/blocktui/blocktui/vnode"

// buildStatic gives parent the elements of hoisted nodes.
func (r *Renderer[E]) buildStatic(parent E, nodes []*vnode.Node, scope *vnode.Scope) {
	at := position[E]{parent: parent}
	r.eachStatic(nodes, scope, func(e E) { at = r.insert(e, at) })
}

// eachStatic builds the detached elements of hoisted nodes.
func (r *Renderer[E]) eachStatic(nodes []*vnode.Node, scope *vnode.Scope, built func(E)) {
	for _, n := range nodes {
		if n.Shape&elementShapes == 0 {
			r.eachStatic(n.Children, scope, built)
			continue
		}
		e := r.create(n, scope)
		r.setLooks(e, n.Class, n.Style, n.Hidden)
		for _, p := range n.Props {
			r.host.SetProp(e, p.Name, p.Value)
		}
		r.buildStatic(e, n.Children, scope)
		built(e)
	}
}

type runKey struct {
	run   *vnode.Node
	scope *vnode.Scope
}

// prototype is what a hoisted run's copies are cloned from. It is built for the
// second copy, so a run that is mounted once costs nothing more.
type prototype[E comparable] struct {
	elements []E
	copies   int
}

func (r *Renderer[E]) mountRun(m *record[E], n *vnode.Node, at position[E]) position[E] {
	key := runKey{n, m.scope}
	p := r.runs[key]
	m.retained, m.extra = n, &extra[E]{}
	if p == nil {
		p = &prototype[E]{}
		r.runs[key] = p
		r.eachStatic(n.Children, m.scope, func(e E) { m.extra.run = append(m.extra.run, e) })
	} else {
		if p.elements == nil {
			r.eachStatic(n.Children, m.scope, func(e E) { p.elements = append(p.elements, e) })
		}
		for _, e := range p.elements {
			m.extra.run = append(m.extra.run, r.host.Clone(e))
		}
	}
	p.copies++
	return r.move(m, at)
}

func (r *Renderer[E]) releaseRun(m *record[E]) {
	key := runKey{m.retained, m.scope}
	r.runs[key].copies--
	if r.runs[key].copies == 0 {
		delete(r.runs, key)
	}
}
