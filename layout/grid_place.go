package layout

import (
	"slices"
	"sort"

	"github.com/blocktui/blocktui/internal/reactive/splice"
)

// A placer runs the item placement algorithm (§8.5). Its words are those for grid-auto-flow: row;
// for column flow the axes swap.
type placer struct {
	*occupancy
	across, down axis
	dense        bool
	columns      int32
	// lastRow bounds the implicit grid. Each item may add a row to the limit, so that a long list is not cut short.
	lastRow int32
}

// unplacedLine, as the start of an item's span, says that only its length is known.
const unplacedLine = -4 * MaxTracks

func (s span) open() bool { return s.start == unplacedLine }

// at returns a span of the same length that starts at start.
func (s span) at(start int32) span { return span{start, start + s.len()} }

// placeItems gives each item its area, in lines counted from the first implicit one, and
// returns the number of tracks on each axis.
func (g *grid) placeItems() (counts [2]int32) {
	g.resolveLines()
	options := g.style.grid()
	p := placer{occupancy: &g.cells, across: horizontal, down: vertical, dense: options.Dense}
	if options.FlowColumns {
		p.across, p.down = vertical, horizontal
	}
	p.lastRow = g.before[p.down] + MaxTracks + int32(len(g.items))
	p.reset()
	p.placeDefiniteItems(g.items)
	p.placeItemsLockedToRows(g.items, g.before[p.across]+MaxTracks)
	p.columns = g.countTracks(p.across)
	p.placeRemainingItems(g.items)
	counts[p.across], counts[p.down] = p.columns, g.countTracks(p.down)
	return counts
}

func (g *grid) resolveLines() {
	for _, a := range axes {
		for i := range g.items {
			it := &g.items[i]
			lines, definite := g.templates[a].resolve(pick(a, it.style.Column, it.style.Row))
			if definite {
				g.before[a] = max(g.before[a], -lines.start)
			} else {
				lines = lines.at(unplacedLine)
			}
			it.area[a] = lines
		}
		for i := range g.items {
			if area := &g.items[i].area[a]; !area.open() {
				*area = area.at(area.start + g.before[a])
			}
		}
	}
}

func (g *grid) countTracks(a axis) int32 {
	n := g.before[a] + int32(g.templates[a].count)
	for i := range g.items {
		area := g.items[i].area[a]
		n = max(n, area.end, area.len())
	}
	return n
}

func (p *placer) placeDefiniteItems(items []item) {
	for i := range items {
		if area := items[i].area; !area[p.down].open() && !area[p.across].open() {
			p.occupy(area[p.down], area[p.across])
		}
	}
}

func (p *placer) placeItemsLockedToRows(items []item, lastColumn int32) {
	for i := range items {
		rows, columns := items[i].area[p.down], &items[i].area[p.across]
		if rows.open() || !columns.open() {
			continue
		}
		key := shape{rows: span{rows.start, rows.start}}
		*columns = columns.at(p.firstFree(rows, columns.at(p.resume[key].column)))
		*columns = columns.at(min(columns.start, lastColumn-columns.len()))
		p.occupy(rows, *columns)
		if !p.dense {
			p.resume[key] = cursor{column: columns.end}
		}
	}
}

func (p *placer) placeRemainingItems(items []item) {
	var at cursor
	for i := range items {
		rows, columns := &items[i].area[p.down], &items[i].area[p.across]
		if !rows.open() {
			continue
		}
		// Cells only fill up, so a dense search need not go back before the last one for the same shape.
		key := shape{*rows, *columns}
		if p.dense {
			at = p.resume[key]
		}
		at = p.advance(at, *rows, *columns)
		*rows, *columns = rows.at(min(at.row, p.lastRow-rows.len())), columns.at(at.column)
		p.occupy(*rows, *columns)
		if p.dense {
			p.resume[key] = at
		}
	}
}

// advance moves the cursor to the next place where an item fits.
func (p *placer) advance(at cursor, rows, columns span) cursor {
	last := p.columns - columns.len()
	first := int32(0)
	if !columns.open() {
		if columns.start < at.column {
			at.row++
		}
		first, last, at.column = columns.start, columns.start, columns.start
	}
	for ; at.row+rows.len() <= p.lastRow; at = (cursor{at.row + 1, first}) {
		at.column = p.firstFree(rows.at(at.row), columns.at(at.column))
		if at.column <= last {
			return at
		}
	}
	return cursor{at.row, first}
}

type (
	cursor struct{ row, column int32 }
	shape  struct{ rows, columns span }
)

// An occupancy records the cells that items cover, as sorted runs for each row:
// a bitmap of the largest grid would be too big.
type occupancy struct {
	rows   [][]span
	resume map[shape]cursor
}

func (o *occupancy) reset() {
	for i := range o.rows {
		o.rows[i] = o.rows[i][:0]
	}
	o.rows = o.rows[:0]
	if o.resume == nil {
		o.resume = map[shape]cursor{}
	}
	clear(o.resume)
}

func (o *occupancy) occupy(rows, columns span) {
	if n := int(rows.end); n > len(o.rows) {
		o.rows = slices.Grow(o.rows, n-len(o.rows))[:n]
	}
	for row := rows.start; row < rows.end; row++ {
		runs, merged := o.rows[row], columns
		from := firstEndingAfter(runs, columns.start-1)
		to := from
		for ; to < len(runs) && runs[to].start <= columns.end; to++ {
			merged = span{min(merged.start, runs[to].start), max(merged.end, runs[to].end)}
		}
		o.rows[row] = splice.Replace(runs, from, to, merged)
	}
}

// firstFree returns the first column, from columns.start on, where all the cells would be free.
func (o *occupancy) firstFree(rows, columns span) int32 {
	for row := rows.start; row < min(rows.end, int32(len(o.rows))); row++ {
		runs := o.rows[row]
		if i := firstEndingAfter(runs, columns.start); i < len(runs) && runs[i].start < columns.end {
			columns = columns.at(runs[i].end)
			row = rows.start - 1
		}
	}
	return columns.start
}

func firstEndingAfter(runs []span, line int32) int {
	return sort.Search(len(runs), func(i int) bool { return runs[i].end > line })
}
