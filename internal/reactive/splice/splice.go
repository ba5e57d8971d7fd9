// Package splice edits the middle of a slice.
//
// It is slices.Insert and slices.Replace for new items that share no memory with the slice. Those two
// allow for overlap, which is most of their code, and an app holds a copy of it for each type of item.
package splice

// Insert puts items before s[at], and returns the slice.
func Insert[T any](s []T, at int, items ...T) []T { return Replace(s, at, at, items...) }

// Replace puts items in the place of s[from:to], and returns the slice. It zeroes what that no longer covers.
func Replace[T any](s []T, from, to int, items ...T) []T {
	tail := s[to:]
	growth := len(items) - len(s[from:to])
	size := len(s) + growth
	if growth > 0 {
		s = append(s, items[:growth]...) // only for the room
	}
	if growth != 0 {
		copy(s[to+growth:], tail)
	}
	copy(s[from:], items)
	clear(s[size:])
	return s[:size]
}
