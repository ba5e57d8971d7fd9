package layout

import "math"

// Positions are snapped to a binary fraction of a cell, so that adding them up is exact:
// a subtree moved by whole cells then has the very same phase, and needs no rounding again.
const ticksPerCell = 1 << 20

func snap(x float64) float64 { return math.Floor(bounded(x)*ticksPerCell+0.5) / ticksPerCell }

func fraction(x float64) float64 { return x - math.Floor(x) }

// roundFrom returns the whole cells from an edge at origin to one that lies distance further,
// when each is rounded by itself. That is why neighbours never gap or overlap.
func roundFrom(origin, distance float64) int32 {
	from := fraction(origin) + 0.5 + noise
	return int32(math.Floor(from+snap(distance)) - math.Floor(from))
}

// bounds are a rectangle before rounding.
type bounds struct{ lo, hi pair }

func (r bounds) size() pair { return pair{r.hi[0] - r.lo[0], r.hi[1] - r.lo[1]} }

func (r bounds) round(origin pair) (whole rect) {
	for _, a := range axes {
		whole.lo[a], whole.hi[a] = roundFrom(origin[a], r.lo[a]), roundFrom(origin[a], r.hi[a])
	}
	return whole
}

// roundOutside sets b's Rect, given its parent's corner on the screen. It returns b's own corner,
// and whether that has moved inside its cell.
func (b *Box) roundOutside(from pair) (origin pair, rephased bool) {
	var nudge pair
	if s := b.Style(); s.nudges() {
		nudge = s.relativeOffset(pair{})
	}
	var outer bounds
	for _, a := range axes {
		outer.lo[a] = b.pos[a] + nudge[a]
		outer.hi[a] = outer.lo[a] + b.space.size[a]
		origin[a] = from[a] + snap(outer.lo[a])
		phase := uint32(fraction(origin[a]) * ticksPerCell)
		rephased = rephased || phase != b.phase[a]
		b.phase[a] = phase
	}
	b.rect = outer.round(from)
	return origin, rephased
}

// roundInside sets the results that depend only on b's style, size and phase.
func (b *Box) roundInside(origin pair, in *interior) {
	s := b.Style()
	b.border, b.clips = s.Border, s.Clips()
	b.inner = in.content.round(origin)
	view := b.inside(b.gutters)
	for _, a := range axes {
		b.inner.lo[a] = min(max(b.inner.lo[a], view.lo[a]), view.hi[a])
		b.inner.hi[a] = min(max(b.inner.hi[a], b.inner.lo[a]), view.hi[a])
	}
}
