package interact

import (
	"strings"

	"github.com/blocktui/blocktui/block"
	"github.com/blocktui/blocktui/internal/frame/element"
	"github.com/blocktui/blocktui/internal/frame/style"
	"github.com/blocktui/blocktui/layout"
	"github.com/blocktui/blocktui/vnode"
)

// Host is the patcher's way into the tree. It tells the router of each change that concerns it.
type Host struct{ router *Router }

// Host returns the [block.Host] for the router's tree.
func (r *Router) Host() Host { return Host{r} }

// Create returns a detached element.
func (h Host) Create(tag string, scope *vnode.Scope) *element.Element {
	return h.router.tree.Create(tag, scope)
}

// SetText sets e's own text.
func (h Host) SetText(e *element.Element, text string) { h.router.tree.SetText(e, text) }

// SetClass sets e's classes.
func (h Host) SetClass(e *element.Element, class string) { h.router.tree.SetClass(e, class) }

// SetStyle sets e's inline style.
func (h Host) SetStyle(e *element.Element, source string) { h.router.tree.SetStyle(e, source) }

// AddOwner says that e is the root of the named component, used from scope.
func (h Host) AddOwner(e *element.Element, name string, scope *vnode.Scope) {
	h.router.tree.AddOwner(e, name, scope)
}

// SetProp sets a prop, a listener or a ref, and ignores other names. A nil value removes it.
func (h Host) SetProp(e *element.Element, name string, value any) {
	prop, isProp := props[name]
	switch {
	case isProp:
		prop.set(h.router, e, value)
		e.AttributeChanged(name)
	case isData(name):
		h.router.setData(e, name, value)
	case name == SurfaceProp:
		h.router.need(e).setDrawing(value)
	case name == NaturalSizeProp:
		content, _ := value.(layout.Content)
		e.SetNaturalSize(content)
	case vnode.IsListener(name):
		h.router.need(e).setListener(name, value)
	case strings.TrimRight(name, vnode.OuterMark) == vnode.RefProp:
		h.router.need(e).setHandle(name, value)
	}
}

// Bind says whose listeners e has, or with nil drops them.
func (h Host) Bind(e *element.Element, owner *block.Instance) {
	r := h.router
	b := r.need(e)
	b.owner = owner
	if owner != nil {
		if e.Displayed() { // it was laid out before it had these listeners
			e.Announce()
		}
		return
	}
	for _, handle := range b.handles {
		handle.detach(e)
	}
	b.handles, b.listeners = nil, nil
	b.listenersChanged()
}

// Clone copies a static element with its traits.
func (h Host) Clone(e *element.Element) *element.Element {
	r := h.router
	clone := r.tree.Clone(e)
	for from, to := e, clone; from != nil; from, to = following(from, e, true), following(to, clone, true) {
		if b := behaviourOf(from); b != nil {
			r.need(to).traits = b.traits
			r.enrol(to)
		}
	}
	return clone
}

// Insert attaches an element. One that held the focus when it was removed asks for it back.
func (h Host) Insert(child, parent, after *element.Element) {
	r := h.router
	if from := child.Parent(); from != nil {
		r.focus.leave(child)
		if from != parent && from.Connected() != parent.Connected() {
			r.putAwayOrBringOut(child)
		}
	}
	r.childrenChanging(child.Parent())
	r.childrenChanging(parent)
	r.tree.Insert(child, parent, after)
	if b := behaviourOf(child); b != nil && b.hadFocus != nil && child.Connected() {
		r.focus.returning = b.hadFocus
		b.hadFocus = nil
	}
}

// putAwayOrBringOut keeps the focus right when a suspense or a keep-alive moves
// a mounted element out of the shown tree, or back into it.
func (r *Router) putAwayOrBringOut(e *element.Element) {
	if e.Connected() {
		r.noteFocusIn(e)
	} else {
		r.enrolAll(e)
	}
}

func (r *Router) noteFocusIn(e *element.Element) {
	if e.State()&style.FocusWithin != 0 {
		r.need(e).hadFocus = r.focus.element
	}
}

// SetHidden hides or shows an element. One that is shown again may take the focus, as a new one may.
func (h Host) SetHidden(e *element.Element, hidden bool) {
	r := h.router
	if !hidden && !e.Displayed() {
		r.enrolAll(e)
	}
	r.tree.SetHidden(e, hidden)
}

// Remove detaches an element, and notes where the focus was if it goes too.
func (h Host) Remove(e *element.Element) {
	r := h.router
	r.noteFocusIn(e)
	r.focus.leave(e)
	r.childrenChanging(e.Parent())
	r.tree.Remove(e)
}

// Target finds the first element that a selector matches, and its last child.
func (h Host) Target(selector string) (target, last *element.Element) {
	for e := range h.router.Select(selector) {
		return e, e.LastChild()
	}
	return nil, nil
}

// Connected reports whether e is under the root.
func (h Host) Connected(e *element.Element) bool { return e.Connected() }
