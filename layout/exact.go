package layout

// ExactWidth returns the width of the content box before rounding. It leans a hair
// upwards, so that rounding it down gives [Box.WrapWidth] whatever the error of the sums.
func (b *Box) ExactWidth() float64 {
	return b.Style().interior(b.space(), b.gutters()).size[horizontal] + noise
}
