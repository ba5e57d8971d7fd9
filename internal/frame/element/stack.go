package element

import (
	"image"
	"slices"
	"sort"

	"github.com/blocktui/blocktui/internal/frame/cell"
)

// Item is a box or a text in its place on the screen.
type Item struct {
	Element *Element
	Rect    image.Rectangle // its border box
	Clip    image.Rectangle // what its ancestors and the screen leave of it
	Link    cell.Link       // its own, or the nearest ancestor's
	// Group counts the items, from this one on, that its opacity applies to. It is 0 if that is 1.
	Group int

	level    int  // its place in the stacking context that is being put together
	scrolled bool // it is content of the scroller that the search asked about
	sticks   bool // it is part of a sticky element with no z-index
}

// ContentClip returns the cells that the element's own text and children may take.
func (it *Item) ContentClip() image.Rectangle {
	if !it.Element.clips() {
		return it.Clip
	}
	return it.Clip.Intersect(it.Element.scroller().viewport.Add(it.Rect.Min))
}

// TextBounds returns a rectangle around the cells that the element's text takes.
func (it *Item) TextBounds() image.Rectangle {
	return it.Element.throughViewport(it.Element.lines()).Add(it.Rect.Min).Intersect(it.Clip)
}

// Stack returns, from back to front, the elements that may show in an area of the
// screen, and their ancestors. The slice lasts until the next call on the tree.
func (t *Tree) Stack(area image.Rectangle) []Item { return t.stack(area, nil) }

// stack is Stack without the content that scrolls with scroller, which may be nil.
func (t *Tree) stack(area image.Rectangle, scroller *Element) []Item {
	clear(t.items)
	t.items = t.items[:0]
	if t.root.displays() {
		t.root.refreshReach()
		t.collect(Item{Element: &t.root, Rect: t.root.rect(), Clip: image.Rectangle{Max: t.size}}, area, scroller)
	}
	return t.items
}

// collect appends an item and those of its descendants in tree order. Each stacking
// context is sorted once it is complete, so elements outside the area are never sorted.
func (t *Tree) collect(it Item, area image.Rectangle, scroller *Element) {
	e := it.Element
	start := len(t.items)
	if link := e.Link(); link != (cell.Link{}) {
		it.Link = link
	}
	t.items = append(t.items, it)
	if !e.is(holdsText) {
		t.collectChildren(&it, area, scroller)
	}

	look := e.look()
	isContext := look.ZIndex.Set || look.Opacity != 1 || e.fixed() || e.sticky() || e == &t.root
	if e.is(holdsSticky) && (isContext || e.clips()) {
		raiseSticky(t.items[start+1:])
	}
	if !isContext {
		return
	}
	context := t.items[start:]
	sortByLevel(context[1:])
	level := 2 * int(look.ZIndex.Level)
	if e.fixed() {
		level++ // over all else with that z-index
	}
	for i := range context {
		context[i].level = level
		context[i].sticks = e.sticky() && !look.ZIndex.Set
	}
	if look.Opacity < 1 {
		context[0].Group = len(context)
	}
}

// sortByLevel checks the order first: it is nearly always right, and the sort allocates.
func sortByLevel(items []Item) {
	for i := 1; i < len(items); i++ {
		if items[i].level < items[i-1].level {
			sort.SliceStable(items, func(a, b int) bool { return items[a].level < items[b].level })
			return
		}
	}
}

func (t *Tree) collectChildren(parent *Item, area image.Rectangle, scroller *Element) {
	e := parent.Element
	origin := parent.Rect.Min.Sub(e.shownOffset())
	clip := parent.ContentClip()
	scrolled := parent.scrolled || e == scroller
	within := area.Intersect(clip).Sub(origin)
	if scrolled {
		within = image.Rectangle{}
	}
	e.eachChildReaching(within, func(child *Element) {
		it := Item{Element: child, Rect: child.rect().Add(origin), Clip: clip, Link: parent.Link, scrolled: scrolled}
		if child.fixed() {
			it.Rect = child.rect()
			it.Clip = image.Rectangle{Max: t.size}
			it.scrolled = false
		}
		t.collect(it, area, scroller)
	})
}

// Hit is what lies at a cell of the screen.
type Hit struct {
	Element *Element // a box, text or span; nil off the screen
	// Scrollbar is that of Element which was hit, measured from the screen's corner. Else its Track is empty.
	Scrollbar Scrollbar
}

// HitTest returns the frontmost visible element at p.
func (t *Tree) HitTest(p image.Point) Hit {
	for _, it := range slices.Backward(t.Stack(image.Rectangle{p, p.Add(image.Pt(1, 1))})) {
		e := it.Element
		if p.In(it.TextBounds()) {
			if owner := e.ownerAt(p.Sub(it.Rect.Min)); owner != nil && owner.hittable() {
				return Hit{Element: owner.named()}
			}
		}
		if !p.In(it.Rect.Intersect(it.Clip)) || !e.hittable() {
			continue
		}
		for _, bar := range it.Scrollbars() {
			if p.In(bar.Track) {
				return Hit{e, bar}
			}
		}
		return Hit{Element: e.named()}
	}
	return Hit{}
}

func (e *Element) hittable() bool { return !e.look().Invisible && !e.look().NoPointer }

// named returns e or, for a bare run of text or generated content, the element that it is in.
func (e *Element) named() *Element {
	for e.is(isRun|isGenerated) && e.Parent() != nil {
		e = e.Parent()
	}
	return e
}
