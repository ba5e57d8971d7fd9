package block

import (
	"fmt"
	"slices"
	"sort"

	"github.com/blocktui/blocktui/vnode"
)

// patchChildren diffs a list of children. Those without keys pair up in order,
// which patches an unkeyed fragment's rows in place.
//
// Every pair is patched before any child is added, moved or removed, because a
// patch finds its position from the old list.
func (r *Renderer[E]) patchChildren(m *record[E], n *vnode.Node) {
	old, nodes := m.children, n.Children
	head := 0
	for head < len(old) && head < len(nodes) && old[head].key == nodes[head].Key {
		r.patchChild(old[head], nodes[head])
		head++
	}
	if head == len(old) && head == len(nodes) {
		return
	}
	if head == 0 && r.slide(m, nodes) {
		return
	}
	oldEnd, newEnd := len(old), len(nodes)
	for oldEnd > head && newEnd > head && old[oldEnd-1].key == nodes[newEnd-1].Key {
		oldEnd, newEnd = oldEnd-1, newEnd-1
	}
	leaving, arriving := old[head:oldEnd], nodes[head:newEnd]
	sources := pairByKey(leaving, arriving)
	var fresh []*vnode.Node
	for i, source := range sources {
		if source == unpaired {
			fresh = append(fresh, arriving[i])
		} else {
			r.patchChild(leaving[source], arriving[i])
		}
	}
	for i, tail := range old[oldEnd:] {
		r.patchChild(tail, nodes[newEnd+i])
	}
	r.checkKeys(m, fresh, nodes)

	var at position[E]
	if len(arriving) > 0 {
		at = m.inside().past(old[:head])
	}
	middle := r.rearrange(m, leaving, arriving, sources, at)
	m.children = slices.Replace(old, head, oldEnd, middle...)
	m.adoptChildren(head)
}

func (r *Renderer[E]) patchChild(m *record[E], n *vnode.Node) {
	r.patch(m, n, false)
	r.collect(m, n)
}

const unpaired = -1

// pairByKey returns, for each node, the index of the record that it continues.
// A key that has kept its index needs no search, so a swap builds a table of two.
// Other equal keys, and so also missing ones, pair up in order.
func pairByKey[E comparable](records []*record[E], nodes []*vnode.Node) []int {
	if len(nodes) == 0 {
		return nil
	}
	sources := make([]int, len(nodes))
	displaced := len(records)
	for i, n := range nodes {
		sources[i] = unpaired
		if i < len(records) && !n.Key.IsZero() && records[i].key == n.Key {
			sources[i] = i
			displaced--
		}
	}
	first := make(map[vnode.Key]int, displaced) // the first record with each key
	next := make([]int, len(records))           // the one after each that has the same key
	for i, m := range slices.Backward(records) {
		if i < len(nodes) && sources[i] == i {
			continue
		}
		next[i] = unpaired
		if later, ok := first[m.key]; ok {
			next[i] = later
		}
		first[m.key] = i
	}
	for i, n := range nodes {
		if sources[i] != unpaired {
			continue
		}
		if source, ok := first[n.Key]; ok && source != unpaired {
			sources[i], first[n.Key] = source, next[source]
		}
	}
	return sources
}

// rearrange turns the leaving records into those of the arriving nodes, with the fewest moves.
func (r *Renderer[E]) rearrange(parent *record[E], leaving []*record[E], arriving []*vnode.Node, sources []int, at position[E]) []*record[E] {
	records, paired := make([]*record[E], len(arriving)), make([]bool, len(leaving))
	for i, source := range sources {
		if source != unpaired {
			records[i], paired[source] = leaving[source], true
		}
	}
	for i, m := range leaving {
		if !paired[i] {
			r.remove(m)
		}
	}
	stays := longestIncreasing(sources)
	for i, n := range arriving {
		switch {
		case records[i] == nil:
			records[i] = &record[E]{parent: parent}
			at = r.mount(records[i], n, at)
			r.collect(records[i], n)
		case stays[i]:
			at = at.past(records[i : i+1])
		default:
			r.counts.Moved++
			at = r.move(records[i], at)
		}
	}
	return records
}

// longestIncreasing marks a longest increasing subsequence of the paired sources.
func longestIncreasing(sources []int) []bool {
	var ends []int // ends[k] is where the best subsequence of length k+1 ends
	before := make([]int, len(sources))
	for i, source := range sources {
		if source == unpaired {
			continue
		}
		k := sort.Search(len(ends), func(k int) bool { return sources[ends[k]] > source })
		if k == len(ends) {
			ends = append(ends, i)
		}
		ends[k], before[i] = i, unpaired
		if k > 0 {
			before[i] = ends[k-1]
		}
	}
	member := make([]bool, len(sources))
	if len(ends) > 0 {
		for i := ends[len(ends)-1]; i != unpaired; i = before[i] {
			member[i] = true
		}
	}
	return member
}

// checkKeys warns if the key of a fresh node stands twice among all its siblings.
func (r *Renderer[E]) checkKeys(parent *record[E], fresh, all []*vnode.Node) {
	var seen map[vnode.Key]bool
	for _, n := range fresh {
		if !n.Key.IsZero() && len(all) > 1 {
			if seen == nil {
				seen = make(map[vnode.Key]bool, len(fresh))
			}
			seen[n.Key] = false
		}
	}
	if seen == nil {
		return
	}
	for _, n := range all {
		twice, watched := seen[n.Key]
		if twice {
			r.config.Warn(fmt.Errorf("%s: duplicate key %v: give each row a key of its own", parent.instance.Name(), n.Key))
			return
		}
		if watched {
			seen[n.Key] = true
		}
	}
}
