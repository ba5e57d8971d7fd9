package interact

import (
	"image"

	"github.com/blocktui/blocktui/internal/frame/element"
)

// barDrag is a scrollbar's thumb, held by the pointer.
type barDrag struct {
	element *element.Element
	bar     element.Scrollbar
	grip    image.Point // where in the thumb it is held
}

// grabScrollbar takes the thumb of the bar at a cell, if there is one. A press
// beside the thumb first brings its middle there.
func (r *Router) grabScrollbar(at image.Point) *barDrag {
	hit := r.tree.HitTest(at)
	if !at.In(hit.Scrollbar.Track) || hit.Scrollbar.Thumb.Empty() {
		return nil
	}
	d := &barDrag{element: hit.Element, bar: hit.Scrollbar, grip: at.Sub(hit.Scrollbar.Thumb.Min)}
	if !at.In(d.bar.Thumb) {
		d.grip = d.bar.Thumb.Size().Div(2)
		d.moveTo(at)
	}
	return d
}

func (d *barDrag) moveTo(at image.Point) {
	offset := d.element.ScrollOffset()
	thumb := at.Sub(d.grip)
	if d.bar.Vertical {
		offset.Y = d.bar.OffsetAt(thumb.Y)
	} else {
		offset.X = d.bar.OffsetAt(thumb.X)
	}
	d.element.ScrollTo(offset)
}
