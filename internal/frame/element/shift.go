package element

import (
	"image"
	"slices"

	"github.com/blocktui/blocktui/internal/frame/cell"
)

// maxShifts bounds the shifts in a frame; past that, painting is about as cheap.
const maxShifts = 8

// damageScroll accounts for e's content having moved by delta. Where it can, it
// moves the cells that are on the screen, and damages only the lines that enter.
func (e *Element) damageScroll(delta image.Point) {
	t := e.tree
	area := e.onScreen(e.scroller().viewport)
	someRowsStay := delta.X == 0 && max(delta.Y, -delta.Y) < area.Dy()
	worthShifting := someRowsStay && !t.damage.Full() && len(t.shifts) < maxShifts
	if !worthShifting || !e.canShift(area) {
		t.damage.Add(area)
		return
	}
	shift := cell.Shift{Area: area, Lines: delta.Y}
	t.shifts = append(t.shifts, shift)
	t.damage.Shift(shift)
	if delta.Y > 0 {
		area.Min.Y = area.Max.Y - delta.Y
	} else {
		area.Max.Y = area.Min.Y - delta.Y
	}
	t.damage.Add(area)
}

// canShift reports whether all in area that does not scroll with e looks the same on every row.
func (e *Element) canShift(area image.Rectangle) bool {
	items := e.tree.stack(area, e)
	translucent := slices.ContainsFunc(items, func(it Item) bool { return it.Group > 0 })
	for i := range slices.Backward(items) {
		it := &items[i]
		if it.scrolled {
			continue
		}
		if it.Element != e && it.TextBounds().Overlaps(area) {
			return false
		}
		covered := it.Rect.Intersect(it.Clip).Intersect(area)
		if covered.Empty() || it.Element.look().Invisible {
			continue
		}
		if it.hasEdgeIn(covered) {
			return false
		}
		if it.Element.Draws() || it.Element.look().HasGradient() || it.Element.Fills() && covered.Dy() != area.Dy() {
			return false
		}
		if it.Element.look().Background.Alpha == 0xff && covered == area && !translucent {
			break // it hides the rest
		}
	}
	return true
}
