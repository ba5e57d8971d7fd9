package same

import (
	"math"
	"testing"
	"time"
)

func TestValue(t *testing.T) {
	type holder struct {
		items []int
		call  func() int
		inner any
	}
	closure := func(n int) func() int { return func() int { return n } }
	items, table, one, two := []int{1, 2}, map[int]int{}, closure(1), closure(2)
	for name, c := range map[string]struct{ got, want bool }{
		"NaN":                     {Value(math.NaN(), math.NaN()), true},
		"NaN in an any":           {Value[any](math.NaN(), math.NaN()), true},
		"zero and minus zero":     {Value(0, math.Copysign(0, -1)), false},
		"other types":             {Value[any](1, int64(1)), false},
		"nil and a value":         {Value[any](nil, 0), false},
		"one slice":               {Value[any](items, items), true},
		"a shorter slice":         {Value(items, items[:1]), false},
		"an equal slice":          {Value(items, []int{1, 2}), false},
		"one map":                 {Value[any](table, table), true},
		"one closure":             {Value[any](one, one), true},
		"closures of one literal": {Value(one, two), false},
		"structs":                 {Value(holder{items, one, "a"}, holder{items, one, "a"}), true},
		"structs that differ":     {Value(holder{items, one, "a"}, holder{items, two, "a"}), false},
		"arrays":                  {Value([2]any{1, uint(2)}, [2]any{1, uint(3)}), false},
	} {
		if c.got != c.want {
			t.Errorf("%s: got %v", name, c.got)
		}
	}
}

func TestShares(t *testing.T) {
	items, n, now := []int{1, 2, 3}, 1, time.Now()
	for name, c := range map[string]struct{ got, want bool }{
		"overlapping slices":   {Shares(items[:2], items[1:], Containers), true},
		"separate parts":       {Shares(items[:1], items[1:], Containers), false},
		"a slice in a struct":  {Shares(struct{ s []int }{items}, struct{ s []int }{items}, Containers), true},
		"a pointer":            {Shares(&n, &n, Containers), false},
		"a pointer, if asked":  {Shares(&n, &n, ContainersAndPointers), true},
		"a time has only zone": {Shares(now, now, ContainersAndPointers), false},
	} {
		if c.got != c.want {
			t.Errorf("%s: got %v", name, c.got)
		}
	}
}
