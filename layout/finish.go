package layout

// assign gives b its place in its parent.
func (b *Box) assign(pos pair, room space) {
	b.pos = pos
	if room != b.space {
		b.space = room
		b.flags |= unplaced
	}
}

// finish brings the results of b and all inside it up to date, from the top down.
// The parent, whose corner on the screen is from, has assigned b its place.
func (e *Engine) finish(b *Box, from pair) {
	e.visited++
	was, wasExtent, entry := b.results, b.extent(), len(e.changes)
	if b.observer != nil {
		e.changes = append(e.changes, change{was: was.rect})
	}

	if s := b.Style(); s.Display == DisplayNone {
		b.hide()
	} else {
		b.attached = s.Position != Fixed
		origin, rephased := b.roundOutside(from)
		sweep := rephased || e.fixedBoxesMoved(b, origin)
		if sweep || b.flags&(listed|pending) != 0 || b.parent == nil {
			e.finishInside(b, origin, sweep)
		}
	}
	b.leaveDirtyList()

	if b.observer == nil {
		return
	}
	was.reach = b.reach // it shows only as part of the extent
	if was != b.results || wasExtent != b.extent() {
		e.changes[entry].box = b
	} else if entry == len(e.changes)-1 {
		e.changes = e.changes[:entry]
	}
}

func (b *Box) hide() {
	b.results = results{}
	if b.extra != nil {
		b.extra.extent = rect{}
	}
}

// fixedBoxesMoved reports whether fixed boxes in b need placing again although b itself may not.
func (e *Engine) fixedBoxesMoved(b *Box, origin pair) bool {
	return b.flags&holdsFixed != 0 && (b.extra.origin != origin || b.extra.screen != e.screen)
}

// finishInside visits every child if sweep is set or they need placing, and else only the dirty ones.
func (e *Engine) finishInside(b *Box, origin pair, sweep bool) {
	if b.content != nil {
		e.finishLeaf(b, origin)
	} else {
		if b.flags&(floatsChanged|unplaced) == floatsChanged && e.chooseGutters(b) != b.gutters {
			b.flags |= unplaced
		}
		if b.flags&unplaced != 0 {
			e.arrange(b)
			sweep = true
		}
		if b.flags&floatsChanged != 0 || sweep && len(b.floating()) > 0 {
			// Placing a floating child may make it forget what is not asked for first.
			e.floatingAnswersHold(b)
		}
		in := b.Style().interior(b.space, b.gutters)
		if sweep {
			e.finishAllChildren(b, origin, &in)
		} else {
			e.finishDirtyChildren(b, origin, &in)
		}
	}
	b.findExtent(origin)
	if b.flags&holdsFixed != 0 {
		x := b.needExtra()
		x.origin, x.screen = origin, e.screen
	}
	b.flags &^= pending
}

// arrange assigns b's in-flow children their places.
func (e *Engine) arrange(b *Box) {
	e.count(b)
	s := b.Style()
	if s.Clips() {
		b.needExtra().probed = 0
	}
	b.gutters = e.chooseGutters(b)
	in := s.interior(b.space, b.gutters)
	placed := e.placeFlow(b, &in)
	for i := range placed.items {
		it := &placed.items[i]
		it.box.assign(it.pos, it.space())
	}
	if s.Clips() {
		b.extra.padded = placed.padded(&in)
	}
	e.items.give(placed.items)
	if b.flags&childForgot != 0 {
		e.askAgain(b)
	}
}

func (e *Engine) finishLeaf(b *Box, origin pair) {
	if b.flags&unplaced != 0 {
		e.count(b)
	}
	s := b.Style()
	if s.Clips() {
		b.needExtra().probed = 0
	}
	b.gutters = e.chooseGutters(b)
	in := s.interior(b.space, b.gutters)
	b.roundInside(origin, &in)
	b.wrap = int32(wrapWidth(in.size[horizontal]))
	used := leafBounds(b.content, &in)
	b.reach = b.base()
	b.reach.include(used.round(origin))
	b.flags &^= holdsFixed
	if b.extra != nil {
		b.extra.floatingReach, b.extra.padded = noRect, in.pad(used)
	}
}

func (e *Engine) finishAllChildren(b *Box, origin pair, in *interior) {
	b.roundInside(origin, in)
	b.wrap, b.reach = 0, b.base()
	b.flags &^= holdsFixed
	if b.extra != nil {
		b.extra.floatingReach = noRect
	}
	for child := b.first; child != nil; child = child.next {
		e.finishChild(child, origin, in).include(child.footprint())
	}
}

func (e *Engine) finishDirtyChildren(b *Box, origin pair, in *interior) {
	flowShrank := false
	for b.firstDirty != nil {
		child := b.firstDirty
		before := child.footprint()
		reach := e.finishChild(child, origin, in)
		after := child.footprint()
		if b.holdsEdge(*reach, before, after) {
			if reach == &b.reach {
				flowShrank = true
			} else {
				b.flags |= floatsShrank
			}
		}
		reach.include(after)
	}
	if flowShrank {
		e.findFlowReach(b)
	}
	if b.flags&floatsShrank != 0 {
		e.findFloatingReach(b)
	}
}

// finishChild finishes a child, and returns the part of its parent's reach that it belongs to.
func (e *Engine) finishChild(child *Box, origin pair, in *interior) *rect {
	parent, s := child.parent, child.Style()
	reach := &parent.reach
	if s.floats() {
		reach = &parent.extra.floatingReach
	}
	switch {
	case s.Display == DisplayNone:
		e.finish(child, origin)
		return reach
	case s.Position == Fixed:
		it := e.placeFixed(child, origin, in)
		child.assign(it.pos, it.space())
		parent.flags |= holdsFixed
		origin = pair{}
	case s.floats():
		it := e.placeFloating(child, in)
		child.assign(it.pos, it.space())
	}
	e.finish(child, origin)
	parent.flags |= child.flags & holdsFixed
	return reach
}
