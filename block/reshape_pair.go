package block

import (
	"fmt"
	"hash/maphash"
	"reflect"

	"github.com/blocktui/blocktui/vnode"
)

// part is an old record or a new node that a reshape may pair with the other kind.
type part[E comparable] struct {
	record *record[E]
	node   *vnode.Node
	// A leaf moves whole: a component, a loop, a slot's outlet, or anything without children of its own.
	leaf     bool
	children []*part[E]
	twin     *part[E]

	likeness
}

// likeness is what parts are paired by.
type likeness struct {
	kind           partKind
	key            vnode.Key
	class          string
	own            uint64 // its attributes and text
	inside, around uint64 // those of all in it, and of all that it is in
}

// partKind must be equal for a record to be patched into a node.
type partKind struct {
	shape     vnode.ShapeFlag
	tag       string
	component reflect.Type
	scope     *vnode.Scope
	loop      bool
	sealed    bool
}

var likenessSeed = maphash.MakeSeed()

func (r *Renderer[E]) listRecords(all []*part[E], m *record[E], parent *part[E]) []*part[E] {
	n := Record[E]{m}.Node()
	if n.Scope = nil; m.scope != m.parent.scopeOf(emptyNode) && parent != nil {
		n.Scope = m.scope
	}
	var given reflect.Value
	if m.is(vnode.ShapeComponent) {
		n.Component, given = m.instance.component, m.instance.props.given
	}
	p := r.newPart(&n, given, parent)
	p.record, all = m, append(all, p)
	for _, child := range m.children {
		switch {
		case !p.leaf:
			all = r.listRecords(all, child, p)
		case p.kind.loop:
			p.addRow(child.key, child.class)
		}
	}
	p.finish(parent)
	return all
}

func (r *Renderer[E]) listNodes(all []*part[E], n *vnode.Node, parent *part[E]) []*part[E] {
	var given reflect.Value
	if n.Shape.Kind() == vnode.ShapeComponent && typeOf(n.Component).hasProps {
		given = withDefaults(n.Component)
	}
	p := r.newPart(n, given, parent)
	p.node, all = n, append(all, p)
	for _, child := range n.Children {
		switch {
		case !p.leaf:
			all = r.listNodes(all, child, p)
		case p.kind.loop:
			p.addRow(child.Key, child.Class)
		}
	}
	p.finish(parent)
	return all
}

// newPart describes n. Given is the props that a component was given, if it has any.
func (r *Renderer[E]) newPart(n *vnode.Node, given reflect.Value, parent *part[E]) *part[E] {
	kind := partKind{shape: n.Shape &^ originMarks, tag: n.Tag, scope: n.Scope, loop: n.Flag.Has(listFlags), sealed: r.sealed(n.Flag)}
	own := []any{n.Text, n.Class, n.Style}
	for _, p := range n.Props {
		own = append(own, p.Name, scalar(reflect.ValueOf(p.Value)))
	}
	if n.Component != nil {
		kind.tag, kind.component = "", reflect.TypeOf(n.Component)
	}
	if given.IsValid() {
		for _, f := range typeOf(n.Component).fields {
			own = append(own, scalar(given.FieldByIndex(f.index)))
		}
	}
	p := &part[E]{likeness: likeness{kind: kind, class: n.Class, own: maphash.String(likenessSeed, fmt.Sprintln(own...))}}
	container := kind.shape == vnode.ShapeElement || kind.shape == vnode.ShapeFragment
	p.leaf = !container || kind.loop || kind.sealed || kind.scope != nil
	if parent != nil {
		p.key, p.around = n.Key, mix(parent.around, parent.own) // a row's key is on whichever node is its root
		parent.children = append(parent.children, p)
	}
	return p
}

// scalar returns a string, a number or a bool, and nothing for the values that differ between renders anyway.
func scalar(v reflect.Value) any {
	if kind := v.Kind(); kind == reflect.String || reflect.Bool <= kind && kind <= reflect.Float64 {
		return v
	}
	return nil
}

func mix(a, b uint64) uint64 { return maphash.Comparable(likenessSeed, [2]uint64{a, b}) }

func (p *part[E]) addRow(key vnode.Key, class string) {
	p.inside = mix(p.inside, maphash.String(likenessSeed, key.String()+class))
}

func (p *part[E]) finish(parent *part[E]) {
	if parent != nil {
		parent.inside = mix(parent.inside, mix(p.own, p.inside))
	}
}

// looser holds ways to compare parts, from the strictest on.
var looser = [...]func(likeness) likeness{
	func(l likeness) likeness { return l },
	func(l likeness) likeness { l.around = 0; return l },
	func(l likeness) likeness { l.inside = 0; return l },
	func(l likeness) likeness { l.around, l.inside = 0, 0; return l },
	func(l likeness) likeness { return likeness{kind: l.kind, key: l.key, class: l.class, around: l.around} },
	func(l likeness) likeness { return likeness{kind: l.kind, key: l.key, class: l.class} },
	func(l likeness) likeness { return likeness{kind: l.kind, key: l.key} },
	func(l likeness) likeness { return likeness{kind: l.kind} },
}

// pairAlike gives parts their twins: the most alike first, and equals in order.
// With pinned set, the roots pair with each other or not at all.
func pairAlike[E comparable](olds, news []*part[E], pinned bool) {
	if pinned {
		if olds[0].kind == news[0].kind {
			olds[0].twin, news[0].twin = news[0], olds[0]
		}
		olds, news = olds[1:], news[1:]
	}
	for _, blur := range looser {
		waiting := map[likeness][]*part[E]{}
		for _, old := range olds {
			if like := blur(old.likeness); old.twin == nil {
				waiting[like] = append(waiting[like], old)
			}
		}
		for _, p := range news {
			if like := blur(p.likeness); p.twin == nil && len(waiting[like]) > 0 {
				p.twin, waiting[like] = waiting[like][0], waiting[like][1:]
				p.twin.twin = p
			}
		}
	}
}
