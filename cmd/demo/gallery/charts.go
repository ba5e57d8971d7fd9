package gallery

import "github.com/blocktui/blocktui/widgets"

// Charts shows the widgets that picture many figures.
type Charts struct{}

var seasons = []widgets.Series{
	{Label: "north", Values: []float64{2, 3, 7, 12, 17, 21, 23, 22, 18, 12, 7, 3}},
	{Label: "south", Values: []float64{26, 25, 23, 19, 15, 12, 11, 13, 16, 19, 22, 25}},
}

var languages = []widgets.Bar{
	{Label: "Go", Value: 64}, {Label: "CSS", Value: 23, Class: "accent"}, {Label: "SVG", Value: 13, Class: "success"},
}
