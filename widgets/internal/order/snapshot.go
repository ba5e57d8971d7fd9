package order

import (
	"slices"
	"sort"
)

// snapshot is the order of a slice. A slice cannot say what changed in it, so the
// keys are kept, to be compared with those of the next.
type snapshot[T any] struct {
	indexes   []int32 // by position
	positions []int32 // by index
	keys      []key   // by index; none if the rule has a Compare
}

// gone stands in indexes for a row that has lost its place.
const gone = -1

// tier returns how two indexes compare, which is 0 for equal items.
func (s *snapshot[T]) tier(items []T, rule *Rule[T]) func(a, b int32) int {
	if rule.Compare != nil {
		return func(a, b int32) int { return rule.Compare(items[a], items[b]) }
	}
	keys := s.keys
	return func(a, b int32) int { return keys[a].compare(&keys[b]) }
}

// comparer breaks ties by index, so that the faster, unstable sort gives the stable order.
func (s *snapshot[T]) comparer(items []T, rule *Rule[T]) func(a, b int32) int {
	tier := s.tier(items, rule)
	return func(a, b int32) int {
		if result := tier(a, b); result != 0 {
			return rule.directed(result)
		}
		return int(a - b)
	}
}

func (s *snapshot[T]) repair(items []T, rule *Rule[T]) {
	before := len(s.indexes)
	var loose []int32
	if rule.Compare == nil {
		loose = s.readKeys(items, rule)
	} else {
		loose = s.findMisplaced(items, rule)
	}
	if len(loose) == 0 && len(items) == before {
		return
	}
	s.indexes = slices.DeleteFunc(s.indexes, func(index int32) bool { return index == gone })
	s.merge(loose, s.comparer(items, rule))
	s.invert()
}

// readKeys brings the keys up to date, and returns the indexes that are new or have another key.
func (s *snapshot[T]) readKeys(items []T, rule *Rule[T]) (loose []int32) {
	if rule.Compare != nil {
		return nil
	}
	tail := s.sameTail(items, rule)
	oldEnd, newEnd := len(s.keys)-tail, len(items)-tail
	common := min(oldEnd, newEnd)
	for index := range common {
		if value := rule.Value(&items[index]); !s.keys[index].holds(value) {
			s.keys[index] = keyOf(value)
			s.indexes[s.positions[index]] = gone
			loose = append(loose, int32(index))
		}
	}
	if oldEnd == newEnd {
		return loose
	}
	for position, index := range s.indexes {
		switch {
		case int(index) >= oldEnd:
			s.indexes[position] += int32(newEnd - oldEnd)
		case int(index) >= common:
			s.indexes[position] = gone
		}
	}
	s.keys = slices.Delete(s.keys, common, oldEnd)
	s.keys = slices.Grow(s.keys, newEnd-common)[:len(items)]
	copy(s.keys[newEnd:], s.keys[common:common+tail])
	loose = slices.Grow(loose, newEnd-common)
	for index := common; index < newEnd; index++ {
		s.keys[index] = keyOf(rule.Value(&items[index]))
		loose = append(loose, int32(index))
	}
	return loose
}

// sameTail counts the keys at the end that an insertion or a deletion has only shifted.
func (s *snapshot[T]) sameTail(items []T, rule *Rule[T]) (count int) {
	if len(items) == len(s.keys) {
		return 0
	}
	for count < min(len(items), len(s.keys)) {
		if !s.keys[len(s.keys)-1-count].holds(rule.Value(&items[len(items)-1-count])) {
			break
		}
		count++
	}
	return count
}

// findMisplaced serves a rule that has no keys to keep. It walks the last order and takes out both
// rows of each pair that is the wrong way round, which is at most twice as many as must go.
func (s *snapshot[T]) findMisplaced(items []T, rule *Rule[T]) (loose []int32) {
	for index := len(s.indexes); index < len(items); index++ {
		loose = append(loose, int32(index))
	}
	compare, kept := s.comparer(items, rule), s.indexes[:0]
	for _, index := range s.indexes {
		switch last := len(kept) - 1; {
		case int(index) >= len(items):
		case last >= 0 && compare(kept[last], index) > 0:
			loose = append(loose, kept[last], index)
			kept = kept[:last]
		default:
			kept = append(kept, index)
		}
	}
	s.indexes = kept
	return loose
}

// merge puts loose indexes in their places, from the back, so that each other one moves once.
func (s *snapshot[T]) merge(loose []int32, compare func(a, b int32) int) {
	slices.SortFunc(loose, compare)
	end := len(s.indexes)
	s.indexes = append(s.indexes, loose...)
	for ahead, index := range slices.Backward(loose) {
		at := sort.Search(end, func(position int) bool { return compare(s.indexes[position], index) > 0 })
		copy(s.indexes[at+ahead+1:], s.indexes[at:end])
		s.indexes[at+ahead] = index
		end = at
	}
}

// reverse turns the order around in one pass, and each run of equal rows back again.
func (s *snapshot[T]) reverse(items []T, rule *Rule[T]) {
	tier := s.tier(items, rule)
	slices.Reverse(s.indexes)
	for start, end := 0, 1; start < len(s.indexes); end++ {
		if end == len(s.indexes) || tier(s.indexes[start], s.indexes[end]) != 0 {
			slices.Reverse(s.indexes[start:end])
			start = end
		}
	}
	s.invert()
}

func (s *snapshot[T]) invert() {
	s.positions = slices.Grow(s.positions[:0], len(s.indexes))[:len(s.indexes)]
	for position, index := range s.indexes {
		s.positions[index] = int32(position)
	}
}
