package widgets

import (
	"image"
	"math"

	"github.com/blocktui/blocktui/tui"
)

// Sparkline draws values as columns with no axes. It is one row tall unless it is
// styled taller. NaN is a gap, and where values share a column their peak shows.
type Sparkline struct {
	Values   []float64
	Min, Max float64 // a fixed range, if Min < Max; the default holds zero and all that is drawn
	Tail     bool    // gives each value one column, the last at the right, and leaves out those that do not fit
	Label    string  // for a screen reader

	frame tui.Element
	ruler tui.Ruler
}

// Setup is called by the app.
func (s *Sparkline) Setup(ctx *tui.Context) { s.ruler = ctx.Ruler() }

// Render implements [tui.Node].
func (s *Sparkline) Render() tui.Node {
	p := newPicture(&s.frame, s.ruler)
	cell := s.ruler.Width("█")
	columns := s.columns(p.size.X / cell)
	scale, fixed := fixedScale(s.Min, s.Max)
	if !fixed {
		scale = pictureScale{}
		for _, v := range columns {
			scale.include(v)
		}
	}
	left := p.size.X - len(columns)*cell
	for x, v := range columns {
		if math.IsNaN(v) {
			continue
		}
		eighths := 1 + scale.place(v, 8*p.size.Y-1) // the least value still shows, unlike a gap
		for row := range (eighths + 7) / 8 {
			p.write(left+x*cell, p.size.Y-1-row, blockAt(&blocksRising, eighths, row), "")
		}
	}
	return p.in(&s.frame, image.Pt(20, 1)).Class("sparkline").Role("img").Label(s.Label).Value(pictureLatest(s.Values, nil))
}

// columns returns a value for each of at most width columns.
func (s *Sparkline) columns(width int) []float64 {
	if s.Tail || len(s.Values) == 0 {
		return s.Values[max(len(s.Values)-width, 0):]
	}
	columns := make([]float64, width)
	for x := range columns {
		columns[x] = s.Values[picturePeak(len(s.Values), x, width, func(i int) float64 { return s.Values[i] })]
	}
	return columns
}

// Styles returns the widget's stylesheet.
func (*Sparkline) Styles() string { return pictureStyles(`.sparkline { color: var(--primary) }`) }
