package layout

import (
	"image"
	"math"
)

// A SlideObserver is an [Observer] that can hear at once of many children that moved together. Only a box
// that has one is laid out as a list, in which a change to one child costs nothing for most of the others.
type SlideObserver interface {
	Observer
	// ChildrenSlid says that the children from first to last have moved, but for those that are absolute,
	// fixed or hidden. Their own observers do not hear of it. It is called before any BoxChanged of the
	// same layout, whose former Rect has then moved too.
	ChildrenSlid(first, last *Box, by image.Point)
}

// A slide is a call that a SlideObserver is owed.
type slide struct {
	first, last *Box
	by          image.Point
	observer    SlideObserver
}

// A lineup is all that the places of a list's children depend on, besides themselves and a move by whole cells.
type lineup struct {
	room     survey
	gap      float64
	phase    float64 // where in its cell the first child starts
	side     float64 // where the content box starts on the cross axis
	reversed bool
	inUse    bool
}

// arrange assigns the children their places. It marks those whose results may change, or sweeps them all.
func (l *longList) arrange(in *interior) sweep {
	main, x, sweep := l.room.main, l.box.extra(), sweepFixed
	start := snap(l.corner[main] + l.start)
	now := lineup{l.room.essence(l.lengths), l.gap, fraction(start), l.corner[main.other()], l.reversed, true}
	if x.lineup != now {
		l.box.forgetLineup()
		x.lineup, sweep = now, sweepAll
	}
	l.placeChunk(x.children.Root, int(math.Floor(start)))
	if l.style.Clips() {
		x.padded = l.padded(in, horizontal, vertical)
	}
	for _, child := range x.floating {
		child.mark(0)
	}
	return sweep
}

// forgetLineup leaves each of b's children with its true position, and no chunk placed.
func (b *Box) forgetLineup() {
	if b.extra() == nil || !b.extra().lineup.inUse {
		return
	}
	b.extra().lineup = lineup{}
	if b.chunks() != nil {
		b.unplace(b.chunks())
	}
}

func (b *Box) unplace(c *childChunk) {
	b.extra().children.PushShift(c)
	c.Summary.placed, c.Summary.finished = false, false
	for _, part := range c.Parts {
		b.unplace(part)
	}
}

// placeChunk makes the children in c start in a given cell. No chunk above c has a shift.
func (l *longList) placeChunk(c *childChunk, start int) {
	if c.Summary.placed {
		l.slideChunk(c, start)
		return
	}
	l.box.extra().children.PushShift(c)
	if c.Parts == nil {
		l.placeLeaf(c, start)
	}
	at := start
	if l.reversed {
		at += int(l.stride(c))
	}
	for _, part := range c.Parts {
		stride := int(l.stride(part))
		if l.reversed {
			at -= stride
			l.placeChunk(part, at)
		} else {
			l.placeChunk(part, at)
			at += stride
		}
	}
	c.Summary.start, c.Summary.placed, c.Summary.finished = start, true, false
}

func (l *longList) placeLeaf(leaf *childChunk, start int) {
	items := l.lineUp(leaf, float64(start)+l.box.extra().lineup.phase)
	for i := range items {
		if it := &items[i]; it.pos != it.box.pos || it.space() != it.box.space() {
			it.box.assign(it.pos, it.space())
			it.box.mark(0)
		}
	}
	l.engine.items.give(items)
}

func (l *longList) slideChunk(c *childChunk, start int) {
	distance := start - c.Summary.start
	shift := pick(l.room.main, image.Pt(distance, 0), image.Pt(0, distance))
	by := shift.Sub(c.Shift)
	if by == (image.Point{}) {
		return
	}
	c.Shift = shift
	first, last := (*Box)(c.First()), (*Box)(c.Last())
	slides := l.engine.slides
	if n := len(slides) - 1; n >= 0 && slides[n].last.next == first && slides[n].by == by {
		slides[n].last = last
		return
	}
	l.engine.slides = append(l.engine.slides, slide{first, last, by, l.box.observer.(SlideObserver)})
}
