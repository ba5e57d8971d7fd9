package layout

import "math"

// A longList is a flex container with one line of many children, none of which flexes. Each child then starts
// where the one before it ends, so the totals of their chunks answer for all but those that have changed.
// Every method gives the result that the full algorithm would, or says that it cannot.
type longList struct {
	engine   *Engine
	box      *Box
	style    *Style
	room     survey // for surveyLength
	lengths  totals
	gap      float64
	length   float64 // of all the children, with gaps
	reversed bool

	// Once the list is aligned: where its content box is, and where in that the children start.
	corner pair
	start  float64
}

// mayBeList reports whether b is a list, as far as can be told without its children.
func (b *Box) mayBeList() bool {
	if b.chunks() == nil {
		return false
	}
	if s := b.Style(); s.hasRatio() && s.growsToContent(vertical) {
		return false
	}
	_, hearsSlides := b.observer.(SlideObserver)
	return hearsSlides && b.Style().Display == DisplayFlex && b.Style().Wrap == NoWrap
}

func (e *Engine) newList(b *Box, size pair, definite bool) longList {
	s := b.Style()
	l := longList{engine: e, box: b, style: s, reversed: s.reversed(s.mainAxis())}
	l.room = survey{size: size, definite: definite, main: s.mainAxis(), align: s.AlignItems}
	l.gap = e.newFlex(s, nil, size, definite).gap[l.room.main]
	return l
}

func (l *longList) about(s subject) survey {
	q := l.room
	q.subject = s
	return q
}

// measure adds up the children's lengths, and reports whether they are those of a list.
func (l *longList) measure() bool {
	l.lengths = l.total(l.box.chunks(), l.room)
	l.length = l.lengths.sum + gaps(l.gap, int(l.lengths.count))
	return !l.lengths.has(entangled) && l.lengths.count > 0 && isWhole(l.gap) && l.length < MaxCells/4
}

// rigid reports whether every child keeps its hypothetical size, and no margin takes free space.
func (l *longList) rigid() bool {
	free := l.room.size[l.room.main] - l.length
	switch {
	case math.Abs(free) < noise/16:
		return true
	case free > 0:
		return !l.lengths.has(takesSpace)
	case !l.lengths.has(mayShrink):
		return true
	}
	shrinking := l.total(l.box.chunks(), l.about(surveyShrink))
	return !shrinking.has(shrinks)
}

// alignedList returns b as a list whose children can be placed in an interior, if it is one.
func (e *Engine) alignedList(b *Box, in *interior) (l longList, ok bool) {
	if !b.mayBeList() {
		return l, false
	}
	l = e.newList(b, in.size, in.definite)
	if !l.measure() || !l.rigid() {
		return l, false
	}
	main := l.room.main
	start, between := l.style.JustifyContent.distribute(main, in.size[main]-l.length, int(l.lengths.count), l.reversed)
	l.corner, l.start = in.content.lo, start
	return l, between == 0 && math.Abs(l.corner[main]+start) < MaxCells/4
}

// listHeight is flexHeight for a list.
func (e *Engine) listHeight(b *Box, width float64) (height float64, ok bool) {
	if !b.mayBeList() {
		return 0, false
	}
	l := e.newList(b, pair{width, indefinite}, false)
	switch {
	case !l.measure():
		return 0, false
	case l.room.main == vertical:
		return l.length, true
	case !l.rigid():
		return 0, false
	}
	return l.total(b.chunks(), l.about(surveyAcross)).hi, true
}

// listWidth is flexWidth for a list.
func (e *Engine) listWidth(b *Box, kind widthKind) (width float64, ok bool) {
	if !b.mayBeList() {
		return 0, false
	}
	l := e.newList(b, pair{indefinite, indefinite}, false)
	widths := l.total(b.chunks(), l.about(surveyMinWidth+subject(kind)))
	if l.room.main == vertical {
		return widths.hi, true
	}
	return widths.sum + gaps(l.gap, int(widths.count)), !widths.has(entangled)
}

// padded is flow.padded for a list, and is true only along the given axes.
func (l *longList) padded(in *interior, along ...axis) bounds {
	used := in.content
	for _, a := range along {
		lo, hi := l.start, l.start+l.length
		if a != l.room.main {
			across := l.total(l.box.chunks(), l.about(surveyAcross))
			lo, hi = across.lo, across.hi
		}
		used.lo[a] = min(used.lo[a], l.corner[a]+lo)
		used.hi[a] = max(used.hi[a], l.corner[a]+hi)
	}
	return in.pad(used)
}

// passes is flowPasses for a list.
func (l *longList) passes(in *interior, s side, limit float64) bool {
	if l.style.Clips() {
		padded := l.padded(in, s.axis)
		if s.passes(padded.lo[s.axis], padded.hi[s.axis], limit) {
			return true
		}
	}
	q := l.about(surveySpill)
	q.side = s
	if s.axis == l.room.main {
		return l.chunkPasses(l.box.chunks(), l.corner[s.axis]+l.start, q, limit)
	}
	q.limit = limit - l.corner[s.axis]
	across := l.total(l.box.chunks(), q)
	return across.has(spills)
}

// chunkPasses reports whether the children in c, which start at start, go beyond a limit along the list.
// It tries those nearest the limit first.
func (l *longList) chunkPasses(c *childChunk, start float64, q survey, limit float64) bool {
	end := start + l.stride(c)
	if !q.side.passes(start, end-l.gap, limit) {
		if along := l.total(c, q); !along.has(spills) {
			return false
		}
	}
	if c.Parts == nil {
		return l.leafPasses(c, start, q.side, limit)
	}
	for i := range c.Parts {
		part := c.Parts[nth(i, len(c.Parts), l.reversed == q.side.backward)]
		stride, at := l.stride(part), start
		if q.side.backward {
			start += stride
		} else {
			end -= stride
			at = end
		}
		if l.chunkPasses(part, at, q, limit) {
			return true
		}
	}
	return false
}

func (l *longList) leafPasses(leaf *childChunk, start float64, s side, limit float64) bool {
	items := l.lineUp(leaf, start)
	defer l.engine.items.give(items)
	for i := range items {
		it := &items[nth(i, len(items), l.reversed == s.backward)]
		// Asked about its own edge, a child gets the same question wherever it moves.
		edge := it.marginEdge(s)
		mayPass := s.passes(edge, edge, limit) || l.engine.itemPasses(it, s, edge)
		if mayPass && l.engine.itemPasses(it, s, limit) {
			return true
		}
	}
	return false
}

// stride returns the length of the children in c, with a gap behind each.
func (l *longList) stride(c *childChunk) float64 {
	lengths := l.total(c, l.room)
	return lengths.sum + l.gap*float64(lengths.count)
}

// lineUp lends the items of a leaf, placed from start on.
func (l *longList) lineUp(leaf *childChunk, start float64) []item {
	items, _ := l.engine.collectRun(membersOf(leaf), len(leaf.Members))
	f := l.engine.newFlex(l.style, items, l.room.size, l.room.definite)
	f.sizeRigidItems()
	for i := range items {
		it := &items[nth(i, len(items), l.reversed)]
		it.pos[f.main] = start + it.margin[f.main][0]
		it.pos[f.cross] += l.corner[f.cross]
		start += it.outer(f.main) + l.gap
	}
	return items
}
