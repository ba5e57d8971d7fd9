package widgets

import (
	"cmp"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"time"
)

// Sort is the order of a [Table]'s rows. Rows that compare equal keep the order
// of Items, in both directions. The zero value is the order of Items.
type Sort struct {
	Column     string // its title
	Descending bool
}

// tableOrder maps between a row's position and its item's index.
type tableOrder struct {
	sort               Sort
	indexes, positions []int // both are empty in the order of Items
}

func (o *tableOrder) index(position int) int {
	if len(o.indexes) == 0 {
		return position
	}
	return o.indexes[position]
}

func (o *tableOrder) position(index int) int {
	if len(o.positions) == 0 || index < 0 {
		return index
	}
	return o.positions[index]
}

func (o *tableOrder) arrange(count int, sort Sort, comparer func(column string) func(a, b int) int) {
	o.sort, o.indexes = sort, o.indexes[:0]
	if compare := comparer(sort.Column); compare != nil {
		o.indexes = slices.Grow(o.indexes, count)
		for i := range count {
			o.indexes = append(o.indexes, i)
		}
		// With the index to break ties, the faster, unstable sort gives the stable order.
		slices.SortFunc(o.indexes, func(a, b int) int {
			switch order := compare(a, b); {
			case order == 0:
				return a - b
			case order < 0 == sort.Descending:
				return 1
			}
			return -1
		})
	}
	o.invert()
}

// reverse turns the order around in one pass, and each run of equal rows back again.
func (o *tableOrder) reverse(comparer func(column string) func(a, b int) int) {
	if o.sort.Descending = !o.sort.Descending; len(o.indexes) == 0 {
		return
	}
	compare := comparer(o.sort.Column)
	slices.Reverse(o.indexes)
	for start, end := 0, 1; start < len(o.indexes); end++ {
		if end == len(o.indexes) || compare(o.indexes[start], o.indexes[end]) != 0 {
			slices.Reverse(o.indexes[start:end])
			start = end
		}
	}
	o.invert()
}

func (o *tableOrder) invert() {
	o.positions = slices.Grow(o.positions[:0], len(o.indexes))[:len(o.indexes)]
	for position, index := range o.indexes {
		o.positions[index] = position
	}
}

// comparer returns how the column orders two indexes in items. It reads each value once.
func (c *tableColumn[T]) comparer(items []T) func(a, b int) int {
	if c.Compare != nil {
		return func(a, b int) int { return c.Compare(items[a], items[b]) }
	}
	keys := make([]sortKey, len(items))
	for i := range items {
		value, ok := followed(c.field.read(&items[i])), false
		switch keys[i], ok = sortKeyOf(value); {
		case ok:
		case value.Kind() == reflect.String:
			keys[i] = sortKeyOfText(value.String())
		default:
			keys[i] = sortKeyOfText(c.text(&items[i]))
		}
	}
	return func(a, b int) int { return keys[a].compare(&keys[b]) }
}

// sortKey orders values of mixed types: numbers, and then texts.
type sortKey struct {
	isText bool
	number float64
	rest   int64 // tells apart what number has too few digits for
	text   string
}

func (k *sortKey) compare(other *sortKey) int {
	switch {
	case k.isText && other.isText:
		return strings.Compare(k.text, other.text)
	case k.isText:
		return 1
	case other.isText:
		return -1
	}
	return cmp.Or(cmp.Compare(k.number, other.number), cmp.Compare(k.rest, other.rest))
}

func sortKeyOf(v reflect.Value) (key sortKey, ok bool) {
	const inexact = 1<<11 - 1 // the bits of 64 that a float may not hold
	switch {
	case v.CanInt() && (v.Int() > 1<<53 || v.Int() < -1<<53):
		return sortKey{number: float64(v.Int() &^ inexact), rest: v.Int() & inexact}, true
	case v.CanInt():
		return sortKey{number: float64(v.Int())}, true
	case v.CanUint() && v.Uint() > 1<<53:
		return sortKey{number: float64(v.Uint() &^ inexact), rest: int64(v.Uint() & inexact)}, true
	case v.CanUint():
		return sortKey{number: float64(v.Uint())}, true
	case v.CanFloat():
		return sortKey{number: v.Float()}, true
	case v.Kind() == reflect.Struct:
		moment, ok := reflect.TypeAssert[time.Time](v)
		return sortKey{number: float64(moment.Unix()), rest: int64(moment.Nanosecond())}, ok
	}
	return key, false
}

// sortKeyOfText ignores letter case, and takes a text that is a number as that number.
func sortKeyOfText(text string) sortKey {
	if text != "" && strings.IndexByte("0123456789+-.", text[0]) >= 0 {
		if number, err := strconv.ParseFloat(text, 64); err == nil {
			return sortKey{number: number}
		}
	}
	return sortKey{isText: true, text: strings.ToLower(text)}
}
