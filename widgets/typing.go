package widgets

import (
	"image"
	"strings"

	"github.com/blocktui/blocktui/tui"
)

// These serve the widgets that are filtered by typing, but have no text field.

// unseenCaret is off every screen. It tells help that letters would be typed, and shows no cursor.
var unseenCaret = image.Pt(-1<<20, -1<<20)

// withoutLastCharacter returns what Backspace leaves of a filter.
func withoutLastCharacter(filter string) string {
	last := 0
	for cluster := range (tui.Ruler{}).Clusters(filter) {
		last = cluster.Start
	}
	return filter[:last]
}

// startingFirst returns the indexes of the texts that hold a filter, with those that start with it first.
func startingFirst(texts []string, filter string) []int {
	var starting, holding []int
	for i, text := range texts {
		if strings.HasPrefix(text, filter) {
			starting = append(starting, i)
		} else if strings.Contains(text, filter) {
			holding = append(holding, i)
		}
	}
	return append(starting, holding...)
}
