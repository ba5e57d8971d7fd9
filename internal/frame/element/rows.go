package element

// HasParagraph reports whether e is a text with a box of its own, and not a part of another's.
func (e *Element) HasParagraph() bool { return e.is(holdsText) && !e.is(isInline) }

// TextRows returns the rows that LineAt takes: from first up to end.
func (e *Element) TextRows() (first, end int) {
	if e.lines().Empty() {
		return 0, 0
	}
	scrolled := e.shownOffset().Y
	return e.lines().Min.Y - scrolled, e.lines().Max.Y - scrolled
}
