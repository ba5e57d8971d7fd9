package paint

import (
	"image"

	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/frame/damage"
	"github.com/blocktui/blocktui/internal/frame/element"
)

// A rewriter spares the commonest change, other characters in a text of the same size,
// the search for all that lies under and over it. It swaps the glyphs in the grid.
type rewriter struct {
	// sole is the cells that were found to show one text and nothing over it, and have not been damaged since.
	sole    damage.Set
	pending []element.Rewrite
}

// forget follows whatever else changes in a frame.
func (r *rewriter) forget(shifts []cell.Shift, damaged *damage.Set) {
	for _, shift := range shifts {
		r.sole.Remove(shift.Area) // what the scrolling box hides has not moved with it
	}
	r.sole.Subtract(damaged)
}

// collect takes the tree's rewrites. It turns into damage those that cannot be swapped in, or all unless maySwap.
func (r *rewriter) collect(tree *element.Tree, damaged *damage.Set, maySwap bool) {
	all := tree.TakeRewrites(r.pending[:0])
	r.pending = all[:0]
	for _, rewrite := range all {
		switch {
		case damaged.Missing(rewrite.Cells) == 0:
		case maySwap && rewrite.Glyphs != "" && r.isSole(tree, rewrite):
			r.pending = append(r.pending, rewrite)
		default:
			damaged.Add(rewrite.Cells)
		}
	}
	clear(all[len(r.pending):])
}

func (r *rewriter) isSole(tree *element.Tree, rewrite element.Rewrite) bool {
	if r.sole.Missing(rewrite.Cells) == 0 {
		return true
	}
	cells, sole := tree.SoleText(rewrite.Element)
	if sole {
		r.sole.Add(cells)
	}
	return sole
}

// swap follows the painting of the damage, and adds its cells to that. It returns how many are new there.
func (r *rewriter) swap(grid *cell.Grid, damaged *damage.Set) (swapped int) {
	for _, rewrite := range r.pending {
		corner := rewrite.Cells.Min
		row := grid.Row(corner.Y)[corner.X:rewrite.Cells.Max.X]
		for i := range row {
			row[i].Text = rewrite.Glyphs[i : i+1]
		}
		swapped += damaged.Missing(rewrite.Cells)
		damaged.Add(rewrite.Cells)
	}
	clear(r.pending)
	return swapped
}

func (r *rewriter) resize(size image.Point) { r.sole.Resize(size) }
