package interact

import (
	"slices"

	"github.com/blocktui/blocktui/internal/term/key"
)

// EventNames returns the name of every event of an element.
func EventNames() (names []string) {
	for _, kind := range kinds {
		names = append(names, string(kind))
	}
	return names
}

// ModifierNames returns the words that can follow an event's name and a dot, other than single characters.
func ModifierNames(event string) []string {
	if Kind(event) != Key {
		return slices.Clone(modifierNames)
	}
	words := slices.DeleteFunc(slices.Clone(modifierNames), func(word string) bool { return buttonNames[word] != NoButton })
	return slices.Concat(key.Words(), words, []string{"global", "then", "leader"})
}
