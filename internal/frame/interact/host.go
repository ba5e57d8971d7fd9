package interact

import (
	"container/list"
	"fmt"
	"image"
	"iter"
	"strings"

	"github.com/blocktui/blocktui/block"
	"github.com/blocktui/blocktui/internal/frame/element"
	"github.com/blocktui/blocktui/internal/frame/style"
	"github.com/blocktui/blocktui/internal/reactive"
	"github.com/blocktui/blocktui/vnode"
)

// behaviour is what the router knows of an element. Most elements have none.
type behaviour struct {
	router    *Router
	element   *element.Element
	owner     *block.Instance
	listeners []listener
	handles   []namedHandle
	keyedAt   *list.Element
	globalAt  *list.Element
	traits
	hadFocus *element.Element // what had the focus inside it when it was removed
	order    *reactive.Signal // of its children, once one has been asked for its index
}

// traits is the part of a behaviour that a static element can have.
type traits struct {
	focusable, autofocus, trap bool
	hasCaret, restsCursor      bool
	caret                      image.Point // where the cursor goes while the element has the focus
	Semantics
}

// Semantics is what an element means, for those who cannot see it.
type Semantics struct {
	Role, Label, Value, State string
	Live                      bool // its text is announced when it appears or changes
}

// SemanticsOf returns the meaning that e's props give it.
func SemanticsOf(e *element.Element) Semantics {
	if b := behaviourOf(e); b != nil {
		return b.Semantics
	}
	return Semantics{}
}

func behaviourOf(e *element.Element) *behaviour {
	b, _ := e.Data.(*behaviour)
	return b
}

func (r *Router) need(e *element.Element) *behaviour {
	if e.Data == nil {
		e.Data = &behaviour{router: r, element: e}
	}
	return behaviourOf(e)
}

// SetProp sets a listener, a ref or a prop that concerns interaction, and leaves the rest to the tree.
func (r *Router) SetProp(e *element.Element, name string, value any) {
	switch name {
	case "focusable":
		r.need(e).focusable = isOn(value)
		r.focus.newcomers = true
	case "autofocus":
		r.need(e).autofocus = isOn(value)
		r.enrol(e)
	case "trap":
		r.need(e).trap = isOn(value)
		r.enrol(e)
	case "disabled":
		if e.State()&style.Disabled != 0 && !isOn(value) && r.focus.element == nil {
			r.enrolAll(e)
		}
		r.Tree.SetProp(e, name, value)
	case "cursor":
		r.need(e).restsCursor = isOn(value)
	case "caret":
		b := r.need(e)
		b.caret, b.hasCaret = value.(image.Point)
	case "role", "label", "value", "state", "live":
		r.need(e).describe(name, value)
	default:
		switch {
		case vnode.IsListener(name):
			r.need(e).setListener(name, value)
		case strings.TrimRight(name, vnode.OuterMark) == vnode.RefProp:
			r.need(e).setHandle(name, value)
		default:
			r.Tree.SetProp(e, name, value)
		}
	}
}

func (s *Semantics) describe(name string, value any) {
	text := ""
	if value != nil {
		text = fmt.Sprint(value)
	}
	switch name {
	case "role":
		s.Role = text
	case "label":
		s.Label = text
	case "value":
		s.Value = text
	case "state":
		s.State = text
	case "live":
		s.Live = isOn(value)
	}
}

// isOn reads a boolean prop, which a template may write bare.
func isOn(value any) bool { return value != nil && value != false && value != "false" }

// Bind says whose listeners e has, or with nil drops them.
func (r *Router) Bind(e *element.Element, owner *block.Instance) {
	b := r.need(e)
	if b.owner = owner; owner != nil {
		if e.Displayed() { // it was laid out before it had these listeners
			e.Announce()
		}
		return
	}
	for _, h := range b.handles {
		h.detach(e)
	}
	b.handles, b.listeners = nil, nil
	b.listenersChanged()
}

// Clone copies a static element with its traits.
func (r *Router) Clone(e *element.Element) *element.Element {
	clone := r.Tree.Clone(e)
	for from, to := e, clone; from != nil; from, to = following(from, e, true), following(to, clone, true) {
		if b := behaviourOf(from); b != nil {
			r.need(to).traits = b.traits
			r.enrol(to)
		}
	}
	return clone
}

// Insert attaches an element. One that held the focus when it was removed asks for it back.
func (r *Router) Insert(child, parent, after *element.Element) {
	if from := child.Parent(); from != nil {
		r.focus.leave(child)
		if from != parent && from.Connected() != parent.Connected() {
			r.cross(child)
		}
	}
	r.childrenChanging(child.Parent())
	r.childrenChanging(parent)
	r.Tree.Insert(child, parent, after)
	if b := behaviourOf(child); b != nil && b.hadFocus != nil && child.Connected() {
		r.focus.returning, b.hadFocus = b.hadFocus, nil
	}
}

// cross is told of a mounted element that is about to be put away or brought out,
// as by a suspense or a keep-alive.
func (r *Router) cross(e *element.Element) {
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

// SetHidden hides or shows an element. What is shown again appears anew to the focus.
func (r *Router) SetHidden(e *element.Element, hidden bool) {
	if !hidden && !e.Displayed() {
		r.enrolAll(e)
	}
	r.Tree.SetHidden(e, hidden)
}

// Remove detaches an element, and notes where the focus was if it goes too.
func (r *Router) Remove(e *element.Element) {
	r.noteFocusIn(e)
	r.focus.leave(e)
	r.childrenChanging(e.Parent())
	r.Tree.Remove(e)
}

// Target finds the first element that a selector matches, and its last child.
func (r *Router) Target(selector string) (target, last *element.Element) {
	for e := range r.Select(selector) {
		return e, e.LastChild()
	}
	return nil, nil
}

// Select yields the elements that a selector matches, in document order. A bad selector is reported.
func (r *Router) Select(selector string) iter.Seq[*element.Element] {
	return func(yield func(*element.Element) bool) {
		parsed, err := style.ParseSelector(selector)
		if err != nil {
			r.surface.Warn(fmt.Errorf("selector %q: %w", selector, err))
			return
		}
		for e := r.Root(); e != nil; e = following(e, r.Root(), true) {
			if e.Matches(parsed) && !yield(e) {
				return
			}
		}
	}
}

// Connected reports whether e is under the root.
func (r *Router) Connected(e *element.Element) bool { return e.Connected() }

// Resized tells the element's handles and listeners of its new size.
func (b *behaviour) Resized(*element.Element) { b.geometryChanged(Resize) }

// Scrolled tells the element's handles and listeners of its new offset.
func (b *behaviour) Scrolled(*element.Element) { b.geometryChanged(Scroll) }

func (b *behaviour) geometryChanged(kind Kind) {
	for _, h := range b.handles {
		h.measure()
	}
	if b.listensFor(kind) {
		b.router.notify(b.element, &Event{Kind: kind})
	}
}

// TextOf returns the text of e and of all that is displayed inside it. Texts are set apart by a space.
func TextOf(e *element.Element) string {
	var out strings.Builder
	for inner := e; inner != nil; {
		displayed := inner.Displayed()
		if displayed && inner.Tag() == "text" && out.Len() > 0 {
			out.WriteByte(' ')
		}
		if displayed {
			out.WriteString(inner.Text())
		}
		inner = following(inner, e, displayed)
	}
	return out.String()
}
