package markdown

import (
	"image"
	"slices"

	"github.com/blocktui/blocktui/tui"
)

// panStep is the columns that a key scrolls a table by.
const panStep = 8

// watchTables has those mounted tables built again whose room has changed in a way that matters. It is reactive.
func (v *view) watchTables() {
	v.tables = slices.DeleteFunc(v.tables, func(table *block) bool {
		g := table.detail.grid
		g.listed = table.from < table.to
		return !g.listed
	})
	for _, table := range v.tables {
		v.sizeColumns(table)
	}
}

// roomOf returns the width that a table has, or some width that it fits in. It is reactive.
func (v *view) roomOf(table *block) int {
	if v.long {
		return int(table.style.width)
	}
	if width := table.detail.grid.element.Size().X; width > 0 {
		return width
	}
	return unknownRoom
}

// hasWideTable reports whether a mounted table scrolls sideways. It is reactive.
func (v *view) hasWideTable() bool {
	return slices.ContainsFunc(v.tables, func(table *block) bool { return table.detail.grid.element.MaxScroll().X > 0 })
}

// panTables answers left and right by scrolling the tables in view, or passes them on if none moves.
func (v *view) panTables(e *tui.Event) {
	by := image.Pt(panStep, 0)
	if e.Binding == "scroll:left" {
		by.X = -panStep
	}
	moved := false
	for _, table := range v.tables {
		element := &table.detail.grid.element
		if before := element.Scroll(); !element.VisibleBounds().Empty() {
			element.ScrollTo(before.Add(by))
			moved = moved || element.Scroll() != before
		}
	}
	if !moved {
		e.Pass()
	}
}

// bands divides the columns into runs that fit the room.
func (g *grid) bands(room int) (bands []tui.Range) {
	used := 0
	for x, c := range g.columns {
		used += columnGap + c.least
		if x == 0 || used > room {
			bands = append(bands, tui.Range{Start: x})
			used = c.least
		}
		bands[len(bands)-1].End = x + 1
	}
	return bands
}

// buildBands prints a table that is too wide as several, one below another, since nothing could scroll it.
func (v *view) buildBands(table *block) *tui.Tag {
	g := table.detail.grid
	table.mount(0, len(table.children))
	return tui.Box(tui.For(g.folded, func(band tui.Range, _ int) tui.Node {
		return tui.Box(tui.For(table.children, func(row *block, _ int) tui.Node {
			return v.restyle(row, table.style).frame(v.buildCells(row, band), nil)
		})).Class("md-table")
	})).Class("md-bands")
}
