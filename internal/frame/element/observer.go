package element

import (
	"image"

	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/frame/style"
	"github.com/blocktui/blocktui/layout"
)

// An observer is an element as style and layout see it, which keeps their calls out of its API.
type observer Element

// Restyling takes off the screen what the element's next style will not show.
func (o *observer) Restyling(next *style.Computed) {
	e := (*Element)(o)
	if e.is(isInline) {
		return
	}
	e.suppressAnchoring(next.Layout)
	if stacksAlike(e.look(), next) {
		e.damageWhatDiffers(next)
		return
	}
	e.lift()
	if !e.displays() {
		e.flags |= hasArrived
	}
}

// Restyled takes over the element's new style.
func (o *observer) Restyled(old *style.Computed) {
	e := (*Element)(o)
	now := e.look()
	switch {
	case old == nil || e.is(isInline):
		e.invalidateReach()
		e.textChanged(staleColors)
	case !stacksAlike(old, now):
		e.invalidateReach()
	default:
		e.damageWhatDiffers(old)
	}
	if old != nil && !flowsAlike(old, now) {
		e.textChanged(staleColors)
	}
	e.commitEffects(old)
	if e.Parent() != nil && orderOf(old) != orderOf(now) {
		e.noteOrder()
		e.Parent().dropIndex()
	}
	if old != nil && old.ObjectFit != now.ObjectFit && e.Draws() {
		e.Announce()
	}
	if now.Layout.Clips() {
		e.needScroller()
	}
	e.updateBoxStyle()
}

// commitEffects follows the properties that few elements have. Old is nil for a first style.
func (e *Element) commitEffects(old *style.Computed) {
	now := e.look()
	if e.is(isGenerated) {
		e.showContent()
	}
	if now.Sticky() != (old != nil && old.Sticky()) {
		e.commitSticky()
	}
	if old == nil && now.LineClamp > 0 || old != nil && old.LineClamp != now.LineClamp {
		e.commitClamp()
	}
	if now.Selection != (style.Selection{}) {
		e.tree.stylesSelection = true
	}
}

var vacantStyle = layout.Style{Display: layout.DisplayNone}

func (e *Element) updateBoxStyle() {
	if e.is(isVacant) {
		e.box.SetStyle(&vacantStyle)
	} else {
		e.box.SetStyle(e.look().Layout)
	}
}

// stacksAlike reports whether going from one style to the other leaves the
// cells of the element's descendants alone.
func stacksAlike(a, b *style.Computed) bool {
	samePlace := a.Layout.Display == b.Layout.Display && a.Layout.Position == b.Layout.Position
	sameClip := a.Layout.Clips() == b.Layout.Clips()
	sameLevel := orderOf(a) == orderOf(b) && a.ZIndex == b.ZIndex && a.Sticky() == b.Sticky()
	sameBlend := a.Opacity == b.Opacity && a.Attr&cell.Reverse == b.Attr&cell.Reverse
	return samePlace && sameClip && sameLevel && sameBlend
}

// flowsAlike reports whether two styles put a text's clusters in the same cells.
func flowsAlike(a, b *style.Computed) bool {
	sameText := a.Transform == b.Transform && a.LineClamp == b.LineClamp
	return sameText && a.WhiteSpace == b.WhiteSpace && a.OverflowWrap == b.OverflowWrap && a.TextAlign == b.TextAlign
}

func orderOf(look *style.Computed) int {
	if look == nil || look.Layout.Position != layout.Relative || look.Layout.Display == layout.DisplayNone {
		return 0
	}
	return look.Layout.Order
}

// BoxChanged takes over the element's new geometry.
func (o *observer) BoxChanged(image.Rectangle) { (*Element)(o).commitBox() }

// ChildrenSlid takes over the move of many children.
func (o *observer) ChildrenSlid(first, last *layout.Box, by image.Point) {
	e := (*Element)(o)
	e.moorContent()
	e.slideChildren(elementOf(first), elementOf(last), by)
}

func elementOf(b *layout.Box) *Element { return (*Element)(b.Observer().(*observer)) }

func (e *Element) commitBox() {
	if !e.displays() {
		return // it keeps its scroll offset, and is committed when it is placed again
	}
	was, rect := e.rect(), e.box.Rect().Add(e.seldom().stuck)
	if e.clips() {
		e.moor()
	}
	resized := rect.Size() != was.Size()
	moved := rect.Min != was.Min || e.clips() && !sameButBottom(e.box.Viewport(), e.scroller().viewport)
	if moved && !e.withinLifted() {
		e.lift()
	}
	if rect != was || e.is(slides) != e.inFlow() {
		e.moorAround()
		e.commitRect(was, rect)
	}
	e.commitContent()
	if e.Draws() {
		e.PlaceDrawing()
	}
	if e.scroller() != nil && e.commitExtent() {
		resized = true
	}
	e.commitLines()
	if len(e.seldom().parked) > 0 {
		e.tree.resizedStages = append(e.tree.resizedStages, e)
	}
	if e.Watcher() != nil {
		e.announceResize(resized)
	}
}

func sameButBottom(a, b image.Rectangle) bool { return a.Min == b.Min && a.Max.X == b.Max.X }

func (e *Element) commitRect(was, now image.Rectangle) {
	decorated := e.Fills() || e.look().Layout.Border != layout.Sides[uint8]{}
	if sameButBottom(was, now) && decorated && !e.look().HasGradient() {
		e.setRect(now)
		e.damageFoot(was.Dy(), now.Dy())
		return
	}
	e.damageDecoration()
	e.setRect(now)
	e.damageDecoration()
}

// announceResize tells the watcher if e was resized, or only its content box was.
func (e *Element) announceResize(resized bool) {
	content := shrink(e.contentBox())
	if resized || content != e.extra.content {
		e.extra.content = content
		e.Announce()
	}
}
