package layout

import (
	"image"
	"math"
)

// A placing says what a box moves with.
type placing uint8

const (
	hidden     placing = iota
	withScreen         // it is fixed, so it is no overflow of its parent
	withParent         // it floats
	withFlow           // it also moves with its chunks
)

func (s *Style) placing() placing {
	switch {
	case s.Display == DisplayNone:
		return hidden
	case s.Position == Fixed:
		return withScreen
	case s.floats():
		return withParent
	}
	return withFlow
}

// A trim is the results that follow from the size alone in a plain box: one with no border, padding or overflow.
type trim struct {
	inner   rect // the content box
	reach   rect // the box and its in-flow content
	border  Sides[uint8]
	gutters gutters
	bars    [2]bool
	clips   bool
}

func (b *Box) trimmed() trim {
	if b.trim == nil {
		return trim{inner: b.outline(), reach: b.outline()}
	}
	return *b.trim
}

func (b *Box) setTrim(t trim) {
	switch {
	case b.trim != nil:
		*b.trim = t
	case t != b.trimmed():
		b.trim = new(t)
	}
}

func (b *Box) gutters() gutters {
	if b.trim == nil {
		return gutters{}
	}
	return b.trim.gutters
}

// results are all that an observer can see of a box.
type results struct {
	rect, extent rect
	trim         trim
	wrap         int32
	placing      placing
}

func (b *Box) results() results {
	t := b.trimmed()
	t.reach = rect{} // it shows only as part of the extent
	return results{b.rect, b.extent(), t, b.wrap, b.placing}
}

// Rect returns the border box, measured from the corner of the parent's border box before any
// scrolling, or from that of the screen if the box is fixed. It is empty under DisplayNone.
// Boxes inside such a box keep whatever results they last had.
func (b *Box) Rect() image.Rectangle { return b.rect.moved(b.slid()).image() }

// PaddingBox returns the area inside the borders. Like the rectangles that follow, it is measured
// from the corner of the box's own border box.
func (b *Box) PaddingBox() image.Rectangle {
	return b.outline().inside(b.trimmed().border, gutters{}).image()
}

// Viewport returns the padding box less any cells that scrollbars take: what a scroll container clips to.
func (b *Box) Viewport() image.Rectangle {
	return b.outline().inside(b.trimmed().border, b.gutters()).image()
}

// ContentBox returns the area inside the padding.
func (b *Box) ContentBox() image.Rectangle { return b.trimmed().inner.image() }

// Extent returns all that a scroll container can bring into its [Box.Viewport], which it includes.
// It starts before the viewport only where a flex container runs in reverse.
// For any other box it is the border box and all that overflows it, fixed boxes aside.
func (b *Box) Extent() image.Rectangle { return b.extent().image() }

// WrapWidth returns the width that a leaf's content was measured at: that of the content box before
// rounding, rounded down, and at least 1. It is 0 for a container.
func (b *Box) WrapWidth() int { return int(b.wrap) }

// Scrollbars reports which bars show: the horizontal one at the bottom, the vertical one on the right.
// A bar lies on the border if that side has one, and else just outside the [Box.Viewport].
func (b *Box) Scrollbars() (horizontal, vertical bool) {
	bars := b.trimmed().bars
	return bars[0], bars[1]
}

func (b *Box) extent() rect {
	switch {
	case b.extra() != nil:
		return b.extra().extent
	case b.trim != nil:
		return b.trim.reach
	}
	return b.outline()
}

// outline is the border box in the box's own coordinates.
func (b *Box) outline() rect { return b.rect.atOrigin() }

func (r rect) atOrigin() rect { return rect{hi: [2]int32{r.hi[0] - r.lo[0], r.hi[1] - r.lo[1]}} }

// inside returns what borders and gutters leave of an outline.
func (r rect) inside(border Sides[uint8], g gutters) (in rect) {
	size := r.hi
	for _, a := range axes {
		start, end := border.along(a)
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
