package element

// ExactWidth returns the width of e's content box before rounding, or 0 if e has no box of its own.
func (e *Element) ExactWidth() float64 {
	if e.is(isInline) || !e.Displayed() {
		return 0
	}
	return e.box.ExactWidth()
}
