package block

import (
	"fmt"

	"github.com/blocktui/blocktui/vnode"
)

// ComponentRef is a value for a component's ref prop. It is called with the
// component that is kept when it mounts, and with nil when it goes.
type ComponentRef func(component vnode.View)

func setComponentRef(props []vnode.Prop, component vnode.View) {
	if set, ok := propValue(props, vnode.RefProp).(ComponentRef); ok {
		set(component)
	}
}

// heldRef is a component ref that was set in this round.
type heldRef struct {
	set      ComponentRef
	instance *Instance
}

// attachRef sets m's ref now, and again after the round's patches: a component
// that had the same ref may yet be unmounted, which clears it.
func (r *Renderer[E]) attachRef(m *record[E]) {
	if set, ok := propValue(m.props, vnode.RefProp).(ComponentRef); ok {
		set(m.instance.component)
		r.refs = append(r.refs, heldRef{set, m.instance})
	}
}

func (e *engine) confirmRefs() {
	for _, ref := range e.refs {
		if !ref.instance.ended && !ref.instance.asleep {
			ref.set(ref.instance.component)
		}
	}
	e.refs = nil
}

// componentJob renders a mounted component again.
type componentJob[E comparable] struct {
	renderer *Renderer[E]
	root     *record[E] // patched in place, wherever a keep-alive moves it
	instance *Instance
	source   *vnode.Source // of the template that root shows
}

func (r *Renderer[E]) mountComponent(m *record[E], n *vnode.Node, at position[E]) position[E] {
	if keeper := m.keeper(); keeper != nil {
		if sleeper := r.takeKept(keeper, n); sleeper != nil {
			return r.activate(m, sleeper, n, at)
		}
	}
	r.start(m, n, func(root *vnode.Node) { at = r.mountChildren(m, []*vnode.Node{root}, at) })
	return at
}

// start gives m an instance of n's component, and show its first render.
func (r *Renderer[E]) start(m *record[E], n *vnode.Node, show func(root *vnode.Node)) {
	job := &componentJob[E]{renderer: r}
	instance := r.newInstance(m.parent.instance, n.Component, m.scope, job)
	m.instance = instance
	job.instance = instance
	r.attachRef(m)
	if m.index == 1 && m.parent.fallback() == instance {
		instance.idle = !m.parent.children[0].blank()
	}

	outer := r.open
	r.open = nil
	root, _ := instance.render()
	job.source = instance.builder.source
	show(root)
	r.open = outer
	job.root = m.children[0]
	instance.mutated = false
	instance.schedule(Mounted)
}

func (j *componentJob[E]) Run(mutated bool) {
	j.instance.mutated = mutated
	root, caught := j.instance.render()
	if !caught {
		if source := j.instance.builder.source; source != j.source {
			j.source = source
			j.root = j.renderer.fitToTemplate(j.root, root)
		}
		j.renderer.patch(j.root, root, false)
		j.root.reviewFallbacksAround()
	}
	j.renderer.workspace.recycle()
	j.instance.mutated = false
	j.instance.schedule(Updated)
}

// Instance tells a tracer whose render this is.
func (j *componentJob[E]) Instance() *Instance { return j.instance }

func (j *componentJob[E]) Fail(err error) {
	j.instance.Fail(fmt.Errorf("%s: %w", j.instance.Name(), err))
}
