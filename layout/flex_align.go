package layout

// determineCrossSizes sizes each line across, and the items that do not stretch (§9.4.7 and 8).
func (f *flex) determineCrossSizes() {
	given := f.style.Wrap == NoWrap && f.size[f.cross] >= 0
	for i := range f.lines {
		line := &f.lines[i]
		if f.cross == vertical {
			for j := range line.items {
				// An item that will stretch over a line of known size need not be measured.
				if it := &line.items[j]; !given || !it.stretches(vertical, f.alignment(it)) {
					f.sizeHeight(it, 0, false)
				}
			}
		} else {
			f.followFlexedHeights(line.items)
		}
		f.determineLineSize(line)
		if given {
			line.size = f.size[f.cross]
		}
	}
}

func (f *flex) alignsBaseline(it *item) bool {
	return f.alignment(it).keyword() == AlignBaseline && !it.hasAutoMargin(f.cross)
}

func (f *flex) determineLineSize(line *flexLine) {
	ascent, descent := -unlimited, -unlimited
	for i := range line.items {
		it := &line.items[i]
		if !f.alignsBaseline(it) {
			line.size = max(line.size, it.outer(f.cross))
			continue
		}
		it.ascent = it.margin[f.cross][0] // in a column, the left border edge stands in for a baseline
		if f.cross == vertical {
			it.ascent += f.baseline(it)
		}
		ascent, descent = max(ascent, it.ascent), max(descent, it.outer(f.cross)-it.ascent)
		line.size = max(line.size, ascent+descent)
	}
	line.ascent = ascent
	if f.style.Wrap == WrapReverse {
		line.ascent = -descent // measured from the line's far edge
	}
}

func (f *flex) linesSize() float64 {
	size := gaps(f.gap[f.cross], len(f.lines))
	for i := range f.lines {
		size += f.lines[i].size
	}
	return size
}

// alignLines applies align-content (§9.4.9 and §9.6.16), then aligns the items in each line.
func (f *flex) alignLines() {
	n, free := len(f.lines), f.size[f.cross]-f.linesSize()
	var stretch float64
	if f.style.AlignContent.keyword() <= AlignStretch && free > 0 && n > 0 {
		stretch, free = free/float64(n), 0
	}
	reversed := f.style.reversed(f.cross)
	at, between := f.style.AlignContent.distribute(f.cross, free, n, reversed)
	for i := range n {
		line := &f.lines[nth(i, n, reversed)]
		line.size += stretch
		f.alignMainAxis(line.items)
		f.alignCrossAxis(line, at)
		at += line.size + f.gap[f.cross] + between
	}
}

// nth returns the index of the thing that comes i-th from the left or the top.
func nth(i, n int, reversed bool) int {
	if reversed {
		return n - 1 - i
	}
	return i
}

// alignMainAxis gives free space to auto margins, or else applies justify-content (§9.5).
func (f *flex) alignMainAxis(items []item) {
	free, autos := f.size[f.main]-gaps(f.gap[f.main], len(items)), 0
	for i := range items {
		free -= items[i].outer(f.main)
		for _, auto := range items[i].autoMargin[f.main] {
			if auto {
				autos++
			}
		}
	}
	var share float64
	if autos > 0 && free > 0 {
		share, free = free/float64(autos), 0
	}
	reversed := f.style.reversed(f.main)
	at, between := f.style.JustifyContent.distribute(f.main, free, len(items), reversed)
	for i := range items {
		it := &items[nth(i, len(items), reversed)]
		if it.autoMargin[f.main][0] {
			at += share
		}
		it.pos[f.main] = at + it.margin[f.main][0]
		at += it.outer(f.main) + f.gap[f.main] + between
		if it.autoMargin[f.main][1] {
			at += share
		}
	}
}

// alignCrossAxis stretches and aligns the items of a line that starts at start (§9.4.11, §9.6.13 and 14).
func (f *flex) alignCrossAxis(line *flexLine, start float64) {
	reversed := f.style.reversed(f.cross)
	for i := range line.items {
		it := &line.items[i]
		align := f.alignment(it)
		switch stretch := it.stretches(f.cross, align); {
		case stretch && f.cross == vertical:
			f.sizeHeight(it, line.size, true)
		case stretch:
			f.sizeWidth(it, line.size, true)
		}
		if !f.alignsBaseline(it) {
			it.pos[f.cross] = start + it.alignWithin(f.cross, line.size, align, reversed)
			continue
		}
		it.pos[f.cross] = start + line.ascent - it.ascent + it.margin[f.cross][0]
		if reversed {
			it.pos[f.cross] += line.size
		}
	}
}

// leader returns the item that gives the container its baseline (§8.5).
func (f *flex) leader() *item {
	if len(f.lines) == 0 {
		return nil
	}
	items := f.lines[nth(0, len(f.lines), f.style.reversed(f.cross))].items
	for i := range items {
		if f.cross == vertical && f.alignsBaseline(&items[i]) {
			return &items[i]
		}
	}
	return &items[nth(0, len(items), f.style.reversed(f.main))]
}
