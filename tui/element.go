package tui

import (
	"image"

	"github.com/blocktui/blocktui/internal/frame/element"
	"github.com/blocktui/blocktui/internal/frame/interact"
	"github.com/blocktui/blocktui/layout"
)

// Element is a component's hold on one of its mounted elements. Make it a field,
// and attach it with ref="Field" or [Tag.Ref]. While it holds none, its getters
// give zero and its other methods do nothing. It is for code that the app runs.
type Element struct{ holder }

type holder = interact.Holder

func (e *Element) held() *interact.Handle { return interact.HandleOf(&e.holder) }

func (e *Element) with(do func(*element.Element)) {
	if mounted := e.held().Element(); mounted != nil {
		do(mounted)
	}
}

// Focus gives the element the focus in this frame, and scrolls it into view. If
// it is not focusable, the first element inside it that is gets the focus.
func (e *Element) Focus() { e.held().Focus() }

// Blur takes the focus from the element, or from one inside it.
func (e *Element) Blur() { e.held().Blur() }

// Click runs the element's own click listeners, so that a key can do what the
// mouse does. The event does not bubble, and its Clicks is 0.
func (e *Element) Click() { e.held().Click() }

// Focused reports whether the element has the focus. It is reactive.
func (e *Element) Focused() bool { return e.held().Focused() }

// Shown reports whether the element is displayed and visible, and not put away
// by a [KeepAlive]. It may be scrolled out of view. It is reactive.
func (e *Element) Shown() bool { return e.held().Shown() }

// Index returns how many siblings come before the element. It is reactive.
func (e *Element) Index() int { return e.held().Index() }

// Size returns the size of the element's content box. It is reactive: a render
// that reads it runs again, in the same frame, once layout has changed it.
func (e *Element) Size() image.Point { return e.held().Size() }

// ExactWidth returns the width of the element's content box before layout rounds it to
// cells. Text of that width wraps at its whole part, which may be less than Size. It is reactive.
func (e *Element) ExactWidth() float64 { return e.held().ExactWidth() }

// InView returns the part of the element's content box that is neither clipped nor off the
// screen, measured from that box's corner. It is reactive, whichever container scrolls.
func (e *Element) InView() image.Rectangle { return e.held().InView() }

// Bounds returns the element's border box on the screen, as of the last layout.
func (e *Element) Bounds() (bounds image.Rectangle) {
	e.with(func(mounted *element.Element) { bounds = mounted.Bounds() })
	return bounds
}

// VisibleBounds returns the part of Bounds that is neither clipped nor off the screen.
func (e *Element) VisibleBounds() (bounds image.Rectangle) {
	e.with(func(mounted *element.Element) { bounds = mounted.VisibleBounds() })
	return bounds
}

// Bookmark marks a line that is in view, counted from the top of Bounds, so that
// it can be found again after the element's text has been wrapped anew.
func (e *Element) Bookmark(line int) Bookmark { return Bookmark{e.held().Bookmark(line)} }

// Bookmark is a line of an element, known by its first words. The zero value marks nothing.
type Bookmark struct{ mark interact.Bookmark }

// Line returns the line that holds those words as of the last layout, unless they have gone.
func (b Bookmark) Line() (line int, ok bool) { return b.mark.Line() }

// Scroll returns how far the element's content is scrolled. It is reactive.
func (e *Element) Scroll() image.Point { return e.held().Offset() }

// MaxScroll returns how far the element's content can be scrolled. It is reactive.
func (e *Element) MaxScroll() image.Point { return e.held().Limit() }

// Padding returns the element's padding on each side, in cells. It is reactive.
func (e *Element) Padding() layout.Sides[int] { return e.held().Padding() }

// ScrollTo scrolls the element's content, as far as the content of this frame allows.
func (e *Element) ScrollTo(offset image.Point) { e.held().ScrollTo(offset) }

// ScrollIntoView scrolls the containers around the element as little as shows it.
func (e *Element) ScrollIntoView() { e.with((*element.Element).ScrollIntoView) }

// Reveal scrolls the element, and the containers around it, as little as shows
// some cells of its content.
func (e *Element) Reveal(cells image.Rectangle) {
	e.with(func(mounted *element.Element) { mounted.Reveal(cells) })
}
