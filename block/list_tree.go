package block

import (
	"iter"
	"slices"

	"github.com/blocktui/blocktui/internal/reactive/splice"
	"github.com/blocktui/blocktui/vnode"
)

// groupSize is the most children that a group has.
const groupSize = 32

// rowTree keeps a list's rows in a B-tree, so that an edit renumbers only a few. Its nodes
// are records of fragments, called groups, so the rest of the patcher needs no other way to
// find elements and positions. The list's own fragment has the root as its only child.
type rowTree[E comparable] struct{ root *record[E] }

// group is what the tree adds to each of its fragments.
type group[E comparable] struct {
	count int // the rows under it
	leaf  bool
	rows  []*row[E] // of a leaf: one for each child
}

func groupOf[E comparable](m *record[E]) *group[E] { return m.extra.group.(*group[E]) }

func newGroup[E comparable](parent *record[E], leaf bool) *record[E] {
	return &record[E]{
		shape: vnode.ShapeFragment, parent: parent, depth: parent.depth, scope: parent.scope, instance: parent.instance,
		room:      roomForDetails,
		structure: &structure[E]{details: &details[E]{extra: &extra[E]{group: &group[E]{leaf: leaf}}}},
	}
}

// plant makes the tree empty, and all that is in fragment.
func (t *rowTree[E]) plant(fragment *record[E]) {
	t.root = newGroup(fragment, true)
	fragment.children = []*record[E]{t.root}
}

// find returns the leaf that holds an index, and the index within it. The end belongs to the last leaf.
func (t *rowTree[E]) find(index int) (leaf *record[E], within int) {
	m := t.root
	for !groupOf(m).leaf {
		child := 0
		for child < len(m.children)-1 && index >= groupOf(m.children[child]).count {
			index -= groupOf(m.children[child]).count
			child++
		}
		m = m.children[child]
	}
	return m, index
}

func (t *rowTree[E]) at(index int) *row[E] {
	leaf, within := t.find(index)
	return groupOf(leaf).rows[within]
}

func (t *rowTree[E]) indexOf(w *row[E]) int {
	index := int(w.record.index)
	for m := w.record.parent; m != t.root; m = m.parent {
		for _, before := range m.parent.children[:m.index] {
			index += groupOf(before).count
		}
	}
	return index
}

// from returns the rows from an index on, with their indexes.
func (t *rowTree[E]) from(index int) iter.Seq2[int, *row[E]] {
	return func(yield func(int, *row[E]) bool) {
		for at := index; at < groupOf(t.root).count; {
			leaf, within := t.find(at)
			for _, w := range groupOf(leaf).rows[within:] {
				if !yield(at, w) {
					return
				}
				at++
			}
		}
	}
}

func (t *rowTree[E]) insert(index int, rows ...*row[E]) {
	records := make([]*record[E], len(rows))
	for i, w := range rows {
		records[i] = w.record
	}
	leaf, within := t.find(index)
	leaf.children = splice.Insert(leaf.children, within, records...)
	groupOf(leaf).rows = splice.Insert(groupOf(leaf).rows, within, rows...)
	leaf.adoptChildren(within)
	t.addToCounts(leaf, len(rows))
	for m := leaf; len(m.children) > groupSize; m = m.parent {
		t.split(m)
	}
}

func (t *rowTree[E]) addToCounts(from *record[E], n int) {
	for m := from; m != t.root.parent; m = m.parent {
		groupOf(m).count += n
	}
}

// split puts groups of even size in the place of one that has too many children.
func (t *rowTree[E]) split(full *record[E]) {
	if full == t.root {
		t.growRoot()
	}
	total := len(full.children)
	parts := make([]*record[E], (total+groupSize-1)/groupSize)
	for i := range parts {
		from, to := i*total/len(parts), (i+1)*total/len(parts)
		parts[i] = newGroup(full.parent, groupOf(full).leaf)
		takeChildren(parts[i], full, from, to)
	}
	full.replaceWith(parts...)
}

// replaceWith puts other records in m's place among its parent's children.
func (m *record[E]) replaceWith(others ...*record[E]) {
	at := int(m.index)
	m.parent.children = splice.Replace(m.parent.children, at, at+1, others...)
	m.parent.adoptChildren(at)
}

func (t *rowTree[E]) growRoot() {
	old, fragment := t.root, t.root.parent
	t.root = newGroup(fragment, false)
	groupOf(t.root).count = groupOf(old).count
	t.root.children = []*record[E]{old}
	t.root.adoptChildren(0)
	fragment.children[0] = t.root
}

// takeChildren gives m some of the children of another group.
func takeChildren[E comparable](m, of *record[E], from, to int) {
	g := groupOf(m)
	m.children = slices.Clone(of.children[from:to])
	m.adoptChildren(0)
	if g.leaf {
		g.rows = slices.Clone(groupOf(of).rows[from:to])
		g.count = len(g.rows)
		return
	}
	for _, child := range m.children {
		g.count += groupOf(child).count
	}
}

// remove takes a row out, and with it any group that is then empty. Its record keeps its
// parent, through which an unmount finds a keep-alive.
func (t *rowTree[E]) remove(index int) *row[E] {
	leaf, within := t.find(index)
	w := groupOf(leaf).rows[within]
	groupOf(leaf).rows = slices.Delete(groupOf(leaf).rows, within, within+1)
	t.addToCounts(leaf, -1)
	if groupOf(t.root).count == 0 {
		t.plant(t.root.parent)
		return w
	}
	gone := w.record
	for len(gone.parent.children) == 1 {
		gone = gone.parent
	}
	gone.replaceWith()
	return w
}

func (t *rowTree[E]) swap(a, b *row[E]) {
	leafOfA, placeOfA := a.record.parent, a.record.index
	put(a, b.record.parent, b.record.index)
	put(b, leafOfA, placeOfA)
}

// setRecord gives a row another record, in the same place.
func (t *rowTree[E]) setRecord(w *row[E], m *record[E]) {
	leaf, within := w.record.parent, w.record.index
	w.record = m
	put(w, leaf, within)
}

func put[E comparable](w *row[E], leaf *record[E], within int32) {
	w.record.parent, w.record.index = leaf, within
	leaf.children[within] = w.record
	groupOf(leaf).rows[within] = w
}
