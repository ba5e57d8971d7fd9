package transform

import (
	"maps"
	"slices"
)

// Directives returns the name of every directive, without its "v-".
func Directives() []string { return slices.Sorted(maps.Keys(directives)) }

// SlotName returns the field that a slot, as a template writes it, stands for.
func SlotName(written string) string { return slotName(written) }
