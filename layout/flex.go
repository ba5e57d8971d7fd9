package layout

// A flex is one run of the flex layout algorithm. Section numbers are those of CSS Flexbox Level 1.
type flex struct {
	*Engine
	style       *Style
	main, cross axis
	size        pair // of the content box; the height is indefinite while it is being measured
	block       pair // what the items' percentages refer to
	gap         pair
	items       []item
	lines       []flexLine
}

type flexLine struct {
	items        []item
	length       float64 // of the items' outer hypothetical main sizes, with gaps
	size, ascent float64 // across
}

func (s *Style) mainAxis() axis {
	if s.Direction == Row || s.Direction == RowReverse {
		return horizontal
	}
	return vertical
}

// reversed reports whether a flex container fills a from the right or the bottom.
func (s *Style) reversed(a axis) bool {
	if a == s.mainAxis() {
		return s.Direction == RowReverse || s.Direction == ColumnReverse
	}
	return s.Wrap == WrapReverse
}

func (s *Style) wrapsColumns() bool {
	return s.Wrap != NoWrap && s.Display == DisplayFlex && s.mainAxis() == vertical
}

func (e *Engine) newFlex(s *Style, items []item, size pair, definite bool) flex {
	f := flex{Engine: e, style: s, main: s.mainAxis(), cross: s.mainAxis().other(), size: size, block: size, items: items}
	if !definite {
		f.block[vertical] = indefinite
	}
	for _, a := range axes {
		f.gap[a] = s.gap(a, f.block[a])
	}
	for i := range items {
		it := &items[i]
		e.resolve(it, f.block)
		if f.main == horizontal && f.block[vertical] >= 0 && f.stretchesAtOnce(it) { // §9.8
			it.height = max(f.block[vertical]-it.margins(vertical), 0)
		}
	}
	return f
}

func (e *Engine) placeFlex(b *Box, in *interior) flow {
	if b.first == nil {
		return flow{}
	}
	block := in.size
	if b.Style().hasRatio() {
		block[vertical] = e.heightForShares(b, in)
	}
	items, inFlow := e.collectItems(b)
	f := e.newFlex(b.Style(), items[:inFlow], block, in.definite)
	f.size = in.size
	f.determineBaseSizes()
	f.collectLines(f.size[f.main])
	f.resolveFlexibleLengths()
	f.determineCrossSizes()
	f.alignLines()
	placed := flow{items: items, leader: f.leader()}
	e.lines.give(f.lines)
	for i := range f.items {
		f.items[i].moveInto(in.content.lo, f.block)
	}
	for i := inFlow; i < len(items); i++ {
		e.placeAbsolute(&items[i], in.view, in.content)
	}
	return placed
}

// flexHeight returns the height of the content. It stops at the first step that tells.
func (e *Engine) flexHeight(b *Box, width, wrapAt float64) (height float64) {
	if b.first == nil {
		return 0
	}
	if height, ok := e.listHeight(b, width); ok {
		return height
	}
	items, inFlow := e.collectItems(b)
	f := e.newFlex(b.Style(), items[:inFlow], pair{width, indefinite}, false)
	f.determineBaseSizes()
	if f.main == vertical {
		f.collectLines(wrapAt)
		for i := range f.lines {
			height = max(height, f.lines[i].length)
		}
	} else {
		f.collectLines(width)
		f.resolveFlexibleLengths()
		f.determineCrossSizes()
		height = f.linesSize()
	}
	e.lines.give(f.lines)
	e.items.give(items)
	return height
}

// flexWidth returns an intrinsic width as browsers work it out, which is simpler than §9.9.
func (e *Engine) flexWidth(b *Box, kind widthKind, height float64) (width float64) {
	if height < 0 {
		if width, ok := e.listWidth(b, kind); ok {
			return width
		}
	}
	items, inFlow := e.collectItems(b)
	defer e.items.give(items)
	s := b.Style()
	if kind == maxContent && s.wrapsColumns() && s.heightLimit() < unlimited {
		f := e.newFlex(s, items[:inFlow], pair{indefinite, indefinite}, false)
		return f.wrappedColumnsWidth()
	}
	f := e.newFlex(s, items[:inFlow], pair{indefinite, height}, height >= 0)
	var sum float64
	for i := range f.items {
		contribution := f.contribution(&f.items[i], kind)
		width = max(width, contribution)
		sum += contribution
	}
	if f.main == vertical || kind == minContent && s.Wrap != NoWrap {
		return width
	}
	sum += gaps(f.gap[horizontal], inFlow)
	if s.Wrap != NoWrap {
		return max(sum, width)
	}
	return max(sum, 0)
}

// wrappedColumnsWidth returns the width of all the columns side by side (§9.9.2).
func (f *flex) wrappedColumnsWidth() float64 {
	f.size[horizontal] = unlimited
	f.determineBaseSizes()
	f.collectLines(f.style.heightLimit())
	for i := range f.lines {
		f.determineLineSize(&f.lines[i])
	}
	for i := range f.items {
		f.items[i].noteRatio()
	}
	width := f.linesSize()
	f.Engine.lines.give(f.lines)
	return width
}

// gaps returns the room that the gaps between n things take.
func gaps(gap float64, n int) float64 { return gap * float64(max(n-1, 0)) }

func (f *flex) alignment(it *item) Align { return it.style.AlignSelf.or(f.style.AlignItems) }

// determineBaseSizes finds each item's flex base size and hypothetical main size (§9.2.3).
func (f *flex) determineBaseSizes() {
	for i := range f.items {
		it := &f.items[i]
		if f.main == vertical {
			f.sizeWidth(it, f.size[horizontal], f.style.Wrap == NoWrap && it.stretches(horizontal, f.alignment(it)))
			f.resolveContentHeights(it)
		}
		base, fromContent := f.baseSize(it)
		it.base = max(base, it.edges[f.main])
		if f.main == vertical {
			it.definite = !fromContent || f.block[vertical] >= 0 // §9.8
		}
		// The automatic minimum is at most the content's size and the preferred size, so from
		// either it matters only if the item shrinks. Until then the content need not be measured.
		it.minUnknown = pick(f.main, it.style.MinWidth, it.style.MinHeight).automatic() && !it.style.Clips()
		if preferred := it.preferred[f.main]; !fromContent && (preferred < 0 || it.base < preferred) {
			f.applyAutomaticMinimum(it)
		}
		it.size[f.main] = it.clamp(f.main, it.base)
	}
}

func (f *flex) baseSize(it *item) (size float64, fromContent bool) {
	switch basis := it.style.Basis; {
	case basis.automatic():
		size = it.preferred[f.main]
	case f.main == horizontal:
		size = f.resolveWidth(it, basis, f.block[horizontal], indefinite)
	default:
		size = basis.size(f.block[vertical], indefinite)
	}
	switch {
	case size >= 0:
		return size, false
	case it.style.hasRatio():
		return f.ratioBaseSize(it), false
	case f.main == horizontal:
		return f.intrinsicWidth(it, maxContent), true
	}
	return f.contentHeight(it), true
}

// applyAutomaticMinimum keeps an item from becoming smaller than its content (§4.5).
func (f *flex) applyAutomaticMinimum(it *item) {
	if !it.minUnknown {
		return
	}
	it.minUnknown = false
	var least float64
	if f.main == horizontal {
		least = f.intrinsicWidth(it, minContent)
	} else {
		least = f.contentHeight(it)
	}
	if it.style.hasRatio() {
		least = f.ratioMinimum(it, least)
	}
	if preferred := it.preferred[f.main]; preferred >= 0 {
		least = min(least, preferred)
	}
	it.min[f.main] = it.clamp(f.main, least)
}

// collectLines breaks the items into lines no longer than limit (§9.3.5).
func (f *flex) collectLines(limit float64) {
	most := len(f.items)
	if f.style.Wrap == NoWrap {
		most, limit = 1, unlimited
	}
	f.lines = f.Engine.lines.take(most)[:0]
	for rest := f.items; len(rest) > 0; {
		n, length := 1, rest[0].outer(f.main)
		for ; n < len(rest); n++ {
			longer := length + f.gap[f.main] + rest[n].outer(f.main)
			if longer > limit+noise {
				break
			}
			length = longer
		}
		f.lines = append(f.lines, flexLine{items: rest[:n], length: length})
		rest = rest[n:]
	}
}
