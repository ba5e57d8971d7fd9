package widgets

import (
	"slices"

	"github.com/blocktui/blocktui/tui"
)

// treeState is what a Tree works out from its props.
type treeState[T any] struct {
	ctx      *tui.Context
	root     *treeNode[T]
	selected *treeNode[T] // the row that shows as selected
	asked    *treeNode[T] // the row whose key was last asked for, which spares a search
	wanted   *T           // an item that the parent has named, where only a search can give its key

	focused     *treeNode[T] // the row that last had the focus inside it, which keeps its elements
	focusInside bool
	sifted      bool // the nodes have a filter's marks
	newWords    bool // the filter has new words, which the selection has yet to follow

	marks       map[string]tui.Node
	markPressed bool // by the press that is on its way out to the rows

	due   tui.Ref[rowChanges]
	edits []tui.ListEdit[T] // that are due
}

// treeSource is the props, other than the items, that the rows come from.
type treeSource[T any] struct {
	text, key func(T) string
	children  func(T) []T
	branch    func(T) bool
}

// Setup is called by the app.
func (t *Tree[T]) Setup(ctx *tui.Context) {
	t.state = treeState[T]{ctx: ctx, root: &treeNode[T]{depth: -1, open: true}, marks: map[string]tui.Node{}}
	t.notice = rowNotice[T]{}
	t.keys.nodes = nil
	t.value.Bind(ctx, &t.Value, &t.OnChange)
	t.set.setup(ctx, t, &t.cursor)
	t.set.checks.bind(ctx, &t.set, &t.Checked, &t.OnCheckedChange)
	t.cursor.pressed = t.press
	t.watchers.setup(ctx, func() { t.note(changedByEdits) }, func() { t.note(changedWhere) })

	// These only note what the last watcher must do, so that props which change together are answered once.
	t.items.watch(ctx, &t.Items, &t.Source, func(edits []tui.ListEdit[T]) {
		t.state.edits = append(t.state.edits, edits...)
		t.note(changeOf(edits))
	})
	noteChanges(ctx, t.note, changedItems, func() treeSource[T] { return treeSource[T]{t.Text, t.ItemKey, t.Children, t.Branch} })
	tui.Watch(ctx, func() tui.Slot[TreeRow[T]] { return t.Row }, func(_, _ tui.Slot[TreeRow[T]]) {
		if t.Source == nil {
			t.note(changedItems) // a slice cannot say whether the parent's render came with other children
		}
		t.note(changedLook)
	})
	noteChanges(ctx, t.note, changedWords, func() string { return t.Filter })
	noteChanges(ctx, t.note, changedWhere, func() func(T) bool { return t.Where })
	noteChanges(ctx, t.note, changedSelection, t.value.Get)
	// By pointer, since the same changes may be due twice in a row.
	tui.Watch(ctx, func() *rowChanges { return new(t.state.due.Get()) }, func(due, _ *rowChanges) { t.update(*due) })

	t.set.binding.wantFirst()
	t.cursor.untouched = t.value.Get() == ""
	t.update(changedItems | changedWords)
	t.cursor.reveal()
}

func (t *Tree[T]) note(changes rowChanges) { t.state.due.Set(t.state.due.Get() | changes) }

func (t *Tree[T]) update(changes rowChanges) {
	if changes == 0 {
		return
	}
	s, edits := &t.state, t.state.edits
	s.edits = nil
	s.due.Set(0)
	switch {
	case changes.has(changedItems | changedWords | changedWhere):
		if changes.has(changedItems | changedByEdits) {
			t.adopt(s.root, t.items.all())
			t.retryOpening()
		}
		t.sift(changes.has(changedWords))
		t.list(s.root)
	case changes.has(changedByEdits):
		t.edit(edits)
	}
	if changes.has(changedLook) {
		t.cursor.window.Refresh()
	}
	t.seekWanted()
	if changes.has(changedSelection) {
		t.followValue()
	}
}

// edit answers edits of the top level, and writes to the refs that the filter read. It counts only the rows under those items.
func (t *Tree[T]) edit(edits []tui.ListEdit[T]) {
	root, mounted := t.state.root, t.mountedNodes()
	changed, shifted := t.spliceTop(edits)
	asSplices(edits, t.watchers.splice)
	for _, index := range t.watchers.written() {
		changed = append(changed, root.children[index])
	}
	if t.state.sifted {
		t.explore(changed, nil)
		t.watchers.catchUp()
	}
	for _, n := range changed {
		if t.state.sifted {
			t.siftNode(n, false)
		}
		t.count(n)
		if !shifted {
			root.retotal(n)
		}
	}
	if shifted {
		root.total()
	}
	t.showRows(mounted, changed)
}

// spliceTop brings the top level up to date. It returns the nodes that have new items, and whether any changed places.
func (t *Tree[T]) spliceTop(edits []tui.ListEdit[T]) (changed []*treeNode[T], shifted bool) {
	root := t.state.root
	known := map[string]*treeNode[T]{}
	var places []int
	asSplices(edits, func(index, removed, inserted int) {
		for _, n := range root.children[index : index+removed] {
			if n != nil {
				t.setAside(known, n)
			}
		}
		root.children = slices.Replace(root.children, index, index+removed, make([]*treeNode[T], inserted)...)
		places = append(places, index)
		shifted = shifted || removed != 1 || inserted != 1
	})
	if shifted {
		places = places[:0]
		for index, n := range root.children {
			if n == nil {
				places = append(places, index)
			} else {
				n.index = index
			}
		}
	}
	for _, index := range places {
		if root.children[index] == nil {
			root.children[index] = t.nodeFor(root, index, t.items.at(index), known)
			changed = append(changed, root.children[index])
		}
	}
	for _, gone := range known {
		t.drop(gone)
	}
	return changed, shifted
}

// list works out the rows of a branch again, and finds the selection.
func (t *Tree[T]) list(branch *treeNode[T]) {
	t.recount(branch)
	t.showRows(nil, []*treeNode[T]{branch})
}

// mountedNodes returns the node of each row in view.
func (t *Tree[T]) mountedNodes() []*treeNode[T] {
	first, end := t.cursor.window.Mounted()
	nodes := make([]*treeNode[T], 0, end-first)
	for position := first; position < min(end, t.state.root.rows); position++ {
		nodes = append(nodes, t.state.root.rowAt(position))
	}
	return nodes
}

// showRows follows a change of some branches, whose rows have been counted. Mounted is the nodes that were in view, if known.
func (t *Tree[T]) showRows(mounted, changed []*treeNode[T]) {
	s, shown := &t.state, t.cursor.shown()
	t.cursor.resize(s.root.rows)
	first, _ := t.cursor.window.Mounted()
	t.cursor.refreshWhere(func(position int) bool {
		if position < first || position-first >= len(mounted) {
			return true
		}
		n := s.root.rowAt(position)
		return n != mounted[position-first] || slices.ContainsFunc(changed, n.isWithin)
	})
	t.reselect(changed, shown)
	t.showFocus()
}
