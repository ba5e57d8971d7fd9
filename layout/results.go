package layout

import (
	"image"
	"math"
)

// results are a box's geometry in whole cells.
type results struct {
	rect    rect // in the parent
	inner   rect // the content box
	reach   rect // the box and its in-flow content
	wrap    int32
	border  Sides[uint8]
	gutters gutters
	bars    [2]bool
	clips   bool
	// attached says that the box is shown and scrolls with its parent, so that it counts as overflow.
	attached bool
	inFlow   bool // it is shown and does not float, so it moves with its chunks
}

// Rect returns the border box, measured from the corner of the parent's border box before any
// scrolling, or from that of the screen if the box is fixed. It is empty under DisplayNone.
// Boxes inside such a box keep whatever results they last had.
func (b *Box) Rect() image.Rectangle { return b.rect.moved(b.slid()).image() }

// PaddingBox returns the area inside the borders. Like the rectangles that follow, it is measured
// from the corner of the box's own border box.
func (b *Box) PaddingBox() image.Rectangle { return b.inside(gutters{}).image() }

// Viewport returns the padding box less any cells that scrollbars take: what a scroll container clips to.
func (b *Box) Viewport() image.Rectangle { return b.inside(b.gutters).image() }

// ContentBox returns the area inside the padding.
func (b *Box) ContentBox() image.Rectangle { return b.inner.image() }

// Extent returns all that a scroll container can bring into its [Box.Viewport], which it includes.
// It starts before the viewport only where a flex container runs in reverse.
// For any other box it is the border box and all that overflows it, fixed boxes aside.
func (b *Box) Extent() image.Rectangle { return b.extent().image() }

// WrapWidth returns the width that a leaf's content was measured at: that of the content box before
// rounding, rounded down, and at least 1. It is 0 for a container.
func (b *Box) WrapWidth() int { return int(b.wrap) }

// Scrollbars reports which bars show: the horizontal one at the bottom, the vertical one on the right.
// A bar lies on the border if that side has one, and else just outside the [Box.Viewport].
func (b *Box) Scrollbars() (horizontal, vertical bool) { return b.bars[0], b.bars[1] }

func (b *Box) extent() rect {
	if b.extra != nil {
		return b.extra.extent
	}
	return b.reach
}

// outline is the border box in the box's own coordinates.
func (r *results) outline() (own rect) {
	for _, a := range axes {
		own.hi[a] = r.rect.hi[a] - r.rect.lo[a]
	}
	return own
}

func (r *results) inside(g gutters) (in rect) {
	size := r.outline().hi
	for _, a := range axes {
		start, end := r.border.along(a)
		in.lo[a] = min(int32(start), size[a])
		in.hi[a] = max(size[a]-int32(end)-int32(g.width(a)), in.lo[a])
	}
	return in
}

// A rect is a compact image.Rectangle. Even one with no area has a place, and counts in a union.
type rect struct{ lo, hi [2]int32 }

// noRect adds nothing to a union.
var noRect = rect{lo: [2]int32{math.MaxInt32, math.MaxInt32}, hi: [2]int32{math.MinInt32, math.MinInt32}}

func (r rect) image() image.Rectangle {
	return image.Rectangle{Min: image.Pt(int(r.lo[0]), int(r.lo[1])), Max: image.Pt(int(r.hi[0]), int(r.hi[1]))}
}

func (r *rect) include(s rect) {
	for a := range r.lo {
		r.lo[a], r.hi[a] = min(r.lo[a], s.lo[a]), max(r.hi[a], s.hi[a])
	}
}

func (r rect) moved(by image.Point) rect {
	if by == (image.Point{}) || r == noRect {
		return r
	}
	for a, distance := range [...]int32{int32(by.X), int32(by.Y)} {
		r.lo[a], r.hi[a] = offset(r.lo[a], distance), offset(r.hi[a], distance)
	}
	return r
}

// offset adds two coordinates without overflow.
func offset(a, b int32) int32 { return int32(min(max(int64(a)+int64(b), -MaxCells), MaxCells)) }
