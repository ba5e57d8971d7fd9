package layout

import "slices"

// gutters says, for each axis, whether the bar that scrolls along it takes a cell.
type gutters [2]bool

// width returns the cells that gutters take from the box's size along a.
func (g gutters) width(a axis) float64 {
	if g[a.other()] {
		return 1
	}
	return 0
}

// overflow returns the computed value for an axis.
func (s *Style) overflow(a axis) Overflow {
	o := pick(a, s.OverflowX, s.OverflowY)
	if o == OverflowVisible && s.Clips() {
		return OverflowAuto
	}
	return o
}

func (s *Style) mayShowBar(a axis) bool  { return !s.NoScrollbars && s.overflow(a) >= OverflowScroll }
func (s *Style) barOnBorder(a axis) bool { return pick(a, s.Border.Bottom, s.Border.Right) > 0 }

// mayTakeGutter reports whether the content decides if the bar for a takes a cell.
func (s *Style) mayTakeGutter(a axis) bool {
	return s.overflow(a) == OverflowAuto && !s.NoScrollbars && !s.barOnBorder(a)
}

// fixedGutters returns the gutters that are there whatever the content.
func (s *Style) fixedGutters() gutters {
	return gutters{
		s.OverflowX == OverflowScroll && !s.NoScrollbars && !s.barOnBorder(horizontal),
		s.OverflowY == OverflowScroll && !s.NoScrollbars && !s.barOnBorder(vertical),
	}
}

// A side is one of a box's four edges.
type side struct {
	axis     axis
	backward bool
}

// passes reports whether the span from lo to hi goes beyond limit on this side.
func (s side) passes(lo, hi, limit float64) bool {
	if s.backward {
		return lo < limit-noise
	}
	return hi > limit+noise
}

func (s side) of(r bounds) float64 {
	if s.backward {
		return r.lo[s.axis]
	}
	return r.hi[s.axis]
}

// scrollSide returns the side where overflow can be scrolled to. That at the other is out of reach.
func (b *Box) scrollSide(a axis) side {
	s := b.Style()
	return side{a, b.content == nil && s.Display == DisplayFlex && s.reversed(a)}
}

// watchesOverflow reports whether some gutter depends on where b's children lie.
func (b *Box) watchesOverflow() bool {
	s := b.Style()
	return s.mayTakeGutter(horizontal) || s.mayTakeGutter(vertical) ||
		slices.ContainsFunc(b.memos(), func(m memo) bool { return m.topic == askSpill })
}

// chooseGutters always starts from none and adds those that overflow calls for, so that the choice
// does not depend on the last one. One gutter can make the other necessary.
func (e *Engine) chooseGutters(b *Box) gutters {
	s := b.Style()
	if !s.Clips() {
		return gutters{}
	}
	// A bar must not take the only row or column that the content has.
	room := s.interior(b.space(), gutters{}).view.size()
	fits, g := gutters{room[vertical] > 2-noise, room[horizontal] > 2-noise}, s.fixedGutters()
	g = gutters{g[horizontal] && fits[horizontal], g[vertical] && fits[vertical]}
	for _, a := range [...]axis{vertical, horizontal, vertical} {
		if !g[a] && fits[a] && s.mayTakeGutter(a) {
			g[a] = e.overflows(b, a, g)
		}
	}
	return g
}

// overflows reports whether b would have something to scroll to along a, if it had the gutters g.
func (e *Engine) overflows(b *Box, a axis, g gutters) bool {
	x, in, side := b.extra(), b.Style().interior(b.space(), g), b.scrollSide(a)
	bit := uint8(1) << (2*int(a) + int(g.width(a)))
	if x.probed&bit == 0 {
		x.probed |= bit
		x.spilled &^= bit
		if e.flowPasses(b, &in, side, side.of(in.view)) {
			x.spilled |= bit
		}
	}
	return x.spilled&bit != 0 || e.floatingPasses(b, &in, side, side.of(in.view))
}

// The answers to askSpill. Telling them apart lets floating children change without a look at the others.
const (
	nothingSpills float64 = iota
	flowSpills
	floatingSpills
)

func (e *Engine) measureSpill(b *Box, q question) float64 {
	in := b.Style().interior(q.space(), gutters{})
	if e.flowPasses(b, &in, q.side, q.limit) {
		return flowSpills
	}
	return e.measureFloatingSpill(b, q)
}

func (e *Engine) measureFloatingSpill(b *Box, q question) float64 {
	in := b.Style().interior(q.space(), gutters{})
	if e.floatingPasses(b, &in, q.side, q.limit) {
		return floatingSpills
	}
	return nothingSpills
}

// flowPasses reports whether b's in-flow content would go beyond limit. It changes no result.
func (e *Engine) flowPasses(b *Box, in *interior, s side, limit float64) bool {
	a, clips := s.axis, b.Style().Clips()
	if b.content != nil {
		used := leafBounds(b.content, in)
		if clips {
			used = in.pad(used)
		}
		return s.passes(used.lo[a], used.hi[a], limit)
	}
	if l, ok := e.alignedList(b, in); ok {
		return l.passes(in, s, limit)
	}
	placed := e.placeFlow(b, in)
	defer e.items.give(placed.items)
	if clips {
		if padded := placed.padded(in); s.passes(padded.lo[a], padded.hi[a], limit) {
			return true
		}
	}
	// From the end, where overflow is likeliest.
	for i := len(placed.items) - 1; i >= 0; i-- {
		if e.itemPasses(&placed.items[i], s, limit) {
			return true
		}
	}
	return false
}

func (e *Engine) floatingPasses(b *Box, in *interior, s side, limit float64) bool {
	for _, child := range b.floating() {
		if style := child.Style(); style.Position == Absolute && style.Display != DisplayNone {
			if it := e.placeFloating(child, in); e.itemPasses(&it, s, limit) {
				return true
			}
		}
	}
	return false
}

func (e *Engine) itemPasses(it *item, s side, limit float64) bool {
	limit -= it.pos[s.axis]
	if it.style.nudges() {
		limit -= it.style.relativeOffset(pair{})[s.axis]
	}
	q := it.space().question(askSpill)
	q.side, q.limit = s, limit
	return s.passes(0, it.size[s.axis], limit) || !it.style.Clips() && e.ask(it.box, q) != nothingSpills
}
