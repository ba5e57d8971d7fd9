package interact

import (
	"fmt"
	"image"
	"slices"

	"github.com/blocktui/blocktui/internal/frame/element"
	"github.com/blocktui/blocktui/internal/frame/style"
	"github.com/blocktui/blocktui/internal/reactive"
	"github.com/blocktui/blocktui/layout"
)

// Handle is a component's hold on one of its elements. Without an element its
// getters give zero and the rest does nothing.
type Handle struct {
	router  *Router
	element *element.Element

	size, offset, limit reactive.Ref[image.Point]
	focused, shown      reactive.Ref[bool]
	padding             reactive.Ref[layout.Sides[int]]
	followed            bool   // Shown has been asked
	sight               *sight // nil until it is asked for
}

// Holder is embedded by the public type that wraps a handle. It exports nothing,
// so that it adds nothing to that type.
type Holder struct{ held Handle }

func (h *Holder) handle() *Handle { return &h.held }

// HandleOf returns the handle in a holder.
func HandleOf(h *Holder) *Handle { return h.handle() }

type namedHandle struct {
	*Handle
	name string
}

func (b *behaviour) setHandle(name string, value any) {
	b.handles = slices.DeleteFunc(b.handles, func(h namedHandle) bool {
		if h.name == name {
			h.detach(b.element)
		}
		return h.name == name
	})
	switch holder := value.(type) {
	case nil:
	case interface{ handle() *Handle }:
		h := holder.handle()
		h.router = b.router
		h.element = b.element
		h.focused.Set(b.router.focus.element == b.element)
		h.follow()
		h.followSight()
		b.handles = append(b.handles, namedHandle{h, name})
		if b.element.Displayed() {
			h.measure()
		}
	default:
		b.router.surface.Warn(fmt.Errorf("%s: an element's ref must be a *tui.Element, not a %T", b.owner.Name(), value))
	}
}

// detach lets go of e, unless the handle has already moved on to another element.
func (h *Handle) detach(e *element.Element) {
	if h.element == e {
		h.element = nil
		h.unfollow()
		h.unfollowSight()
		h.focused.Set(false)
		h.size.Set(image.Point{})
		h.offset.Set(image.Point{})
		h.limit.Set(image.Point{})
		h.padding.Set(layout.Sides[int]{})
	}
}

func (h *Handle) measure() {
	if e := h.element; e != nil {
		_, limit := e.ScrollRange()
		h.size.Set(e.ContentBounds().Size())
		h.offset.Set(e.ScrollOffset())
		h.limit.Set(limit)
		h.padding.Set(e.Padding())
	}
}

// Element returns the element, or nil.
func (h *Handle) Element() *element.Element { return h.element }

// Size returns the size of the content box. It is reactive.
func (h *Handle) Size() image.Point { return h.size.Get() }

// Offset returns the scroll offset. It is reactive.
func (h *Handle) Offset() image.Point { return h.offset.Get() }

// Limit returns the greatest scroll offset. It is reactive.
func (h *Handle) Limit() image.Point { return h.limit.Get() }

// Padding returns the padding on each side. It is reactive.
func (h *Handle) Padding() layout.Sides[int] { return h.padding.Get() }

// Focused reports whether the element has the focus. It is reactive.
func (h *Handle) Focused() bool { return h.focused.Get() }

// ScrollTo scrolls the element. The offset shows at once, so that a render that
// reads it is patched before the layout that scrolls.
func (h *Handle) ScrollTo(offset image.Point) {
	if h.element != nil {
		h.element.ScrollTo(offset)
		h.offset.Set(h.element.ScrollOffset())
	}
}

// Focus asks for the focus, which the element gets after the next layout. If it
// is not focusable, the first element inside it that is does, if there is one.
func (h *Handle) Focus() {
	if h.element == nil {
		return
	}
	f := &h.router.focus
	f.wanted = append(f.wanted, h.element)
	f.returning = nil
}

// Click runs the element's own click listeners, unless it is disabled.
func (h *Handle) Click() {
	for e := h.element; e != nil; e = e.Parent() {
		if e.State()&style.Disabled != 0 {
			return
		}
	}
	if h.element != nil {
		h.router.notify(h.element, &Event{Kind: Click, Button: Left, Screen: h.element.Bounds().Min})
	}
}

// Blur gives up the focus, if the element or one inside it has it.
func (h *Handle) Blur() {
	if h.element != nil && contains(h.element, h.router.focus.element) {
		h.router.setFocus(nil)
	}
}
