package layout

// assign gives b its place in its parent.
func (b *Box) assign(pos pair, room space) {
	b.pos = pos
	if room != b.space() {
		b.size, b.definite = room.size, room.definite
		if room.basis != 0 || b.memory != nil {
			b.needMemory().basis = room.basis
		}
		b.flags |= unplaced
	}
}

// finish brings the results of b and all inside it up to date, from the top down.
// The parent, whose corner on the screen is from, has assigned b its place.
func (e *Engine) finish(b *Box, from pair) {
	e.visited++
	was, entry := b.results(), len(e.changes)
	if b.observer != nil {
		e.changes = append(e.changes, change{was: was.rect.moved(b.slid())})
	}

	b.placing = b.Style().placing()
	if b.placing == hidden {
		b.hide()
	} else {
		origin, rephased := b.roundOutside(from)
		switch {
		case rephased:
			e.finishInside(b, origin, sweepAll)
		case e.fixedBoxesMoved(b, origin):
			e.finishInside(b, origin, sweepFixed)
		case b.flags&(listed|pending) != 0 || b.outline() != was.rect.atOrigin() || b.parent == nil:
			e.finishInside(b, origin, sweepNone)
		}
	}
	b.flags &^= listed

	if b.observer == nil {
		return
	}
	if was.placing == hidden {
		e.appeared++
	}
	if was != b.results() {
		e.changes[entry].box = b
	} else if entry == len(e.changes)-1 {
		e.changes = e.changes[:entry]
	}
}

func (b *Box) hide() {
	b.rect, b.trim, b.wrap = rect{}, nil, 0
	if b.extra() != nil {
		b.extra().extent = rect{}
	}
}

// fixedBoxesMoved reports whether fixed boxes in b need placing again although b itself may not.
func (e *Engine) fixedBoxesMoved(b *Box, origin pair) bool {
	return b.flags&holdsFixed != 0 && (b.extra().origin != origin || b.extra().screen != e.screen)
}

func (e *Engine) finishInside(b *Box, origin pair, sweep sweep) {
	if b.content != nil {
		e.finishLeaf(b, origin)
	} else {
		e.finishContainer(b, origin, sweep)
	}
	b.findExtent(origin)
	if b.flags&holdsFixed != 0 {
		x := b.needExtra()
		x.origin, x.screen = origin, e.screen
	}
	b.flags &^= pending
}

func (e *Engine) finishContainer(b *Box, origin pair, sweep sweep) {
	g := b.gutters()
	if b.flags&(floatsChanged|unplaced) == floatsChanged && e.chooseGutters(b) != g {
		b.flags |= unplaced
	}
	if b.flags&unplaced != 0 {
		sweep = max(sweep, e.arrange(b))
		g = e.chooseGutters(b)
	}
	if b.flags&floatsChanged != 0 || sweep != sweepNone && len(b.floating()) > 0 {
		// Placing a floating child may make it forget what is not asked for first.
		e.floatingAnswersHold(b)
	}
	visit := finishing{engine: e, origin: origin, in: b.Style().interior(b.space(), g), sweep: sweep}
	covered := visit.children(b)
	t := b.roundInside(origin, &visit.in, g)
	t.reach.include(covered.flow)
	b.setTrim(t)
	b.wrap = 0
	if b.extra() != nil {
		b.extra().floatingReach = covered.floating
	}
	b.flags &^= holdsFixed
	if covered.fixed {
		b.flags |= holdsFixed
	}
}

// arrange assigns b's in-flow children their places, and says which children that may concern.
func (e *Engine) arrange(b *Box) sweep {
	e.count(b)
	sweep := e.placeChildren(b)
	if b.flags&childForgot != 0 && !b.mayBeList() {
		e.askAgain(b)
	}
	// Totals spare the children their questions, so they may forget even what this pass has used.
	for b.flags&childForgot != 0 && b.mayBeList() {
		b.flags &^= childForgot
		e.placeChildren(b)
		e.askAgain(b)
	}
	return sweep
}

func (e *Engine) placeChildren(b *Box) sweep {
	s := b.Style()
	if s.Clips() {
		b.needExtra().probed = 0
	}
	in := s.interior(b.space(), e.chooseGutters(b))
	if l, ok := e.alignedList(b, &in); ok {
		return l.arrange(&in)
	}
	b.forgetLineup()
	placed := e.placeFlow(b, &in)
	for i := range placed.items {
		it := &placed.items[i]
		it.box.assign(it.pos, it.space())
	}
	if s.Clips() {
		b.extra().padded = placed.padded(&in)
	}
	e.items.give(placed.items)
	return sweepAll
}

func (e *Engine) finishLeaf(b *Box, origin pair) {
	if b.flags&unplaced != 0 {
		e.count(b)
	}
	s := b.Style()
	if s.Clips() {
		b.needExtra().probed = 0
	}
	g := e.chooseGutters(b)
	in := s.interior(b.space(), g)
	used := leafBounds(b.content, &in)
	t := b.roundInside(origin, &in, g)
	t.reach.include(used.round(origin))
	b.setTrim(t)
	b.wrap = int32(wrapWidth(in.size[horizontal]))
	b.flags &^= holdsFixed
	if b.extra() != nil {
		b.extra().floatingReach, b.extra().padded = noRect, in.pad(used)
	}
}
