package element

import (
	"image"
	"math"

	"github.com/blocktui/blocktui/internal/frame/text"
)

// words is what an element that holds text has besides. It is the content of the element's box.
type words struct {
	text      string
	paragraph text.Paragraph
	lines     smallRect // around those that the screen shows, unscrolled
}

func (w *words) Widths() (minContent, maxContent int) { return w.paragraph.Widths() }
func (w *words) Height(width int) int                 { return w.paragraph.Height(width) }

func (w *words) clone() *words {
	if w == nil {
		return nil
	}
	return &words{text: w.text, paragraph: w.paragraph.Clone()}
}

// words returns nil for a box.
func (e *Element) words() *words {
	switch content := e.box.Content().(type) {
	case *words:
		return content
	case *clampedWords:
		return content.words
	}
	return nil
}

// lines returns the rectangle around the lines of e's text, from e's corner and unscrolled.
func (e *Element) lines() image.Rectangle {
	if !e.is(holdsText) {
		return image.Rectangle{}
	}
	return e.words().lines.grow()
}

func (e *Element) setLines(r image.Rectangle) {
	e.words().lines = shrink(r)
	e.invalidateReach()
}

// setInline says whether e is part of an ancestor's paragraph.
func (e *Element) setInline(inline bool) {
	if inline == e.is(isInline) {
		return
	}
	e.set(isInline, inline)
	e.invalidateReach()
	if e.is(holdsText) {
		e.setVacant(false)
		e.textChanged(staleColors)
		return
	}
	for child := e.first(); child != nil; child = child.next() {
		child.setInline(inline)
	}
}

// block returns the element whose box e's text is in: e itself, unless it is inline.
func (e *Element) block() *Element {
	for e.is(isInline) && e.Parent() != nil {
		e = e.Parent()
	}
	return e
}

// textChanged queues the paragraph that e is part of, if any. One that was
// never styled is queued when it is.
func (e *Element) textChanged(also flags) {
	e = e.block()
	if e.look() == nil || !e.is(holdsText) {
		return
	}
	if !e.is(staleText) {
		e.tree.staleTexts = append(e.tree.staleTexts, e)
	}
	e.flags |= staleText | also
}

// updateParagraph puts e's runs together, and asks for layout only if their size differs.
func (e *Element) updateParagraph() {
	t := e.tree
	recolor := e.is(staleColors)
	e.flags &^= staleText | staleColors
	if e.is(isInline) {
		return
	}
	if e.first() != nil {
		e.needExtra()
	}
	if e.extra != nil {
		clear(e.extra.owners)
		e.extra.owners = e.extra.owners[:0]
	}
	shaded := e.gatherRuns(e, e.is(isRun) && e.Parent() != nil && e.Parent().is(isANSI))
	change := e.words().paragraph.Set(t.runs, text.Options{
		Metrics: t.options.Metrics, WhiteSpace: e.look().WhiteSpace, OverflowWrap: e.look().OverflowWrap,
	})
	clear(t.runs)
	t.runs = t.runs[:0]

	if change.Resized {
		e.box.ContentChanged()
	}
	if e.is(isRun) {
		e.setVacant(e.words().paragraph.Lines(math.MaxInt32) == 0)
	}
	// A span's gradient, and a clamped text's ellipsis, rest on text that is far from them.
	recolor = recolor || change != text.Change{} && (shaded || e.look().LineClamp > 0)
	switch {
	case change == text.Change{} && !recolor:
	case change.Tail && !recolor:
		e.dropTail(e.words().paragraph.KeptLines(int(e.wrap)))
	case change.Resized || recolor || e.words().paragraph.Wraps(int(e.wrap)):
		e.dropLines()
	case change.To == math.MaxInt32:
		e.damage(e.throughViewport(e.lines()))
	default:
		t.rewrites = append(t.rewrites, rewrite{e, change.From, change.To})
	}
}

// gatherRuns reports whether a span has a gradient.
func (e *Element) gatherRuns(part *Element, ansi bool) (shaded bool) {
	ansi = (ansi || part.is(isANSI)) && !part.is(isGenerated)
	shaded = part != e && part.look().HasGradient()
	child := part.first()
	if before := part.before(); before != nil {
		child = before.next()
		shaded = before.displays() && e.gatherRuns(before, ansi) || shaded
	}
	own := ""
	if part.words() != nil {
		own = part.words().text
	}
	// An empty leaf still gets a run. Otherwise text that moved from it to its neighbour would look unchanged.
	if own != "" || part.first() == nil {
		e.tree.runs = append(e.tree.runs, part.look().Transform.Apply(text.Run{Text: own, ANSI: ansi}, e.tree.runs))
		if e.first() != nil {
			e.extra.owners = append(e.extra.owners, part)
		}
	}
	for ; child != nil; child = child.next() {
		shaded = child.displays() && e.gatherRuns(child, ansi) || shaded
	}
	return shaded
}

func (e *Element) setVacant(vacant bool) {
	if vacant != e.is(isVacant) {
		e.lift()
		e.set(isVacant, vacant)
		e.invalidateReach()
		e.updateBoxStyle()
	}
}

// dropLines takes e's text off the screen until commitLines.
func (e *Element) dropLines() {
	if !e.lines().Empty() {
		e.damage(e.throughViewport(e.lines()))
		e.setLines(image.Rectangle{})
	}
}

// dropTail is dropLines for all but some lines at the top.
func (e *Element) dropTail(kept int) {
	kept = min(kept, e.lines().Dy())
	if kept == 0 {
		e.dropLines()
		return
	}
	head, tail := e.lines(), e.lines()
	tail.Min.Y += kept
	head.Max.Y = tail.Min.Y
	e.damage(e.throughViewport(tail))
	e.setLines(head)
	e.flags |= staleTail
}

// commitContent follows a change to e's content box or the width that its text wraps at.
// The text stays on the screen if each of its lines is sure to stay in its cells.
func (e *Element) commitContent() {
	if e.words() == nil {
		return
	}
	wrap := int32(e.box.WrapWidth())
	sameWrap := wrap == e.wrap || !e.words().paragraph.Wraps(int(min(wrap, e.wrap)))
	restsOnWidth := e.look().TextAlign != text.Left || e.look().Ellipsis || e.look().LineClamp > 0
	if e.contentBox().Min != e.lines().Min || !sameWrap || restsOnWidth {
		e.dropLines()
	}
	e.wrap = wrap
}

// commitLines puts on the screen as much of e's text as is not.
func (e *Element) commitLines() {
	if e.words() == nil || !e.lines().Empty() && !e.is(staleTail) {
		return
	}
	e.flags &^= staleTail
	minContent, maxContent := e.words().paragraph.Widths()
	if maxContent == 0 || e.is(isInline) {
		e.dropLines()
		return
	}
	width := min(maxContent, max(int(e.wrap), minContent))
	count, clamped := e.lineCount()
	if clamped { // the ellipsis may lie beyond the widest line
		width = max(width, e.contentBox().Dx())
	}
	corner := e.contentBox().Min.Add(image.Pt(e.look().TextAlign.Offset(e.contentBox().Dx()-width), 0))
	shown := e.lines().Dy()
	e.setLines(image.Rectangle{corner, corner.Add(image.Pt(width, count))})
	e.damage(e.throughViewport(image.Rectangle{corner.Add(image.Pt(0, shown)), e.lines().Max}))
}

// Line is a row of a text element in its place.
type Line struct {
	text.Line
	X int // of its first column, from the element's corner
	// Room is the columns that the line may take. If it is Cut, by text-overflow or line-clamp, an ellipsis ends there.
	Room int
	Cut  bool
}

// LineAt returns the line that is y rows below e's corner, which must be within its TextBounds.
func (e *Element) LineAt(y int) Line {
	offset := e.shownOffset()
	l := Line{Line: e.words().paragraph.Line(int(e.wrap), y+offset.Y-e.lines().Min.Y)}
	l.X = e.contentBox().Min.X + e.look().TextAlign.Offset(e.contentBox().Dx()-l.Width) - offset.X
	l.Room = l.Width
	if e.look().Ellipsis && e.clips() {
		l.Room = min(l.Width, e.contentBox().Max.X-l.X)
		l.Cut = l.Room < l.Width
	}
	if y+offset.Y-e.lines().Min.Y == int(e.look().LineClamp)-1 {
		e.endIfClamped(&l)
	}
	return l
}

// Owner returns the element, e or an inline descendant, that a run of e's text belongs to.
func (e *Element) Owner(run int) *Element {
	if e.extra == nil || len(e.extra.owners) == 0 {
		return e
	}
	return e.extra.owners[run]
}

// ownerAt returns the owner of the cluster at p, measured from e's corner, or nil.
func (e *Element) ownerAt(p image.Point) (owner *Element) {
	if e.is(staleText) {
		return nil // its owners may have left
	}
	l := e.LineAt(p.Y)
	l.Pieces(p.X-l.X, min(p.X-l.X+1, l.Room), func(piece text.Piece) { owner = e.Owner(piece.Run) })
	return owner
}

// inlineBounds returns the rectangle around the clusters of part, in e's unscrolled content.
func (e *Element) inlineBounds(part *Element) (bounds image.Rectangle) {
	offset := e.shownOffset()
	for y := e.lines().Min.Y; y < e.lines().Max.Y; y++ {
		l := e.LineAt(y - offset.Y)
		l.Pieces(0, l.Width, func(piece text.Piece) {
			owner := e.Owner(piece.Run)
			for owner != part && owner != e && owner != nil {
				owner = owner.Parent()
			}
			if owner == part {
				x := l.X + offset.X + piece.Column
				bounds = bounds.Union(image.Rect(x, y, x+piece.Width, y+1))
			}
		})
	}
	return bounds
}
