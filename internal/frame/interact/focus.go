package interact

import (
	"cmp"
	"slices"

	"github.com/blocktui/blocktui/internal/frame/element"
	"github.com/blocktui/blocktui/internal/frame/style"
)

type focusState struct {
	element *element.Element
	within  []*element.Element // it and its ancestors, as they were marked
	gap     gap

	wanted    []*element.Element // these asked for the focus; the last that can take it does
	returning *element.Element   // it had the focus when it was put away, and gets it back before any of wanted
	newcomers bool               // something has become focusable
	traps     []*element.Element // all that are connected
	open      []openTrap         // those that are shown, innermost last
	entering  bool               // a trap has opened in this update
	standIn   *element.Element   // it was given the focus while it had no tab stop
	caret     *element.Element
	typing    typing
}

// gap is where the focused element was, once it has been removed.
type gap struct{ parent, after *element.Element }

// leave notes the place of an element that is about to go, if the focus must be found from there.
func (f *focusState) leave(e *element.Element) {
	holdsFocus := e.State()&style.FocusWithin != 0 && e.Parent() != nil && e.Connected()
	if holdsFocus || e == f.gap.after {
		f.gap = gap{e.Parent(), e.Prev()}
	}
}

// enrol notes whether e can take the focus, asks for it, or traps it.
func (r *Router) enrol(e *element.Element) {
	f := &r.focus
	b := behaviourOf(e)
	if b.focusable || b.autofocus || b.trap {
		e.Mark()
	}
	f.newcomers = f.newcomers || b.focusable
	if b.autofocus {
		f.wanted = append(f.wanted, e)
	}
	if b.trap && !slices.Contains(f.traps, e) {
		f.traps = append(f.traps, e)
	}
}

// enrolAll enrols root and all inside it.
func (r *Router) enrolAll(root *element.Element) {
	for e := root; e != nil; e = nextCandidate(e, root) {
		if behaviourOf(e) != nil {
			r.enrol(e)
		}
	}
}

// Focused returns the element that has the focus, or nil.
func (r *Router) Focused() *element.Element { return r.focus.element }

// inReach reports whether the user can get at e: it is shown, enabled, and inside any open trap.
func (r *Router) inReach(e *element.Element) bool {
	trap := r.focus.trap()
	for outer := e; outer != nil; outer = outer.Parent() {
		if outer.State()&style.Disabled != 0 {
			return false
		}
		if outer == trap {
			trap = nil
		}
	}
	return e != nil && trap == nil && e.Shown()
}

func (r *Router) isTabStop(e *element.Element) bool {
	b := behaviourOf(e)
	return b != nil && b.focusable && r.inReach(e)
}

func (r *Router) focusRoot() *element.Element {
	if trap := r.focus.trap(); trap != nil {
		return trap
	}
	return r.tree.Root()
}

// nextStop returns the first tab stop from e on, or before it, or nil.
func (r *Router) nextStop(e *element.Element, forward bool) *element.Element {
	root := r.focusRoot()
	for e != nil && !r.isTabStop(e) {
		if forward {
			e = nextCandidate(e, root)
		} else {
			e = previousCandidate(e, root)
		}
	}
	return e
}

// MoveFocus goes to the next or the previous tab stop, round the ends. It reports whether there is one.
func (r *Router) MoveFocus(forward bool) bool {
	root := r.focusRoot()
	wrapped := root // where the search goes on once it has passed an end
	if !forward {
		wrapped = lastCandidate(root)
	}
	from := r.focus.element
	var next *element.Element
	switch {
	case from == nil:
	case forward:
		next = r.nextStop(nextCandidate(from, root), true)
	default:
		next = r.nextStop(previousCandidate(from, root), false)
	}
	if next == nil {
		next = r.nextStop(wrapped, forward)
	}
	if next != nil {
		r.setFocus(next)
		next.ScrollIntoView()
	}
	return next != nil
}

func (r *Router) setFocus(e *element.Element) {
	f := &r.focus
	if e == f.element {
		return
	}
	r.abandonSequence()
	old := f.element
	f.element = e
	f.gap = gap{}
	r.needsLayout = true
	r.bindingsStale = true
	r.markChain(&f.within, e, style.FocusWithin, nil)
	if old != nil {
		r.tellFocus(old, false)
	}
	if e != nil && e == f.element {
		r.tellFocus(e, true)
	}
}

func (r *Router) tellFocus(e *element.Element, on bool) {
	e.SetState(style.Focus, on)
	if b := behaviourOf(e); b != nil {
		for _, h := range b.handles {
			h.focused.Set(on)
		}
	}
	own, bubbled := Blur, FocusOut
	if on {
		own, bubbled = Focus, FocusIn
	}
	r.notify(e, &Event{Kind: own})
	r.bubble(e, &Event{Kind: bubbled})
}

// mendFocus keeps the focus on something that the user can get at.
func (r *Router) mendFocus() {
	if r.trapMustWait() {
		return
	}
	f := &r.focus
	opener := r.updateTraps()
	next := r.takeWanted()
	switch {
	case next != nil:
		next.ScrollIntoView()
	case r.inReach(opener):
		next = opener
	case r.inReach(f.element):
		next = r.handedInward(f.element)
	case f.element != nil || f.newcomers || f.trap() != nil:
		next = r.substitute()
	}
	if f.entering && next != nil && next != f.trap() {
		next.ScrollIntoView() // after each layout, since a dialog may take several to find its size
	}
	if next != f.standIn {
		f.standIn = nil
	}
	f.newcomers = false
	f.gap = gap{}
	r.setFocus(next)
	r.markChain(&f.within, f.element, style.FocusWithin, nil) // it may have been moved
}

// handedInward returns the holder of the focus, or a tab stop that has appeared in one that held it for want of any.
func (r *Router) handedInward(holder *element.Element) *element.Element {
	if !r.focus.newcomers || holder != r.focus.standIn || holder == r.focus.trap() {
		return holder
	}
	return r.firstStopIn(holder)
}

// firstStopIn returns the first tab stop of outer and those inside it, or else outer, which may be nil.
func (r *Router) firstStopIn(outer *element.Element) *element.Element {
	for inner := outer; inner != nil; inner = nextCandidate(inner, outer) {
		if r.isTabStop(inner) {
			return inner
		}
	}
	return outer
}

func (r *Router) takeWanted() (next *element.Element) {
	if r.focus.returning != nil {
		r.focus.wanted = append(r.focus.wanted, r.focus.returning)
	}
	for _, e := range r.focus.wanted {
		if r.inReach(e) {
			next = e
		}
	}
	r.focus.wanted, r.focus.returning = nil, nil
	// A widget's root often only frames the part that takes keys.
	next = r.firstStopIn(next)
	if next != nil && !r.isTabStop(next) {
		r.focus.standIn = next
	}
	return next
}

// substitute returns what should take the focus when its holder cannot keep it:
// a neighbour, or else the first tab stop, or else the open trap itself.
func (r *Router) substitute() *element.Element {
	f := &r.focus
	root := r.focusRoot()
	var after, before *element.Element
	switch {
	case f.element != nil && contains(root, f.element):
		after, before = f.element, f.element
	case !contains(root, f.gap.parent):
		after = root
	case f.gap.after == nil:
		after, before = following(f.gap.parent, root, true), f.gap.parent
	default:
		after, before = following(f.gap.after, root, false), lastCandidate(f.gap.after)
	}
	if next := r.nextStop(after, true); next != nil {
		return next
	}
	return cmp.Or(r.nextStop(before, false), f.trap())
}

// placeCaret shows the terminal's cursor at the focused element's caret.
func (r *Router) placeCaret() {
	f := &r.focus
	if f.caret != nil {
		f.caret.ClearCaret()
		f.caret = nil
	}
	if f.element == nil {
		return
	}
	if b := behaviourOf(f.element); b != nil && b.hasCaret {
		f.caret = f.element
		f.caret.SetCaret(b.caret)
	} else if b != nil && b.restsCursor {
		f.caret = f.element
		f.caret.RestCaret()
	}
}
