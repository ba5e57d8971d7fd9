package block

import (
	"slices"

	"github.com/blocktui/blocktui/vnode"
)

// Shell is a mounted tree whose components have ended, but whose elements are
// still in their host. One renderer on that host can bring it to life again.
type Shell[E comparable] struct {
	root      *record[E]
	runs      map[runKey]*prototype[E]
	teleports []*teleport[E]
}

// Dehydrate ends every instance and drops every listener, but leaves the elements
// where they are. It returns nil if nothing is mounted.
func (r *Renderer[E]) Dehydrate() *Shell[E] {
	if r.root == nil {
		return nil
	}
	r.root.children[0].walk(r.dry)
	r.removeOverlays()
	shell := &Shell[E]{r.root, r.runs, r.teleports}
	r.root, r.runs, r.teleports = nil, map[runKey]*prototype[E]{}, nil
	return shell
}

func (r *Renderer[E]) dry(m *record[E]) {
	m.dry = true
	if r.sealed(m.flag) {
		return
	}
	r.release(m)
	// Listeners stand on nodes that no block lists, so the next patch must reach those too.
	m.flat, m.retained, m.bound = false, nil, false
	m.props = slices.DeleteFunc(m.props, belongsToInstance)
}

// Hydrate is [Renderer.Mount] onto the elements of a shell, which is then used up. It
// visits blocks, their dynamic children and the nodes that lead to those or have
// listeners, and never looks inside a hoisted node. Whatever differs is patched.
func (r *Renderer[E]) Hydrate(view vnode.View, shell *Shell[E]) {
	r.Unmount()
	r.root, r.runs, r.teleports = shell.root, shell.runs, shell.teleports
	*shell = Shell[E]{}
	r.patch(r.root.children[0], NodeOf(view), false)
	r.workspace.recycle()
}

// rejoin gives a dry record, other than a component's, to the instance that now renders it.
func (r *Renderer[E]) rejoin(m *record[E]) {
	m.dry, m.instance = false, m.parent.instance
	if m.bound { // by a listener that a component passed to it
		r.host.Bind(m.element, m.instance)
	}
}

// revive gives a dry component a new instance, and patches its elements into what that renders.
func (r *Renderer[E]) revive(m *record[E], n *vnode.Node) {
	m.dry, m.site = false, n.Site
	r.patchAttributes(m, n, everything)
	r.start(m, n, func(root *vnode.Node) { r.patch(m.children[0], root, false) })
}
