package layout

// base is the least that b's extent covers.
func (b *Box) base() rect {
	if b.clips {
		return b.inside(b.gutters)
	}
	return b.outline()
}

// footprint is what b adds to its parent's extent.
func (b *Box) footprint() rect {
	switch {
	case !b.attached:
		return noRect
	case b.clips:
		return b.rect
	}
	r := b.extent()
	for _, a := range axes {
		r.lo[a], r.hi[a] = offset(r.lo[a], b.rect.lo[a]), offset(r.hi[a], b.rect.lo[a])
	}
	return r
}

// holdsEdge reports whether reach may shrink because a child's footprint went from before to after.
// Only then must the other children be looked at.
func (b *Box) holdsEdge(reach, before, after rect) bool {
	base := b.base()
	for _, a := range axes {
		if before.hi[a] == reach.hi[a] && before.hi[a] > max(after.hi[a], base.hi[a]) ||
			before.lo[a] == reach.lo[a] && before.lo[a] < min(after.lo[a], base.lo[a]) {
			return true
		}
	}
	return false
}

func (e *Engine) findFlowReach(b *Box) {
	b.reach = b.base()
	for child := b.first; child != nil; child = child.next {
		e.visited++
		if !child.Style().floats() {
			b.reach.include(child.footprint())
		}
	}
}

func (e *Engine) findFloatingReach(b *Box) {
	b.extra.floatingReach = noRect
	for _, child := range b.floating() {
		e.visited++
		b.extra.floatingReach.include(child.footprint())
	}
}

// findExtent works out the scrollable overflow area (CSS Overflow §2.2), and from it which bars show.
func (b *Box) findExtent(origin pair) {
	b.bars = [2]bool{}
	x := b.extra
	if x == nil {
		return
	}
	x.extent = b.reach
	x.extent.include(x.floatingReach)
	if !b.clips {
		return
	}
	x.extent.include(x.padded.round(origin))
	s, view := b.Style(), b.base()
	for _, a := range axes {
		if b.scrollSide(a).backward {
			x.extent.hi[a] = view.hi[a]
		} else {
			x.extent.lo[a] = view.lo[a]
		}
		// A gutter is chosen before rounding, which may leave nothing to scroll. It then stays blank.
		wanted := s.overflow(a) == OverflowScroll || x.extent.lo[a] < view.lo[a] || x.extent.hi[a] > view.hi[a]
		b.bars[a] = wanted && s.mayShowBar(a) && (s.barOnBorder(a) || b.gutters[a])
	}
}
