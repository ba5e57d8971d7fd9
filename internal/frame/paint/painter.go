// Package paint keeps a grid of cells equal to an element tree, by painting only
// the tree's damage.
package paint

import (
	"image"
	"slices"

	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/frame/damage"
	"github.com/blocktui/blocktui/internal/frame/element"
)

// Painter paints the frames of one tree, which must have no other painter.
type Painter struct {
	// FullRepaint paints every cell of every frame. It is for measuring what damage saves.
	FullRepaint bool
	// Monochrome keeps highlights reversed whatever ::selection says, for a screen that would not show its colours.
	Monochrome bool

	tree     *element.Tree
	frame    cell.Frame
	canvas   canvas
	overlay  overlay
	rewriter rewriter
	painted  int

	areas []image.Rectangle // scratch
	open  [2][]int          // scratch
}

// New returns a painter for the tree.
func New(tree *element.Tree) *Painter {
	return &Painter{tree: tree, frame: cell.Frame{Grid: cell.NewGrid(0, 0)}}
}

// Painted returns the number of cells that the last Paint painted.
func (p *Painter) Painted() int { return p.painted }

// Paint returns the frame of the tree, which must not have changed since its last Layout.
func (p *Painter) Paint() *cell.Frame {
	frame := &p.frame
	var damaged *damage.Set
	frame.Shifts, damaged = p.tree.TakeDamage(frame.Shifts[:0])
	screen := image.Rectangle{Max: p.tree.Size()}
	if frame.Grid.Bounds().Max != screen.Max {
		frame.Grid.Reset(screen.Max.X, screen.Max.Y)
		p.overlay.resize(screen.Max)
		p.rewriter.resize(screen.Max)
		damaged.Add(screen)
	}
	if p.FullRepaint {
		damaged.Add(screen)
	}
	if damaged.Full() {
		frame.Shifts = frame.Shifts[:0]
	}
	for _, shift := range frame.Shifts {
		frame.Grid.Shift(shift)
	}
	p.rewriter.forget(frame.Shifts, damaged)
	p.rewriter.collect(p.tree, damaged, !p.overlay.inUse())
	p.overlay.update(frame.Shifts, damaged)
	if p.tree.StylesSelection() { // a highlight's colours are those of the box under it, which may move and paint nothing
		addSpans(damaged, p.overlay.spans)
	}
	p.canvas.begin(frame.Grid, p.tree)

	p.painted = 0
	frame.Damage = damaged.AppendSpans(frame.Damage[:0])
	widened := false
	for _, area := range p.joinSpans(frame.Damage) {
		p.paintArea(area)
		widened = p.mendCutRows(area, damaged) || widened
	}
	swapped := p.rewriter.swap(frame.Grid, damaged)
	p.painted += swapped
	if widened || swapped > 0 {
		frame.Damage = damaged.AppendSpans(frame.Damage[:0])
	}
	damaged.Clear()
	frame.Cursor, frame.ShowCursor = p.tree.Caret()
	frame.CursorShape = p.tree.CaretShape()
	return frame
}

// joinSpans stacks equal spans of neighbouring rows into rectangles, so that the
// tree is searched once for each.
func (p *Painter) joinSpans(spans []cell.Span) []image.Rectangle {
	areas := p.areas[:0]
	above, here := p.open[0][:0], p.open[1][:0] // the areas that reach the last row, and this one
	next := 0
	for i, span := range spans {
		if i > 0 && span.Y != spans[i-1].Y {
			above, here, next = here, above[:0], 0
		}
		for next < len(above) && areas[above[next]].Min.X < span.Start {
			next++
		}
		if next < len(above) {
			if area := &areas[above[next]]; area.Min.X == span.Start && area.Max == image.Pt(span.End, span.Y) {
				area.Max.Y++
				here = append(here, above[next])
				continue
			}
		}
		here = append(here, len(areas))
		areas = append(areas, image.Rect(span.Start, span.Y, span.End, span.Y+1))
	}
	p.areas, p.open = areas, [2][]int{above, here}
	return areas
}

func (p *Painter) paintArea(area image.Rectangle) {
	p.painted += area.Dx() * area.Dy()
	c := &p.canvas
	c.setArea(area)
	items := p.tree.Stack(area)
	c.drawScreen(items)
	if !p.tree.StylesSelection() || p.Monochrome {
		items = nil
	}
	p.overlay.draw(c, items)
	c.pairHalves()
}

// mendCutRows paints again, wider, each row in which an edge of area cut a wide
// cluster: whether that shows depends on both of its cells. It reports whether there was one.
func (p *Painter) mendCutRows(area image.Rectangle, damaged *damage.Set) (mended bool) {
	c := &p.canvas
	for y := area.Min.Y; y < area.Max.Y; y++ {
		row := image.Rect(area.Min.X, y, area.Max.X, y+1)
		// The step grows, as layers of wide text can be out of line at every column.
		for step := 1; c.cuts[y] != 0; step *= 2 {
			if c.cuts[y]&cutLeft != 0 {
				row.Min.X = max(row.Min.X-step, 0)
			}
			if c.cuts[y]&cutRight != 0 {
				row.Max.X = min(row.Max.X+step, c.grid.Bounds().Max.X)
			}
			c.cuts[y], mended = 0, true
			damaged.Add(row)
			p.paintArea(row)
		}
	}
	return mended
}

// Highlight draws the spans reversed over every frame from the next on, in place of the last ones.
func (p *Painter) Highlight(spans []cell.Span) {
	if !slices.Equal(spans, p.overlay.spans) {
		p.overlay.spans, p.overlay.spansChanged = append(p.overlay.spans[:0], spans...), true
	}
}

// Flash turns on or off the tinting of the cells that each frame repaints.
func (p *Painter) Flash(on bool) {
	p.overlay.flash = on
	if !on {
		p.ClearFlash()
	}
}

// ClearFlash takes the tint off in the next frame, from all cells but those that change in it.
func (p *Painter) ClearFlash() { p.overlay.clearTint = true }

// Flashing reports whether any cell of the last frame is tinted, so that a ClearFlash is due.
func (p *Painter) Flashing() bool { return p.overlay.tinting }
