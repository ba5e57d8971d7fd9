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
	return b.extent().moved(b.rect.image().Min)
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
