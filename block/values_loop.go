package block

import (
	"cmp"
	"iter"
	"maps"
	"slices"
)

// Sorted returns a map's entries in key order, so that its rows keep their places.
func Sorted[M ~map[K]V, K cmp.Ordered, V any](m M) iter.Seq2[K, V] {
	return func(yield func(K, V) bool) {
		keys := slices.AppendSeq(make([]K, 0, len(m)), maps.Keys(m))
		slices.Sort(keys)
		for _, key := range keys {
			if value, ok := m[key]; ok && !yield(key, value) {
				return
			}
		}
	}
}

// Pointers returns a pointer to each member of a list, for members that hold a
// ref and so must not be copied.
func Pointers[S ~[]V, V any](list S) iter.Seq2[int, *V] {
	return func(yield func(int, *V) bool) {
		for i := range list {
			if !yield(i, &list[i]) {
				return
			}
		}
	}
}

// Numbered gives each value of a sequence its index.
func Numbered[V any](values iter.Seq[V]) iter.Seq2[int, V] {
	return func(yield func(int, V) bool) {
		index := -1
		values(func(value V) bool {
			index++
			return yield(index, value)
		})
	}
}
