package widgets

import (
	"context"
	"fmt"
	"strconv"
	"strings"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets/virtual"
)

// Tree shows items that hold other items, and lets the user open them and select
// one. It asks for children only when a branch opens, and mounts only the rows in view.
type Tree[T any] struct {
	Items []T // the top level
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
	Value    string
	Label    string
	Disabled bool

	Row   tui.Slot[TreeRow[T]] // shown in place of an item's text
	Empty tui.Node             // shown when there are no items

	OnChange   func(key string)
	OnSelect   func(T) // another item is selected, by whatever cause; also the first
	OnActivate func(T) // Enter or a double click, which also open or close a branch
	OnError    func(error)

	cursor rowCursor
	value  Model[string]
	state  treeState[T]
	notice rowNotice[T]
}

// TreeRow is what a Tree's Row slot is built from.
type TreeRow[T any] struct {
	Item           T
	Depth          int
	Open, Selected bool
}

// treeSource is the props that the rows come from.
type treeSource[T any] struct {
	items     []T
	text, key func(T) string
	children  func(T) []T
	branch    func(T) bool
	row       tui.Slot[TreeRow[T]]
}

// Setup is called by the app.
func (t *Tree[T]) Setup(ctx *tui.Context) {
	t.state = treeState[T]{ctx: ctx, root: &treeNode[T]{depth: -1, open: true}}
	t.notice = rowNotice[T]{}
	t.value.Bind(ctx, &t.Value, &t.OnChange)
	t.cursor.setup(ctx, t)
	t.refresh()
	t.cursor.reveal()
	tui.Watch(ctx,
		func() treeSource[T] { return treeSource[T]{t.Items, t.Text, t.ItemKey, t.Children, t.Branch, t.Row} },
		func(_, _ treeSource[T]) { t.refresh() })
	tui.Watch(ctx, t.value.Get, func(key, _ string) {
		if n := findRow(key, t.state.asked, t.state.root); n != nil {
			t.mark(n)
			t.cursor.reveal()
			t.announce(n)
		}
	})
}

// Reload drops what Load has given, and loads the open branches again. Their rows stay until it has.
func (t *Tree[T]) Reload() {
	if t.state.root != nil {
		t.forgetLoads(t.state.root)
		t.refresh()
	}
}

func (t *Tree[T]) refresh() {
	t.adopt(t.state.root, t.Items)
	t.list(t.state.root)
}

// list works out the rows of a branch again, and finds the selection.
func (t *Tree[T]) list(branch *treeNode[T]) {
	s, shown := &t.state, t.cursor.shown()
	before := s.selected
	t.recount(branch)
	t.cursor.reset(s.root.rows)

	n := findRow(t.value.Get(), before, branch)
	arrived := n != nil && n != before
	if n == nil {
		n = s.standIn(before, t.cursor.at)
	}
	t.mark(n)
	if shown || arrived {
		t.cursor.reveal()
	}
	// A key that has not been among the rows is kept: it may be yet to load.
	if before != nil && before.key == t.value.Get() && n != nil {
		t.ask(n)
	}
	t.announce(n)
}

// mark shows a row as selected, or with nil, none.
func (t *Tree[T]) mark(n *treeNode[T]) {
	position := -1
	if n != nil {
		position = n.position()
	}
	t.state.selected = n
	t.cursor.moveTo(position)
	t.state.ctx.Rerender()
}

// announce tells OnSelect of a row's item, unless that is the one it last heard of.
func (t *Tree[T]) announce(n *treeNode[T]) {
	if n == nil {
		t.notice = rowNotice[T]{}
		return
	}
	identity := rowNotice[T]{key: n.key}
	if t.ItemKey == nil {
		identity.item = n.item // texts need not differ
	}
	t.notice.send(t.OnSelect, n.item, identity)
}

func (t *Tree[T]) ask(n *treeNode[T]) {
	t.state.asked = n
	if n.key != t.value.Get() {
		t.value.Set(n.key)
	}
}

// Render implements [tui.Node].
func (t *Tree[T]) Render() tui.Node {
	text, state := "", t.cursor.place()
	if n := t.state.selected; n != nil {
		_, condition := t.condition(n)
		text, state = rowText(t.Text, n.item), condition+"level "+strconv.Itoa(n.depth+1)+", "+state
	}
	return t.cursor.listen(t.cursor.scroller(t.Empty, "tree-empty"), true).Class("tree").
		Role("tree").Label(t.Label).Value(text).State(state).Disabled(t.Disabled).
		On("key.left.right.space", t.onKey)
}

// condition returns a row's mark, and the same in words.
func (t *Tree[T]) condition(n *treeNode[T]) (mark, words string) {
	switch {
	case n.err != nil:
		return "▸ ", "failed, "
	case !t.isBranch(n):
		return "  ", ""
	case n.cancel != nil:
		return "▾ ", "loading, "
	case n.open:
		return "▾ ", "expanded, "
	}
	return "▸ ", "collapsed, "
}

func (t *Tree[T]) renderRow(position int) *tui.Tag {
	n := t.state.root.rowAt(position)
	mark, _ := t.condition(n)
	lead := tui.Span(t.indent(n.depth), tui.Span(mark).On("mousedown", func(e *tui.Event) {
		if e.Button == tui.LeftButton {
			t.toggle(n)
		}
	}).On("dblclick.stop", func(*tui.Event) {}).Class("tree-mark"))
	var note tui.Node
	switch {
	case n.err != nil:
		note = tui.Span(" " + virtual.OneLine(n.err.Error())).Class("tree-error")
	case n.cancel != nil:
		note = tui.Span(" loading…").Class("tree-loading")
	}
	if t.Row == nil {
		return tui.Text("", lead, tui.Span(virtual.OneLine(rowText(t.Text, n.item))), note).Class("tree-row")
	}
	content := t.Row(TreeRow[T]{n.item, n.depth, n.open, position == t.cursor.at})
	return tui.Box(
		tui.Text("", lead).Class("tree-fixed"), tui.Use(content).Key(n.key), tui.Text("", note).Class("tree-fixed"),
	).Class("tree-row")
}

// indent stops growing where it would push a row out of sight. Deeper rows show their level instead.
func (t *Tree[T]) indent(depth int) string {
	const leastIndent, leastText = 8, 12
	cells := 2 * depth
	if cells > leastIndent { // so that other rows do not depend on the width
		if most := max(t.cursor.window.Element.Size().X-leastText, leastIndent); cells > most {
			return fmt.Sprintf("%*d ", most-1, depth+1)
		}
	}
	return strings.Repeat(" ", cells)
}

func (t *Tree[T]) onKey(e *tui.Event) {
	if t.cursor.at < 0 {
		e.Pass()
		return
	}
	switch n := t.state.selected; {
	case e.Key == "space", e.Key == "right" && !n.open, e.Key == "left" && n.open && t.isBranch(n):
		t.toggle(n)
		t.cursor.reveal()
	case e.Key == "right" && len(n.children) > 0:
		t.cursor.goTo(t.cursor.at + 1)
	case e.Key == "left" && n.depth > 0:
		t.cursor.goTo(n.parent.position())
	}
}

func (t *Tree[T]) toggle(n *treeNode[T]) {
	if !t.isBranch(n) || !n.isRow() {
		return
	}
	n.open, n.err = !n.open, nil
	if !n.open {
		n.stopLoading()
	}
	t.list(n)
}

func (t *Tree[T]) choose(position int) {
	n := t.state.root.rowAt(position)
	t.ask(n)
	if n.key == t.value.Get() {
		t.mark(n) // the value does not change between rows that share a key
		t.cursor.reveal()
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
}`
}
