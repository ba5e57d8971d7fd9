package order_test

import (
	"cmp"
	"math/rand/v2"
	"reflect"
	"slices"
	"strconv"
	"testing"

	"github.com/blocktui/blocktui/internal/testkit/seeds"
	"github.com/blocktui/blocktui/widgets/internal/order"
)

var rules = []order.Rule[int]{
	{Compare: cmp.Compare[int]},
	{Value: func(n *int) order.Value { return order.Text(strconv.Itoa(*n)) }},
	{Value: func(n *int) order.Value {
		value, _ := order.ValueOf(reflect.ValueOf(*n))
		return value
	}},
}

func TestAnOrderEqualsAStableSortAfterAnyChanges(t *testing.T) {
	for seed := range seeds.Count(t, 60) {
		random, rule := rand.New(rand.NewPCG(seed, 0)), rules[seed%3]
		var items []int
		var kept order.Order[int]
		for step := range 120 {
			byEdits := random.IntN(4) > 0
			if byEdits {
				kept.Follow(len(items), rule)
			}
			for range random.IntN(4) {
				index := random.IntN(len(items) + 1)
				removed, inserted := random.IntN(min(len(items)-index, 2)+1), random.Perm(9)[:random.IntN(4)]
				items = slices.Replace(items, index, index+removed, inserted...)
				if byEdits {
					kept.Splice(index, removed, len(inserted))
				}
			}
			if byEdits {
				kept.Place(func(index int) *int { return &items[index] }, rule)
			} else {
				kept.Repair(items, rule)
			}
			if random.IntN(10) == 0 {
				rule.Descending = !rule.Descending
				kept.Reverse(items, rule)
			}
			for position, index := range stableOrder(items, rule.Descending) {
				if kept.Index(position) != index || kept.Position(index) != position || position == 0 && rule.First(items) != index {
					t.Fatalf("seed %d, step %d: item %d of %v is not at %d", seed, step, index, items, position)
				}
			}
		}
	}
}

func stableOrder(items []int, descending bool) []int {
	indexes := make([]int, len(items))
	for i := range indexes {
		indexes[i] = i
	}
	slices.SortStableFunc(indexes, func(a, b int) int {
		if descending {
			a, b = b, a
		}
		return items[a] - items[b]
	})
	return indexes
}

func TestOneChangeComparesLittle(t *testing.T) {
	const count = 50_000
	compared := 0
	rule := order.Rule[int]{Compare: func(a, b int) int {
		compared++
		return a - b
	}}
	items := rand.New(rand.NewPCG(1, 1)).Perm(count)
	var kept order.Order[int]
	kept.Sort(items, rule)

	compared, items[7] = 0, -1
	kept.Repair(items, rule)
	if compared > count+100 || kept.Index(0) != 7 {
		t.Errorf("a repair compared %d pairs, and put item %d first", compared, kept.Index(0))
	}

	// Rising values are what would turn a plain tree into a chain.
	kept.Follow(count, rule)
	for i := range 2000 {
		compared, items = 0, append(items, count+i)
		kept.Splice(len(items)-1, 0, 1)
		kept.Place(func(index int) *int { return &items[index] }, rule)
		if compared > 50 {
			t.Fatalf("edit %d compared %d pairs", i, compared)
		}
	}
}
