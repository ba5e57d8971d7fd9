package block

import (
	"fmt"
	"reflect"

	"github.com/blocktui/blocktui/block/internal/likeness"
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

	like partLikeness
}

type partLikeness = likeness.Likeness[partKind, vnode.Key]

// partKind must be equal for a record to be patched into a node.
type partKind struct {
	shape     vnode.ShapeFlag
	tag       string
	component reflect.Type
	scope     *vnode.Scope
	loop      bool
	sealed    bool
}

func (r reloader[E]) listRecords(all []*part[E], m *record[E], parent *part[E]) []*part[E] {
	n := Record[E]{m}.Node()
	n.Scope = nil
	if parent != nil && m.scope != m.parent.scopeOf(emptyNode) {
		n.Scope = m.scope
	}
	var given reflect.Value
	if m.is(vnode.ShapeComponent) {
		n.Component, given = m.instance.component, m.instance.props.given
	}
	p := r.newPart(&n, given, parent)
	p.record = m
	all = append(all, p)
	if m.list() != nil {
		p.leaf = true
		p.finish(parent)
		return all
	}
	for _, child := range m.children {
		switch {
		case !p.leaf:
			all = r.listRecords(all, child, p)
		case p.like.Kind.loop:
			p.addRow(child.key, child.class)
		}
	}
	p.finish(parent)
	return all
}

func (r reloader[E]) listNodes(all []*part[E], n *vnode.Node, parent *part[E]) []*part[E] {
	var given reflect.Value
	if n.Shape.Kind() == vnode.ShapeComponent && typeOf(n.Component).hasProps {
		given = withDefaults(n.Component)
	}
	p := r.newPart(n, given, parent)
	p.node = n
	all = append(all, p)
	for _, child := range n.Children {
		switch {
		case !p.leaf:
			all = r.listNodes(all, child, p)
		case p.like.Kind.loop:
			p.addRow(child.Key, child.Class)
		}
	}
	p.finish(parent)
	return all
}

// newPart describes n. Given is the props that a component was given, if it has any.
func (r reloader[E]) newPart(n *vnode.Node, given reflect.Value, parent *part[E]) *part[E] {
	kind := partKind{
		shape: n.Shape &^ originMarks, tag: n.Tag, scope: n.Scope,
		loop: n.Flag.Has(listFlags), sealed: r.sealed(n.Flag),
	}
	own := []any{n.Text, n.Class, n.Style}
	for _, p := range n.Props {
		own = append(own, p.Name, scalar(reflect.ValueOf(p.Value)))
	}
	if n.Shape.Kind() == vnode.ShapeComponent {
		kind.tag, kind.component = "", reflect.TypeOf(n.Component)
	}
	if given.IsValid() {
		for _, f := range typeOf(n.Component).fields {
			own = append(own, scalar(given.FieldByIndex(f.index)))
		}
	}
	p := &part[E]{like: partLikeness{Kind: kind, Class: n.Class, Own: likeness.Hash(fmt.Sprintln(own...))}}
	container := kind.shape == vnode.ShapeElement || kind.shape == vnode.ShapeFragment
	_, followsList := n.Component.(*listRows)
	p.leaf = !container || kind.loop || followsList || kind.sealed || kind.scope != nil
	if parent != nil {
		p.like.Key = n.Key // not for a root, since a row's key is on whichever node that is
		p.like.Around = likeness.Mix(parent.like.Around, parent.like.Own)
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

func (p *part[E]) addRow(key vnode.Key, class string) {
	p.like.Inside = likeness.Mix(p.like.Inside, likeness.Hash(key.String()+class))
}

func (p *part[E]) finish(parent *part[E]) {
	if parent != nil {
		parent.like.Inside = likeness.Mix(parent.like.Inside, likeness.Mix(p.like.Own, p.like.Inside))
	}
}

// pairAlike gives parts their twins. With pinned set, the roots pair with each other or not at all.
func pairAlike[E comparable](olds, news []*part[E], pinned bool) {
	if pinned {
		if olds[0].like.Kind == news[0].like.Kind {
			olds[0].twin, news[0].twin = news[0], olds[0]
		}
		olds, news = olds[1:], news[1:]
	}
	for fresh, old := range likeness.Pair(likenesses(olds), likenesses(news)) {
		olds[old].twin, news[fresh].twin = news[fresh], olds[old]
	}
}

func likenesses[E comparable](parts []*part[E]) []partLikeness {
	all := make([]partLikeness, len(parts))
	for i, p := range parts {
		all[i] = p.like
	}
	return all
}
