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
	return startingFirst(x.folded, fold(filter))
}

// itemChecks is the items of a value, by their places in Items.
type itemChecks[T any] struct {
	places    []int // in order
	strangers []T   // those that are not among the items
}

func (x *itemIndex[T]) checksOf(value []T) (c itemChecks[T]) {
	for _, item := range value {
		if place := x.placeOf(item); place >= 0 {
			c.places = append(c.places, place)
		} else {
			c.strangers = append(c.strangers, item)
		}
	}
	slices.Sort(c.places)
	c.places = slices.Compact(c.places)
	return c
}

func (c itemChecks[T]) has(place int) bool {
	_, found := slices.BinarySearch(c.places, place)
	return found
}

// toggled returns the value with some places checked or, if they all are, with none of them.
func (x *itemIndex[T]) toggled(c itemChecks[T], places []int) []T {
	changed := itemChecks[T]{places: slices.Sorted(slices.Values(places))}
	var result []int
	if slices.ContainsFunc(places, func(place int) bool { return !c.has(place) }) {
		result = slices.Concat(c.places, changed.places)
		slices.Sort(result)
	} else {
		result = slices.DeleteFunc(slices.Clone(c.places), changed.has)
	}
	value := make([]T, 0, len(result)+len(c.strangers))
	for _, place := range slices.Compact(result) {
		value = append(value, x.items[place])
	}
	return append(value, c.strangers...)
}
