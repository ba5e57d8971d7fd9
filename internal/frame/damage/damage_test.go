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

func mark(grid *cell.Grid, r image.Rectangle, attr cell.Attr) (changed int) {
	r = r.Intersect(grid.Bounds())
	for i := range r.Dx() * r.Dy() {
		style := &grid.Row(r.Min.Y + i/r.Dx())[r.Min.X+i%r.Dx()].Style
		if style.Attr != attr {
			style.Attr = attr
			changed++
		}
	}
	return changed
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
			switch random.IntN(8) {
			case 0:
				set.Clear()
				grid = cell.NewGrid(size.X, size.Y)
			case 1, 2:
				shift := cell.Shift{Area: r, Lines: random.IntN(7) - 3}
				if shift.Lines != 0 {
					set.Shift(shift)
					grid.Shift(shift)
				}
			case 3:
				set.Remove(r)
				mark(grid, r, 0)
			case 4:
				var other Set
				other.Resize(size)
				other.Add(r)
				set.Subtract(&other)
				mark(grid, r, 0)
			default:
				missing := set.Missing(r.Intersect(grid.Bounds()))
				set.Add(r)
				if added := mark(grid, r, cell.Bold); missing != added {
					t.Fatalf("%d cells of %v were missing, want %d", missing, r, added)
				}
			}
			if got, want := set.AppendSpans(nil), boldSpans(grid); !slices.Equal(got, want) {
				t.Fatalf("got %v, want %v", got, want)
			}
		}
	}
}
