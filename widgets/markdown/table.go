package markdown

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/rivo/uniseg"
	gfm "github.com/yuin/goldmark/extension/ast"

	"github.com/blocktui/blocktui/tui"
)

const (
	// leastColumn is how narrow a table's column may get. Past that the table scrolls sideways.
	leastColumn = 8
	columnGap   = 2
	// openRows is how many rows at the end of a table are expected to change.
	openRows = 2
	// unknownRoom stands for the room of a table that has not been laid out.
	unknownRoom = math.MaxInt32
)

// A grid is the columns of a table. The cells of a column get the same flex sizes, so that they stay in line as they shrink.
type grid struct {
	columns []column
	settled []column // of the first rows only
	counted int      // those rows
	rooms   []int    // where the cells wrapped when the rows were measured; nil if none did

	folded  []tui.Range // the columns of each band, if it is printed in several
	element tui.Element
	listed  bool // among the view's tables
}

type column struct {
	width int
	word  int // the width of its longest
	least int
}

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
	room := v.roomOf(table)
	for x, c := range columns {
		columns[x].least = min(c.width, leastColumn)
		if c.word <= room { // a longer one is broken, whatever the others give up
			columns[x].least = max(columns[x].least, c.word)
		}
		if v.ctx.Printing() {
			columns[x].least = min(columns[x].least, room)
		}
	}
	before, wasFolded := g.columns, g.folded
	g.columns, g.folded = columns, nil
	if v.ctx.Printing() && g.leastWidth() > room {
		g.folded = g.bands(room)
	}
	if !slices.Equal(columns, before) || !slices.Equal(g.folded, wasFolded) {
		table.unmount()
		place{block: table}.rebuild()
	}
}

func (v *view) widen(columns []column, row *block) []column {
	for x, cell := range row.children {
		if x == len(columns) {
			columns = append(columns, column{})
		}
		c, text := &columns[x], v.document.textOf(cell)
		width := v.ruler.Width(text)
		c.width = max(c.width, width)
		if width > max(c.word, leastColumn) {
			c.word = max(c.word, v.longestWord(text))
		}
	}
	return columns
}

// longestWord returns the width of the widest piece of text in which a line cannot break.
func (v *view) longestWord(text string) (width int) {
	for state := -1; text != ""; {
		var word string
		word, text, _, state = uniseg.FirstLineSegmentInString(text, state)
		width = max(width, v.ruler.Width(strings.TrimRight(word, " \n")))
	}
	return width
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
		_, height := v.measureText(cell, room)
		row.height = max(row.height, height)
	}
	row.height += v.restyle(row, row.parent.style).extra
}

func (v *view) buildTable(table *block, window span) *tui.Tag {
	v.sizeColumns(table)
	g := table.detail.grid
	if !g.listed {
		g.listed = true
		v.tables = append(v.tables, table)
	}
	if g.folded != nil {
		return v.buildBands(table).Role("table").Ref(&g.element)
	}
	return v.buildChildren(table, window).Role("table").Ref(&g.element)
}

// buildCells returns a row of some columns.
func (v *view) buildCells(row *block, columns tui.Range) *tui.Tag {
	var cells []tui.Node
	for x := columns.Start; x < min(columns.End, len(row.children)); x++ {
		c, cell := row.parent.detail.grid.columns[x], row.children[x]
		size := fmt.Sprintf("width: %d; min-width: %d", c.width, c.least)
		cells = append(cells, v.buildText(cell).Class("md-cell md-"+gfm.Alignment(cell.variant).String()).Style(size))
	}
	return tui.Box(cells...)
}
