package gallery

import "github.com/blocktui/blocktui/widgets"

// Planets shows a table.
type Planets struct{ Log *journal }

type planet struct {
	Name   string
	Radius int // kilometres
	Year   int // Earth days
}

var planets = []planet{
	{"Mercury", 2440, 88}, {"Venus", 6052, 225}, {"Earth", 6371, 365}, {"Mars", 3390, 687},
	{"Jupiter", 69911, 4333}, {"Saturn", 58232, 10759}, {"Uranus", 25362, 30687}, {"Neptune", 24622, 60190},
}

var planetColumns = []widgets.Column[planet]{
	{Title: "Planet", Field: "Name", Flex: 1},
	{Title: "Radius", Descending: true},
	{Title: "Year", Class: func(planet) string { return "accent" }},
}

var bySize = widgets.Sort{Column: "Radius", Descending: true}

func (p *Planets) visit(to planet) { p.Log.info("Visited %s", to.Name) }
