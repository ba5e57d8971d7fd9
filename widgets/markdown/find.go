package markdown

import (
	"image"
	"math"
	"sort"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets/internal/reader"
)

// tally is the matches in a block. They are those of the text that shows, and not of its markup.
type tally struct {
	query    uint32 // the search that it is for
	searched int32  // children whose before holds
	before   int32  // in the siblings before it
	count    int32
}

// A finder is the search in a view, and the line that it is to go to.
type finder struct {
	reader.Search
	queries uint32 // how many there have been

	current    place
	currentNth int
	element    tui.Element // of the current match

	line        int
	goingToLine bool
}

// setGoals takes the Find, Match and Line props.
func (v *view) setGoals(typed string, match, line int) {
	f := &v.finder
	if f.Set(typed, match) {
		f.queries++
		v.document.root.unmount()
	}
	if line != f.line {
		f.line = line
		f.goingToLine = line > 0
	}
}

// needsPlaces reports whether it must be known where blocks are, though they may all be mounted.
func (f *finder) needsPlaces() bool { return f.Steps() || f.goingToLine }

// search counts the matches in what has changed, and moves the mark of the current one.
func (v *view) search() {
	f := &v.finder
	f.Count = 0
	if !f.Query.Empty() {
		f.Count = int(v.count(v.document.root))
	}
	current, nth := place{}, 0
	if f.Current() >= 0 {
		current, nth = v.document.root.locate(int32(f.Current()))
	}
	if current != f.current || nth != f.currentNth {
		f.current.rebuild()
		current.rebuild()
		f.current, f.currentNth = current, nth
	}
	if current.block == nil {
		f.Revealing = false
	}
	for b := current.block; f.Revealing && b != nil; b = b.parent {
		if b.kind != summaryKind && b.parent != nil && b.parent.kind == detailsKind {
			v.document.setOpen(b.parent, true)
		}
	}
}

func (v *view) count(b *block) int32 {
	t, f := &b.tally, &v.finder
	if t.query == f.queries && !b.unsearched {
		return t.count
	}
	if t.query != f.queries {
		*t = tally{query: f.queries}
	}
	b.unsearched = false
	t.count = 0
	switch {
	case b.isListing():
		t.count = int32(b.detail.listing.lines.Count(f.Query))
	case b.raw != "":
		t.count = int32(f.Query.Count(v.document.textOf(b)))
	case t.searched > 0:
		last := b.children[t.searched-1].tally
		t.count = last.before + last.count
	}
	for _, child := range b.children[t.searched:] {
		count := v.count(child)
		child.tally.before = t.count
		t.count += count
	}
	t.searched = int32(len(b.children))
	return t.count
}

// locate returns the place of a match, and how many come before it there.
func (b *block) locate(match int32) (at place, nth int) {
	if b.isListing() {
		line, nth := b.detail.listing.lines.Locate(int(match))
		return place{b, line}, nth
	}
	if len(b.children) == 0 {
		return place{block: b}, int(match)
	}
	child := b.children[sort.Search(len(b.children), func(i int) bool { return b.children[i].tally.before > match })-1]
	return child.locate(match - child.tally.before)
}

func (p place) matchesBefore() (count int) {
	if p.block.isListing() {
		count = p.block.detail.listing.lines.MatchesBefore(p.line)
	}
	for b := p.block; b != nil; b = b.parent {
		count += int(b.tally.before)
	}
	return count
}

func (v *view) marker(at place, text string) reader.Marker {
	f := &v.finder
	marker := reader.Marker{Matches: f.Query.Matches(text), Current: -1, Element: &f.element}
	if at == f.current {
		marker.Current = f.currentNth
	}
	return marker
}

// mountGoal moves the window to a match that is to be revealed, since only its element tells just where it is.
func (v *view) mountGoal() {
	if !v.finder.Revealing {
		return
	}
	if rows := v.finder.current.rows(); !v.window.contains(rows) {
		v.window = span{rows.from - overscan, rows.to + overscan}
	}
}

// reachGoals runs after a layout, and reports whether it has asked for anything.
func (v *view) reachGoals() bool {
	f, root := &v.finder, v.document.root
	switch {
	case f.goingToLine:
		f.goingToLine = false
		top := int(root.placeOf(int32(min(f.line, math.MaxInt32-1)) - 1).rows().from)
		// A screenful is revealed, which puts its first row at the top.
		v.element.Reveal(image.Rect(0, top, 1, top+max(v.element.InView().Dy(), 1)))
	case f.Seeking:
		top := int32(v.element.InView().Min.Y)
		first := root.placeAt(top)
		if first.rows().to <= top { // the view starts in the gap below it
			first = root.placeAt(top + root.style.gap)
		}
		f.Seek(first.matchesBefore())
	case f.Revealing:
		f.Revealing = false
		f.element.ScrollIntoView()
	default:
		return false
	}
	return true
}
