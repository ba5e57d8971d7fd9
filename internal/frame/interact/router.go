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
	// Grid returns the last frame.
	Grid() *cell.Grid
	// Highlight shows spans as selected, in place of those before.
	Highlight([]cell.Span)
	Copy(text string)
	Warn(error)
}

// Router is the element tree with behaviour. It is the renderer's host, and
// belongs to one goroutine at a time.
type Router struct {
	*element.Tree
	surface  Surface
	focus    focusState
	pointer  pointerState
	showings showings

	keyed, global               list.List // of the behaviours with key listeners and with global ones, oldest first
	bindings                    reactive.Signal
	bindingsStale, bindingsRead bool
	lastBindings                []Binding // as their first reader saw them
	// stirred is set when a listener has run or a state has changed, either of
	// which may call for another layout.
	stirred bool
}

// NewRouter returns the router for a tree.
func NewRouter(tree *element.Tree, surface Surface) *Router {
	return &Router{Tree: tree, surface: surface}
}

// Adopt hands a router, whose listeners are all gone, to another app. The focus is
// given afresh, so that the new listeners hear of it.
func (r *Router) Adopt(surface Surface) {
	r.surface, r.bindingsRead = surface, false
	if e := r.focus.element; e != nil {
		r.setFocus(nil)
		r.focus.newcomers = true
		r.enrol(e)
	}
}

// Settle follows a layout, which may be a frame's first: it mends the focus, and finds
// what is now under the pointer. It reports whether another layout may be needed.
func (r *Router) Settle(first bool) (again bool) {
	r.settleFocus()
	// A hover style can move its element from under the pointer, so the hover moves once in a frame.
	if p := &r.pointer; p.known && (first || !p.rehovered) {
		target := r.hit(p.at)
		p.rehovered = !isChain(p.hovered, target)
		r.hover(target)
	}
	r.placeCaret()
	r.settleBindings()
	again, r.stirred = r.stirred, false
	return again
}

// contentPoint returns a screen position as a cell of e's content, scrolling included.
func contentPoint(e *element.Element, at image.Point) image.Point {
	return at.Sub(e.ContentBounds().Min).Add(e.ScrollOffset())
}

func contains(outer, inner *element.Element) bool {
	for inner != nil && inner != outer {
		inner = inner.Parent()
	}
	return inner != nil
}

// following returns the element after e in document order within root, or nil.
// It skips e's children unless descend is set.
func following(e, root *element.Element, descend bool) *element.Element {
	if descend && e.FirstChild() != nil {
		return e.FirstChild()
	}
	for ; e != nil && e != root; e = e.Parent() {
		if e.Next() != nil {
			return e.Next()
		}
	}
	return nil
}

// preceding returns the element before e in document order within root, or nil.
func preceding(e, root *element.Element) *element.Element {
	switch {
	case e == root:
		return nil
	case e.Prev() != nil:
		return lastInside(e.Prev())
	}
	return e.Parent()
}

func lastInside(e *element.Element) *element.Element {
	for e.LastChild() != nil {
		e = e.LastChild()
	}
	return e
}
