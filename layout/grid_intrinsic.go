package layout

import "sort"

// resolveIntrinsicSizes fits tracks to the items in them (§11.5). An item is measured only if
// one of its tracks depends on content.
func (g *grid) resolveIntrinsicSizes(a axis) {
	waiting := g.spanning.take(len(g.items))
	spanning, flexible := 0, len(waiting)
	for i := range g.items {
		switch it := &g.items[i]; {
		case anyFlexible(g.spanned(it, a)):
			flexible--
			waiting[flexible] = it
		case it.area[a].len() > 1:
			waiting[spanning] = it
			spanning++
		default:
			g.fitNonSpanningItem(it, a)
		}
	}
	rest := waiting[:spanning]
	if len(rest) > 1 {
		sort.Slice(rest, func(i, j int) bool { return rest[i].area[a].len() < rest[j].area[a].len() })
	}
	for len(rest) > 0 {
		n := 1
		for n < len(rest) && rest[n].area[a].len() == rest[0].area[a].len() {
			n++
		}
		g.accommodate(rest[:n], a, false)
		rest = rest[n:]
	}
	if flexible < len(waiting) {
		g.accommodate(waiting[flexible:], a, true)
	}
	g.spanning.give(waiting)
	for i := range g.tracks[a] {
		t := &g.tracks[a][i]
		t.limit = t.finiteLimit()
	}
}

func (t *track) finiteLimit() float64 {
	if t.limit == unlimited {
		return t.base
	}
	return t.limit
}

// contribution returns the item's outer min-content or max-content size along a.
func (g *grid) contribution(it *item, a axis, kind widthKind) float64 {
	if a == horizontal {
		return g.widthContribution(it, kind)
	}
	g.sizeHeight(it, 0, false)
	return it.outer(vertical)
}

// minimumContribution returns the least outer size that the item can have (§6.6).
func (g *grid) minimumContribution(it *item, a axis) float64 {
	if s := it.style; it.preferred[a] >= 0 ||
		a == vertical && (s.Height == MinContent || s.Height == MaxContent || s.MinHeight.fromContent()) {
		return g.contribution(it, a, minContent)
	}
	tracks := g.spanned(it, a)
	spansAuto, most := false, gaps(g.gap[a], len(tracks))
	for i := range tracks {
		spansAuto = spansAuto || tracks[i].min == sizeAuto
		most += tracks[i].amount
		if tracks[i].max != sizeFixed {
			most = unlimited
		}
	}
	least := it.min[a] + it.margins(a)
	if !pick(a, it.style.MinWidth, it.style.MinHeight).automatic() || it.style.Clips() ||
		!spansAuto || len(tracks) > 1 && anyFlexible(tracks) {
		return least
	}
	return max(min(g.contribution(it, a, minContent), most), least)
}

func (g *grid) fitNonSpanningItem(it *item, a axis) {
	t := &g.tracks[a][it.area[a].start]
	switch t.min {
	case sizeMinContent:
		t.base = max(t.base, g.contribution(it, a, minContent))
	case sizeMaxContent:
		t.base = max(t.base, g.contribution(it, a, maxContent))
	case sizeAuto:
		t.base = max(t.base, g.minimumContribution(it, a))
	}
	limit := t.finiteLimit()
	switch t.max {
	case sizeMinContent:
		limit = max(limit, g.contribution(it, a, minContent))
	case sizeMaxContent, sizeAuto:
		limit = max(limit, g.contribution(it, a, maxContent))
	case sizeFitContent:
		limit = max(limit, min(g.contribution(it, a, maxContent), t.amount))
	}
	t.limit = max(limit, t.base)
}

// A round is one of the passes that make tracks large enough for spanning items (§11.5.3).
type round uint8

const (
	forIntrinsicMinimums round = iota
	forContentBasedMinimums
	forMaxContentMinimums
	forIntrinsicMaximums
	forMaxContentMaximums
)

func (r round) affects(t *track) bool {
	switch r {
	case forIntrinsicMinimums:
		return t.min.intrinsic()
	case forContentBasedMinimums:
		return t.min == sizeMinContent || t.min == sizeMaxContent
	case forMaxContentMinimums:
		return t.min == sizeMaxContent
	case forIntrinsicMaximums:
		return t.max.intrinsic()
	}
	return t.max >= sizeMaxContent
}

// size returns the size of t that the round increases.
func (r round) size(t *track) float64 {
	if r >= forIntrinsicMaximums {
		return t.finiteLimit()
	}
	return t.base
}

// headroom returns how far the round may increase t before it turns to other tracks.
func (r round) headroom(t *track) float64 {
	switch {
	case r < forIntrinsicMaximums:
		return t.limit - t.base
	case t.limit == unlimited || t.growable:
		return r.finalHeadroom(t)
	}
	return 0
}

// finalHeadroom returns how far the round may increase t when all the tracks are at their limits.
func (r round) finalHeadroom(t *track) float64 {
	if r >= forIntrinsicMaximums && t.max == sizeFitContent {
		return t.amount - t.finiteLimit()
	}
	return unlimited
}

// prefers reports whether t is among the first to take space beyond its limit.
func (r round) prefers(t *track) bool {
	if r == forMaxContentMinimums {
		return t.max >= sizeMaxContent
	}
	return t.max.intrinsic()
}

// accommodate grows tracks for items that span equally many, or for all that span a flexible one.
func (g *grid) accommodate(items []*item, a axis, flexible bool) {
	last := forMaxContentMaximums
	if flexible {
		last = forMaxContentMinimums // a flexible track's maximum is not intrinsic
	}
	for r := range last + 1 {
		for _, it := range items {
			g.planIncrease(it, a, r, flexible)
		}
		for i := range g.tracks[a] {
			g.tracks[a][i].applyIncrease(r)
		}
	}
}

// planIncrease distributes the extra space that an item needs over its tracks (§11.5.1).
func (g *grid) planIncrease(it *item, a axis, r round, flexible bool) {
	tracks := g.spanned(it, a)
	space, factors, affected := -gaps(g.gap[a], len(tracks)), 0.0, false
	for i := range tracks {
		t := &tracks[i]
		space -= r.size(t)
		t.open, t.incurred = r.affects(t) && (!flexible || t.max == sizeFlexible), 0
		if t.open {
			affected, t.touched = true, true
			factors += t.amount
		}
	}
	if !affected {
		return
	}
	space = max(space+g.contributionFor(r, it, a), 0)
	switch {
	case !flexible:
		r.distribute(tracks, space)
	case factors == 0:
		shareEqually(tracks, space, r.finalHeadroom)
	default:
		for i := range tracks {
			if t := &tracks[i]; t.open {
				t.incurred = space * t.amount / factors
			}
		}
	}
	for i := range tracks {
		tracks[i].planned = max(tracks[i].planned, tracks[i].incurred)
	}
}

func (g *grid) contributionFor(r round, it *item, a axis) float64 {
	switch r {
	case forIntrinsicMinimums:
		return g.minimumContribution(it, a)
	case forContentBasedMinimums, forIntrinsicMaximums:
		return g.contribution(it, a, minContent)
	}
	return g.contribution(it, a, maxContent)
}

// distribute shares space among the open tracks up to their limits, and then beyond.
func (r round) distribute(tracks []track, space float64) {
	space = shareEqually(tracks, space, r.headroom)
	if space < noise {
		return
	}
	preferred := false
	for i := range tracks {
		preferred = preferred || r.affects(&tracks[i]) && r.prefers(&tracks[i])
	}
	for i := range tracks {
		t := &tracks[i]
		t.open = r.affects(t) && (!preferred || r.prefers(t))
	}
	shareEqually(tracks, space, r.finalHeadroom)
}

func (t *track) applyIncrease(r round) {
	switch {
	case !t.touched:
	case r < forIntrinsicMaximums:
		t.base += t.planned
		t.limit = max(t.limit, t.base)
	default:
		t.growable = t.limit == unlimited
		t.limit = t.finiteLimit() + t.planned
	}
	t.growable = t.growable && r == forIntrinsicMaximums
	t.planned, t.touched = 0, false
}
