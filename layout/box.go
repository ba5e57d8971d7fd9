package layout

import "image"

// A Box is a rectangle in a tree, with either children or [Content]. It keeps its results from
// one layout to the next. The zero Box is ready for use; do not copy one after that.
type Box struct {
	observer                  Observer
	parent, first, prev, next *Box

	// What the parent gave the box, before rounding. With definite and the memory's basis, size is a space.
	pos, size pair
	// What the parent asked of the box.
	widths [2]float64
	rows   int32  // of a leaf's content at its widest
	pass   uint32 // the last layout that used the memos
	// phase is where the box's corner lies inside its cell, which is all that rounding depends on.
	phase [2]uint32

	flags    flags
	placing  placing
	definite bool
	wrap     int32
	style    *Style
	memory   *memory // nil for the many boxes that need none

	// Painting reads the rest, so it lies together.
	content Content
	rect    rect  // in the parent, in whole cells
	trim    *trim // nil while it is plain
}

func (b *Box) space() space {
	if b.memory == nil {
		return space{size: b.size, definite: b.definite}
	}
	return space{b.size, b.memory.basis, b.definite}
}

// memory is what a plain leaf does without.
type memory struct {
	memos []memo
	leaf  *childChunk // if the parent has many children
	extra *extra
	basis float32
	slot  int32 // the index in the parent's extra.floating
}

func (b *Box) needMemory() *memory {
	if b.memory == nil {
		b.memory = new(memory)
	}
	return b.memory
}

// extra holds what only scroll containers and the parents of many or floating boxes need.
type extra struct {
	children childTree
	lineup   lineup // if the children were last placed as a list

	floating      []*Box
	floatingReach rect
	extent        rect
	// padded is the in-flow content of a scroll container, with the padding around it.
	padded bounds
	// probed and spilled record, for each choice of gutters, whether in-flow content overflows.
	probed, spilled uint8
	// A box that holds a fixed one remembers where it was, and on what screen.
	origin, screen pair
}

// Content is what a leaf holds, such as text.
type Content interface {
	// Widths returns the narrowest width that the content can wrap to, and its width unwrapped.
	Widths() (minContent, maxContent int)
	// Height returns the rows that the content takes when wrapped at width, which is at least 1.
	Height(width int) int
}

// An Observer hears when a box's results change.
type Observer interface {
	// BoxChanged is called once the whole layout is done, for parents before their children.
	// It is given the box's former Rect, which may be the same if only its inside changed.
	BoxChanged(was image.Rectangle)
}

// SetObserver chooses who hears of changes to this box's results. Nil is nobody.
func (b *Box) SetObserver(o Observer) { b.observer = o }

// Observer returns who hears of changes to this box's results, or nil.
func (b *Box) Observer() Observer { return b.observer }

// Style returns the box's style, which must not be changed.
func (b *Box) Style() *Style { return b.style.orInitial() }

// SetStyle gives the box a style. Boxes may share one, but it must never change afterwards.
// Nil is the zero Style. A style equal to the present one causes no work.
func (b *Box) SetStyle(s *Style) {
	old, s := b.Style(), s.orInitial()
	b.style = s
	switch {
	case old.Equal(s):
	case onlyNudged(old, s):
		b.outdateChunks()
		b.mark(nudged)
	case onlyInside(old, s):
		b.mark(stale)
	default:
		b.startOver(old)
	}
}

// startOver drops all that b, which had the style old, has told its parent.
func (b *Box) startOver(old *Style) {
	b.forgetAll()
	b.outdateChunks()
	b.mark(stale)
	if b.parent != nil {
		b.parent.dismiss(b, old)
		b.parent.admit(b)
	}
}

// Content returns what SetContent gave the box, or nil.
func (b *Box) Content() Content { return b.content }

// SetContent makes the box a leaf, whose children are ignored. Nil makes it a container again.
func (b *Box) SetContent(c Content) {
	if (c == nil) != (b.content == nil) {
		b.forgetLineup()
		b.startOver(b.Style())
		b.mark(unplaced)
	}
	b.content = c
	b.ContentChanged()
}

// ContentChanged tells the box that its content may measure differently.
func (b *Box) ContentChanged() {
	if b.content != nil {
		b.mark(stale)
	}
}

// InsertAfter makes child the child of b that follows after, or the first if after is nil.
// A child that is already in a tree is moved, and keeps its cached layout.
// It panics if after is not a child of b. The child must not be b or an ancestor of b.
func (b *Box) InsertAfter(child, after *Box) {
	if after != nil && after.parent != b {
		panic("layout: InsertAfter: after is not a child of this box")
	}
	if child.parent == b && (child == after || child.prev == after) {
		return
	}
	child.Remove()
	link := &b.first
	if after != nil {
		link = &after.next
	}
	child.parent, child.prev, child.next = b, after, *link
	if child.next != nil {
		child.next.prev = child
	}
	*link = child
	b.enterChunks(child)
	b.admit(child)
	child.mark(0)
}

// Remove takes the box, with all that it holds, out of its parent.
func (b *Box) Remove() {
	parent := b.parent
	if parent == nil {
		return
	}
	b.flags &^= listed
	if b.leaf() != nil {
		parent.extra().children.Remove((*member)(b))
	}
	parent.dismiss(b, b.Style())
	if b.prev != nil {
		b.prev.next = b.next
	} else {
		parent.first = b.next
	}
	if b.next != nil {
		b.next.prev = b.prev
	}
	b.parent, b.prev, b.next = nil, nil, nil
}

// admit records that child takes part in b's layout.
func (b *Box) admit(child *Box) {
	switch s := child.Style(); {
	case s.floats():
		x := b.needExtra()
		child.needMemory().slot = int32(len(x.floating))
		x.floating = append(x.floating, child)
	case s.Display != DisplayNone:
		b.mark(stale)
	}
}

// dismiss undoes admit for a child that had the style s.
func (b *Box) dismiss(child *Box, s *Style) {
	switch {
	case s.floats():
		list := b.extra().floating
		slot, last := child.memory.slot, len(list)-1
		list[slot] = list[last]
		list[slot].memory.slot = slot
		list[last] = nil
		b.extra().floating = list[:last]
		b.mark(floatsChanged)
	case s.Display != DisplayNone:
		b.mark(stale)
	}
}

// extra returns nil for most boxes.
func (b *Box) extra() *extra {
	if b.memory == nil {
		return nil
	}
	return b.memory.extra
}

func (b *Box) needExtra() *extra {
	if b.extra() == nil {
		b.needMemory().extra = &extra{floatingReach: noRect, extent: b.trimmed().reach}
	}
	return b.memory.extra
}

// floating returns the children that neither affect nor depend on their siblings.
func (b *Box) floating() []*Box {
	if b.extra() == nil || b.content != nil {
		return nil
	}
	return b.extra().floating
}

// floats reports whether a box is placed without regard to its siblings.
// An absolute box that names grid lines is not: its siblings size the tracks.
func (s *Style) floats() bool {
	return s.Position == Fixed || s.Position == Absolute && s.Row == Placement{} && s.Column == Placement{}
}
