package layout

type flags uint16

const (
	listed        flags = 1 << iota // in the parent's list of dirty children
	stale                           // the memos may be wrong
	unplaced                        // the children must be placed again
	nudged                          // the relative offset changed
	floatsChanged                   // a floating child came, went or changed
	floatsShrank                    // extra.floatingReach may be too large
	childForgot                     // a child dropped memos that this box's own may rest on
	holdsFixed                      // there may be a fixed box inside
	counted                         // already counted as laid out in this pass
	knowsMinWidth
	knowsMaxWidth

	pending = stale | unplaced | nudged | floatsChanged | floatsShrank | childForgot
)

// mark sets flags, and leaves a trail from the root for the next layout to follow.
func (b *Box) mark(f flags) {
	b.flags |= f
	for ; b.parent != nil && b.flags&listed == 0; b = b.parent {
		b.flags |= listed
		b.nextDirty = b.parent.firstDirty
		if b.nextDirty != nil {
			b.nextDirty.prevDirty = b
		}
		b.parent.firstDirty = b
	}
}

func (b *Box) leaveDirtyList() {
	if b.flags&listed == 0 {
		return
	}
	if b.prevDirty != nil {
		b.prevDirty.nextDirty = b.nextDirty
	} else {
		b.parent.firstDirty = b.nextDirty
	}
	if b.nextDirty != nil {
		b.nextDirty.prevDirty = b.prevDirty
	}
	b.prevDirty, b.nextDirty = nil, nil
	b.flags &^= listed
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
	if b.content == nil {
		for child := b.firstDirty; child != nil; child = child.nextDirty {
			changed := e.revalidate(child)
			switch {
			case child.Style().floats():
				b.flags |= floatsChanged
			case changed, child.flags&nudged != 0 && b.watchesOverflow():
				b.flags |= stale
			}
		}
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
