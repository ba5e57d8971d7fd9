package widgets

import (
	"reflect"
	"slices"
	"strings"

	"github.com/blocktui/blocktui/widgets/internal/find"
)

// itemIndex finds items by their value or their text, without going through them all for each key.
type itemIndex[T any] struct {
	items  []T
	text   func(T) string
	places map[any]int // of those that == can compare; made when first needed
	folded []string    // their texts; made for the first filter
}

// placeOf is [indexOfChoice].
func (x *itemIndex[T]) placeOf(item T) int {
	if !isComparable(item) {
		return indexOfChoice(x.items, item)
	}
	if x.places == nil {
		x.places = make(map[any]int, len(x.items))
		for place, other := range slices.Backward(x.items) {
			if isComparable(other) {
				x.places[other] = place
			}
		}
	}
	if place, found := x.places[item]; found {
		return place
	}
	return -1
}

func isComparable(value any) bool { return value == nil || reflect.ValueOf(value).Comparable() }

// matching returns the places of the items that hold a filter, with those that start with it first.
// Spaces do not count, since Space is no part of a filter.
func (x *itemIndex[T]) matching(filter string) []int {
	fold := func(text string) string { return strings.ReplaceAll(find.Fold(text), " ", "") }
	if x.folded == nil {
		for _, item := range x.items {
			x.folded = append(x.folded, fold(rowText(x.text, item)))
		}
	}
	var starting, holding []int
	filter = fold(filter)
	for place, text := range x.folded {
		if strings.HasPrefix(text, filter) {
			starting = append(starting, place)
		} else if strings.Contains(text, filter) {
			holding = append(holding, place)
		}
	}
	return append(starting, holding...)
}

// ticks is a value of several items, sorted out.
type ticks[T any] struct {
	places    []int // in order
	strangers []T   // which are not among the items
}

func (x *itemIndex[T]) ticksOf(value []T) (t ticks[T]) {
	for _, item := range value {
		if place := x.placeOf(item); place >= 0 {
			t.places = append(t.places, place)
		} else {
			t.strangers = append(t.strangers, item)
		}
	}
	slices.Sort(t.places)
	t.places = slices.Compact(t.places)
	return t
}

func (t ticks[T]) has(place int) bool {
	_, found := slices.BinarySearch(t.places, place)
	return found
}

// toggled returns the value with some places ticked or, if they all are, with none of them.
func (x *itemIndex[T]) toggled(t ticks[T], places []int) []T {
	changed := ticks[T]{places: slices.Sorted(slices.Values(places))}
	var result []int
	if slices.ContainsFunc(places, func(place int) bool { return !t.has(place) }) {
		result = slices.Concat(t.places, changed.places)
		slices.Sort(result)
	} else {
		result = slices.DeleteFunc(slices.Clone(t.places), changed.has)
	}
	value := make([]T, 0, len(result)+len(t.strangers))
	for _, place := range slices.Compact(result) {
		value = append(value, x.items[place])
	}
	return append(value, t.strangers...)
}
