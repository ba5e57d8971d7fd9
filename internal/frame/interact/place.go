package interact

import (
	"time"

	"github.com/blocktui/blocktui/internal/frame/element"
	"github.com/blocktui/blocktui/internal/reactive"
)

// showings follows whether elements are shown, for the few handles that have asked.
type showings struct {
	handles map[*Handle]struct{}
	stale   bool
}

// Shown reports whether the element is mounted, displayed and visible. It is reactive.
func (h *Handle) Shown() bool {
	if !h.followed {
		h.followed = true
		h.follow()
	}
	return h.shown.Get()
}

func (h *Handle) follow() {
	if !h.followed || h.element == nil {
		return
	}
	s := &h.router.showings
	if s.handles == nil {
		s.handles = map[*Handle]struct{}{}
	}
	s.handles[h] = struct{}{}
	h.shown.Set(h.element.Shown())
}

func (h *Handle) unfollow() {
	delete(h.router.showings.handles, h)
	h.shown.Set(false)
}

// Layout restyles and lays out the tree, and tells the handles whose elements have appeared or gone.
func (r *Router) Layout(now time.Time) element.Result {
	result := r.tree.Layout(now)
	if r.showings.stale || result.Restyled > 0 {
		r.showings.stale = false
		for h := range r.showings.handles {
			h.shown.Set(h.element.Shown())
		}
	}
	for h := range r.sighted {
		h.look()
	}
	return result
}

// Index returns how many siblings come before the element. It is reactive.
func (h *Handle) Index() (index int) {
	if h.element == nil || h.element.Parent() == nil {
		return 0
	}
	parent := h.router.need(h.element.Parent())
	if parent.order == nil {
		parent.order = new(reactive.Signal)
	}
	parent.order.Track()
	for e := h.element.Prev(); e != nil; e = e.Prev() {
		index++
	}
	return index
}

// childrenChanging is told of an element, which may be nil, that gains, loses or moves a child.
func (r *Router) childrenChanging(parent *element.Element) {
	if parent == nil {
		return
	}
	r.showings.stale = true
	if b := behaviourOf(parent); b != nil && b.order != nil {
		b.order.Notify(false)
	}
}
