package layout

type flags uint16

const (
	listed        flags = 1 << iota // the next layout must visit it
	stale                           // the memos may be wrong
	unplaced                        // the children must be placed again
	nudged                          // the relative offset changed
	floatsChanged                   // a floating child came, went or changed
	childForgot                     // a child dropped memos that this box's own may rest on
	holdsFixed                      // there may be a fixed box inside
	counted                         // already counted as laid out in this pass
	knowsMinWidth
	knowsMaxWidth
	knowsRows
	widthRestsOnHeight // a box with an aspect ratio has had a part in its intrinsic widths
	askedAtHeight      // it has asked a child for a width at a height, so its own widths may rest on memos
	untouched          // it is a root, and nothing in it has been marked since its last layout began

	pending = stale | unplaced | nudged | floatsChanged | childForgot
)

// mark sets flags, and leaves a trail from the root for the next layout to follow.
func (b *Box) mark(f flags) {
	b.flags = b.flags&^untouched | f
	for ; b.parent != nil && b.flags&listed == 0; b = b.parent {
		b.flags |= listed
		for c := b.leaf(); c != nil; c = c.Parent {
			c.Summary.finished = false
		}
	}
	b.flags &^= untouched
}

// onlyNudged reports whether two styles differ in nothing but a relative offset in cells.
func onlyNudged(old, s *Style) bool {
	if old.Inset == s.Inset || !old.nudges() || !s.nudges() {
		return false
	}
	rest := *s
	rest.Inset = old.Inset
	return rest.Equal(old)
}

// onlyInside reports whether two styles differ in nothing that a parent reads.
func onlyInside(old, s *Style) bool {
	rest := *s
	rest.RowGap, rest.ColumnGap, rest.Grid = old.RowGap, old.ColumnGap, old.Grid
	rest.JustifyContent, rest.AlignContent = old.JustifyContent, old.AlignContent
	rest.JustifyItems, rest.AlignItems = old.JustifyItems, old.AlignItems
	return rest.Equal(old)
}

// revalidate makes the memos in b's subtree true again, from the leaves up. It reports whether
// any answer that b gave its parent has changed; if none has, the change goes no further.
func (e *Engine) revalidate(b *Box) bool {
	e.visited++
	if b.Style().Display == DisplayNone {
		return false
	}
	switch {
	case b.content != nil:
	case b.chunks() != nil:
		e.revalidateChunk(b.chunks())
	default:
		e.revalidateChildren(b.allChildren())
	}
	switch {
	case b.flags&stale != 0:
		b.flags &^= stale
		changed := !e.answersHold(b)
		if changed || b.content == nil {
			b.flags |= unplaced
		}
		return changed
	case b.flags&floatsChanged != 0:
		return !e.floatingAnswersHold(b)
	}
	return false
}

func (e *Engine) revalidateChunk(c *childChunk) {
	if c.Summary.finished {
		return
	}
	if c.Parts == nil {
		e.revalidateChildren(membersOf(c))
	}
	for _, part := range c.Parts {
		e.revalidateChunk(part)
	}
}

func (e *Engine) revalidateChildren(children siblings) {
	for child := children.first; child != children.end; child = child.next {
		if child.flags&listed == 0 {
			continue
		}
		changed, parent := e.revalidate(child), child.parent
		switch {
		case child.Style().floats():
			parent.flags |= floatsChanged
		case changed:
			child.outdateChunks()
			parent.flags |= stale
		case child.flags&nudged != 0 && parent.watchesOverflow():
			parent.flags |= stale
		}
	}
}
