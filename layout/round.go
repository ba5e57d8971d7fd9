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
		outer.hi[a] = outer.lo[a] + b.size[a]
		origin[a] = from[a] + snap(outer.lo[a])
		phase := uint32(fraction(origin[a]) * ticksPerCell)
		rephased = rephased || phase != b.phase[a]
		b.phase[a] = phase
	}
	b.rect = outer.round(from)
	return origin, rephased
}

// roundInside returns the results that depend only on b's style, size, gutters and phase. The reach is the least it can be.
func (b *Box) roundInside(origin pair, in *interior, g gutters) trim {
	s := b.Style()
	t := trim{inner: in.content.round(origin), reach: b.outline(), border: s.Border, gutters: g, clips: s.Clips()}
	view := b.outline().inside(s.Border, g)
	for _, a := range axes {
		t.inner.lo[a] = min(max(t.inner.lo[a], view.lo[a]), view.hi[a])
		t.inner.hi[a] = min(max(t.inner.hi[a], t.inner.lo[a]), view.hi[a])
	}
	if t.clips {
		t.reach = view
	}
	return t
}
