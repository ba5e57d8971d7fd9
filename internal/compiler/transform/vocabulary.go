package transform

import (
	"maps"
	"slices"
)

// Directives returns the name of every directive, without its "v-".
func Directives() []string { return slices.Sorted(maps.Keys(directives)) }

// ModelModifiers are those that v-model takes.
var ModelModifiers = []string{"trim", "number", "lazy"}
