package layout

// placeFloating places an absolute box in its parent's padding box.
func (e *Engine) placeFloating(b *Box, in *interior) item {
	e.visited++
	it, static := item{box: b, style: b.Style()}, in.content
	if b.parent.Style().Display == DisplayGrid {
		static = in.view
	}
	e.placeAbsolute(&it, in.view, static)
	return it
}

// placeFixed places a fixed box on the screen, where its parent's corner is at origin.
func (e *Engine) placeFixed(b *Box, origin pair, in *interior) item {
	it, static := item{box: b, style: b.Style()}, in.content
	for _, a := range axes {
		static.lo[a] += origin[a]
		static.hi[a] += origin[a]
	}
	e.placeAbsolute(&it, bounds{hi: e.screen}, static)
	return it
}

// placeAbsolute sizes and places an item in its containing block (CSS Position §4).
// Along an axis with no insets, the item is aligned in static as if it were the only child.
func (e *Engine) placeAbsolute(it *item, block, static bounds) {
	e.resolve(it, block.size())
	if it.style.Width == FitContent {
		it.preferred[horizontal] = indefinite // it fits between the insets, not the whole block
	}
	var rooms [2]insetRoom
	var size pair
	var stretch [2]bool
	for _, a := range axes {
		room := insetBlock(it, a, block, static)
		rooms[a], size[a] = room, room.hi-room.lo
		stretch[a] = room.pinned && room.align.keyword() <= AlignStretch && pick(a, it.style.Width, it.style.Height).automatic()
	}
	if it.style.hasRatio() {
		e.sizeAbsoluteByRatio(it, size, stretch)
	} else {
		e.sizeWidth(it, size[horizontal], stretch[horizontal])
		e.sizeHeight(it, size[vertical], stretch[vertical])
	}
	for _, a := range axes {
		it.pos[a] = rooms[a].position(it, a, block)
	}
}

// An insetRoom is the inset-modified containing block along one axis.
type insetRoom struct {
	lo, hi float64
	align  Align
	pinned bool // by both insets
}

func insetBlock(it *item, a axis, block, static bounds) insetRoom {
	start, end := it.style.Inset.along(a)
	size := block.hi[a] - block.lo[a]
	room := insetRoom{lo: block.lo[a] + start.distance(size), hi: block.hi[a] - end.distance(size), align: AlignStart}
	switch {
	case start.numeric() && end.numeric():
		room.hi = max(room.hi, room.lo)
		room.align, room.pinned = pick(a, it.style.JustifySelf, it.style.AlignSelf), true
	case start.numeric():
	case end.numeric():
		room.align = AlignEnd
	default:
		room.fromStaticPosition(it, a, static)
	}
	return room
}

// fromStaticPosition lets the room run from the static position to the containing block's far edge.
func (r *insetRoom) fromStaticPosition(it *item, a axis, static bounds) {
	parent := it.box.parent.Style()
	align := pick(a, it.style.JustifySelf.or(parent.JustifyItems), it.style.AlignSelf.or(parent.AlignItems))
	reversed := false
	if parent.Display == DisplayFlex {
		align, reversed = it.style.AlignSelf.or(parent.AlignItems), parent.reversed(a)
		if a == parent.mainAxis() {
			align = parent.JustifyContent
		}
	}
	switch align.offset(a, 1, reversed) {
	case 0:
		r.lo = static.lo[a]
	case 1:
		r.hi, r.align = static.hi[a], AlignEnd
	default:
		centre := (static.lo[a] + static.hi[a]) / 2
		half := min(centre-r.lo, r.hi-centre)
		r.lo, r.hi, r.align = centre-half, centre+half, AlignCenter
	}
	r.align |= align & AlignSafe
}

// position returns where the item's border box starts.
func (r *insetRoom) position(it *item, a axis, block bounds) float64 {
	free := r.hi - r.lo - it.outer(a)
	start := r.lo
	switch auto := it.autoMargin[a]; {
	case !r.pinned:
		start += r.align.offset(a, free, false)
	case auto[0] && auto[1] && a == horizontal:
		start += max(free, 0) / 2
	case auto[0] && auto[1]:
		start += free / 2
	case auto[0]:
		start += free
	case auto[1], r.align.keyword() <= AlignNormal:
	default:
		// An aligned box that overflows its insets is kept in the containing block if it can be (CSS Align §4.4.1.2).
		start += r.align.offset(a, free, false)
		if r.align&AlignSafe == 0 {
			start = max(min(start, max(r.hi, block.hi[a])-it.outer(a)), min(r.lo, block.lo[a]))
		}
	}
	return start + it.margin[a][0]
}
