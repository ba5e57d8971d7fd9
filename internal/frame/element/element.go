// Package element is the retained tree that the patcher writes to. It drives
// restyling and layout, and turns each change into damage for the painter.
//
// Each element keeps the style and geometry that the screen shows. Whatever
// changes those first damages the cells that it leaves, then those that it
// takes, so the screen always equals the kept state except inside the damage.
package element

import (
	"image"
	"time"

	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/frame/style"
	"github.com/blocktui/blocktui/layout"
)

const (
	boxTag  = "box"
	spanTag = "span"
	textTag = "text"
	runTag  = "#text"
)

// Watcher is what an element's user attaches to it. Its methods are called at the
// end of Tree.Layout, and may change the tree.
type Watcher interface {
	// Resized says that the element's size, content box or scrollable extent changed.
	Resized(*Element)
	// Scrolled says that the element's scroll offset changed.
	Scrolled(*Element)
}

// Element is a mounted node: a box, a text, or an inline part of a text.
//
// An app has very many, so a test holds its size. Its place in the tree is its node's. What
// painting reads lies together: the end of the box, the element's own fields and the start of the node.
type Element struct {
	box layout.Box

	// What the screen shows. Held is measured from the parent's corner, and reached from the element's own.
	wrap    int32 // the width that its text is wrapped at
	flags   flags
	tree    *Tree
	held    smallRect  // the border box, less the shifts of the parent's index
	reached smallRect  // see reach
	leaf    *indexNode // in that index
	extra   *extra

	node style.Node
}

// smallRect is a rectangle in half the room, which keeps an Element in a smaller size class.
type smallRect [4]int32

func shrink(r image.Rectangle) smallRect {
	return smallRect{int32(r.Min.X), int32(r.Min.Y), int32(r.Max.X), int32(r.Max.Y)}
}

func (r smallRect) grow() image.Rectangle {
	return image.Rectangle{image.Pt(int(r[0]), int(r[1])), image.Pt(int(r[2]), int(r[3]))}
}

// look returns the style that the screen shows, or nil until e is first styled.
func (e *Element) look() *style.Computed { return e.node.Styled() }

func (e *Element) contentBox() image.Rectangle { return e.box.ContentBox() }

type flags uint32

const (
	holdsText   flags = 1 << iota // it is a text, a span or a run, so its children are inline
	isInline                      // it is part of an ancestor's paragraph
	isRun                         // its tag is #text
	isOwnText                     // it stands for the text set on its parent, a box
	isVacant                      // an empty run in a box, which takes no place there
	isANSI                        // its text, and that of its descendants, may hold escape sequences
	isLifted                      // it is off the screen until the end of the next Layout
	hasArrived                    // it is lifted, and was not on the screen where its geometry says
	slides                        // it is in the flow, so it moves with its run in the parent's index
	hasOrder                      // a child has had a CSS order
	staleText                     // its paragraph must be put together again
	staleColors                   // all of its paragraph must be painted again, even if the text is the same
	staleTail                     // lines holds only the top of its paragraph, and the rest is off the screen
	isGenerated                   // it is a ::before or an ::after
	holdsSticky                   // a descendant is sticky, or was
	isMarked                      // see Mark
	holdsMarked
	staleReach
	reachesFixed // see reach
)

// extra is what few elements have.
type extra struct {
	watcher  Watcher
	content  smallRect // the content box that the watcher knows of
	scroller *scroller
	seldom   *seldom
	index    childIndex
	title    string
	link     cell.Link
	viewer   *viewer
	owners   []*Element // of the paragraph's runs; empty if the element owns them all
}

func (e *Element) is(f flags) bool { return e.flags&f != 0 }

func (e *Element) set(f flags, on bool) {
	e.flags &^= f
	if on {
		e.flags |= f
	}
}

func (e *Element) needExtra() *extra {
	if e.extra == nil {
		e.extra = new(extra)
	}
	return e.extra
}

// Watcher returns what SetWatcher gave e, or nil.
func (e *Element) Watcher() Watcher {
	if e.extra == nil {
		return nil
	}
	return e.extra.watcher
}

// SetWatcher attaches a watcher to e. Clone does not copy it.
func (e *Element) SetWatcher(w Watcher) {
	x := e.needExtra()
	x.watcher = w
	x.content = shrink(e.contentBox())
}

// Tag returns the tag that e was created with.
func (e *Element) Tag() string { return e.node.Tag() }

// ID returns e's id.
func (e *Element) ID() string { return e.node.ID() }

// Class returns e's classes.
func (e *Element) Class() string { return e.node.Class() }

// Text returns what SetText gave e, without the text of its children.
func (e *Element) Text() string {
	if e.is(holdsText) {
		return e.words().text
	}
	if own := e.ownText(); own != nil {
		return own.words().text
	}
	return ""
}

// Title returns the text for e's top border.
func (e *Element) Title() string {
	if e.extra == nil {
		return ""
	}
	return e.extra.title
}

// Link returns e's own href. An element without one takes its parent's.
func (e *Element) Link() cell.Link {
	if e.extra == nil {
		return cell.Link{}
	}
	return e.extra.link
}

// State returns the states that e is in.
func (e *Element) State() style.State { return e.node.State() }

// SetState puts e in the given states, or takes it out of them.
func (e *Element) SetState(states style.State, on bool) { e.node.SetState(states, on) }

// Computed returns e's style as of the last Layout.
func (e *Element) Computed() *style.Computed { return e.node.Computed() }

// Matches reports whether e, as it is now, matches the selector, whatever its scope.
func (e *Element) Matches(selector *style.Selector) bool { return selector.Matches(&e.node) }

// TransitionLeft returns how long e's transitions have yet to run.
func (e *Element) TransitionLeft(now time.Time) time.Duration { return e.node.TransitionLeft(now) }

// Rules returns the rules that matched e in the last Layout, strongest first.
func (e *Element) Rules() []style.Rule { return e.node.Rules() }

// Connected reports whether e is under the tree's root.
func (e *Element) Connected() bool {
	for e.Parent() != nil {
		e = e.Parent()
	}
	return e == &e.tree.root
}

// Displayed reports whether e is connected and, as of the last Layout, outside
// any display: none. It may still be invisible, or scrolled out of view.
func (e *Element) Displayed() bool {
	for ; e.displays(); e = e.Parent() {
		if e.Parent() == nil {
			return e == &e.tree.root
		}
	}
	return false
}

// Shown reports whether e is displayed and visible, so that it could take the focus.
func (e *Element) Shown() bool { return e.Displayed() && !e.look().Invisible }

func (e *Element) displays() bool {
	return e.look() != nil && e.look().Layout.Display != layout.DisplayNone && !e.is(isVacant)
}

func (e *Element) fixed() bool { return e.look() != nil && e.look().Layout.Position == layout.Fixed }

func (e *Element) inFlow() bool { return e.look().Layout.Position == layout.Relative }
