package rope

import (
	"math/rand/v2"
	"slices"
	"testing"
)

func itemsOf(r Rope[int]) (items []int) {
	for i, item := range r.All() {
		if i != len(items) {
			panic("an index was skipped")
		}
		items = append(items, item)
	}
	return items
}

func TestEditsMatchASliceAndLeaveTheOldRopeAlone(t *testing.T) {
	for seed := range uint64(4) {
		random := rand.New(rand.NewPCG(seed, 0))
		var r Rope[int]
		var want []int
		for step := range 200 {
			most := []int{2, 40, 3000}[random.IntN(3)]
			from := random.IntN(len(want) + 1)
			to := min(from+random.IntN(most), len(want))
			added := random.Perm(random.IntN(most))
			old, wantOld := r, want
			r, want = r.Replace(from, to, added), slices.Concat(want[:from], added, want[to:])
			if r.Len() != len(want) || !slices.Equal(itemsOf(r), want) || !slices.Equal(itemsOf(old), wantOld) {
				t.Fatalf("seed %d, step %d: replacing %d to %d with %d items went wrong", seed, step, from, to, len(added))
			}
			if from < len(want) && r.At(from) != want[from] {
				t.Fatalf("seed %d, step %d: item %d is %d, want %d", seed, step, from, r.At(from), want[from])
			}
		}
	}
}

func (n *node[T]) size() (nodes, depth int) {
	for _, child := range n.children {
		inside, below := child.size()
		nodes, depth = nodes+inside, max(depth, below)
	}
	return nodes + 1, depth + 1
}

func TestTheTreeStaysShallowAndDense(t *testing.T) {
	var r Rope[int]
	for i := range 20_000 {
		r = r.Replace(0, 0, []int{i})
	}
	if _, depth := r.root.size(); depth > 4 {
		t.Errorf("20,000 items are %d deep", depth)
	}
	random := rand.New(rand.NewPCG(1, 0))
	for r.Len() > 200 {
		at := random.IntN(r.Len())
		r = r.Replace(at, at+1, nil)
	}
	if nodes, _ := r.root.size(); nodes > 60 {
		t.Errorf("200 items take %d nodes", nodes)
	}
}
