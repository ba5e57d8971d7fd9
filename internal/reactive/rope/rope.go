// Package rope is a list that is never changed. An edit makes a new one in
// logarithmic time, which shares most of its memory with the old.
package rope

import (
	"iter"
	"slices"

	"github.com/blocktui/blocktui/internal/reactive/splice"
)

// width is the most items in a leaf, and the most children in a branch.
const width = 32

// Rope is a list of items. The zero value is empty.
type Rope[T any] struct{ root *node[T] }

// node is a leaf or a branch, and is never empty. All leaves are equally deep.
type node[T any] struct {
	count    int
	items    []T
	children []*node[T]
}

// Len returns the number of items.
func (r Rope[T]) Len() int {
	if r.root == nil {
		return 0
	}
	return r.root.count
}

// At returns an item. The index must be in range.
func (r Rope[T]) At(index int) T {
	n := r.root
	for n.children != nil {
		var child int
		child, index = n.find(index)
		n = n.children[child]
	}
	return n.items[index]
}

// find returns the child that holds index, and the index within it. The end belongs to the last child.
func (n *node[T]) find(index int) (child, within int) {
	for child < len(n.children)-1 && index >= n.children[child].count {
		index -= n.children[child].count
		child++
	}
	return child, index
}

// All returns the items in order, with their indexes.
func (r Rope[T]) All() iter.Seq2[int, T] {
	return func(yield func(int, T) bool) {
		if r.root != nil {
			r.root.each(0, yield)
		}
	}
}

func (n *node[T]) each(first int, yield func(int, T) bool) bool {
	for i, item := range n.items {
		if !yield(first+i, item) {
			return false
		}
	}
	for _, child := range n.children {
		if !child.each(first, yield) {
			return false
		}
		first += child.count
	}
	return true
}

// Replace returns the rope with a copy of items in place of those from index from up to to.
func (r Rope[T]) Replace(from, to int, items []T) Rope[T] {
	root := r.root
	if root == nil {
		root = &node[T]{}
	}
	level := root.replace(from, to, items)
	for len(level) > 1 {
		level = branches(level)
	}
	if len(level) == 0 {
		return Rope[T]{}
	}
	root = level[0]
	for len(root.children) == 1 {
		root = root.children[0]
	}
	return Rope[T]{root}
}

// replace returns the nodes, as deep as n, that take its place.
func (n *node[T]) replace(from, to int, items []T) []*node[T] {
	if n.children == nil {
		return leaves(slices.Concat(n.items[:from], items, n.items[to:]))
	}
	first, start := n.find(from)
	last, end := n.find(max(to-1, from))
	if to > from {
		end++
	}
	var middle []*node[T]
	if first == last {
		middle = n.children[first].replace(start, end, items)
	} else {
		head, tail := n.children[first], n.children[last]
		middle = append(head.replace(start, head.count, items), tail.replace(0, end, nil)...)
	}
	children := slices.Concat(n.children[:first], middle, n.children[last+1:])
	return branches(joinSmall(children, first))
}

// joinSmall joins the node at an edit with the one before it if they fit in half a
// node, so that deletions do not leave a tree of nearly empty ones.
func joinSmall[T any](nodes []*node[T], at int) []*node[T] {
	at = max(min(at, len(nodes)-1), 1)
	if at >= len(nodes) {
		return nodes
	}
	a, b := nodes[at-1], nodes[at]
	if len(a.items)+len(b.items)+len(a.children)+len(b.children) > width/2 {
		return nodes
	}
	joined := &node[T]{a.count + b.count, slices.Concat(a.items, b.items), slices.Concat(a.children, b.children)}
	return splice.Replace(nodes, at-1, at+1, joined)
}

func leaves[T any](items []T) (nodes []*node[T]) {
	for part := range split(items) {
		nodes = append(nodes, &node[T]{count: len(part), items: part})
	}
	return nodes
}

func branches[T any](children []*node[T]) (nodes []*node[T]) {
	for part := range split(children) {
		n := &node[T]{children: part}
		for _, child := range part {
			n.count += child.count
		}
		nodes = append(nodes, n)
	}
	return nodes
}

// split cuts all into even parts that each fit a node. They are copies where
// there are several, so that one part does not keep the others alive.
func split[T any](all []T) iter.Seq[[]T] {
	return func(yield func([]T) bool) {
		parts := (len(all) + width - 1) / width
		for i := range parts {
			part := all[i*len(all)/parts : (i+1)*len(all)/parts]
			if parts > 1 {
				part = slices.Clone(part)
			}
			if !yield(part) {
				return
			}
		}
	}
}
