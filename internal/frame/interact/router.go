// Package interact makes the element tree answer the user: it keeps listeners,
// the focus and the pointer, and routes each event to the elements that want it.
package interact

import (
	"container/list"
	"image"
	"time"

	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/frame/element"
	"github.com/blocktui/blocktui/internal/reactive"
)

// Surface is what the router needs of the app around it.
type Surface interface {
	Now() time.Time
	// After calls fn in a turn after a time, unless stop is called first.
	After(d time.Duration, fn func()) (stop func())
	// Highlight shows spans as selected, in place of those before.
	Highlight([]cell.Span)
	Copy(text string)
	Warn(error)
	// Monochrome reports whether the terminal shows no colour.
	Monochrome() bool
}

// Router keeps a tree's listeners, focus and pointer. It belongs to one goroutine at a time.
type Router struct {
	tree      *element.Tree
	surface   Surface
	handlerOf HandlerReader
	focus     focusState
	pointer   pointerState
	showings  showings
	sighted   map[*Handle]struct{}

	keyed  list.List // the behaviours with key listeners, oldest first
	global list.List // those of them with a global one

	gaining *behaviour // the last to gain a listener since layout

	keymap   Keymap
	remapped map[*filter]*filter // what the keymap makes of each shared filter
	fallback *behaviour          // holds the default keys, once one has been needed

	sequence        *sequence // nil unless more keys are awaited
	sequenceChanged reactive.Signal

	bindings      reactive.Signal
	bindingsStale bool      // they may differ from lastBindings
	bindingsRead  bool      // something has read them since they last changed
	lastBindings  []Binding // as that reader saw them

	needsLayout bool // a listener has run or a state has changed since the last layout
}

// NewRouter returns the router for a tree.
func NewRouter(tree *element.Tree, surface Surface, handlerOf HandlerReader) *Router {
	return &Router{tree: tree, surface: surface, handlerOf: handlerOf}
}

// Adopt hands a router, whose listeners are all gone, to another app. The focus is
// given afresh, so that the new listeners hear of it.
func (r *Router) Adopt(surface Surface) {
	r.surface = surface
	r.bindingsRead = false
	if e := r.focus.element; e != nil {
		r.setFocus(nil)
		r.focus.newcomers = true
		r.enrol(e)
	}
}

// AfterLayout mends the focus, and finds what is now under the pointer. First says that
// the layout was its frame's first. It reports whether another layout may be needed.
func (r *Router) AfterLayout(first bool) (again bool) {
	r.gaining = nil
	r.mendFocus()
	// A hover style can move its element from under the pointer, so the hover moves once in a frame.
	p := &r.pointer
	if p.known && (first || !p.rehovered) {
		target := r.hit(p.at)
		p.rehovered = !isChain(p.hovered, target)
		r.hover(target)
	}
	r.updateSelection(first)
	r.placeCaret()
	r.refreshBindings()
	again = r.needsLayout
	r.needsLayout = false
	return again
}

// contentPoint returns a screen position as a cell of e's content, scrolling included.
func contentPoint(e *element.Element, at image.Point) image.Point {
	return at.Sub(e.ContentBounds().Min).Add(e.ScrollOffset())
}
