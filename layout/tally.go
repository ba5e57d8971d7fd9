package layout

import "math"

// A survey is a question that a list puts to a run of its children. It names all that the answer
// depends on, besides the children themselves.
type survey struct {
	size     pair    // of the list's content box
	limit    float64 // for surveySpill across the list, from the corner of that box
	definite bool
	subject  subject
	main     axis
	align    Align
	side     side // for surveySpill
}

type subject uint8

const (
	surveyLength   subject = iota // sum is the outer hypothetical main sizes
	surveyShrink                  // whether any would give up some of its size
	surveyAcross                  // lo and hi bound the margin boxes on the cross axis
	surveySpill                   // whether any passes the limit or, along the list, its own margin box
	surveyMinWidth                // sum and hi are of the contributions to the list's width
	surveyMaxWidth
)

// totals are the answer to a survey.
type totals struct {
	sum, lo, hi float64
	count       int32
	traits      traits
}

// traits are what holds for at least one of the children.
type traits uint8

const (
	entangled  traits = 1 << iota // its place or its rounding rests on more than its siblings' total size
	relative                      // its size refers to the list's along the main axis
	takesSpace                    // it has a flex-grow or an auto margin
	mayShrink                     // its flex-shrink is not 0
	shrinks                       // ... and it is above its minimum
	spills                        // see surveySpill
)

func (t *totals) has(trait traits) bool { return t.traits&trait != 0 }

func (t *totals) note(trait traits, holds bool) {
	if holds {
		t.traits |= trait
	}
}

func (t *totals) add(other totals) {
	t.sum += other.sum
	t.lo, t.hi = min(t.lo, other.lo), max(t.hi, other.hi)
	t.count += other.count
	t.traits |= other.traits
}

// A tally is a survey with its answer. It rests on the memos of the children.
type tally struct {
	survey survey
	totals totals
}

// maxTallies is more than one layout needs. It keeps those for former sizes from piling up.
const maxTallies = 16

// essence leaves out the list's own length if the children ignore it, as it changes whenever one of them does.
func (q survey) essence(t totals) survey {
	if !t.has(relative) {
		q.size[q.main] = 0
	}
	return q
}

// total answers a survey for the children in c. It looks only at leaves that have changed.
func (l *longList) total(c *childChunk, q survey) (t totals) {
	known := &c.Summary.tallies
	for i := range *known {
		if old := &(*known)[i]; old.survey.subject == q.subject && old.survey == q.essence(old.totals) {
			return old.totals
		}
	}
	if c.Parts == nil {
		t = l.totalLeaf(c, q)
	}
	for _, part := range c.Parts {
		t.add(l.total(part, q))
	}
	if len(*known) == maxTallies {
		*known = (*known)[:0]
	}
	*known = append(*known, tally{q.essence(t), t})
	return t
}

func (l *longList) totalLeaf(leaf *childChunk, q survey) totals {
	items, inFlow := l.engine.collectRun(membersOf(leaf), len(leaf.Members))
	defer l.engine.items.give(items)
	t := totals{count: int32(inFlow)}
	t.note(entangled, inFlow < len(items))
	f := l.engine.newFlex(l.style, items[:inFlow], q.size, q.definite)
	for i := range f.items {
		t.note(relative, f.items[i].style.refersToParent(f.main))
	}
	switch q.subject {
	case surveyLength:
		f.totalLengths(&t)
	case surveyShrink:
		f.totalShrinking(&t)
	case surveyAcross:
		f.totalAcross(&t)
	case surveySpill:
		f.totalSpills(&t, q)
	case surveyMinWidth:
		f.totalWidths(&t, minContent)
	case surveyMaxWidth:
		f.totalWidths(&t, maxContent)
	}
	return t
}

// refersToParent reports whether the room that a box takes may depend on its parent's size along a.
func (s *Style) refersToParent(a axis) bool {
	sizes := [...]*Length{&s.Basis, &s.Width, &s.MinWidth, &s.MaxWidth}
	if a == vertical {
		sizes = [...]*Length{&s.Basis, &s.Height, &s.MinHeight, &s.MaxHeight}
	}
	for _, size := range sizes {
		if size.unit == unitPercent || a == horizontal && size.unit == unitFitContent {
			return true
		}
	}
	return a == horizontal && (hasPercent(&s.Margin) || hasPercent(&s.Padding))
}

func isWhole(n float64) bool { return n >= 0 && n == math.Floor(n) }

func (f *flex) totalLengths(t *totals) {
	f.determineBaseSizes()
	for i := range f.items {
		it := &f.items[i]
		t.sum += it.outer(f.main)
		placedSpecially := it.style.Order != 0 || !it.style.nudges() || f.alignsBaseline(it)
		t.note(entangled, placedSpecially || !isWhole(it.outer(f.main)))
		t.note(takesSpace, it.flexFactor(true) > 0 || it.hasAutoMargin(f.main))
		t.note(mayShrink, it.flexFactor(false) > 0)
	}
}

func (f *flex) totalShrinking(t *totals) {
	f.determineBaseSizes()
	f.freezeInflexibleItems(f.items, false)
	for i := range f.items {
		it := &f.items[i]
		t.note(shrinks, !it.frozen && it.min[f.main] != it.size[f.main])
	}
}

// sizeRigidItems sizes items that do not flex and, if the container's cross size is known, aligns them in it.
func (f *flex) sizeRigidItems() {
	f.determineBaseSizes()
	f.collectLines(unlimited)
	f.determineCrossSizes()
	if len(f.lines) > 0 && f.size[f.cross] >= 0 {
		f.alignCrossAxis(&f.lines[0], 0)
	}
	f.Engine.lines.give(f.lines)
}

func (f *flex) totalAcross(t *totals) {
	f.sizeRigidItems()
	for i := range f.items {
		it := &f.items[i]
		if f.size[f.cross] < 0 {
			t.hi = max(t.hi, it.outer(f.cross))
			continue
		}
		t.lo = min(t.lo, it.pos[f.cross]-it.margin[f.cross][0])
		t.hi = max(t.hi, it.pos[f.cross]+it.size[f.cross]+it.margin[f.cross][1])
	}
}

func (f *flex) totalSpills(t *totals, q survey) {
	f.sizeRigidItems()
	for i := 0; i < len(f.items) && !t.has(spills); i++ {
		it, limit := &f.items[i], q.limit
		if q.side.axis == f.main {
			limit = it.marginEdge(q.side)
		}
		t.note(spills, f.itemPasses(it, q.side, limit))
	}
}

// marginEdge returns where one side of the item's margin box lies.
func (it *item) marginEdge(s side) float64 {
	if s.backward {
		return it.pos[s.axis] - it.margin[s.axis][0]
	}
	return it.pos[s.axis] + it.size[s.axis] + it.margin[s.axis][1]
}

func (f *flex) totalWidths(t *totals, kind widthKind) {
	for i := range f.items {
		contribution := f.contribution(&f.items[i], kind)
		t.sum += contribution
		t.hi = max(t.hi, contribution)
		// Fractions would add up differently in another order.
		t.note(entangled, f.main == horizontal && !isWhole(contribution))
	}
}
