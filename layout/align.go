package layout

func (al Align) keyword() Align { return al &^ AlignSafe }

// or returns the parent's *-items value where a *-self value is auto.
func (al Align) or(items Align) Align {
	if al == AlignAuto {
		return items
	}
	return al
}

// offset returns the part of the free space that goes left of or above what is aligned.
// If reversed, flex-start is at the right or the bottom.
func (al Align) offset(a axis, free float64, reversed bool) float64 {
	if al&AlignSafe != 0 && free < 0 {
		return 0
	}
	atEnd := reversed
	switch al.keyword() {
	case AlignCenter, AlignSpaceAround, AlignSpaceEvenly:
		return free / 2
	case AlignStart, AlignLeft, AlignBaseline:
		atEnd = false
	case AlignEnd:
		atEnd = true
	case AlignRight:
		atEnd = a == horizontal
	case AlignFlexEnd:
		atEnd = !reversed
	}
	if atEnd {
		return free
	}
	return 0
}

// distribute shares free space around n subjects (CSS Align §5.1). It returns the space left of or
// above them all, and that between each two.
func (al Align) distribute(a axis, free float64, n int, reversed bool) (before, between float64) {
	share := max(free, 0) // the even spreads fall back to safe alignments
	switch al.keyword() {
	case AlignSpaceBetween:
		if n > 1 && free > 0 {
			return 0, free / float64(n-1)
		}
	case AlignSpaceAround:
		between = share / float64(max(n, 1))
		return between / 2, between
	case AlignSpaceEvenly:
		between = share / float64(n+1)
		return between, between
	}
	return al.offset(a, free, reversed), 0
}
