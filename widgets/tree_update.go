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
	sifted      bool // a filter has been at the nodes
	newWords    bool // the selection has yet to answer them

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
	t.state = treeState[T]{ctx: ctx, root: &treeNode[T]{depth: -1, open: true}}
	t.notice, t.keys.nodes = rowNotice[T]{}, nil
	t.value.Bind(ctx, &t.Value, &t.OnChange)
	t.set.setup(ctx, t, &t.cursor)
	t.set.checks.bind(ctx, &t.set, &t.Checked, &t.OnCheckedChange)
	t.cursor.pressed = func(e *tui.Event, position int) bool { return t.set.checks.press(e, position, e.At.X) }
	t.watchers.setup(func() { t.note(changedByEdits) }, func() { t.note(changedKeep) })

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
	noteChanges(ctx, t.note, changedKeep, func() func(T) bool { return t.Keep })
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
	case changes.has(changedItems | changedWords | changedKeep):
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

func (t *Tree[T]) followValue() {
	s := &t.state
	if n := findRow(t.value.Get(), s.asked, s.root); n != nil {
		t.cursor.untouched = t.cursor.untouched && n == s.selected
		t.mark(n)
		t.cursor.reveal()
		t.announce(n)
	}
	t.set.publish()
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
		places, shifted = append(places, index), shifted || removed != 1 || inserted != 1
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

// reselect finds the selected row after some branches have changed.
func (t *Tree[T]) reselect(changed []*treeNode[T], wasInView bool) {
	s, before := &t.state, t.state.selected
	n := findRow(t.value.Get(), before, changed...)
	arrived := n != nil && n != before
	if n == nil {
		n = s.standIn(before, t.cursor.at)
	}
	// A key that has not been among the rows is kept: it may be yet to load.
	asks := before != nil && before.key == t.value.Get()
	isSearch := s.newWords && len(t.set.words) > 0
	switch {
	case n == nil:
	case arrived && (n.matches || before == nil || !isSearch):
		t.cursor.untouched = false
	case isSearch:
		if !n.matches {
			n = s.root.firstMatch(n)
		}
		asks, t.cursor.untouched = true, false
	case t.cursor.staysAtTop() && t.cursor.belowView(n.position()):
		n = s.root.rowAt(0)
	}
	t.mark(n)
	if wasInView || arrived || s.newWords {
		t.cursor.reveal()
	}
	s.newWords = false
	if asks && n != nil {
		t.ask(n)
	}
	t.announce(n)
	if s.wanted == nil {
		t.set.publish()
	}
}

func (t *Tree[T]) wantKey(key string) {
	s := &t.state
	switch asked := t.set.binding.asked; {
	case key == "" && s.root.rows > 0:
		key = s.root.rowAt(0).key
	case asked >= 0 && asked < s.root.rows:
		s.asked = s.root.rowAt(asked)
	}
	t.value.Set(key)
	t.set.binding.forget(s.root.rows > 0)
	t.note(changedSelection)
}

func (t *Tree[T]) wantItem(item T) {
	switch {
	case t.ItemKey == nil:
		t.state.wanted = &item
		t.note(changedSelection)
	case t.ItemKey(item) != t.set.binding.key:
		t.wantKey(t.ItemKey(item))
	}
}

// seekWanted selects the row of the item that the parent has named, if it is among the rows.
func (t *Tree[T]) seekWanted() {
	s, wanted := &t.state, t.state.wanted
	if wanted == nil {
		return
	}
	s.wanted = nil
	if n := s.root.firstRow(func(n *treeNode[T]) bool { return sameItem(n.item, *wanted) }); n != nil {
		t.choose(n.position())
	}
	t.note(changedSelection)
}

// watchFocus is for a row that may hold something focusable.
func (t *Tree[T]) watchFocus(row *tui.Tag, n *treeNode[T]) *tui.Tag {
	s := &t.state
	return row.On("focusin", func(*tui.Event) {
		if n.isRow() {
			s.focused, s.focusInside = n, true
			t.cursor.keep(n.position())
		}
	}).On("focusout", func(*tui.Event) {
		s.focusInside = false
		if s.sifted && n.spared {
			t.note(changedKeep)
		}
	})
}

// showFocus moves the kept row to where its node now is.
func (t *Tree[T]) showFocus() {
	switch n := t.state.focused; {
	case n == nil:
	case n.isRow():
		t.cursor.moveKept(n.position(), t.state.focusInside)
	default:
		t.release()
	}
}

func (t *Tree[T]) release() {
	t.state.focused, t.state.focusInside = nil, false
	t.cursor.keep(-1)
}
