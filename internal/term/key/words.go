package key

import (
	"maps"
	"slices"
)

// Words returns the names of the keys that type nothing, and the words for characters.
func Words() []string {
	words := slices.Collect(maps.Values(names))
	for word, name := range aliases {
		if len(name) == 1 {
			words = append(words, word)
		}
	}
	slices.Sort(words)
	return words
}
