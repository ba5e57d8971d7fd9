package layout

import "slices"

// A grid is one run of the grid layout algorithm. Section numbers are those of CSS Grid Level 1.
type grid struct {
	*Engine
	style     *Style
	items     []item
	templates [2]template
	tracks    [2][]track
	// before counts the implicit tracks ahead of the explicit grid.
	before [2]int32
	gap    pair
}

// newGrid places the items and makes the tracks, for a content box whose sizes may be indefinite.
func (e *Engine) newGrid(s *Style, items []item, size pair, definite bool) grid {
	g := grid{Engine: e, style: s, items: items}
	for _, a := range axes {
		g.gap[a] = s.gap(a, size[a])
		room := size[a]
		if a == vertical && !definite {
			room = indefinite
		}
		g.templates[a] = newTemplate(s, a, room)
	}
	counts := g.placeItems()
	for _, a := range axes {
		g.makeTracks(a, counts[a], size[a])
	}
	return g
}

func (g *grid) release() {
	g.Engine.tracks.give(g.tracks[vertical])
	g.Engine.tracks.give(g.tracks[horizontal])
}

func (e *Engine) gridWidth(b *Box, kind widthKind) float64 {
	items, inFlow := e.collectItems(b)
	g := e.newGrid(b.Style(), items[:inFlow], pair{indefinite, indefinite}, false)
	g.sizeColumns(indefinite, kind)
	width := g.tracksSize(horizontal)
	g.release()
	e.items.give(items)
	return width
}

func (e *Engine) gridHeight(b *Box, width float64) float64 {
	items, inFlow := e.collectItems(b)
	g := e.newGrid(b.Style(), items[:inFlow], pair{width, indefinite}, false)
	g.sizeColumns(width, maxContent)
	g.alignTracks(horizontal, width)
	g.sizeRows(indefinite)
	height := g.tracksSize(vertical)
	g.release()
	e.items.give(items)
	return height
}

func (e *Engine) placeGrid(b *Box, in *interior) flow {
	items, inFlow := e.collectItems(b)
	g := e.newGrid(b.Style(), items[:inFlow], in.size, in.definite)
	placed := flow{items: items}
	g.sizeColumns(in.size[horizontal], maxContent)
	placed.tracks.hi[horizontal] = g.alignTracks(horizontal, in.size[horizontal])
	if height := in.size[vertical]; in.definite || g.rowsDependOnHeight() {
		g.sizeRows(height)
	} else {
		// The rows keep the sizes that gave the box its height, and overflow if a maximum cut that down.
		g.sizeRows(indefinite)
		g.stretchAutoTracks(vertical, height)
	}
	placed.tracks.hi[vertical] = g.alignTracks(vertical, in.size[vertical])
	for i := range g.items {
		g.alignItem(&g.items[i], in)
	}
	for i := inFlow; i < len(items); i++ {
		area := g.absoluteArea(items[i].style, in)
		e.placeAbsolute(&items[i], area, area)
	}
	placed.leader = g.leader()
	g.release()
	return placed
}

func (g *grid) rowsDependOnHeight() bool {
	return g.style.RowGap.unit == unitPercent ||
		slices.ContainsFunc(g.tracks[vertical], func(t track) bool { return t.max == sizeFlexible || t.percent })
}

func (g *grid) alignment(it *item, a axis) Align {
	return pick(a, it.style.JustifySelf.or(g.style.JustifyItems), it.style.AlignSelf.or(g.style.AlignItems))
}

func (g *grid) sizeColumns(width float64, kind widthKind) {
	for i := range g.items {
		g.resolve(&g.items[i], pair{indefinite, indefinite})
	}
	g.sizeTracks(horizontal, width, kind)
}

// sizeRows first gives the items their widths, which their heights depend on.
func (g *grid) sizeRows(height float64) {
	for i := range g.items {
		it := &g.items[i]
		lo, hi := g.edgesOf(horizontal, it.area[horizontal])
		g.resolve(it, pair{hi - lo, indefinite})
		if it.style.hasRatio() {
			g.sizeRatioWidth(it, pair{hi - lo, indefinite})
		} else {
			g.sizeWidth(it, hi-lo, g.stretches(it, horizontal))
		}
	}
	g.shimBaselines()
	g.sizeTracks(vertical, height, maxContent)
}

func (g *grid) alignsBaseline(it *item) bool {
	return g.alignment(it, vertical).keyword() == AlignBaseline && !it.hasAutoMargin(vertical)
}

// shimBaselines adds to the top margins of items that share a baseline, so that rows fit them (§11.5.1).
func (g *grid) shimBaselines() {
	rows := g.tracks[vertical]
	for i := range rows {
		rows[i].ascent = -unlimited
	}
	for i := range g.items {
		if it := &g.items[i]; g.alignsBaseline(it) {
			g.sizeHeight(it, 0, false)
			it.ascent = it.margin[vertical][0] + g.baseline(it)
			row := &rows[it.area[vertical].start]
			row.ascent = max(row.ascent, it.ascent)
		}
	}
	for i := range g.items {
		if it := &g.items[i]; g.alignsBaseline(it) {
			it.margin[vertical][0] += rows[it.area[vertical].start].ascent - it.ascent
		}
	}
}

// tracksSize returns the size of the tracks along a, with the gaps between them.
func (g *grid) tracksSize(a axis) float64 {
	size, n := 0.0, 0
	for i := range g.tracks[a] {
		if t := &g.tracks[a][i]; !t.collapsed {
			size += t.base
			n++
		}
	}
	return size + gaps(g.gap[a], n)
}

// alignTracks applies justify-content or align-content (§10.5), and returns where the tracks end.
func (g *grid) alignTracks(a axis, room float64) (end float64) {
	tracks, n := g.tracks[a], 0
	for i := range tracks {
		if !tracks[i].collapsed {
			n++
		}
	}
	at, between := pick(a, g.style.JustifyContent, g.style.AlignContent).distribute(a, room-g.tracksSize(a), n, false)
	end = at
	for i := range tracks {
		t := &tracks[i]
		t.pos = end
		if !t.collapsed {
			t.pos, end = at, at+t.base
			at = end + g.gap[a] + between
		}
	}
	return end
}

func (g *grid) edgesOf(a axis, s span) (lo, hi float64) {
	last := &g.tracks[a][s.end-1]
	return g.tracks[a][s.start].pos, last.pos + last.base
}

// alignItem finishes sizing an item, and aligns it in its area (§10.2 to 10.4).
func (g *grid) alignItem(it *item, in *interior) {
	var area bounds
	for _, a := range axes {
		area.lo[a], area.hi[a] = g.edgesOf(a, it.area[a])
	}
	size := area.size()
	it.resolveHeights(size[vertical])
	if it.style.hasRatio() {
		g.sizeRatioWidth(it, size)
	}
	g.sizeHeight(it, size[vertical], g.stretches(it, vertical))
	for _, a := range axes {
		it.pos[a] = area.lo[a] + it.alignWithin(a, size[a], g.alignment(it, a), false)
	}
	it.moveInto(in.content.lo, size)
}

// absoluteArea returns an absolute child's containing block. The padding edge stands in for
// a line that is auto or does not exist (§9.1).
func (g *grid) absoluteArea(s *Style, in *interior) bounds {
	area := in.view
	for _, a := range axes {
		p, tracks := pick(a, s.Column, s.Row), g.tracks[a]
		lines, definite := g.templates[a].resolve(p)
		if !definite || len(tracks) == 0 {
			continue
		}
		if start := int(lines.start + g.before[a]); p.Start != (Line{}) && start >= 0 && start <= len(tracks) {
			area.lo[a] = in.content.lo[a] + lineEdge(tracks, start, true)
		}
		if end := int(lines.end + g.before[a]); p.End != (Line{}) && end >= 0 && end <= len(tracks) {
			area.hi[a] = in.content.lo[a] + lineEdge(tracks, end, false)
		}
		area.hi[a] = max(area.hi[a], area.lo[a])
	}
	return area
}

// lineEdge returns one side of a grid line, which is as thick as the gap.
func lineEdge(tracks []track, line int, far bool) float64 {
	if line == 0 || far && line < len(tracks) {
		return tracks[line].pos
	}
	return tracks[line-1].pos + tracks[line-1].base
}

// leader returns the item that gives the container its baseline (§10.6).
func (g *grid) leader() (first *item) {
	for i := range g.items {
		if it := &g.items[i]; first == nil || g.leads(it, first) {
			first = it
		}
	}
	return first
}

func (g *grid) leads(it, other *item) bool {
	if row, otherRow := it.area[vertical].start, other.area[vertical].start; row != otherRow {
		return row < otherRow
	}
	if aligned := g.alignsBaseline(it); aligned != g.alignsBaseline(other) {
		return aligned
	}
	return it.area[horizontal].start < other.area[horizontal].start
}
