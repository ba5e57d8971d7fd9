package element

import "image"

// Scrollbar is a bar on a scroll container's right or bottom edge.
type Scrollbar struct {
	Track    image.Rectangle // empty if the bar does not show
	Thumb    image.Rectangle // empty if there is nothing to scroll
	Vertical bool

	low, high int // the scroll range
}

// OffsetAt returns the scroll offset, on the bar's axis, that puts the thumb's
// first cell at the given row or column.
func (b Scrollbar) OffsetAt(thumbStart int) int {
	trackStart, travel := b.Track.Min.X, b.Track.Dx()-b.Thumb.Dx()
	if b.Vertical {
		trackStart, travel = b.Track.Min.Y, b.Track.Dy()-b.Thumb.Dy()
	}
	if travel <= 0 {
		return b.low
	}
	return b.low + scale(min(max(thumbStart-trackStart, 0), travel), b.high-b.low, travel)
}

// Scrollbars returns the element's horizontal and vertical bars on the screen.
func (it *Item) Scrollbars() (bars [2]Scrollbar) {
	if !it.Element.clips() {
		return bars
	}
	bars = it.Element.scroller().bars()
	for i := range bars {
		bars[i].Track = bars[i].Track.Add(it.Rect.Min).Intersect(it.Rect)
		bars[i].Thumb = bars[i].Thumb.Add(it.Rect.Min)
	}
	return bars
}

// bars returns the horizontal and the vertical bar, measured from the element's corner.
// Each lies just outside the viewport: on the border, or in the cell that layout left for it.
func (s *scroller) bars() (bars [2]Scrollbar) {
	if s.horizontal {
		bar := verticalBar(transpose(s.viewport), transpose(s.extent), s.offset.X)
		bars[0] = Scrollbar{Track: transpose(bar.Track), Thumb: transpose(bar.Thumb), low: bar.low, high: bar.high}
	}
	if s.vertical {
		bars[1] = verticalBar(s.viewport, s.extent, s.offset.Y)
	}
	return bars
}

func verticalBar(viewport, extent image.Rectangle, offset int) Scrollbar {
	bar := Scrollbar{
		Track:    image.Rect(viewport.Max.X, viewport.Min.Y, viewport.Max.X+1, viewport.Max.Y),
		Vertical: true,
		low:      min(extent.Min.Y-viewport.Min.Y, 0),
		high:     max(extent.Max.Y-viewport.Max.Y, 0),
	}
	cells := viewport.Dy()
	hidden := bar.high - bar.low
	if cells <= 0 || hidden == 0 {
		return bar
	}
	// The thumb leaves a cell free, or it would look as if all were in view.
	length := max(min(scale(cells, cells, cells+hidden), cells-1), 1)
	bar.Thumb = bar.Track
	bar.Thumb.Min.Y += scale(min(max(offset-bar.low, 0), hidden), cells-length, hidden)
	bar.Thumb.Max.Y = bar.Thumb.Min.Y + length
	return bar
}

// scale returns n × numerator / denominator, rounded.
func scale(n, numerator, denominator int) int {
	return int(float64(n)*float64(numerator)/float64(denominator) + 0.5)
}

func transpose(r image.Rectangle) image.Rectangle {
	return image.Rectangle{image.Pt(r.Min.Y, r.Min.X), image.Pt(r.Max.Y, r.Max.X)}
}

// damageScrollbars damages the cells in which e's bars differ from those it had.
func (e *Element) damageScrollbars(before *scroller) {
	old := before.bars()
	for i, bar := range e.scroller().bars() {
		switch {
		case bar.Track != old[i].Track:
			e.damage(old[i].Track)
			e.damage(bar.Track)
		case bar.Thumb != old[i].Thumb:
			e.damage(old[i].Thumb)
			e.damage(bar.Thumb)
		}
	}
}
