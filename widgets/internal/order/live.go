package order

import (
	"maps"
	"slices"
)

// live is an order that follows edits. Each item has a number that it keeps for life,
// and stands in two sequences, so that an edit renumbers nothing and takes logarithmic time.
type live[T any] struct {
	byIndex    sequence
	byPosition sequence // lacks the items that are waiting
	keys       []key    // by number less one; none if the rule has a Compare

	waiting map[number]struct{} // items that have no position yet
	unused  []number
	highest number
}

func newLive[T any](sorted *snapshot[T]) *live[T] {
	count := len(sorted.indexes)
	l := &live[T]{keys: sorted.keys, highest: number(count)}
	l.byIndex.build(count, func(index int) number { return number(index + 1) })
	l.byPosition.build(count, func(position int) number { return number(sorted.indexes[position] + 1) })
	return l
}

func (l *live[T]) index(position int) int { return l.byIndex.rank(l.byPosition.at(position)) }

func (l *live[T]) position(index int) int { return l.byPosition.rank(l.byIndex.at(index)) }

func (l *live[T]) splice(index, removed, inserted int) {
	for range removed {
		item := l.byIndex.at(index)
		l.byIndex.remove(item)
		if _, isWaiting := l.waiting[item]; isWaiting {
			delete(l.waiting, item)
		} else {
			l.byPosition.remove(item)
		}
		l.unused = append(l.unused, item)
	}
	if l.waiting == nil {
		l.waiting = map[number]struct{}{}
	}
	for i := range inserted {
		item := l.newNumber()
		l.byIndex.insert(index+i, item)
		l.waiting[item] = struct{}{}
	}
}

func (l *live[T]) newNumber() number {
	last := len(l.unused) - 1
	if last < 0 {
		l.highest++
		return l.highest
	}
	item := l.unused[last]
	l.unused = l.unused[:last]
	return item
}

func (l *live[T]) place(itemAt func(index int) *T, rule *Rule[T]) {
	if rule.Compare == nil {
		l.keys = append(l.keys, make([]key, int(l.highest)-len(l.keys))...)
	}
	for _, item := range slices.Sorted(maps.Keys(l.waiting)) {
		index := l.byIndex.rank(item)
		value := itemAt(index)
		if rule.Compare == nil {
			l.keys[item-1] = keyOf(rule.Value(value))
		}
		position := l.byPosition.search(func(other number) bool {
			var result int
			if rule.Compare == nil {
				result = l.keys[item-1].compare(&l.keys[other-1])
			} else {
				result = rule.Compare(*value, *itemAt(l.byIndex.rank(other)))
			}
			if result == 0 {
				return index < l.byIndex.rank(other)
			}
			return rule.directed(result) < 0
		})
		l.byPosition.insert(position, item)
	}
	l.waiting = nil // a cleared map would keep the size of the largest batch
}
