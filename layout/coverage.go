package layout

import "image"

// A coverage is what some children add to their parent's extent.
type coverage struct {
	flow, floating rect
	fixed          bool // one of them is fixed, or holds a box that is
}

var noCoverage = coverage{flow: noRect, floating: noRect}

func (c *coverage) include(other coverage) {
	c.flow.include(other.flow)
	c.floating.include(other.floating)
	c.fixed = c.fixed || other.fixed
}

// A sweep says which children must be finished besides the dirty ones.
type sweep uint8

const (
	sweepNone  sweep = iota
	sweepFixed       // those with fixed boxes, whose static position may have moved
	sweepAll
)

// A finishing is one visit to the children of a box.
type finishing struct {
	engine *Engine
	origin pair // the box's corner on the screen
	in     interior
	sweep  sweep
}

func (f *finishing) children(b *Box) coverage {
	if root := b.chunks(); root != nil {
		return f.chunk(root, image.Point{})
	}
	return f.run(b.allChildren(), image.Point{})
}

// chunk finishes the children in c, which the chunks above it shift by slid.
func (f *finishing) chunk(c *childChunk, slid image.Point) coverage {
	s := &c.Summary
	if !s.finished || f.sweep == sweepAll || f.sweep == sweepFixed && s.coverage.fixed {
		slid = slid.Add(c.Shift)
		all := noCoverage
		if c.Parts == nil {
			all = f.run(membersOf(c), slid)
		}
		for _, part := range c.Parts {
			all.include(f.chunk(part, slid))
		}
		s.coverage, s.finished = all, true
	}
	shifted := s.coverage
	shifted.flow = shifted.flow.moved(c.Shift)
	return shifted
}

func (f *finishing) run(children siblings, slid image.Point) coverage {
	all := noCoverage
	for child := children.first; child != children.end; child = child.next {
		if child.flags&listed != 0 || f.sweep == sweepAll || f.sweep == sweepFixed && child.hasFixed() {
			f.child(child, slid)
		}
		if child.placing == withFlow {
			all.flow.include(child.footprint())
		} else {
			all.floating.include(child.footprint())
		}
		all.fixed = all.fixed || child.hasFixed()
	}
	return all
}

func (b *Box) hasFixed() bool {
	s := b.Style()
	return (s.Position == Fixed || b.flags&holdsFixed != 0) && s.Display != DisplayNone
}

// child finishes a child, which it first places if that floats.
func (f *finishing) child(child *Box, slid image.Point) {
	e, from := f.engine, f.origin
	switch s := child.Style(); {
	case s.Display == DisplayNone:
	case s.Position == Fixed:
		it := e.placeFixed(child, from, &f.in)
		child.assign(it.pos, it.space())
		from = pair{}
	case s.floats():
		it := e.placeFloating(child, &f.in)
		child.assign(it.pos, it.space())
	default:
		from = pair{from[horizontal] + float64(slid.X), from[vertical] + float64(slid.Y)}
	}
	e.finish(child, from)
}
