package block

import (
	"fmt"
	"slices"
	"sort"

	"github.com/blocktui/blocktui/internal/reactive/splice"
	"github.com/blocktui/blocktui/internal/transit"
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
	for i, source := range sources {
		if source != unpaired {
			r.patchChild(leaving[source], arriving[i])
		}
	}
	for i, tail := range old[oldEnd:] {
		r.patchChild(tail, nodes[newEnd+i])
	}
	r.rearrange(m, head, oldEnd, sources, func(child *record[E], i int, at position[E]) position[E] {
		at = r.mount(child, arriving[i], at)
		r.collect(child, arriving[i])
		return at
	})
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

// rearrange replaces parent's children from start up to end, with the fewest moves. Each of
// sources says which of those children comes next, or is unpaired for one that mount must fill.
func (r *Renderer[E]) rearrange(parent *record[E], start, end int, sources []int, mount mounter[E]) {
	var at position[E]
	if len(sources) > 0 {
		at = parent.inside().past(parent.children[:start])
	}
	leaving := parent.children[start:end]
	r.removeUnpaired(leaving, sources)

	var fresh []*record[E]
	arriving := make([]*record[E], len(sources))
	stays := longestIncreasing(sources)
	for i, source := range sources {
		if source == unpaired {
			arriving[i] = &record[E]{parent: parent}
			fresh = append(fresh, arriving[i])
			at = mount(arriving[i], i, at)
			continue
		}
		arriving[i] = leaving[source]
		at = r.bring(arriving[i], stays[i], at)
	}
	parent.children = splice.Replace(parent.children, start, end, arriving...)
	parent.adoptChildren(start)
	r.checkKeys(parent, fresh)
}

// mounter mounts the ith of some new children, and returns the position after it.
type mounter[E comparable] func(child *record[E], i int, at position[E]) position[E]

func (r *Renderer[E]) removeUnpaired(records []*record[E], sources []int) {
	paired := make([]bool, len(records))
	for _, source := range sources {
		if source != unpaired {
			paired[source] = true
		}
	}
	for i, m := range records {
		if !paired[i] {
			r.remove(m)
		}
	}
}

// bring moves a row to a position, unless it stays where it is, and returns the one after it.
func (r *Renderer[E]) bring(row *record[E], stays bool, at position[E]) position[E] {
	if stays {
		return at.past([]*record[E]{row})
	}
	r.counts.Moved++
	r.announce(row, transit.Director.Moving)
	at = r.move(row, at)
	r.announce(row, transit.Director.Moving)
	return at
}

// longestIncreasing marks a longest increasing subsequence of the paired sources.
func longestIncreasing(sources []int) []bool {
	ends := make([]int, 0, len(sources)) // ends[k] is where the best subsequence of length k+1 ends
	before := make([]int, len(sources))
	for i, source := range sources {
		if source == unpaired {
			continue
		}
		k := len(ends)
		if k > 0 && sources[ends[k-1]] > source { // most rows follow the one before, and need no search
			k = sort.Search(k, func(k int) bool { return sources[ends[k]] > source })
		}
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

// checkKeys warns if the key of a fresh child stands twice among all of parent's.
func (r *Renderer[E]) checkKeys(parent *record[E], fresh []*record[E]) {
	if len(fresh) <= fewKeys {
		for _, m := range fresh {
			isTwin := func(other *record[E]) bool { return other != m && other.key == m.key }
			if !m.key.IsZero() && slices.ContainsFunc(parent.children, isTwin) {
				r.warnOfDuplicate(parent, m.key)
				return
			}
		}
		return
	}
	var seen map[vnode.Key]bool
	for _, m := range fresh {
		if m.key.IsZero() {
			continue
		}
		if seen == nil {
			seen = make(map[vnode.Key]bool, len(fresh))
		}
		seen[m.key] = false
	}
	if seen == nil {
		return
	}
	for _, m := range parent.children {
		twice, watched := seen[m.key]
		if twice {
			r.warnOfDuplicate(parent, m.key)
			return
		}
		if watched {
			seen[m.key] = true
		}
	}
}

func (r *Renderer[E]) warnOfDuplicate(parent *record[E], key vnode.Key) {
	r.config.Warn(fmt.Errorf("%s: duplicate key %v: give each row a key of its own", parent.instance.Name(), key))
}
