package layout

// An item is a child while its parent sizes and places it. Sizes are those of the border box.
type item struct {
	box   *Box
	style *Style

	margin    [2][2]float64 // by axis, then start and end; auto counts as 0
	edges     pair
	preferred pair // or indefinite
	min, max  pair
	size, pos pair

	height float64 // the one that is definite before the width is known, or indefinite
	base   float64 // the flex base size
	ascent float64 // from the top of the margin box to the baseline
	area   [2]span // in a grid

	index      int32 // in document order
	basis      float32
	autoMargin [2][2]bool
	definite   bool
	frozen     bool
	minUnknown bool // the automatic minimum has not been needed yet
	violation  int8 // which way a minimum or maximum moved the flexed size
}

// resolve turns the item's style into numbers for a containing block, either of whose sizes may be indefinite.
func (e *Engine) resolve(it *item, block pair) {
	s := it.style
	it.basis = s.paddingBasis(block[horizontal])
	for _, a := range axes {
		start, end := s.Margin.along(a)
		it.margin[a] = [2]float64{start.distance(block[horizontal]), end.distance(block[horizontal])}
		it.autoMargin[a] = [2]bool{start.unit == unitAuto, end.unit == unitAuto}
		it.edges[a] = s.edges(a, it.basis)
	}
	it.resolveHeights(block[vertical])
	it.height = it.preferred[vertical]
	width := block[horizontal]
	it.preferred[horizontal] = e.resolveWidth(it, s.Width, width, indefinite)
	it.min[horizontal] = max(e.resolveWidth(it, s.MinWidth, width, 0), it.edges[horizontal])
	it.max[horizontal] = e.resolveWidth(it, s.MaxWidth, width, unlimited)
}

func (it *item) resolveHeights(base float64) {
	s := it.style
	it.preferred[vertical] = s.Height.size(base, indefinite)
	it.min[vertical] = max(s.MinHeight.size(base, 0), it.edges[vertical])
	it.max[vertical] = s.MaxHeight.size(base, unlimited)
}

func (e *Engine) resolveWidth(it *item, l Length, base, fallback float64) float64 {
	switch {
	case l.unit == unitMinContent:
		return e.intrinsicWidth(it, minContent)
	case l.unit == unitMaxContent:
		return e.intrinsicWidth(it, maxContent)
	case l.unit == unitFitContent && base >= 0:
		return e.fitContent(it, base-it.margins(horizontal))
	}
	return l.size(base, fallback)
}

// resolveContentHeights completes resolve once the width is known, which keywords for heights depend on.
func (e *Engine) resolveContentHeights(it *item) {
	if it.style.MinHeight.fromContent() {
		it.min[vertical] = e.contentHeight(it)
	}
	if it.style.MaxHeight.fromContent() {
		it.max[vertical] = e.contentHeight(it)
	}
}

func (it *item) clamp(a axis, size float64) float64 { return max(min(size, it.max[a]), it.min[a]) }
func (it *item) margins(a axis) float64             { return it.margin[a][0] + it.margin[a][1] }
func (it *item) outer(a axis) float64               { return it.size[a] + it.margins(a) }
func (it *item) hasAutoMargin(a axis) bool          { return it.autoMargin[a][0] || it.autoMargin[a][1] }

func (it *item) space() space { return space{size: it.size, basis: it.basis, definite: it.definite} }

// stretches reports whether an alignment makes the item fill its room along a.
func (it *item) stretches(a axis, align Align) bool {
	return align.keyword() <= AlignStretch && pick(a, it.style.Width, it.style.Height).automatic() && !it.hasAutoMargin(a)
}

func (e *Engine) intrinsicWidth(it *item, kind widthKind) float64 {
	width := e.contentWidth(it.box, kind)
	if it.box.flags&widthRestsOnHeight != 0 && it.height >= 0 {
		it.box.parent.flags |= askedAtHeight
		size := pair{0, max(it.clamp(vertical, it.height)-it.edges[vertical], 0)}
		width = e.ask(it.box, question{topic: askMinWidth + topic(kind), size: size})
	}
	return width + it.edges[horizontal]
}

func (e *Engine) fitContent(it *item, available float64) float64 {
	if widest := e.intrinsicWidth(it, maxContent); widest <= available {
		return widest
	}
	return max(e.intrinsicWidth(it, minContent), available)
}

// widthContribution returns the outer width that the item asks of a parent that fits its content.
func (e *Engine) widthContribution(it *item, kind widthKind) float64 {
	width := it.preferred[horizontal]
	switch {
	case width >= 0:
	case it.style.hasRatio() && it.height >= 0:
		width = e.ratioWidth(it, it.height)
	default:
		width = it.limitWidth(e.intrinsicWidth(it, kind))
	}
	return it.clamp(horizontal, width) + it.margins(horizontal)
}

// contentHeight returns the height that the item's content needs at the item's present width.
func (e *Engine) contentHeight(it *item) float64 {
	q := question{topic: askHeight, size: pair{it.size[horizontal], unlimited}, basis: it.basis}
	if it.style.wrapsColumns() {
		if it.preferred[vertical] >= 0 {
			q.size[vertical] = it.preferred[vertical]
		}
		q.size[vertical] = it.clamp(vertical, q.size[vertical])
	}
	return e.ask(it.box, q)
}

func (e *Engine) baseline(it *item) float64 {
	return e.ask(it.box, it.space().question(askBaseline))
}

// sizeWidth gives the item its own width or else, within room, the stretched or fit-content one.
func (e *Engine) sizeWidth(it *item, room float64, stretch bool) {
	if it.style.hasRatio() && !stretch {
		e.sizeByRatio(it, room, it.preferred[vertical], false)
		return
	}
	width := it.preferred[horizontal]
	room -= it.margins(horizontal)
	switch {
	case width >= 0:
	case stretch:
		width = room
	default:
		width = e.fitContent(it, room)
	}
	it.size[horizontal] = it.clamp(horizontal, width)
}

// sizeHeight gives the item its own height or else the stretched one or its content's.
func (e *Engine) sizeHeight(it *item, room float64, stretch bool) {
	e.resolveContentHeights(it)
	height := it.preferred[vertical]
	it.definite = height >= 0 || stretch
	switch {
	case height >= 0:
	case stretch:
		height = room - it.margins(vertical)
	case it.style.hasRatio():
		height, it.definite = e.ratioHeight(it), true
	default:
		height = e.contentHeight(it)
	}
	it.size[vertical] = it.clamp(vertical, height)
}

// alignWithin returns where the item's border box starts in room. Auto margins come before alignment.
func (it *item) alignWithin(a axis, room float64, align Align, reversed bool) float64 {
	free := room - it.outer(a)
	switch auto := it.autoMargin[a]; {
	case auto[0] && auto[1]:
		return max(free, 0) / 2
	case auto[0]:
		return max(free, 0)
	case auto[1]:
		return it.margin[a][0]
	}
	return it.margin[a][0] + align.offset(a, free, reversed)
}

// nudges reports whether the box's offset is relative and needs no containing block.
// Such an offset is added only when rounding, so that a change to it leaves the siblings alone.
func (s *Style) nudges() bool { return s.Position == Relative && !hasPercent(&s.Inset) }

func (s *Style) relativeOffset(block pair) (offset pair) {
	for _, a := range axes {
		if start, end := s.Inset.along(a); start.resolves(block[a]) {
			offset[a] = start.distance(block[a])
		} else if end.resolves(block[a]) {
			offset[a] = -end.distance(block[a])
		}
	}
	return offset
}

// moveInto makes the item's position, so far measured from corner, relative to its parent's border box.
func (it *item) moveInto(corner, block pair) {
	var offset pair
	if !it.style.nudges() {
		offset = it.style.relativeOffset(block)
	}
	for _, a := range axes {
		it.pos[a] += corner[a] + offset[a]
	}
}
