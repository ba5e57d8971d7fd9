package column

import "github.com/blocktui/blocktui/tui"

// rewrap is the reader's line before a run of resizes, so that the errors of each do not add up.
type rewrap[R any] struct {
	row          *Mounted[R]
	line, height int
	mark         tui.Bookmark
	now          int // the line at which the last resize left the view
}

// markPlace notes the words at the top of the view, unless only resizes have moved it since they were noted.
func (c *Column[R]) markPlace() {
	row, line := c.Row(c.place.index), c.place.line
	switch {
	case row == nil || line <= 0 || c.following:
		c.rewrap = rewrap[R]{}
	case !c.rewrap.holds(row, line):
		c.rewrap = rewrap[R]{row: row, line: line, height: row.size.Height, mark: row.element.Bookmark(line), now: line}
	}
}

func (r *rewrap[R]) holds(row *Mounted[R], line int) bool { return r.row == row && r.now == line }

// keepLine keeps the view on its text when the row at its top takes another width.
func (c *Column[R]) keepLine(row *Mounted[R], now RowSize) {
	// A row may lay itself out again once it knows its new width.
	c.resizing = c.resizing || now.Width != row.size.Width
	if !c.resizing || c.place.line <= 0 {
		c.rewrap = rewrap[R]{}
		return
	}
	if !c.rewrap.holds(row, c.place.line) {
		c.rewrap = rewrap[R]{row: row, line: c.place.line, height: row.size.Height}
	}
	line, ok := c.rewrap.mark.Line()
	if !ok {
		line = c.rewrap.line * now.Height / max(c.rewrap.height, 1)
	}
	c.place.line = max(min(line, now.Height-1), 0)
	c.rewrap.now = c.place.line
}
