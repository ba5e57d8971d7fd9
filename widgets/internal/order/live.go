package order

import (
	"maps"
	"slices"
)

// live is an order that follows edits. Each item has a number that it keeps for life, and
// stands in up to three sequences, so that an edit renumbers nothing and takes logarithmic time.
// The items that are waiting stand only in that of the tickets.
type live[T any] struct {
	tickets Tickets
	sorted  *sequence // nil if the order is that of the list
	kept    *sequence // the items that pass the filter, in order; nil with no filter
	keys    []key     // by number less one; none if the rule has a Compare

	waiting map[number]struct{} // items that have no position yet
}

func newLive[T any](count int, sorted *snapshot[T], rule *Rule[T]) *live[T] {
	l := &live[T]{keys: sorted.keys}
	l.tickets.Reset(count)
	if rule.sorts() {
		l.sorted = new(sequence)
		l.sorted.build(count, number(count), func(position int) number { return number(sorted.indexes[position] + 1) })
	}
	return l
}

// all returns the items in order, whatever the filter.
func (l *live[T]) all() *sequence {
	if l.sorted != nil {
		return l.sorted
	}
	return &l.tickets.byIndex
}

func (l *live[T]) shown() *sequence {
	if l.kept != nil {
		return l.kept
	}
	return l.all()
}

func (l *live[T]) index(position int) int { return l.tickets.byIndex.rank(l.shown().at(position)) }

func (l *live[T]) position(index int) int {
	item := l.tickets.byIndex.at(index)
	if !l.shown().has(item) {
		return -1
	}
	return l.shown().rank(item)
}

// filter keeps those of some items that pass. They are asked in the order of the list, which is that of its memory.
func (l *live[T]) filter(among *sequence, keeps func(index int) bool) {
	passes := make([]bool, l.tickets.highest+1)
	for index, item := range l.tickets.byIndex.list() {
		passes[item] = among.has(item) && keeps(index)
	}
	kept := slices.DeleteFunc(among.list(), func(item number) bool { return !passes[item] })
	l.kept = new(sequence)
	l.kept.build(len(kept), l.tickets.highest, func(position int) number { return kept[position] })
}

func (l *live[T]) splice(index, removed, inserted int) {
	for range removed {
		item := number(l.tickets.Remove(index))
		delete(l.waiting, item)
		for _, s := range [...]*sequence{l.sorted, l.kept} {
			if s != nil && s.has(item) {
				s.remove(item)
			}
		}
	}
	if l.waiting == nil {
		l.waiting = map[number]struct{}{}
	}
	for i := range inserted {
		l.waiting[number(l.tickets.Insert(index+i))] = struct{}{}
	}
}

func (l *live[T]) place(itemAt func(index int) *T, rule *Rule[T]) {
	if rule.Compare == nil && l.sorted != nil {
		l.keys = append(l.keys, make([]key, int(l.tickets.highest)-len(l.keys))...)
	}
	for _, item := range slices.Sorted(maps.Keys(l.waiting)) {
		if l.sorted != nil {
			l.sort(item, itemAt, rule)
		}
		if l.kept != nil && rule.Keeps != nil && rule.Keeps(l.tickets.byIndex.rank(item)) {
			all := l.all()
			rank := all.rank(item)
			l.kept.insert(l.kept.search(func(other number) bool { return rank < all.rank(other) }), item)
		}
	}
	l.waiting = nil // a cleared map would keep the size of the largest batch
}

func (l *live[T]) sort(item number, itemAt func(index int) *T, rule *Rule[T]) {
	byIndex := &l.tickets.byIndex
	index := byIndex.rank(item)
	value := itemAt(index)
	if rule.Compare == nil {
		l.keys[item-1] = keyOf(rule.Value(value))
	}
	position := l.sorted.search(func(other number) bool {
		var result int
		if rule.Compare == nil {
			result = l.keys[item-1].compare(&l.keys[other-1])
		} else {
			result = rule.Compare(*value, *itemAt(byIndex.rank(other)))
		}
		if result == 0 {
			return index < byIndex.rank(other)
		}
		return rule.directed(result) < 0
	})
	l.sorted.insert(position, item)
}
