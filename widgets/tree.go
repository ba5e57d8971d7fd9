package widgets

import (
	"context"
	"iter"
	"strconv"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets/internal/find"
)

// Tree shows items that hold other items, and lets the user open them and select
// one. It asks for children only when a branch opens, and mounts only the rows in view.
type Tree[T any] struct {
	Items []T // the top level
	// Source is shown in place of Items. An edit of it looks at no rows inside the other items.
	Source *tui.ListRef[T]
	// Text gives an item's text. By default an item is printed as in a template.
	Text func(T) string
	// ItemKey identifies an item in the whole tree. By default it is the texts from
	// the top level down to the item, joined by slashes.
	ItemKey func(T) string
	// Children gives the children that are at hand.
	Children func(T) []T
	// Load gives children that may be slow or fail, in place of Children. It runs
	// on a goroutine of its own, and its context ends if the branch closes first.
	Load func(context.Context, T) ([]T, error)
	// Branch says whether an item can be opened. By default one can if Children
	// gives any or, with Load, until it has loaded none.
	Branch func(T) bool
	// StartsOpen says whether a branch is open when it first shows.
	StartsOpen func(T) bool
	// Value is the key of the selected item. If that is not among the rows, the nearest row stands in.
	Value string
	// SelectedKey is the key of the selected item. Unlike Value, it follows a row that stands in.
	SelectedKey string
	// SelectedItem is the selected item. A new one selects the row with its key.
	SelectedItem T
	// Multiple lets the user check rows. Checked holds their keys.
	Multiple bool
	Checked  []string
	// Filter shows only the items whose text has all its words, whatever their case and accents, and marks them.
	// The branches that lead to those open, and what is inside them passes too.
	Filter string
	// Where shows only the items for which it holds, and the branches that lead to them.
	// It is asked again when a ref that it read changes.
	Where func(T) bool
	// RowClass gives a row's classes. Those of the widget are muted, primary, accent, success, warning and error.
	RowClass func(T) string
	Label    string
	Disabled bool

	Row   tui.Slot[TreeRow[T]] // shown in place of an item's text
	Empty tui.Node             // shown when there are no rows

	OnChange             func(key string)
	OnSelectedKeyChange  func(key string) // with no row selected, it is empty
	OnSelectedItemChange func(T)          // also when the item changes but keeps its key; with no row selected, it is zero
	OnCheckedChange      func(keys []string)
	OnCount              func(rows int) // the number of rows has changed; also the first
	OnSelect             func(T)        // another item is selected, by whatever cause; also the first
	OnActivate           func(T)        // Enter or a double click, which also open or close a branch
	OnError              func(error)

	cursor   rowCursor
	set      rowSet[T]
	items    rowItems[T]
	watchers itemWatchers
	keys     treeKeys[T]
	value    Model[string]
	state    treeState[T]
	notice   rowNotice[T]
}

// TreeRow is what a Tree's Row slot is built from.
type TreeRow[T any] struct {
	Item           T
	Depth          int
	Open, Selected bool
	Checked        bool
	Filter         string // the tree's
}

// Marked returns a text in which the matches of the tree's Filter are marked.
func (r TreeRow[T]) Marked(text string) *tui.Tag { return markedText(find.NewWords(r.Filter), text) }

// Reload drops what Load has given, and loads the open branches again. Their rows stay until it has.
func (t *Tree[T]) Reload() {
	if t.state.root != nil {
		t.forgetLoads(t.state.root)
		t.items.slice = t.Items // whoever holds the tree may just have written the field
		t.update(t.state.due.Get() | changedItems)
	}
}

// Len returns the number of rows: the items in open branches that pass the filter. It is reactive.
func (t *Tree[T]) Len() int { return t.set.count.Get() }

// Position returns the place of the selected row among those that show, from 0, or -1. It is reactive.
func (t *Tree[T]) Position() int { return t.set.selectedPosition() }

// At returns the item of the row at a position, or the zero value if there is no such row.
func (t *Tree[T]) At(position int) T { return t.set.at(position) }

// All returns the positions and items of the rows, in the order that they show.
func (t *Tree[T]) All() iter.Seq2[int, T] { return t.set.all() }

// MoveTo selects the row at a position, or the nearest, and scrolls to it.
func (t *Tree[T]) MoveTo(position int) { t.set.moveTo(position) }

// CheckedItems returns the items that are checked, from the top down. Those that are not rows are among them.
func (t *Tree[T]) CheckedItems() []T {
	if len(t.set.checks.set) == 0 {
		return nil
	}
	var items []T
	t.explore(t.state.root.children, nil)
	t.state.root.walk(func(n *treeNode[T]) {
		if t.set.checks.set[n.key] {
			items = append(items, n.item)
		}
	})
	return items
}

func (t *Tree[T]) props() rowProps[T] {
	return rowProps[T]{
		itemKey: t.ItemKey, selectedKey: t.SelectedKey, selectedItem: &t.SelectedItem,
		multiple: t.Multiple, filter: t.Filter, where: t.Where, class: t.RowClass,
		onKey: t.OnSelectedKeyChange, onItem: t.OnSelectedItemChange,
		onSelect: t.OnSelect, onCount: t.OnCount,
	}
}

func (t *Tree[T]) itemAt(position int) T { return t.state.root.rowAt(position).item }

func (t *Tree[T]) keyAt(position int) string { return t.state.root.rowAt(position).key }

// Render implements [tui.Node].
func (t *Tree[T]) Render() tui.Node {
	text, state := "", ""
	if n := t.state.selected; n != nil {
		_, condition := t.condition(n)
		text, state = rowText(t.Text, n.item), condition+"level "+strconv.Itoa(n.depth+1)+", "
	}
	root := t.set.listen(t.cursor.scroller(t.Empty, "tree-empty", t.watchers.node()), true, state).Class("tree").
		Role("tree").Label(t.Label).Value(text).Disabled(t.Disabled).On("key.left.tree:close.right.tree:open", t.onKey)
	if t.Row != nil {
		root.On("focus", func(*tui.Event) { t.release() })
	}
	if !t.Multiple {
		root.On("key.space.tree:toggle", t.onKey)
	}
	return root
}

func (t *Tree[T]) onKey(e *tui.Event) {
	if t.cursor.at < 0 {
		e.Pass()
		return
	}
	opens, closes := e.Binding == "tree:open", e.Binding == "tree:close"
	switch n := t.state.selected; {
	case e.Binding == "tree:toggle", opens && !n.open, closes && n.open && t.isBranch(n):
		t.toggle(n)
		t.cursor.reveal()
	case opens && n.rows > 0:
		t.cursor.goTo(t.cursor.at + 1)
	case closes && n.depth > 0:
		t.cursor.goTo(n.parent.position())
	}
}

func (t *Tree[T]) toggle(n *treeNode[T]) {
	if !t.isBranch(n) || !n.isRow() {
		return
	}
	n.setOpen(!n.open)
	t.list(n)
}

func (t *Tree[T]) choose(position int) {
	n := t.state.root.rowAt(position)
	t.ask(n)
	if n.key == t.value.Get() {
		t.mark(n) // the value does not change between rows that share a key
		t.cursor.reveal()
		t.set.publish()
	}
	t.announce(n)
}

func (t *Tree[T]) activate(position int) {
	n := t.state.root.rowAt(position)
	t.toggle(n)
	emit(t.OnActivate, n.item)
}

// Styles returns the widget's stylesheet.
func (*Tree[T]) Styles() string {
	return `@layer widgets {` + rowRules("tree") + `
	.tree-row { flex-direction: row }
	.tree-row > :deep(text) { overflow: hidden; text-overflow: ellipsis }
	.tree-fixed { flex: none }
	.tree-mark, .tree-loading { color: var(--muted) }
	.tree-error { color: var(--error) }
}` + selectedRowRule("tree")
}
