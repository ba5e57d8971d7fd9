package splice_test

import (
	"slices"
	"testing"

	"github.com/blocktui/blocktui/internal/reactive/splice"
)

func TestEveryEditMatchesPackageSlices(t *testing.T) {
	const length = 4
	items := []int{11, 12, 13, 14, 15, 16}
	for _, capacity := range []int{length, length + 2, 16} {
		start := func() []int { return append(make([]int, 0, capacity), 1, 2, 3, 4) }
		for to := range length + 1 {
			for from := range to + 1 {
				for count := range len(items) + 1 {
					got := splice.Replace(start(), from, to, items[:count]...)
					want := slices.Replace(start(), from, to, items[:count]...)
					covered := max(len(want), length) // so that what was let go must be zero
					if len(got) != len(want) || !slices.Equal(got[:covered], want[:covered]) {
						t.Errorf("capacity %d, [%d:%d] by %d items: got %v, want %v",
							capacity, from, to, count, got[:covered], want[:covered])
					}
				}
			}
		}
	}
}

func TestInsertKeepsEveryItem(t *testing.T) {
	if got := splice.Insert([]int{1, 4}, 1, 2, 3); !slices.Equal(got, []int{1, 2, 3, 4}) {
		t.Errorf("got %v", got)
	}
}
