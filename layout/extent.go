package layout

// footprint is what b adds to its parent's extent.
func (b *Box) footprint() rect {
	switch {
	case b.placing < withParent:
		return noRect
	case b.trim == nil && b.extra() == nil, b.trim != nil && b.trim.clips:
		return b.rect
	}
	return b.extent().moved(b.rect.image().Min)
}

// findExtent works out the scrollable overflow area (CSS Overflow §2.2), and from it which bars show.
func (b *Box) findExtent(origin pair) {
	x := b.extra()
	if x == nil {
		return
	}
	t := b.trimmed()
	x.extent = t.reach
	x.extent.include(x.floatingReach)
	if !t.clips {
		return
	}
	x.extent.include(x.padded.round(origin))
	s, view := b.Style(), b.outline().inside(t.border, t.gutters)
	for _, a := range axes {
		if b.scrollSide(a).backward {
			x.extent.hi[a] = view.hi[a]
		} else {
			x.extent.lo[a] = view.lo[a]
		}
		// A gutter is chosen before rounding, which may leave nothing to scroll. It then stays blank.
		wanted := s.overflow(a) == OverflowScroll || x.extent.lo[a] < view.lo[a] || x.extent.hi[a] > view.hi[a]
		b.trim.bars[a] = wanted && s.mayShowBar(a) && (s.barOnBorder(a) || t.gutters[a])
	}
}
