package layout

// A track is a row or column while it is sized.
type track struct {
	base, limit float64 // the base size and growth limit
	// amount is the maximum in cells or fr, or the argument of fit-content.
	amount float64
	pos    float64
	ascent float64 // of the items that share a baseline in this row

	planned, incurred float64 // increases while space is distributed

	min, max  sizing
	percent   bool // in either of them
	collapsed bool
	growable  bool // infinitely
	touched   bool // has a planned increase
	open      bool // takes part in the present distribution
}

// sizing is the kind of a track sizing function.
type sizing uint8

const (
	sizeFixed sizing = iota
	sizeFlexible
	sizeMinContent
	sizeMaxContent
	sizeFitContent
	sizeAuto
)

func (s sizing) intrinsic() bool { return s >= sizeMinContent }

func sizingOf(l Length, room float64) sizing {
	switch {
	case l.resolves(room):
		return sizeFixed
	case l.unit == unitMinContent:
		return sizeMinContent
	case l.unit == unitMaxContent:
		return sizeMaxContent
	}
	return sizeAuto
}

// initialize sets a track's first sizes (§11.4).
func (t *track) initialize(spec Track, room float64) {
	t.min, t.max = sizingOf(spec.Min, room), sizingOf(spec.Max, room)
	t.percent = spec.Min.unit == unitPercent || spec.Max.unit == unitPercent
	t.base, t.limit, t.amount = spec.Min.size(room, 0), unlimited, spec.Max.size(room, unlimited)
	switch {
	case spec.Fit:
		t.min, t.max, t.base = sizeAuto, sizeFitContent, 0
	case spec.Max.unit == unitFr:
		t.max, t.amount = sizeFlexible, spec.Max.amount
	case t.max == sizeFixed:
		t.limit = max(t.amount, t.base)
	}
}

// makeTracks makes the implicit grid's tracks along a, and collapses the empty ones of auto-fit.
func (g *grid) makeTracks(a axis, n int32, room float64) {
	tracks, t := g.Engine.tracks.take(int(n)), &g.templates[a]
	g.tracks[a] = tracks
	explicit := tracks[g.before[a]:][:t.sized]
	for i := range tracks {
		if index := i - int(g.before[a]); index < 0 || index >= t.sized {
			tracks[i].initialize(t.implicit(index), room)
		}
	}
	for i, r := range t.repeats {
		run := explicit[:min(len(r.Tracks)*t.times(i), len(explicit))]
		for j := range run {
			run[j].initialize(r.Tracks[j%len(r.Tracks)], room)
			run[j].collapsed = r.Count == AutoFit
		}
		explicit = explicit[len(run):]
	}
	g.collapseEmptyTracks(a)
}

func (g *grid) collapseEmptyTracks(a axis) {
	for i := range g.items {
		spanned := g.spanned(&g.items[i], a)
		for j := range spanned {
			spanned[j].collapsed = false
		}
	}
	for i := range g.tracks[a] {
		if t := &g.tracks[a][i]; t.collapsed {
			*t = track{collapsed: true}
		}
	}
}

func (g *grid) spanned(it *item, a axis) []track { return g.tracks[a][it.area[a].start:it.area[a].end] }

// sizeTracks is the track sizing algorithm (§11.3). If room is indefinite, kind says which size is sought.
func (g *grid) sizeTracks(a axis, room float64, kind widthKind) {
	g.resolveIntrinsicSizes(a)
	switch {
	case room >= 0:
		g.maximizeTracks(a, room)
		g.expandFlexibleTracks(a, findFrSize(g.tracks[a], room-g.gapsSize(a)))
		g.stretchAutoTracks(a, room)
	case kind == maxContent:
		for i := range g.tracks[a] {
			g.tracks[a][i].base = g.tracks[a][i].limit
		}
		g.expandFlexibleTracks(a, g.contentFrSize(a))
	}
}

func (g *grid) gapsSize(a axis) float64 {
	n := 0
	for i := range g.tracks[a] {
		if !g.tracks[a][i].collapsed {
			n++
		}
	}
	return gaps(g.gap[a], n)
}

// maximizeTracks shares free space equally, up to the growth limits (§11.6).
func (g *grid) maximizeTracks(a axis, room float64) {
	tracks := g.tracks[a]
	for i := range tracks {
		tracks[i].open, tracks[i].incurred = true, 0
	}
	shareEqually(tracks, room-g.tracksSize(a), func(t *track) float64 { return t.limit - t.base })
	for i := range tracks {
		tracks[i].base += tracks[i].incurred
	}
}

// shareEqually adds space to the incurred increase of the open tracks, closing each when that
// reaches its headroom. It returns the space that none could take.
func shareEqually(tracks []track, space float64, headroom func(*track) float64) float64 {
	for closed := true; closed && space > 0; {
		open := 0
		for i := range tracks {
			if tracks[i].open {
				open++
			}
		}
		share := space / float64(max(open, 1))
		closed = false
		for i := range tracks {
			t := &tracks[i]
			if !t.open {
				continue
			}
			taken := min(share, max(headroom(t)-t.incurred, 0))
			t.incurred += taken
			space -= taken
			t.open = taken == share
			closed = closed || !t.open
		}
	}
	return space
}

// expandFlexibleTracks applies the size of one fr (§11.7).
func (g *grid) expandFlexibleTracks(a axis, fr float64) {
	for i := range g.tracks[a] {
		if t := &g.tracks[a][i]; t.max == sizeFlexible {
			t.base = max(t.base, bounded(fr*t.amount))
		}
	}
}

// contentFrSize returns the size of an fr at which every flexible track holds its content.
func (g *grid) contentFrSize(a axis) (fr float64) {
	for i := range g.tracks[a] {
		if t := &g.tracks[a][i]; t.max == sizeFlexible {
			fr = max(fr, t.base/max(t.amount, 1))
		}
	}
	for i := range g.items {
		it := &g.items[i]
		if tracks := g.spanned(it, a); anyFlexible(tracks) {
			fr = max(fr, findFrSize(tracks, g.contribution(it, a, maxContent)-gaps(g.gap[a], len(tracks))))
		}
	}
	return fr
}

func anyFlexible(tracks []track) bool {
	for i := range tracks {
		if tracks[i].max == sizeFlexible {
			return true
		}
	}
	return false
}

// findFrSize returns the size of an fr at which tracks fill space (§11.7.1).
func findFrSize(tracks []track, space float64) float64 {
	// Each round can only lower the size, which makes more tracks inflexible.
	for fr := unlimited; ; {
		leftover, factors := space, 0.0
		for i := range tracks {
			if t := &tracks[i]; t.max == sizeFlexible && t.amount*fr >= t.base {
				factors += t.amount
			} else {
				leftover -= t.base
			}
		}
		next := max(leftover, 0) / max(factors, 1)
		if next >= fr {
			return fr
		}
		fr = next
	}
}

// stretchAutoTracks gives what is left to the tracks with an auto maximum (§11.8).
func (g *grid) stretchAutoTracks(a axis, room float64) {
	free := room - g.tracksSize(a)
	if free <= 0 || pick(a, g.style.JustifyContent, g.style.AlignContent).keyword() > AlignStretch {
		return
	}
	tracks, n := g.tracks[a], 0
	for i := range tracks {
		if tracks[i].max == sizeAuto {
			n++
		}
	}
	for i := range tracks {
		if tracks[i].max == sizeAuto {
			tracks[i].base += free / float64(n)
		}
	}
}
