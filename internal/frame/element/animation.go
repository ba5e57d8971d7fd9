package element

import (
	"image"
	"maps"

	"github.com/blocktui/blocktui/internal/frame/style"
)

// An animation that cannot be seen is parked on its stage, the element that must show for it to matter, and
// nothing keeps a list of those. A stage that comes to show lies in that frame's damage, and is found there.

// keepsPlaying reports whether the animations of n can be seen. If not, it parks them.
func keepsPlaying(n *style.Node) bool {
	e, animated := elementAt(n), n.Animated()
	if e.Parent() != nil && !e.Parent().Displayed() {
		return false // they start over when it is displayed
	}
	stage := e.stage(animated)
	if stage == nil || stage.showsAnimation(e) {
		return true
	}
	parked := stage.needSeldom().parked
	if size := len(parked); size&(size-1) == 0 { // now and then, so that those that left do not pile up
		maps.DeleteFunc(parked, func(e *Element, _ struct{}) bool { return !stage.contains(e) })
	}
	parked[e] = struct{}{}
	e.tree.hasParked = true
	return false
}

// stage returns nil for animations that must play wherever they are. One that moves e may bring it into view,
// so it plays to its end or, if it has none, for as long as the box around e shows.
func (e *Element) stage(animated style.Animated) *Element {
	if !animated.Moves {
		return e.block()
	}
	for !animated.Ends && !e.fixed() && e.Parent() != nil {
		e = e.Parent().block()
		if !e.ownRect().Empty() {
			return e
		}
	}
	return nil
}

// showsAnimation reports whether e, as the stage of an animated element, can be seen.
func (e *Element) showsAnimation(animated *Element) bool {
	e.refreshReach()
	if !e.is(reachesFixed) && e.onScreen(e.reached.grow()).Empty() {
		return false
	}
	reveals := animated.node.Animated().Reveals
	for outer := e; outer != nil; outer = outer.Parent() {
		if outer.look().Opacity == 0 && (outer != animated || !reveals) {
			return false
		}
	}
	return reveals || e.holdsVisible()
}

func (e *Element) holdsVisible() bool {
	visible := !e.look().Invisible
	for child := e.first(); child != nil && !visible; child = child.next() {
		visible = child.displays() && child.holdsVisible()
	}
	return visible
}

// resumeAnimations finds the parked animations that can now be seen, and reports whether there were any.
func (t *Tree) resumeAnimations() (resumed bool) {
	drain(&t.resizedStages, func(e *Element) { resumed = e.resumeParked() || resumed })
	t.spans = t.damage.AppendSpans(t.spans[:0])
	for _, span := range t.spans {
		for _, it := range t.Stack(image.Rect(span.Start, span.Y, span.End, span.Y+1)) {
			resumed = it.Element.resumeParked() || resumed
		}
	}
	return resumed
}

func (e *Element) resumeParked() (resumed bool) {
	for animated := range e.seldom().parked {
		if e.Displayed() && e.showsAnimation(animated) {
			delete(e.seldom().parked, animated)
			animated.node.Resume()
			resumed = true
		}
	}
	return resumed
}
