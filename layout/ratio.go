package layout

import "math"

// What aspect-ratio does to an item's automatic sizes (CSS Sizing 4 §4 and 5).

func (s *Style) ratio() float64 { return factor(s.AspectRatio) }

func (s *Style) hasRatio() bool { return s.AspectRatio != 0 && s.ratio() != 0 }

// widthAt returns the width that the ratio gives the item at a height.
func (it *item) widthAt(height float64) float64 {
	return max(bounded(it.clamp(vertical, height)*it.style.ratio()), it.edges[horizontal])
}

// heightAt returns the height that the ratio gives the item at a width.
func (it *item) heightAt(width float64) float64 {
	return max(bounded(width/it.style.ratio()), it.edges[vertical])
}

// limitWidth keeps an automatic width within what the limits on the height come to.
func (it *item) limitWidth(width float64) float64 {
	if !it.style.hasRatio() {
		return width
	}
	return max(min(width, it.widthAt(unlimited)), it.widthAt(0))
}

// growsToContent reports whether a size that comes from the ratio gives way to content that needs more (§4.3).
func (s *Style) growsToContent(a axis) bool {
	return pick(a, s.MinWidth, s.MinHeight).automatic() && !s.Clips()
}

// ratioWidth returns the automatic width of an item with a ratio and a definite height.
func (e *Engine) ratioWidth(it *item, height float64) float64 {
	width := it.widthAt(height)
	if it.style.growsToContent(horizontal) {
		width = max(width, e.intrinsicWidth(it, minContent))
	}
	return width
}

// ratioHeight returns the automatic height of an item with a ratio.
func (e *Engine) ratioHeight(it *item) float64 {
	height := it.heightAt(it.size[horizontal])
	if it.style.growsToContent(vertical) {
		height = max(height, e.heightInside(it))
	}
	return height
}

// heightInside returns the height that the content of an item with a ratio needs. The ratio's own height is definite for that.
func (e *Engine) heightInside(it *item) float64 {
	b := it.box
	if b.content != nil {
		return e.contentHeight(it)
	}
	size := pair{it.size[horizontal], it.clamp(vertical, it.heightAt(it.size[horizontal]))}
	return e.ask(b, space{size, it.basis, true}.question(askFilledHeight))
}

func (e *Engine) measureFilledHeight(b *Box, room space) float64 {
	s := b.Style()
	size, edges := s.interior(room, s.fixedGutters()).size, s.edges(vertical, room.basis)
	if s.Display == DisplayFlex {
		return e.filledHeight(b, size) + edges
	}
	items, inFlow := e.collectItems(b)
	g := e.newGrid(s, items[:inFlow], size, true)
	g.sizeColumns(size[horizontal], maxContent)
	g.alignTracks(horizontal, size[horizontal])
	g.sizeRows(size[vertical])
	height := g.tracksSize(vertical)
	g.release()
	e.items.give(items)
	return height + edges
}

// heightForShares returns what the children's percentages refer to. If content has made a column higher
// than its ratio would, that is still the ratio's height.
func (e *Engine) heightForShares(b *Box, in *interior) float64 {
	s, height := b.Style(), in.size[vertical]
	if s.mainAxis() == horizontal || !s.Height.automatic() || !s.growsToContent(vertical) {
		return height
	}
	outer := pair{in.view.hi[horizontal] + float64(s.Border.Right), in.view.hi[vertical] + float64(s.Border.Bottom)}
	byRatio := max(outer[horizontal]/s.ratio()-(outer[vertical]-height), 0)
	if byRatio < height && math.Abs(e.filledHeight(b, pair{in.size[horizontal], byRatio})-height) < noise {
		return byRatio
	}
	return height
}

// filledHeight returns the height that a flex container's children need in a content box of a definite size.
func (e *Engine) filledHeight(b *Box, size pair) (height float64) {
	s := b.Style()
	items, inFlow := e.collectItems(b)
	f := e.newFlex(s, items[:inFlow], size, true)
	f.determineBaseSizes()
	f.collectLines(f.size[f.main])
	if f.main == horizontal {
		f.resolveFlexibleLengths()
		f.determineCrossSizes()
	}
	switch {
	case f.main == vertical:
		for i := range f.lines {
			height = max(height, f.lines[i].length)
		}
	case s.Wrap == NoWrap:
		for i := range f.items {
			height = max(height, f.items[i].outer(vertical)) // those that stretch have no height yet
		}
	default:
		height = f.linesSize()
	}
	e.lines.give(f.lines)
	e.items.give(items)
	return height
}

// contribution is widthContribution. It notes on the container if its height could make a difference.
func (f *flex) contribution(it *item, kind widthKind) float64 {
	width := f.widthContribution(it, kind)
	it.noteRatio()
	return width
}

func (it *item) noteRatio() {
	if it.style.hasRatio() || it.box.flags&widthRestsOnHeight != 0 && it.asksContentForWidth() {
		it.box.parent.flags |= widthRestsOnHeight
	}
}

func (it *item) asksContentForWidth() bool {
	s := it.style
	return it.preferred[horizontal] < 0 || s.Width.fromContent() || s.MinWidth.fromContent() || s.MaxWidth.fromContent()
}

// stretchesAtOnce reports whether an item stretches across the container itself, and not a line that is yet to be sized.
func (f *flex) stretchesAtOnce(it *item) bool {
	return f.style.Wrap == NoWrap && it.stretches(f.cross, f.alignment(it))
}

// ratioBaseSize returns the flex base size that stands in for the content's (Flexbox §9.2.3 B).
func (f *flex) ratioBaseSize(it *item) float64 {
	if f.main == vertical {
		return it.heightAt(it.size[horizontal])
	}
	if it.height >= 0 {
		return it.widthAt(it.height)
	}
	return it.limitWidth(f.intrinsicWidth(it, maxContent))
}

// ratioMinimum returns the content size suggestion, given the content's own least size (Flexbox §4.5).
func (f *flex) ratioMinimum(it *item, least float64) float64 {
	if f.main == vertical {
		width := it.size[horizontal]
		if it.preferred[horizontal] < 0 && !f.stretchesAtOnce(it) { // it may have come from the height
			width = it.clamp(horizontal, f.fitContent(it, f.size[horizontal]-it.margins(horizontal)))
		}
		return max(min(least, it.heightAt(it.max[horizontal])), it.heightAt(width))
	}
	if it.height >= 0 {
		return max(least, it.widthAt(it.height))
	}
	return it.limitWidth(least)
}

// followFlexedHeights gives the items of a column that have or hold a ratio the widths that go with their flexed heights.
func (f *flex) followFlexedHeights(items []item) {
	for i := range items {
		it := &items[i]
		follows := it.style.hasRatio() || it.box.flags&widthRestsOnHeight != 0 && it.definite
		if !follows || it.preferred[horizontal] >= 0 || f.stretchesAtOnce(it) {
			continue
		}
		it.height = it.size[vertical]
		if it.style.hasRatio() {
			it.size[horizontal] = it.clamp(horizontal, f.ratioWidth(it, it.height))
		} else {
			f.sizeWidth(it, f.size[horizontal], false)
		}
	}
}

// stretches reports whether an item fills its area along a. To one with a ratio, normal is not stretch (Grid §6.2).
func (g *grid) stretches(it *item, a axis) bool {
	align := g.alignment(it, a)
	return it.stretches(a, align) && (!it.style.hasRatio() || align.keyword() == AlignStretch)
}

// sizeRatioWidth sizes an item with a ratio across its area, whose height may be indefinite.
func (g *grid) sizeRatioWidth(it *item, area pair) {
	height := it.preferred[vertical]
	if area[vertical] >= 0 && g.stretches(it, vertical) {
		height = max(area[vertical]-it.margins(vertical), 0)
	}
	fills := it.stretches(horizontal, g.alignment(it, horizontal))
	if g.stretches(it, horizontal) {
		g.sizeWidth(it, area[horizontal], true)
		return
	}
	g.sizeByRatio(it, area[horizontal], height, fills)
}

// sizeByRatio is sizeWidth for an item with a ratio, which fills its room only if it has no definite height.
func (e *Engine) sizeByRatio(it *item, room, height float64, fills bool) {
	width := it.preferred[horizontal]
	room -= it.margins(horizontal)
	switch {
	case width >= 0:
	case height >= 0:
		width = e.ratioWidth(it, height)
	case fills:
		width = it.limitWidth(room)
	default:
		width = it.limitWidth(e.fitContent(it, room))
	}
	it.size[horizontal] = it.clamp(horizontal, width)
}

// sizeAbsoluteByRatio sizes an absolute item with a ratio. Between insets on both axes, its width leads.
func (e *Engine) sizeAbsoluteByRatio(it *item, room pair, stretch [2]bool) {
	height := it.preferred[vertical]
	stretchesDown := stretch[vertical] && it.style.AlignSelf.keyword() == AlignStretch
	if stretchesDown || stretch[vertical] && !stretch[horizontal] {
		height = max(room[vertical]-it.margins(vertical), 0)
	}
	e.sizeByRatio(it, room[horizontal], height, stretch[horizontal])
	e.sizeHeight(it, room[vertical], stretchesDown)
}
