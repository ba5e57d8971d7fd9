package layout

import "sync/atomic"

// FitHeight is the height to give [Engine.Layout] for a root as tall as its content.
const FitHeight = -1

// An Engine lays out trees of boxes. It holds only scratch memory: keep one, and a layout in which
// the tree does not grow allocates nothing. The zero Engine is ready for use.
// Neither an Engine nor a tree may be used by two goroutines at once.
type Engine struct {
	pass     uint32
	screen   pair
	laidOut  int
	visited  int // boxes looked at, however briefly
	appeared int // boxes that were new or hidden
	changes  []change
	slides   []slide

	items    stack[item]
	lines    stack[flexLine]
	tracks   stack[track]
	spanning stack[*item]
	cells    occupancy
}

// A change is a box whose observer has yet to hear of it.
type change struct {
	box *Box
	was rect
}

// manyBoxes appear at once too seldom to keep room for all their changes.
const manyBoxes = 256

// passes numbers layouts across all engines, so that a tree may go from one to another.
var passes atomic.Uint32

// Layout brings the results of root and all inside it up to date, tells their observers, and returns
// the number of boxes that it had to lay out. The root must have no parent. It gets the given size
// whatever its style says, and that is the screen for fixed boxes.
func (e *Engine) Layout(root *Box, width, height int) (laidOut int) {
	e.laidOut, e.visited, e.appeared = 0, 0, 0
	if root.flags&untouched != 0 && root.wasGiven(width, height) {
		return 0
	}
	root.flags |= untouched
	e.pass = passes.Add(1)
	e.revalidate(root)

	room := space{size: pair{cells(width), cells(height)}, definite: height != FitHeight}
	room.basis = root.Style().paddingBasis(room.size[horizontal])
	if height == FitHeight && root.Style().Display != DisplayNone {
		q := room.question(askHeight)
		q.size[vertical] = unlimited
		room.size[vertical] = e.ask(root, q)
	}
	e.screen = room.size
	root.assign(pair{}, room)
	e.finish(root, pair{})

	laidOut = e.laidOut
	e.notify()
	if e.appeared > manyBoxes {
		e.changes = nil
	}
	return laidOut
}

// wasGiven reports whether a root's last layout was for this size.
func (b *Box) wasGiven(width, height int) bool {
	if b.size[horizontal] != cells(width) || b.definite != (height != FitHeight) {
		return false
	}
	return height == FitHeight || b.size[vertical] == cells(height)
}

func (e *Engine) notify() {
	slides, changes := e.slides, e.changes
	e.slides, e.changes = nil, nil // an observer may start another layout
	for _, s := range slides {
		s.observer.ChildrenSlid(s.first, s.last, s.by)
	}
	for _, c := range changes {
		if c.box != nil && c.box.observer != nil {
			c.box.observer.BoxChanged(c.was.image())
		}
	}
	clear(slides)
	clear(changes)
	e.slides, e.changes = slides[:0], changes[:0]
}

// count adds b to the boxes laid out, once in a pass.
func (e *Engine) count(b *Box) {
	e.enter(b)
	if b.flags&counted == 0 {
		b.flags |= counted
		e.laidOut++
	}
}

// cells turns a caller's number into a size.
func cells(n int) float64 { return float64(min(max(n, 0), MaxCells)) }

// A stack lends slices to nested calls, which return them in the opposite order.
type stack[T any] struct {
	buffer []T
	top    int
}

// take returns n zero values.
func (s *stack[T]) take(n int) []T {
	if s.top+n > len(s.buffer) {
		// Slices already lent stay valid in the old buffer. The slack is for the calls nested in this one.
		s.buffer = make([]T, s.top+n+max(s.top, n/8, 16))
	}
	s.top += n
	return s.buffer[s.top-n : s.top : s.top]
}

// give takes back the last slice lent, which may have been shortened.
func (s *stack[T]) give(lent []T) {
	clear(lent)
	s.top -= cap(lent)
}
