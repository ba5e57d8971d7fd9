package interact

import (
	"image"

	"github.com/blocktui/blocktui/internal/reactive"
)

// A sight is what can change for an element with no notice to it, since any ancestor can be the cause.
// So it is looked up after every layout, for the few handles that have asked.
type sight struct {
	inView     reactive.Ref[image.Rectangle]
	exactWidth reactive.Ref[float64]
}

// InView returns the part of the content box that shows, measured from its corner. It is reactive.
func (h *Handle) InView() image.Rectangle { return h.needSight().inView.Get() }

// ExactWidth returns the width of the content box before rounding. It is reactive.
func (h *Handle) ExactWidth() float64 { return h.needSight().exactWidth.Get() }

func (h *Handle) needSight() *sight {
	if h.sight == nil {
		h.sight = new(sight)
		h.followSight()
	}
	return h.sight
}

func (h *Handle) followSight() {
	if h.sight == nil || h.element == nil {
		return
	}
	if h.router.sighted == nil {
		h.router.sighted = map[*Handle]struct{}{}
	}
	h.router.sighted[h] = struct{}{}
	h.look()
}

func (h *Handle) unfollowSight() {
	if h.sight != nil {
		delete(h.router.sighted, h)
		h.sight.inView.Set(image.Rectangle{})
		h.sight.exactWidth.Set(0)
	}
}

func (h *Handle) look() {
	content := h.element.ContentBounds()
	inView := content.Intersect(h.element.VisibleBounds())
	if !inView.Empty() {
		inView = inView.Sub(content.Min)
	}
	h.sight.inView.Set(inView)
	h.sight.exactWidth.Set(h.element.ExactWidth())
}
