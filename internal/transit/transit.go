// Package transit is what the patcher and a transition know of each other. The patcher says
// which elements come and go; the transition, which has the clock and the styles, says when they are done.
package transit

// Director is a component that animates the elements that its content puts in the parent element.
// It is told during a patch, and its Updated hooks run once that has been laid out.
type Director interface {
	// Entering is told of an element that has been mounted, or shown again.
	Entering(Element)
	// Leaving is told of one that has been unmounted or hidden. It stays on the screen until it is released.
	Leaving(Element)
	// Moving is told of one that gets another place among its siblings, both before and after.
	Moving(Element)
	// Lost is told of one that has gone with no time to leave.
	Lost(Element)
}

// Element is one that a director may dress. Two for the same element are equal until it is released.
type Element interface {
	// Host returns the host's own element.
	Host() any
	// Identity is equal for elements that show the same branch, row or kind of component.
	Identity() any
	// Dress replaces what the director adds to the element's own looks.
	Dress(Looks)
	// Release takes those off again, and removes or hides an element that is leaving.
	Release()
	// Again has the director's Updated hooks run once more, after the next layout.
	Again()
}

// Looks is what a director adds to an element.
type Looks struct {
	Class, Style string
	Hidden       bool
}
