package damage

import (
	"image"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/blocktui/blocktui/internal/frame/cell"
)

// The model is a grid in which a bold cell is in the set.
func boldSpans(grid *cell.Grid) (spans []cell.Span) {
	for y := range grid.Bounds().Dy() {
		row := grid.Row(y)
		for x, c := range row {
			switch {
			case c.Style.Attr == 0:
			case x > 0 && row[x-1].Style.Attr != 0:
				spans[len(spans)-1].End++
			default:
				spans = append(spans, cell.Span{Y: y, Start: x, End: x + 1})
			}
		}
	}
	return spans
}

func TestSetAgreesWithAGrid(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	var set Set
	for range 300 {
		size := image.Pt(random.IntN(200), random.IntN(8))
		set.Resize(size)
		grid := cell.NewGrid(size.X, size.Y)
		for range 12 {
			r := image.Rect(random.IntN(260)-30, random.IntN(12)-2, random.IntN(260)-30, random.IntN(12)-2)
			switch random.IntN(6) {
			case 0:
				set.Clear()
				grid = cell.NewGrid(size.X, size.Y)
			case 1, 2:
				shift := cell.Shift{Area: r, Lines: random.IntN(7) - 3}
				if shift.Lines != 0 {
					set.Shift(shift)
					grid.Shift(shift)
				}
			default:
				set.Add(r)
				r = r.Intersect(grid.Bounds())
				for i := range r.Dx() * r.Dy() {
					grid.Row(r.Min.Y + i/r.Dx())[r.Min.X+i%r.Dx()].Style.Attr = cell.Bold
				}
			}
			if got, want := set.AppendSpans(nil), boldSpans(grid); !slices.Equal(got, want) {
				t.Fatalf("got %v, want %v", got, want)
			}
		}
	}
}
