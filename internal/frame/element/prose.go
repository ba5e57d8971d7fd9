package element

import "image"

// SoftBreak is the end of a row whose text goes on at the start of the next.
type SoftBreak struct {
	Width  int // of the text on this row
	Spaces int // that the break stands for
}

// SoftBreaks returns, by row, where texts that start at the frame's left edge have been wrapped.
func (t *Tree) SoftBreaks() map[int]SoftBreak {
	breaks := map[int]SoftBreak{}
	for e, bounds := range t.Boxes() {
		if !e.is(holdsText) || !e.Shown() || e.clips() || bounds.Empty() {
			continue
		}
		visible, top := e.VisibleBounds(), e.lines().Min.Y
		count, _ := e.lineCount()
		for y := top; y < top+count-1; y++ {
			line, next, row := e.LineAt(y), e.LineAt(y+1), bounds.Min.Y+y
			atEdge := bounds.Min.X+line.X == 0 && bounds.Min.X+next.X == 0
			whole := image.Rect(0, row, max(line.Width, next.Width), row+2).In(visible)
			if spaces, soft := line.SoftBreak(); soft && atEdge && whole {
				breaks[row] = SoftBreak{line.Width, spaces}
			}
		}
	}
	return breaks
}

// SetFitHeight changes [Options.FitHeight] for the next Layout.
func (t *Tree) SetFitHeight(fit bool) { t.options.FitHeight = fit }
