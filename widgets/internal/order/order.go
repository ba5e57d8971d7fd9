// Package order keeps the rows of a list sorted and filtered while the list changes. An index is an
// item's place in the list, and a position is its place among the rows that show.
package order

// Rule says how items are ordered: by Compare, or else by Value. Equal items keep
// the order of the list, in both directions. The zero value is the order of the list.
type Rule[T any] struct {
	Compare    func(a, b T) int
	Value      func(*T) Value
	Descending bool
	// Keeps says whether the item at an index shows. With none, all do.
	Keeps func(index int) bool
}

func (r *Rule[T]) sorts() bool { return r.Compare != nil || r.Value != nil }

// directed turns the result of comparing two items into their order on the screen.
func (r *Rule[T]) directed(result int) int {
	switch {
	case result == 0:
		return 0
	case result < 0 == r.Descending:
		return 1
	}
	return -1
}

// First returns the index of the item that comes first, without sorting.
func (r Rule[T]) First(items []T) (first int) {
	if !r.sorts() {
		return 0
	}
	var all snapshot[T]
	all.readKeys(items, &r)
	compare := all.comparer(items, &r)
	for index := 1; index < len(items); index++ {
		if compare(int32(index), int32(first)) < 0 {
			first = index
		}
	}
	return first
}

// Order maps between positions and indexes. The zero value is the order of the list.
type Order[T any] struct {
	sorted snapshot[T]
	live   *live[T] // set while the order follows edits
	edited bool     // the snapshot is of no more use
}

// Len returns how many of so many items show.
func (o *Order[T]) Len(count int) int {
	if o.live != nil {
		return o.live.shown().len()
	}
	return count
}

// Index returns the index of the item at a position.
func (o *Order[T]) Index(position int) int {
	switch {
	case o.live != nil:
		return o.live.index(position)
	case len(o.sorted.indexes) == 0:
		return position
	}
	return int(o.sorted.indexes[position])
}

// Position returns the position of the item at an index. A negative index stays as it is,
// and an item that is filtered out is at -1.
func (o *Order[T]) Position(index int) int {
	switch {
	case index < 0:
		return index
	case o.live != nil:
		return o.live.position(index)
	case len(o.sorted.positions) == 0:
		return index
	}
	return int(o.sorted.positions[index])
}

// Sort orders items by a new rule.
func (o *Order[T]) Sort(items []T, rule Rule[T]) {
	*o = Order[T]{}
	o.Repair(items, rule)
}

// Repair orders other items by the last rule. It looks at each once, and sorts only those that are out of place.
func (o *Order[T]) Repair(items []T, rule Rule[T]) {
	if o.edited || !rule.sorts() {
		*o = Order[T]{}
	}
	o.live = nil
	if rule.sorts() {
		o.sorted.repair(items, &rule)
	}
}

// Reverse orders the same items by the last rule in its other direction, which is given.
func (o *Order[T]) Reverse(items []T, rule Rule[T]) {
	if o.edited {
		o.Sort(items, rule)
		return
	}
	o.live = nil
	o.sorted.reverse(items, &rule)
}

// Follow makes the order of so many items, which was just worked out by rule, ready for Splice.
func (o *Order[T]) Follow(count int, rule Rule[T]) {
	if o.live == nil && (rule.sorts() || rule.Keeps != nil) {
		o.live = newLive(count, &o.sorted, &rule)
	}
}

// Filter asks the rule which of so many items show. Sort, Repair and Reverse undo it.
func (o *Order[T]) Filter(count int, rule Rule[T]) {
	switch {
	case rule.Keeps != nil:
		o.Follow(count, rule)
		o.live.filter(o.live.all(), rule.Keeps)
	case !rule.sorts():
		*o = Order[T]{}
	case o.live != nil:
		o.live.kept = nil
	}
}

// Narrow is Filter for a rule that keeps no item that the last one did not. It asks only about those that show.
func (o *Order[T]) Narrow(count int, rule Rule[T]) {
	o.Follow(count, rule)
	o.live.filter(o.live.shown(), rule.Keeps)
}

// Splice notes that some items from an index on gave way to others. It compares
// nothing: positions are unknown until Place is called.
func (o *Order[T]) Splice(index, removed, inserted int) {
	if o.live != nil {
		o.edited, o.sorted = true, snapshot[T]{}
		o.live.splice(index, removed, inserted)
	}
}

// Place gives positions to the items that Splice brought. Item returns the one at an index.
func (o *Order[T]) Place(item func(index int) *T, rule Rule[T]) {
	if o.live != nil {
		o.live.place(item, &rule)
	}
}
