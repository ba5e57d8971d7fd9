package block

import (
	"fmt"
	"slices"

	"github.com/blocktui/blocktui/vnode"
)

// teleport is the whereabouts of a teleport node's children. A target may not
// exist until the round's patches are done, so they wait in a detached element.
type teleport[E comparable] struct {
	record  *record[E]
	away    bool
	start   position[E] // while away: the marker, and the element that it is in
	waiting E
	warned  bool
}

func (r *Renderer[E]) mountTeleport(m *record[E], n *vnode.Node, at position[E]) position[E] {
	// The marker keeps the children's place while there are none.
	t := &teleport[E]{record: m, away: n.Hidden || n.Text != "", waiting: r.host.Create("box", nil)}
	marker := r.host.Create(TextTag, nil)
	r.host.SetHidden(marker, true)
	t.start = r.insert(marker, position[E]{parent: t.waiting})
	m.extra = &extra[E]{teleport: t}
	r.teleports = append(r.teleports, t)
	r.withinBlock(m, n, func() {
		if t.away {
			r.mountChildren(m, n.Children, t.start)
		} else {
			at = r.mountChildren(m, n.Children, at)
		}
	})
	return at
}

func (r *Renderer[E]) patchTeleport(m *record[E], n *vnode.Node) {
	if m.text == n.Text && m.hidden == n.Hidden {
		return
	}
	t := m.extra.teleport
	m.text, m.hidden, t.warned = n.Text, n.Hidden, false
	r.detachTeleport(t)
	if t.away = n.Hidden || n.Text != ""; !t.away {
		r.moveChildren(m, m.start())
	}
}

func (r *Renderer[E]) moveChildren(m *record[E], at position[E]) {
	for _, child := range m.children {
		at = r.move(child, at)
	}
}

func (r *Renderer[E]) sendTeleport(t *teleport[E], to position[E]) {
	t.start = r.insert(t.start.after, to)
	r.moveChildren(t.record, t.start)
}

func (r *Renderer[E]) detachTeleport(t *teleport[E]) {
	r.sendTeleport(t, position[E]{parent: t.waiting})
}

func (r *Renderer[E]) forgetTeleport(t *teleport[E]) {
	r.teleports = slices.DeleteFunc(r.teleports, func(other *teleport[E]) bool { return other == t })
}

// placeTeleports shows each teleport's children in its target, for as long as
// the teleport itself is shown.
func (r *Renderer[E]) placeTeleports() {
	for _, t := range r.teleports {
		m := t.record
		switch placed := t.start.parent != t.waiting; {
		case !t.away || m.hidden:
		case !r.host.Connected(m.container()):
			if placed {
				r.detachTeleport(t)
			}
		case !placed || !r.host.Connected(t.start.parent):
			r.findTarget(t)
		}
	}
}

func (r *Renderer[E]) findTarget(t *teleport[E]) {
	var none E
	if target, last := r.host.Target(t.record.text); target != none {
		r.sendTeleport(t, position[E]{target, last})
	} else if !t.warned {
		t.warned = true
		r.config.Warn(fmt.Errorf("%s: no element matches the teleport target %q", t.record.instance.Name(), t.record.text))
	}
}

// container returns the element that m stands in.
func (m *record[E]) container() E {
	p := m.parent
	for !p.is(elementShapes) && !p.away() {
		p = p.parent
	}
	return p.inside().parent
}
