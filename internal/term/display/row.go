package display

import (
	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/term/ansi"
)

// alike ignores what cannot be seen: the colour and weight of a space.
func alike(a, b *cell.Cell) bool {
	if !sameGlyph(a.Text, b.Text) || a.Tile != b.Tile {
		return false
	}
	return a.Style == b.Style && a.Width == b.Width ||
		a.Text == " " && a.Style.Bg == b.Style.Bg && !ansi.ShowsOnBlank(a.Style) && !ansi.ShowsOnBlank(b.Style)
}

// sameGlyph is == with no call for ASCII.
func sameGlyph(a, b string) bool {
	if len(a) == 1 && len(b) == 1 {
		return a[0] == b[0]
	}
	return a == b
}

// paint makes row y of the terminal match row between two columns.
func (d *Display) paint(y int, row []cell.Cell, start, end int) {
	shown := d.shown.Row(y)
	start, end = max(start, 0), min(end, len(row))
	if start > 0 && start < end && row[start].Width == 0 {
		start--
	}
	if d.inline {
		d.noteLength(y, row)
		if d.trim(y, row, end) {
			return
		}
	}
	var (
		covered int // a disputed cluster may have drawn over the cells before this column
		spaces  int // the blanks before this column are not worth erasing
	)
	for x := start; x < max(end, covered); {
		c := &row[x]
		switch {
		case x >= covered && alike(c, &shown[x]):
			x++
		case x >= max(covered, spaces) && mayStartRun(row, x) && d.erasable(c):
			x, spaces = d.eraseBlanks(y, row, x, end)
		default:
			covered = max(covered, min(x+d.put(y, row, x), len(row)))
			x += max(int(c.Width), 1)
			if x >= covered && x < end && row[x].Style != c.Style {
				x = d.putRecolored(y, row, x, end)
			}
		}
	}
}

// put writes one cluster, and returns how many cells it may really have covered if that is in doubt.
func (d *Display) put(y int, row []cell.Cell, x int) (reach int) {
	c, shown := &row[x], d.shown.Row(y)
	end := min(x+max(int(c.Width), 1), len(row))
	if !alike(c, &shown[x]) {
		d.changed += end - x
	}
	if d.pictures.showing > 0 {
		d.pictures.cover(shown[x:end])
	}
	copy(shown[x:end], row[x:end])
	if c.Tile.Picture != 0 {
		c = d.takeTile(y, x)
	}
	if int(c.Width) != end-x { // half of a cluster
		blank := cell.Blank(c.Style)
		c = &blank
	}
	d.advanceTo(y, x)
	if !d.pen.Suits(c) {
		d.out = d.pen.Set(d.out, c.Style)
	}
	reach, disputed := d.pen.Profile.Disputed(c)
	if disputed && c.Width == 2 {
		// Where it is drawn narrow, its second cell must not keep what was there.
		d.Send("  ")
		d.wroteUpTo(end)
		d.moveTo(x, y)
	}
	d.out = d.pen.Profile.AppendGlyph(d.out, c)
	d.wroteUpTo(end)
	if disputed {
		d.at.X = unknown
	}
	return reach
}

// putRecolored is a quick put for as many cells from x as need only other colours. It returns the first that needs more.
func (d *Display) putRecolored(y int, row []cell.Cell, x, end int) int {
	if d.at.X != x || d.at.Y != y || d.pictures.showing > 0 {
		return x
	}
	shown, start := d.shown.Row(y), x
	for ; x < end; x++ {
		c, was := &row[x], &shown[x]
		isBlank := c.Text == " "
		differs := c.Style.Bg != was.Style.Bg || !isBlank && c.Style.Fg != was.Style.Fg
		inRun := isBlank && (mayStartRun(row, x) || c.Style.Bg == row[x-1].Style.Bg)
		if !differs || inRun || !d.isPixel(c) {
			break
		}
		var ok bool
		d.out, ok = d.pen.Recolor(d.out, &c.Style)
		if !ok {
			break
		}
		d.out = append(d.out, c.Text...)
		*was = *c
	}
	d.changed += x - start
	d.wroteUpTo(x)
	return x
}

// isPixel reports whether a cell has one of the glyphs that colours are drawn with.
func (d *Display) isPixel(c *cell.Cell) bool {
	isHalfBlock := (c.Text == "▀" || c.Text == "▄") && !d.pen.Profile.ASCII
	return (c.Text == " " || isHalfBlock) && c.Width == 1 && c.Tile.Picture == 0
}

// wroteUpTo forgets the column at the right edge, where terminals leave the cursor differently.
func (d *Display) wroteUpTo(x int) {
	d.at.X = x
	if x >= d.size.X {
		d.at.X = unknown
	}
}

// advanceTo crosses a short gap by writing its cells again, if that beats a cursor move.
func (d *Display) advanceTo(y, x int) {
	const shortestMove = 3
	if from := d.at.X; d.at.Y == y && from != unknown && from < x && x-from <= shortestMove {
		start := len(d.out)
		gap := d.shown.Row(y)[from:x]
		for i := range gap {
			if c := &gap[i]; len(c.Text) == 1 && c.Tile.Picture == 0 && d.pen.Suits(c) {
				d.out = d.pen.Profile.AppendGlyph(d.out, c)
			}
		}
		if len(d.out)-start == len(gap) {
			d.at.X = x
		} else {
			d.out = d.out[:start]
		}
	}
	d.moveTo(x, y)
}

// mayStartRun is false of a cell whose neighbour has another background, as in a heat map. It is never worth erasing.
func mayStartRun(row []cell.Cell, x int) bool {
	return x+1 == len(row) || row[x+1].Style.Bg == row[x].Style.Bg
}

// erasable reports whether erasing leaves a cell that looks like c. Inline rows
// are never erased in colour, since terminals disagree on how such cells reflow.
// Nor do they all erase a sixel along with its cells.
func (d *Display) erasable(c *cell.Cell) bool {
	if c.Text != " " || c.Tile.Picture != 0 || d.pictures.showing > 0 {
		return false
	}
	style := d.pen.Reduce(c.Style)
	return !ansi.ShowsOnBlank(style) && (style.Bg == 0 || d.pen.Profile.ColorErase && !d.inline)
}

// eraseBlanks erases the run of blanks that starts at x, if that beats writing
// spaces. It returns the column to go on from, and where the run ends.
func (d *Display) eraseBlanks(y int, row []cell.Cell, x, end int) (next, stop int) {
	shown, blank := d.shown.Row(y), &row[x]
	differing, last := 0, x
	for stop = x; stop < len(row) && alike(&row[stop], blank); stop++ {
		if stop >= end && differing < len(eraseLine) && end < len(row) {
			return x, stop // too few to be worth a look at the rest of the row
		}
		if !alike(blank, &shown[stop]) {
			differing++
			last = stop
		}
	}
	const eraseAndMove = 10
	toEdge := stop == len(row)
	if !toEdge && (differing <= eraseAndMove || !d.pen.Profile.VT220) {
		return x, stop
	}
	d.advanceTo(y, x)
	if !d.pen.Suits(blank) {
		d.out = d.pen.Set(d.out, blank.Style)
	}
	if toEdge {
		d.Send(eraseLine)
	} else {
		d.command(last+1-x, 'X')
	}
	copy(shown[x:last+1], row[x:])
	d.changed += differing
	return stop, stop
}
