package block

import (
	"slices"

	"github.com/blocktui/blocktui/internal/transit"
	"github.com/blocktui/blocktui/vnode"
)

// CapacityProp names the most components that a keep-alive node keeps asleep.
const CapacityProp = "capacity"

func keepAliveCapacity(n *vnode.Node) int {
	capacity, _ := propValue(n.Props, CapacityProp).(int)
	return capacity
}

// seeThrough reports whether a keep-alive above m looks past it for components.
func (m *record[E]) seeThrough() bool {
	return m.is(vnode.ShapeFragment) || m.is(vnode.ShapeComponent) && m.instance.Anonymous()
}

func (m *record[E]) keepable() bool { return m.is(vnode.ShapeComponent) && !m.instance.Anonymous() }

// keeper returns the keep-alive that m stands directly in, if any.
func (m *record[E]) keeper() *record[E] {
	p := m.parent
	for p.seeThrough() {
		p = p.parent
	}
	if p.is(vnode.ShapeKeepAlive) {
		return p
	}
	return nil
}

// deactivate puts a component, whose elements are already detached, to sleep. It
// goes on rendering there, in an element that is not shown.
func (r *Renderer[E]) deactivate(m, keeper *record[E]) {
	sleeper := *m // m is about to be overwritten
	sleeper.adoptChildren(0)
	shelter := r.newContainer(r.host.Create("box", nil), m.scope)
	shelter.depth = m.depth
	shelter.children = []*record[E]{&sleeper}
	shelter.adoptChildren(0)
	r.move(&sleeper, shelter.inside())
	r.showOuterProps(&sleeper, m.wrapper(), false)
	sleeper.instance.parent = keeper.instance
	setComponentRef(sleeper.props, nil)
	r.setAsleep(&sleeper, true)

	k := keeper.extra
	k.kept = append(k.kept, &sleeper)
	// One more than the capacity may stay for now, since a sleeper may be woken next.
	for k.capacity > 0 && len(k.kept) > k.capacity+1 {
		r.evictOldest(k)
	}
}

func (r *Renderer[E]) evictOldest(k *extra[E]) {
	oldest := k.kept[0]
	k.kept = slices.Delete(k.kept, 0, 1)
	r.unmount(oldest, nil)
}

func (r *Renderer[E]) takeKept(keeper *record[E], n *vnode.Node) (found *record[E]) {
	k := keeper.extra
	if i := slices.IndexFunc(k.kept, func(m *record[E]) bool { return r.matches(m, n) }); i >= 0 {
		found = k.kept[i]
		k.kept = slices.Delete(k.kept, i, i+1)
	}
	for k.capacity > 0 && len(k.kept) > k.capacity && !typeOf(n.Component).anonymous {
		r.evictOldest(k)
	}
	return found
}

// activate moves a sleeping component into m, and gives it n's props.
func (r *Renderer[E]) activate(m, sleeper *record[E], n *vnode.Node, at position[E]) position[E] {
	sleeper.instance.parent = m.parent.instance
	sleeper.parent, sleeper.index = m.parent, m.index
	*m = *sleeper
	m.adoptChildren(0)
	at = r.move(m, at)
	r.setAsleep(m, m.instance.parent != nil && m.instance.parent.asleep)
	r.update(m, n, false)
	r.refreshLooks(m)
	r.showOuterProps(m, m.wrapper(), true)
	r.attachRef(m)
	r.announce(m, transit.Director.Entering)
	return at
}

// refreshLooks gives m's element the looks of the wrappers that it now has.
func (r *Renderer[E]) refreshLooks(m *record[E]) {
	element, _ := m.wearer()
	if element == nil {
		return
	}
	class, style, hidden := element.looks()
	if !r.showThroughPassage(element, transit.Looks{Class: class, Style: style, Hidden: hidden}, false) {
		r.host.SetClass(element.element, class)
		r.host.SetStyle(element.element, style)
		r.host.SetHidden(element.element, hidden)
	}
}

// showOuterProps gives m's element the props of the wrappers from outer on, or
// takes them away. Those can change while m sleeps.
func (r *Renderer[E]) showOuterProps(m, outer *record[E], shown bool) {
	element, distance := m.wearer()
	for ; element != nil && outer != nil; outer = outer.wrapper() {
		distance++
		for _, p := range outer.props {
			if _, forComponent := p.Value.(ComponentRef); !shown && !forComponent {
				p.Value = nil
			}
			r.setProp(element, distance, p)
		}
	}
}

func (r *Renderer[E]) setAsleep(m *record[E], asleep bool) {
	moment := Activated
	if asleep {
		moment = Deactivated
	}
	m.walk(func(inner *record[E]) {
		if !inner.is(vnode.ShapeComponent) || inner.instance.asleep == asleep {
			return
		}
		if asleep || !inner.instance.Frozen() {
			inner.instance.asleep = asleep
			inner.instance.schedule(moment)
		}
	})
}
