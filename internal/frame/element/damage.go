package element

import (
	"image"

	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/frame/style"
)

// lift takes e and its descendants off the screen until the end of the next
// Layout, so that whatever happens to them meanwhile costs no more damage.
func (e *Element) lift() {
	if !e.is(isLifted) {
		e.damageSubtree()
		e.hold()
	}
}

// hold is lift for an element that has no cells on the screen to damage.
func (e *Element) hold() {
	if !e.is(isLifted) {
		e.flags |= isLifted
		e.tree.lifted = append(e.tree.lifted, e)
	}
}

func (e *Element) withinLifted() bool {
	for e != nil && !e.is(isLifted) {
		e = e.Parent()
	}
	return e != nil
}

// place undoes lift.
func (e *Element) place() {
	if !e.is(isInline) {
		e.commitBox()
	}
	e.flags &^= isLifted | hasArrived
	e.damageSubtree()
}

// damageSubtree damages all that e and its descendants can have painted.
func (e *Element) damageSubtree() {
	if e.is(isLifted|isInline) || !e.displays() || e.tree.damage.Full() {
		return
	}
	e.refreshReach()
	e.damage(e.reached.grow())
	if e.is(reachesFixed) {
		e.damageFixedDescendants()
	}
}

func (e *Element) damageFixedDescendants() {
	e.eachChildReaching(image.Rectangle{}, func(child *Element) {
		if child.fixed() {
			child.damageSubtree()
		} else {
			child.damageFixedDescendants()
		}
	})
}

// damageWhatDiffers damages the parts of e itself that the other style would paint differently.
func (e *Element) damageWhatDiffers(other *style.Computed) {
	look := e.look()
	penDiffers := look.Color != other.Color || look.Attr != other.Attr || look.Stroke != other.Stroke
	inkDiffers := penDiffers || look.Invisible != other.Invisible
	fillsWithInk := look.Attr&cell.Reverse != 0 || e.Draws()
	fillDiffers := look.Background != other.Background || !look.SameGradient(other) || look.Invisible != other.Invisible
	if fillDiffers || inkDiffers && fillsWithInk {
		e.damageDecoration()
	}
	if inkDiffers || look.Ellipsis != other.Ellipsis {
		e.damage(e.throughViewport(e.lines()))
	}
	borderDiffers := look.Border != other.Border || look.Layout.Border != other.Layout.Border
	titleDiffers := look.TitleColor != other.TitleColor || look.TitleAlign != other.TitleAlign
	if inkDiffers || borderDiffers || titleDiffers || look.Scrollbar != other.Scrollbar {
		e.damageEdges()
	}
}

// damageDecoration damages e's background, border and scrollbars.
func (e *Element) damageDecoration() {
	if e.Fills() || e.Draws() {
		e.damage(e.ownRect())
	} else {
		e.damageEdges()
	}
}

// damageFoot damages the rows that differ when e has gone from one height to another, and is otherwise the same.
func (e *Element) damageFoot(was, now int) {
	border := e.look().Layout.Border
	foot := image.Rect(0, min(was, now)-int(border.Bottom), e.ownRect().Dx(), max(was, now))
	if foot.Min.Y <= int(border.Top) {
		foot.Min.Y = 0 // a box with no room inside draws its border differently
	}
	e.damage(foot)
}

func (e *Element) damageEdges() {
	for _, edge := range e.edges() {
		e.damage(edge)
	}
}

// Fills reports whether e paints the whole of its border box. Reverse video fills
// only the box where it starts, so that a row's texts do not fill theirs.
func (e *Element) Fills() bool {
	return e.look().Background.Alpha > 0 || e.look().HasGradient() || e.reversed() && !e.Parent().reversed()
}

func (e *Element) reversed() bool {
	return e != nil && e.look() != nil && e.look().Attr&cell.Reverse != 0
}

// edges returns the strips that e's border and scrollbars are in. Some may be empty.
func (e *Element) edges() [4]image.Rectangle {
	border := e.look().Layout.Border
	outer := e.ownRect()
	inner := outer
	inner.Min = inner.Min.Add(image.Pt(int(border.Left), int(border.Top)))
	inner.Max = inner.Max.Sub(image.Pt(int(border.Right), int(border.Bottom)))
	if e.clips() {
		inner = inner.Intersect(e.scroller().viewport)
	}
	if inner.Empty() {
		return [4]image.Rectangle{outer}
	}
	return [4]image.Rectangle{
		image.Rect(0, 0, outer.Max.X, inner.Min.Y), image.Rect(0, inner.Max.Y, outer.Max.X, outer.Max.Y),
		image.Rect(0, 0, inner.Min.X, outer.Max.Y), image.Rect(inner.Max.X, 0, outer.Max.X, outer.Max.Y),
	}
}

// damage marks the cells on the screen of r, which is measured from e's corner.
func (e *Element) damage(r image.Rectangle) {
	if !e.tree.damage.Full() {
		e.tree.damage.Add(e.onScreen(r))
	}
}

// onScreen returns the part of r, which is measured from e's corner, that no ancestor hides.
func (e *Element) onScreen(r image.Rectangle) image.Rectangle {
	return e.project(r, (*Element).shownOffset)
}

// project is onScreen for scroll containers that are at the given offsets.
func (e *Element) project(r image.Rectangle, offsetOf func(*Element) image.Point) image.Rectangle {
	escaped := false // from its ancestors' offsets and clips, as a fixed box does
	for !r.Empty() && !e.is(isLifted|isInline) && e.displays() {
		if !escaped {
			r = r.Add(e.rect().Min)
		}
		if e == &e.tree.root {
			return r.Intersect(image.Rectangle{Max: e.tree.size})
		}
		escaped = escaped || e.fixed()
		e = e.Parent()
		if e == nil {
			break
		}
		if !escaped && e.clips() {
			r = r.Sub(offsetOf(e)).Intersect(e.scroller().viewport)
		}
	}
	return image.Rectangle{}
}

// throughViewport scrolls and clips a rectangle of e's content.
func (e *Element) throughViewport(r image.Rectangle) image.Rectangle {
	if !e.clips() {
		return r
	}
	return r.Sub(e.scroller().offset).Intersect(e.scroller().viewport)
}

func (e *Element) ownRect() image.Rectangle { return image.Rectangle{Max: e.held.grow().Size()} }
