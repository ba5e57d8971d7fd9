package display

import (
	"slices"
	"unicode/utf8"

	"github.com/blocktui/blocktui/internal/frame/cell"
)

// Learn records what has been found out about the terminal since the first frame.
func (d *Display) Learn(styledUnderlines, shortStrings bool) {
	profile := d.pen.Profile
	if profile.StyledUnderlines != styledUnderlines {
		d.redrawAny(func(c cell.Cell) bool { return c.Style.Stroke != 0 })
	}
	profile.StyledUnderlines, profile.ShortStrings = styledUnderlines, shortStrings
	d.pen.SetProfile(profile)
}

// JoinClusters records that the terminal has only now begun to take a cluster as a whole.
func (d *Display) JoinClusters() {
	d.redrawAny(func(c cell.Cell) bool {
		_, disputed := d.pen.Profile.Disputed(&c)
		return disputed && utf8.RuneCountInString(c.Text) > 1
	})
}

// redrawAny has the next frame drawn afresh if the terminal shows a cell that would now come out differently.
func (d *Display) redrawAny(differs func(cell.Cell) bool) {
	for y := range d.shown.Bounds().Dy() {
		d.stale = d.stale || slices.ContainsFunc(d.shown.Row(y), differs)
	}
}
