package markdown

import (
	"fmt"
	"slices"

	gfm "github.com/yuin/goldmark/extension/ast"

	"github.com/blocktui/blocktui/tui"
)

const (
	// leastColumn is how narrow a table's column may get. Past that the table scrolls sideways.
	leastColumn = 8
	columnGap   = 2
	// openRows is how many rows at the end of a table are expected to change.
	openRows = 2
)

// A grid is the columns of a table. The cells of a column get the same flex sizes, so that they stay in line as they shrink.
type grid struct {
	columns []column
	settled []column // of the first rows only
	counted int      // those rows
	rooms   []int    // where the cells wrapped when the rows were measured; nil if none did
}

type column struct{ width, least int }

func (g *grid) changedFrom(row int) {
	if row < g.counted {
		g.counted = 0
		g.settled = nil
	}
}

// sizeColumns brings the columns up to date, and drops the rows that were built for others.
func (v *view) sizeColumns(table *block) {
	g := table.detail.grid
	for ; g.counted < len(table.children)-openRows; g.counted++ {
		g.settled = v.widen(g.settled, table.children[g.counted])
	}
	columns := slices.Clone(g.settled)
	for _, row := range table.children[g.counted:] {
		columns = v.widen(columns, row)
	}
	if !slices.Equal(columns, g.columns) {
		g.columns = columns
		table.unmount()
	}
}

func (v *view) widen(columns []column, row *block) []column {
	for x, cell := range row.children {
		if x == len(columns) {
			columns = append(columns, column{})
		}
		width := max(columns[x].width, v.ruler.Width(v.document.inlineOf(cell).text))
		columns[x] = column{width, min(width, leastColumn)}
	}
	return columns
}

func (g *grid) sum(size func(column) int) int {
	total := columnGap * max(len(g.columns)-1, 0)
	for _, c := range g.columns {
		total += size(c)
	}
	return total
}

func (g *grid) naturalWidth() int { return g.sum(func(c column) int { return c.width }) }

func (g *grid) leastWidth() int { return g.sum(func(c column) int { return c.least }) }

// shrink returns where each column wraps, by flexbox's rule: all give up the same share, but none goes below its least.
func (g *grid) shrink(room float64) []int {
	if float64(g.naturalWidth()) <= room {
		return nil
	}
	share := 1.0
	for range len(g.columns) + 1 {
		free, flexible := room-float64(columnGap*(len(g.columns)-1)), 0.0
		for _, c := range g.columns {
			if share*float64(c.width) < float64(c.least) {
				free -= float64(c.least)
			} else {
				flexible += float64(c.width)
			}
		}
		if flexible == 0 || free/flexible >= share {
			break
		}
		share = free / flexible
	}
	rooms := make([]int, len(g.columns))
	for x, c := range g.columns {
		rooms[x] = max(int(share*float64(c.width)), c.least)
	}
	return rooms
}

func (v *view) measureTable(table *block) (width, height int32) {
	v.sizeColumns(table)
	g, room := table.detail.grid, table.style.width
	if rooms := g.shrink(room); !slices.Equal(rooms, g.rooms) {
		g.rooms = rooms
		table.placed = 0
	}
	_, height = v.placeChildren(table, func(row *block) { v.measureRow(row, g) })
	if float64(g.leastWidth()) > room {
		height++ // for the scrollbar
	}
	return int32(g.naturalWidth()), height
}

func (v *view) measureRow(row *block, g *grid) {
	v.measured++
	row.height = 0
	for x, cell := range row.children {
		room := g.columns[x].width
		if g.rooms != nil {
			room = g.rooms[x]
		}
		_, height := measureText(v.ruler, v.document.inlineOf(cell).text, float64(room))
		row.height = max(row.height, height)
	}
	row.height += v.restyle(row, row.parent.style).extra
}

func (v *view) buildTable(table *block, window span) *tui.Tag {
	v.sizeColumns(table)
	return v.buildChildren(table, window).Role("table")
}

func (v *view) buildRow(row *block) *tui.Tag {
	cells := make([]tui.Node, len(row.children))
	for x, cell := range row.children {
		c := row.parent.detail.grid.columns[x]
		cells[x] = v.buildText(cell).Class("md-cell md-" + gfm.Alignment(cell.variant).String()).
			Style(fmt.Sprintf("width: %d; min-width: %d", c.width, c.least))
	}
	return tui.Box(cells...)
}
