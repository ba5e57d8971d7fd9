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
	t.away = n.Hidden || n.Text != ""
	if !t.away {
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

// forgetTeleport leaves t for placeTeleports to drop, so that many go in one pass.
func (r *Renderer[E]) forgetTeleport(t *teleport[E]) { t.record = nil }

// placeTeleports shows each teleport's children in its target, for as long as
// the teleport itself is shown. One may bring or take away another's target.
func (r *Renderer[E]) placeTeleports() {
	if len(r.teleports) == 0 {
		return
	}
	r.teleports = slices.DeleteFunc(r.teleports, func(t *teleport[E]) bool { return t.record == nil })
	var lost []*teleport[E]
	for again := true; again; {
		again, lost = false, lost[:0]
		for _, t := range r.teleports {
			moved, found := r.placeTeleport(t)
			again = again || moved
			if !found && !t.warned {
				lost = append(lost, t)
			}
		}
	}
	for _, t := range lost {
		t.warned = true
		r.config.Warn(fmt.Errorf("%s: no element matches the teleport target %q", t.record.instance.Name(), t.record.text))
	}
}

func (r *Renderer[E]) placeTeleport(t *teleport[E]) (moved, found bool) {
	var none E
	m := t.record
	switch placed := t.start.parent != t.waiting; {
	case !t.away || m.hidden:
	case !r.host.Connected(m.container()):
		if placed {
			r.detachTeleport(t)
			return true, true
		}
	case !placed || !r.host.Connected(t.start.parent):
		target, last := r.host.Target(m.text)
		if target != none {
			r.sendTeleport(t, position[E]{target, last})
		}
		return target != none, target != none
	}
	return false, true
}

// container returns the element that m stands in.
func (m *record[E]) container() E {
	p := m.parent
	for !p.is(elementShapes) && !p.away() {
		p = p.parent
	}
	return p.inside().parent
}
