package layout

import (
	"cmp"
	"math"
	"sort"
)

// An interior is the inside of a box, measured from the corner of its border box.
type interior struct {
	view     bounds // the padding box less gutters
	content  bounds
	size     pair // of content
	definite bool
}

func (s *Style) interior(room space, g gutters) interior {
	in := interior{definite: room.definite}
	for _, a := range axes {
		borderStart, borderEnd := s.Border.along(a)
		padStart, padEnd := s.padding(a, room.basis)
		in.view.lo[a] = float64(borderStart)
		in.view.hi[a] = max(room.size[a]-float64(borderEnd)-g.width(a), in.view.lo[a])
		in.content.lo[a] = in.view.lo[a] + padStart
		in.size[a] = max(in.view.hi[a]-padEnd-in.content.lo[a], 0)
		in.content.hi[a] = in.content.lo[a] + in.size[a]
	}
	return in
}

// pad returns used with the box's padding around it.
func (in *interior) pad(used bounds) bounds {
	for _, a := range axes {
		used.lo[a] -= in.content.lo[a] - in.view.lo[a]
		used.hi[a] += in.view.hi[a] - in.content.hi[a]
	}
	return used
}

func (s *Style) padding(a axis, basis float32) (start, end float64) {
	before, after := s.Padding.along(a)
	return max(before.distance(float64(basis)), 0), max(after.distance(float64(basis)), 0)
}

// paddingBasis returns space.basis for a containing block of the given width.
func (s *Style) paddingBasis(width float64) float32 {
	if hasPercent(&s.Padding) {
		return float32(max(width, 0))
	}
	return 0
}

func hasPercent(s *Sides[Length]) bool {
	return s.Top.unit == unitPercent || s.Right.unit == unitPercent || s.Bottom.unit == unitPercent || s.Left.unit == unitPercent
}

// edges returns what the border box has more than the content box, leaving out gutters that content decides.
func (s *Style) edges(a axis, basis float32) float64 {
	borderStart, borderEnd := s.Border.along(a)
	padStart, padEnd := s.padding(a, basis)
	sum := float64(borderStart) + float64(borderEnd) + padStart + padEnd
	if s.Clips() {
		sum += s.fixedGutters().width(a)
	}
	return sum
}

// gap returns the space between neighbours along a.
func (s *Style) gap(a axis, base float64) float64 {
	return max(pick(a, s.ColumnGap, s.RowGap).distance(base), 0)
}

// heightLimit returns the most that the content box's height can be, as far as the style alone tells.
func (s *Style) heightLimit() float64 {
	limit := min(s.Height.size(indefinite, unlimited), s.MaxHeight.size(indefinite, unlimited))
	return max(max(limit, s.MinHeight.size(indefinite, 0))-s.edges(vertical, 0), 0)
}

// measureWidth returns an intrinsic width of b's content box, whose height may be indefinite.
func (e *Engine) measureWidth(b *Box, kind widthKind, height float64) float64 {
	width, s := e.flowWidth(b, kind, height), b.Style()
	if s.mayTakeGutter(vertical) && s.heightLimit() < unlimited {
		// A box that is sure to scroll makes room for its bar, or else the bar would wrap its widest line.
		if limit := s.heightLimit(); e.flowHeight(b, e.flowWidth(b, maxContent, height), limit) > limit+noise {
			width++
		}
	}
	return width
}

func (e *Engine) flowWidth(b *Box, kind widthKind, height float64) float64 {
	switch {
	case b.content != nil:
		narrowest, widest := b.content.Widths()
		if kind == minContent {
			return cells(narrowest)
		}
		return cells(max(narrowest, widest))
	case b.Style().Display == DisplayGrid:
		return e.gridWidth(b, kind)
	}
	return e.flexWidth(b, kind, height)
}

// measureHeight returns the height of the border box that b's content needs.
func (e *Engine) measureHeight(b *Box, room space) float64 {
	s := b.Style()
	edges := s.edges(vertical, room.basis)
	width := max(room.size[horizontal]-s.edges(horizontal, room.basis), 0)
	room.size[vertical] = edges + e.flowHeight(b, width, room.size[vertical]-edges)
	if s.mayTakeGutter(horizontal) {
		in, side := s.interior(room, s.fixedGutters()), b.scrollSide(horizontal)
		if e.flowPasses(b, &in, side, side.of(in.view)) {
			return room.size[vertical] + 1
		}
	}
	return room.size[vertical]
}

func (e *Engine) flowHeight(b *Box, width, wrapAt float64) float64 {
	switch {
	case b.content != nil:
		return cells(b.content.Height(wrapWidth(width)))
	case b.Style().Display == DisplayGrid:
		return e.gridHeight(b, width)
	}
	return e.flexHeight(b, width, wrapAt)
}

// measureBaseline puts a text's baseline under its first row, so that it lines up with whole cells.
func (e *Engine) measureBaseline(b *Box, room space) float64 {
	s := b.Style()
	in := s.interior(room, s.fixedGutters())
	baseline := room.size[vertical]
	if b.content != nil {
		if b.content.Height(wrapWidth(in.size[horizontal])) > 0 {
			baseline = in.content.lo[vertical] + 1
		}
	} else {
		placed := e.placeFlow(b, &in)
		if it := placed.leader; it != nil {
			baseline = it.pos[vertical] + e.baseline(it)
		}
		e.items.give(placed.items)
	}
	if s.Clips() {
		return min(max(baseline, 0), room.size[vertical])
	}
	return baseline
}

func wrapWidth(width float64) int { return int(max(bounded(width+noise), 1)) }

// leafBounds returns the area that content takes, in which its width shows only if it overflows.
func leafBounds(content Content, in *interior) bounds {
	narrowest, _ := content.Widths()
	used := bounds{in.content.lo, in.content.lo}
	used.hi[horizontal] += cells(narrowest)
	used.hi[vertical] += cells(content.Height(wrapWidth(in.size[horizontal])))
	return used
}

// A flow is the outcome of placing a container's children.
type flow struct {
	items  []item // lent by Engine.items
	leader *item  // gives the container its baseline
	tracks bounds // the grid, if there is one, in the content box
}

// placeFlow works out where b's children go, all but the floating ones. It changes no result.
func (e *Engine) placeFlow(b *Box, in *interior) flow {
	if b.Style().Display == DisplayGrid {
		return e.placeGrid(b, in)
	}
	return e.placeFlex(b, in)
}

// padded returns the margin boxes and tracks of a flow, with the container's padding around them.
func (f *flow) padded(in *interior) bounds {
	used := in.content
	for _, a := range axes {
		used.hi[a] = max(used.hi[a], in.content.lo[a]+f.tracks.hi[a])
		for i := range f.items {
			if it := &f.items[i]; it.style.Position == Relative {
				used.lo[a] = min(used.lo[a], it.pos[a]-it.margin[a][0])
				used.hi[a] = max(used.hi[a], it.pos[a]+it.size[a]+it.margin[a][1])
			}
		}
	}
	return in.pad(used)
}

// collectItems lends an item for each shown child of b that does not float. The first inFlow are the
// flex or grid items, in order-modified document order; the rest are absolute and name grid lines.
func (e *Engine) collectItems(b *Box) (items []item, inFlow int) {
	return e.collectRun(b.allChildren(), b.countChildren()-len(b.floating()))
}

// collectRun is collectItems for some children, of which at most a given number need an item.
func (e *Engine) collectRun(children siblings, most int) (items []item, inFlow int) {
	items = e.items.take(most)[:0]
	sorted := true
	for child := children.first; child != children.end; child = child.next {
		e.visited++
		s := child.Style()
		if s.Display == DisplayNone || s.floats() {
			continue
		}
		items = items[:len(items)+1]
		it := &items[len(items)-1]
		it.box, it.style, it.index = child, s, int32(len(items))
		if s.Position == Relative {
			inFlow++
		}
		sorted = sorted && (len(items) == 1 || items[len(items)-2].rank() <= it.rank())
	}
	if !sorted {
		sort.Slice(items, func(i, j int) bool {
			a, b := &items[i], &items[j]
			return cmp.Or(cmp.Compare(a.rank(), b.rank()), cmp.Compare(a.index, b.index)) < 0
		})
	}
	return items, inFlow
}

func (it *item) rank() int {
	if it.style.Position != Relative {
		return math.MaxInt
	}
	return min(it.style.Order, math.MaxInt-1)
}
