package block

import (
	"slices"

	"github.com/blocktui/blocktui/internal/reactive/splice"
	"github.com/blocktui/blocktui/vnode"
)

// fewKeys is how many keys are cheaper to look for one by one than through a map.
const fewKeys = 4

// slide patches children of which a few leave at one end and a few arrive at the
// other, as in a virtual list that scrolls. It gives the result of the keyed diff
// without its tables, or reports false and does nothing.
func (r *Renderer[E]) slide(m *record[E], nodes []*vnode.Node) bool {
	old := m.children
	from, to, ok := findOverlap(old, nodes)
	if !ok {
		return false
	}
	count := min(len(old)-from, len(nodes)-to)
	gone, fresh := old[:from], nodes[count:]
	if to > 0 {
		gone, fresh = old[count:], nodes[:to]
	}
	fewChange := len(gone) <= fewKeys && len(fresh) <= fewKeys
	allAccountedFor := count+len(gone) == len(old) && count+len(fresh) == len(nodes)
	if !fewChange || !allAccountedFor {
		return false
	}
	if !sameKeys(old[from:from+count], nodes[to:to+count]) || !strangers(gone, fresh, nodes) {
		return false
	}

	for i, row := range old[from : from+count] {
		r.patchChild(row, nodes[to+i])
	}
	for _, row := range gone {
		r.remove(row)
	}
	m.children = slices.Delete(slices.Delete(old, from+count, len(old)), 0, from)
	place := count
	if to > 0 {
		place = 0
	}
	at := m.inside().past(m.children[:place])
	for i, n := range fresh {
		row := &record[E]{parent: m}
		at = r.mount(row, n, at)
		r.collect(row, n)
		m.children = splice.Insert(m.children, place+i, row)
	}
	m.adoptChildren(0)
	return true
}

// findOverlap returns where the rows that stay would start in each list. One of the two is zero.
func findOverlap[E comparable](old []*record[E], nodes []*vnode.Node) (from, to int, ok bool) {
	if len(old) <= fewKeys || len(nodes) <= fewKeys {
		return 0, 0, false
	}
	from = slices.IndexFunc(old[:fewKeys+1], func(row *record[E]) bool { return row.key == nodes[0].Key })
	if from >= 0 {
		return from, 0, from > 0
	}
	to = indexOfKey(nodes[:fewKeys+1], old[0].key)
	return 0, to, to > 0
}

func sameKeys[E comparable](rows []*record[E], nodes []*vnode.Node) bool {
	return slices.EqualFunc(rows, nodes, func(row *record[E], n *vnode.Node) bool { return row.key == n.Key })
}

// strangers reports whether no key of the gone rows is among nodes, and each fresh one's just once.
func strangers[E comparable](gone []*record[E], fresh, nodes []*vnode.Node) bool {
	for _, row := range gone {
		if indexOfKey(nodes, row.key) >= 0 {
			return false
		}
	}
	for _, n := range fresh {
		if indexOfKey(nodes[indexOfKey(nodes, n.Key)+1:], n.Key) >= 0 {
			return false
		}
	}
	return true
}

func indexOfKey(nodes []*vnode.Node, key vnode.Key) int {
	for i, n := range nodes {
		if n.Key == key {
			return i
		}
	}
	return -1
}
