package layout

import "slices"

// MaxTracks bounds the tracks of a template, line numbers and spans. Larger ones are cut down to it.
const MaxTracks = 10_000

// A Grid holds the properties of a grid container.
type Grid struct {
	// Columns and Rows are grid-template-columns and grid-template-rows.
	Columns, Rows []Repeat
	// Areas is grid-template-areas: a name for each cell, row by row. "" and "." name nothing.
	Areas [][]string
	// AutoColumns and AutoRows size the tracks that the template does not.
	AutoColumns, AutoRows []Track
	// FlowColumns and Dense are grid-auto-flow.
	FlowColumns, Dense bool
}

// A Repeat is a run of tracks in a template.
type Repeat struct {
	// Count is how often the run occurs (0 counts as 1), or AutoFill or AutoFit.
	Count  int
	Tracks []Track
	// Names[i] names the line before Tracks[i], and Names[len(Tracks)] the last line. It may be shorter.
	Names [][]string
}

// Counts that repeat a run as often as it fits. AutoFit then collapses the tracks that stay empty.
const (
	AutoFill = -1
	AutoFit  = -2
)

// A Track sizes a row or column as minmax(Min, Max). The zero Track is auto.
// A plain size is the same length twice: a Min in [Fr] counts as [Auto].
type Track struct {
	Min, Max Length
	// Fit makes the track fit-content(Max).
	Fit bool
}

// Tracks returns a template with one track of each size.
func Tracks(sizes ...Length) []Repeat {
	tracks := make([]Track, len(sizes))
	for i, size := range sizes {
		tracks[i] = Track{Min: size, Max: size}
	}
	return []Repeat{{Tracks: tracks}}
}

// A Placement is grid-row or grid-column. The zero Placement is auto.
type Placement struct{ Start, End Line }

// A Line is one end of a [Placement]. The zero Line is auto.
type Line struct {
	// Name is a line's name or, with no Index, an area's.
	Name string
	// Index counts lines (those with the Name, if there is one) from 1, or back from -1.
	Index int
	// Span counts from the other end of the placement instead.
	Span bool
}

// Area returns the placement, for either axis, in a named area.
func Area(name string) Placement { return Placement{Line{Name: name}, Line{Name: name}} }

var initialGrid Grid

func (s *Style) grid() *Grid {
	if s.Grid == nil {
		return &initialGrid
	}
	return s.Grid
}

func (g *Grid) equal(h *Grid) bool {
	return g == h || g.FlowColumns == h.FlowColumns && g.Dense == h.Dense &&
		slices.EqualFunc(g.Columns, h.Columns, Repeat.equal) && slices.EqualFunc(g.Rows, h.Rows, Repeat.equal) &&
		slices.Equal(g.AutoColumns, h.AutoColumns) && slices.Equal(g.AutoRows, h.AutoRows) &&
		slices.EqualFunc(g.Areas, h.Areas, slices.Equal)
}

func (r Repeat) equal(s Repeat) bool {
	return r.Count == s.Count && slices.Equal(r.Tracks, s.Tracks) && slices.EqualFunc(r.Names, s.Names, slices.Equal)
}
