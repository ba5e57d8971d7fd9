package widgets

import (
	"cmp"
	"reflect"

	"github.com/blocktui/blocktui/widgets/internal/find"
)

// mostExplored is how many items below the top level a search asks Children for, since a tree may have no end.
const mostExplored = 250_000

// explore asks Children for what is inside some nodes, level by level. It loads nothing.
// Visit, if given, gets each node once it has its children, and may end the search by returning false.
func (t *Tree[T]) explore(from []*treeNode[T], visit func(*treeNode[T]) bool) {
	room := mostExplored
	for level := from; len(level) > 0; {
		var next []*treeNode[T]
		for _, n := range level {
			if !n.filled && t.Load == nil && room > 0 && n.depth < maxTreeDepth {
				t.fill(n)
			}
			if visit != nil && !visit(n) {
				return
			}
			room -= len(n.children)
			next = append(next, n.children...)
		}
		level = next
	}
}

// sift works out which nodes pass the filter. New words first close the branches that the last ones opened.
func (t *Tree[T]) sift(newWords bool) {
	s, top := &t.state, t.state.root.children
	if newWords {
		t.set.words = find.NewWords(t.Filter)
		s.newWords = true
	}
	if s.sifted {
		t.unsift(newWords)
	}
	s.sifted = t.Where != nil || len(t.set.words) > 0
	if !s.sifted {
		t.watchers.restart(0, nil)
		return
	}
	t.explore(top, nil)
	t.watchers.restart(len(top), t.itemReader())
	for _, n := range top {
		t.siftNode(n, false)
	}
}

func (t *Tree[T]) unsift(newWords bool) {
	s := &t.state
	if len(t.set.words) == 0 {
		for n := s.selected; n != nil && n.parent != nil; n = n.parent {
			n.parent.opened = false // what the user has found stays in view
		}
	}
	s.root.walk(func(n *treeNode[T]) {
		n.hidden, n.matches = false, false
		if newWords && n.opened {
			n.open = false
			n.stopLoading()
		}
		if newWords {
			n.opened, n.offered = false, false
		}
	})
}

// siftNode hides a node unless it passes, or leads to one that does. What is inside a match passes with it,
// so that a folder can be found and then opened. It reports whether there is a match at or under the node.
func (t *Tree[T]) siftNode(n *treeNode[T], insideMatch bool) (found bool) {
	words := t.set.words
	hasWords := len(words) > 0 && words.Pass(rowText(t.Text, n.item))
	isKept := t.Where == nil || t.Where(n.item)
	leads := false // to a row that shows
	for _, child := range n.children {
		found = t.siftNode(child, insideMatch || hasWords) || found
		leads = leads || !child.hidden
	}
	passes := leads || isKept && (len(words) == 0 || hasWords || insideMatch)
	n.spared = !passes && t.state.focusInside && n == t.state.focused
	n.matches = hasWords && isKept
	n.hidden = !passes && !n.spared
	if found && !n.offered {
		n.offered = true
		n.opened = !n.open
		n.open = true
	}
	return found || n.matches
}

// itemReader returns what reads every ref that the filter may read under a top item, or nil if there can be none.
func (t *Tree[T]) itemReader() func(index int) {
	root, where := t.state.root, t.Where
	searches := len(t.set.words) > 0 && len(root.children) > 0 && holdsRefs(reflect.ValueOf(&root.children[0].item))
	if where == nil && !searches {
		return nil
	}
	read := func(n *treeNode[T]) {
		if where != nil {
			where(n.item)
		}
		if searches {
			rowText(t.Text, n.item)
		}
	}
	return func(index int) {
		read(root.children[index])
		root.children[index].walk(read)
	}
}

// firstMatch returns the first of n's rows that has the filter's words, or else fallback.
func (n *treeNode[T]) firstMatch(fallback *treeNode[T]) *treeNode[T] {
	return cmp.Or(n.firstRow(func(row *treeNode[T]) bool { return row.matches }), fallback)
}
