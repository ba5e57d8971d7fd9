package column

import "github.com/blocktui/blocktui/tui"

// wheelLines is how far a notch scrolls an element.
const wheelLines = 3

// wheelTurn is what the wheel has asked for since the column last looked.
type wheelTurn struct {
	lines     int // in either direction
	overshoot int // past an end of the scroll range, where there are rows that it has no room for
}

// Following reports whether the view keeps to the end of the last row.
func (c *Column[R]) Following() bool { return c.following }

// AtStart reports whether the view is at the top of the first row.
func (c *Column[R]) AtStart() bool { return c.view.atStart }

// TopIndex returns the index of the row at the top of the view.
func (c *Column[R]) TopIndex() int { return c.place.index }

// Shows reports whether a line of a mounted row is in view.
func (c *Column[R]) Shows(row *Mounted[R], line int) bool {
	y := row.top.Get() + line - c.view.top
	return y >= 0 && y < c.Height()
}

// GoTo puts a line of a row at the top of the view, as far as the rows allow.
func (c *Column[R]) GoTo(index, line int) {
	c.readScroll()
	c.place, c.following = place{index, line}, false
	c.Arrange()
}

// Follow goes to the end, and stays there.
func (c *Column[R]) Follow() {
	c.readScroll()
	c.following = true
	c.Arrange()
}

// Hold stops following the end, and leaves the view where it is.
func (c *Column[R]) Hold() {
	c.pinPlace()
	c.following = false
}

// ScrollByKey answers virtual.VerticalKeys as a pager does.
func (c *Column[R]) ScrollByKey(e *tui.Event) {
	switch e.Binding {
	case "scroll:up":
		c.scrollBy(-1)
	case "scroll:down":
		c.scrollBy(1)
	case "scroll:page-up":
		c.ScrollPages(-1)
	case "scroll:page-down":
		c.ScrollPages(1)
	case "scroll:first":
		if !c.view.atStart {
			c.GoTo(0, 0)
		}
	case "scroll:last":
		c.Follow()
	}
}

// ScrollPages scrolls by the height of the view, less a line that stays in it.
func (c *Column[R]) ScrollPages(pages int) { c.scrollBy(pages * max(c.Height()-1, 1)) }

func (c *Column[R]) scrollBy(lines int) {
	c.Arrange()
	if lines < 0 && c.view.atStart || lines > 0 && c.view.atEnd {
		return
	}
	if c.following {
		c.place = place{c.count, -c.Height()}
	}
	c.pinPlace()
	c.GoTo(c.place.index, c.place.line+lines)
}

func (c *Column[R]) noteWheel(e *tui.Event) {
	lines := e.Delta.Y * wheelLines
	c.wheel.lines += max(lines, -lines)
	switch target := c.Top() + lines; {
	case target < 0 && !c.view.atStart:
		c.wheel.overshoot += target
	case target > c.MaxTop() && !c.view.atEnd:
		c.wheel.overshoot += target - c.MaxTop()
	}
}

// readScroll turns a scroll of the element, by whatever cause, into a place.
func (c *Column[R]) readScroll() {
	top := c.Top()
	if top == min(c.view.top, c.MaxTop()) || c.Height() == 0 {
		return
	}
	wheel := c.wheel
	c.wheel = wheelTurn{}
	c.view.top = top
	c.following = false
	nearest, distance := c.nearestRow(top)
	switch byWheel := wheel.lines > 0; {
	case top == 0 && !byWheel:
		c.place = place{}
	case top == c.MaxTop() && !byWheel:
		c.following = true
	case nearest != nil && distance <= c.Height()+wheel.lines:
		c.place = place{nearest.Index, top + wheel.overshoot - nearest.top.Get()}
	default:
		c.place = place{index: int(int64(c.count) * int64(top) / int64(max(c.MaxTop()+c.Height(), 1)))}
	}
}

func (c *Column[R]) nearestRow(line int) (nearest *Mounted[R], distance int) {
	for _, row := range c.Rows() {
		top := row.top.Get()
		away := max(top-line, line-(top+row.size.Height-1), 0)
		if row.measured() && (nearest == nil || away < distance) {
			nearest, distance = row, away
		}
	}
	return nearest, distance
}

// pinPlace makes the row at the top of the view the one that holds the place.
func (c *Column[R]) pinPlace() {
	for _, row := range c.view.run {
		if line := c.view.top - row.top.Get(); line < row.size.Height {
			c.place = place{row.Index, line}
			return
		}
	}
}

// endFrame takes what the user now sees as the place to hold. Before that, a new row's height may yet change.
func (c *Column[R]) endFrame() {
	c.wheel, c.resizing = wheelTurn{}, false
	if c.Height() > 0 || c.count == 0 {
		c.pinPlace()
		c.following = c.view.atEnd
	}
	c.markPlace()
}
