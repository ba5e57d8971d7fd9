package block

import "github.com/blocktui/blocktui/vnode"

// standby is the second child of an outlet. It shows a fallback while the first child shows nothing.
type standby func() vnode.View

func (s standby) Render() vnode.View { return s() }

// EmbedOr is [Builder.Embed] with a fallback, which shows for as long as content
// has neither an element nor a component in it.
func (b *Builder) EmbedOr(site int, content, fallback vnode.View) *vnode.Node {
	outlet := vnode.Node{Shape: vnode.ShapeFragment | vnode.ShapeWrapper, Flag: vnode.FlagBail}
	waiting := NodeOf(standby(func() vnode.View { return fallback }))
	return b.Block(b.Open(site), b.finish(&outlet, []*vnode.Node{NodeOf(content), waiting}))
}

// isOutlet holds from the moment that m starts to mount its children. No other wrapper has two.
func (m *record[E]) isOutlet() bool { return m.is(vnode.ShapeWrapper) && len(m.children) == 2 }

// fallback returns the instance of an outlet's standby, or nil if it has none yet.
func (m *record[E]) fallback() *Instance {
	if !m.isOutlet() || m.children[1] == nil || !m.children[1].is(vnode.ShapeComponent) || m.children[1].dry {
		return nil
	}
	i := m.children[1].instance
	if _, ok := i.component.(standby); !ok {
		return nil
	}
	return i
}

// blank reports whether m has no element and no component of a name in it.
func (m *record[E]) blank() bool {
	if !m.is(vnode.ShapeEmpty) && !m.seeThrough() || m.extra != nil && m.extra.run != nil {
		return false
	}
	for _, child := range m.children {
		if !child.blank() {
			return false
		}
	}
	return true
}

// reviewFallback starts or stops m's fallback, if it has one, and reports whether it did.
func (m *record[E]) reviewFallback() (changed bool) {
	i := m.fallback()
	if i == nil || i.idle != m.children[0].blank() {
		return false
	}
	i.idle = !i.idle
	i.effect.Invalidate(false)
	return true
}

// reviewFallbacksAround follows a patch of m that was no part of its parent's.
// A fallback that starts or stops goes on outwards itself, once it has rendered.
func (m *record[E]) reviewFallbacksAround() {
	for p := m.parent; p != nil && p.seeThrough() && !p.reviewFallback(); {
		p = p.parent
	}
}
