package block

import (
	"reflect"

	"github.com/blocktui/blocktui/vnode"
)

// slot is content that one template hands to another component. It mounts as an
// instance of its own, so a ref that it reads renders neither of the two again.
type slot struct {
	owner    *Instance
	site     vnode.Site
	template Template
}

// Slot returns content for a child component, to be built later in this
// template's scope. The child is updated whenever it gets a new one, so content
// that captures no loop variable is best kept with [Cached]. It may be called
// after the render, as a scoped slot does.
func (b *Builder) Slot(site int, content Template) vnode.View {
	return &slot{b.owner, vnode.Site{Source: b.source, ID: site}, content}
}

func (s *slot) Render() vnode.View {
	if s.owner != nil {
		s.owner.trackOwner()
	}
	return s.template
}

// continues reports whether s is a later version of old. After a template is
// replaced its sites have other numbers, so they are not compared.
func (s *slot) continues(old *slot) bool {
	if s.owner != old.owner {
		hydrating := old.owner != nil && old.owner.ended
		return hydrating && s.site == old.site
	}
	return s.site == old.site || s.site.Source != old.site.Source
}

// ScopedSlot is content that a component builds from a value of its own.
type ScopedSlot[T any] func(T) vnode.View

// lender is a scoped slot of any type.
type lender interface{ lendFrom(*vnode.Scope) }

func (s *ScopedSlot[T]) lendFrom(scope *vnode.Scope) {
	if content := *s; content != nil {
		*s = func(value T) vnode.View { return lend(content(value), scope) }
	}
}

// lend keeps hand-written content in the scope of the component that wrote it.
func lend(content vnode.View, scope *vnode.Scope) vnode.View {
	if _, compiled := content.(*slot); compiled || isNil(content) {
		return content
	}
	return &vnode.Node{
		Shape:    vnode.ShapeFragment | vnode.ShapeWrapper,
		Scope:    scope,
		Children: []*vnode.Node{NodeOf(content)},
	}
}

// Func is a piece of a render that runs on its own when a ref that it reads changes.
type Func func() vnode.View

// Render calls f.
func (f Func) Render() vnode.View { return f() }

// nodeView is a node, or a type that wraps one.
type nodeView interface{ VNode() *vnode.Node }

var emptyNode = &vnode.Node{Shape: vnode.ShapeEmpty}

// NodeOf returns the node for a view: itself, a component's node, or an empty one for nil.
func NodeOf(view vnode.View) *vnode.Node {
	if isNil(view) {
		return emptyNode
	}
	if n, ok := view.(nodeView); ok {
		return n.VNode()
	}
	return &vnode.Node{Shape: vnode.ShapeComponent, Component: view}
}

func isNil(view vnode.View) bool {
	v := reflect.ValueOf(view)
	return !v.IsValid() || (v.Kind() == reflect.Pointer || v.Kind() == reflect.Func) && v.IsNil()
}

// Identity returns a key that tells one component that is held by pointer from
// another of its type, so that each keeps its own state.
func Identity(view vnode.View) vnode.Key {
	if _, isNode := view.(nodeView); isNode || isNil(view) || !typeOf(view).hasProps {
		return vnode.Key{}
	}
	return vnode.KeyOf(view)
}
