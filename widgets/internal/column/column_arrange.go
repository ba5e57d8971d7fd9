package column

import (
	"slices"

	"github.com/blocktui/blocktui/layout"
)

// heightSample is the heights of all rows that have been measured, from which the others are estimated.
type heightSample struct{ lines, rows int }

// estimate returns the lines that some rows may take. It is at least one for each, so that any can be scrolled to.
func (s heightSample) estimate(rows int) int {
	lines := max(int64(rows)*int64(s.lines)/int64(max(s.rows, 1)), int64(rows))
	return int(min(lines, layout.MaxCells/4)) // or the rows above and below would pass the tallest box
}

// run is neighbouring rows, with lines counted from the top of the row of the view's place.
type run[R any] struct {
	above, below []placedRow[R] // each in order of distance from that top
	first, end   int            // indexes
	top, bottom  int
	view         int // the line at the top of the view
	unmeasured   int
}

type placedRow[R any] struct {
	*Mounted[R]
	line int
}

// Arrange mounts and places the rows that the view needs, as far as their heights are known.
func (c *Column[R]) Arrange() {
	c.readScroll()
	if c.count == 0 || c.Height() == 0 {
		if len(c.Rows()) == 0 {
			c.SetExtent(0, c.count) // a parent that fits its content needs this to give any room
			c.view = columnView[R]{atStart: true, atEnd: c.count == 0 || c.following}
		}
		return
	}
	known := c.heights.rows
	c.readHeights()
	if c.heights.rows > known {
		c.passes++
	}
	r := c.cover()
	slices.Reverse(r.above)
	rows := slices.Concat(r.above, r.below)
	origin, isSteady := c.chooseOrigin(&r, rows)
	c.view.atStart = r.first == 0 && r.view <= r.top
	c.view.atEnd = r.end == c.count && r.view+c.Height() >= r.bottom

	// A guess moves nothing that is on the screen, which would then be painted twice.
	isGuess := r.unmeasured > 0 && isSteady
	mounted := make([]*Mounted[R], len(rows))
	for i, row := range rows {
		if !isGuess || !row.placed {
			row.top.Set(origin + row.line)
		}
		row.placed = true
		mounted[i] = row.Mounted
	}
	if !isGuess {
		c.scrollToRun(&r, origin)
	}
	c.keepMounted(&r, mounted)
	if r.unmeasured > 0 {
		c.view.run = nil
		return
	}
	c.view.run = mounted
	c.passes = 0
	c.owner.Arranged()
}

func (c *Column[R]) scrollToRun(r *run[R], origin int) {
	extent := origin + r.bottom
	if r.end < c.count {
		extent += max(c.heights.estimate(c.count-r.end), c.Height()) // see chooseOrigin
	}
	c.SetExtent(0, max(extent, c.placeFocused(r, origin)))
	c.view.top = origin + r.view
	if c.view.top != c.Top() {
		c.ScrollTo(c.view.top)
	}
}

func (c *Column[R]) readHeights() {
	for _, row := range c.Rows() {
		size := row.element.Size()
		now := RowSize{size.X, size.Y}
		if now.Width == 0 || now == row.size {
			continue
		}
		if !row.measured() {
			c.heights.rows++
		}
		c.heights.lines += now.Height - row.size.Height
		if row.measured() && row.Index == c.place.index && !c.following {
			c.keepLine(row, now)
		}
		row.size = now
	}
}

// cover returns the rows from the view's place to both edges of the view, which it keeps within the list.
func (c *Column[R]) cover() (r run[R]) {
	height, padding := c.Height(), c.Element.Padding() // rows show in the padding as they scroll
	r.first, r.view = min(c.place.index, c.count), c.place.line
	if c.following {
		r.first, r.view = c.count, -height
	}
	r.end = r.first
	growDown := func() {
		for r.end < c.count && (r.bottom < r.view+height+padding.Bottom || len(r.below) == 0) {
			row, lines := c.take(&r, r.end)
			r.below = append(r.below, placedRow[R]{row, r.bottom})
			r.end, r.bottom = r.end+1, r.bottom+lines
		}
	}
	growDown()
	r.view = min(r.view, r.bottom-height)
	for r.first > 0 && r.top > r.view-padding.Top {
		row, lines := c.take(&r, r.first-1)
		r.first, r.top = r.first-1, r.top-lines
		r.above = append(r.above, placedRow[R]{row, r.top})
	}
	r.view = max(r.view, r.top)
	growDown()
	return r
}

// take returns the row at an index, new if need be, and the lines to count for it.
func (c *Column[R]) take(r *run[R], index int) (row *Mounted[R], lines int) {
	row = c.Row(index)
	if row == nil {
		row = c.newRow(index)
	}
	if row.measured() {
		return row, row.size.Height
	}
	r.unmeasured++
	// Each pass that falls short doubles the rows that the next mounts, even if they take no room.
	const patientPasses = 6
	if extra := c.passes - patientPasses; extra > 0 && r.unmeasured < c.Height()<<min(extra, 20) {
		return row, 0
	}
	guess := c.Height() / 3
	if c.heights.rows > 0 {
		guess = min(guess, c.heights.estimate(1))
	}
	return row, max(guess>>max(c.passes-1, 0), 1)
}

// chooseOrigin returns the line of the content at which the run's line 0 goes. Rows stay where they are, so
// that a scroll moves cells, until the room above them is too far from what the rows before them may take.
func (c *Column[R]) chooseOrigin(r *run[R], rows []placedRow[R]) (origin int, isSteady bool) {
	least := c.Height() // or a short step would get to the end of the room, and be taken for a jump to the first row
	if c.focused != nil && c.focused.Index < r.first {
		least += c.focused.size.Height
	}
	wanted := max(c.heights.estimate(r.first), least)
	slack := wanted/4 + c.Height()
	if r.first == 0 {
		least, wanted, slack = 0, 0, 0
	}
	if i := slices.IndexFunc(rows, func(row placedRow[R]) bool { return row.placed }); i >= 0 {
		origin = rows[i].top.Get() - rows[i].line
		room := origin + r.top
		if room >= least && max(room-wanted, wanted-room) <= slack {
			return origin, true
		}
	}
	return wanted - r.top, false
}

// placeFocused puts the focused row about where it belongs, if it is outside the run, and returns its bottom.
func (c *Column[R]) placeFocused(r *run[R], origin int) (bottom int) {
	row := c.focused
	switch {
	case row == nil:
		return 0
	case row.Index < r.first:
		room := origin + r.top - row.size.Height
		row.top.Set(int(int64(room) * int64(row.Index) / int64(r.first)))
	case row.Index >= r.end:
		row.top.Set(origin + r.bottom + c.heights.estimate(row.Index-r.end))
	}
	return row.top.Get() + row.size.Height
}

// keepMounted drops the rows outside the run, unless a guessed height may be what pushed them out.
func (c *Column[R]) keepMounted(r *run[R], inRun []*Mounted[R]) {
	rows := slices.Clone(inRun)
	for _, row := range c.Rows() {
		isOutside := row.Index < r.first || row.Index >= r.end
		if isOutside && (r.unmeasured > 0 || row == c.focused) {
			rows = append(rows, row)
		}
	}
	c.show(rows)
}
