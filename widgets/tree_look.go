package widgets

import (
	"fmt"
	"strings"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets/virtual"
)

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

// markNode returns the node of a mark. Each is built once, since opening a branch builds all the rows below it again.
func (t *Tree[T]) markNode(mark string) tui.Node {
	s := &t.state
	if s.marks[mark] == nil {
		s.marks[mark] = tui.Static(tui.Span(mark).Class("tree-mark").
			On("mousedown", func(e *tui.Event) { s.markPressed = e.Button == tui.LeftButton }).
			On("dblclick.stop", func(*tui.Event) {}))
	}
	return s.marks[mark]
}

// press answers a press on a row, which its mark has heard of first. It reports whether that was to check the row.
func (t *Tree[T]) press(e *tui.Event, position int) (checks bool) {
	if !t.state.markPressed {
		return t.set.checks.press(e, position, e.At.X)
	}
	t.state.markPressed = false
	t.toggle(t.state.root.rowAt(position))
	return false
}

func (t *Tree[T]) renderRow(position int) *tui.Tag {
	n := t.state.root.rowAt(position)
	mark, _ := t.condition(n)
	lead, spans := t.indent(n.depth), make([]tui.Node, 0, 3)
	if t.Multiple {
		spans = append(spans, t.set.checks.mark(position, tui.Span), tui.Span(lead))
		lead = ""
	}
	spans = append(spans, t.markNode(mark))
	if t.Row == nil {
		spans = append(spans, markedSpan(t.set.words, virtual.OneLine(rowText(t.Text, n.item))))
		if note := n.note(); note != nil {
			spans = append(spans, note)
		}
		return tui.Text(lead, spans...).Class("tree-row")
	}
	content := t.Row(TreeRow[T]{n.item, n.depth, n.open, position == t.cursor.at, t.set.checks.has(position), t.Filter})
	return t.watchFocus(tui.Box(
		tui.Text(lead, spans...).Class("tree-fixed"), tui.Use(content).Key(n.key), tui.Text("", n.note()).Class("tree-fixed"),
	), n).Class("tree-row")
}

// note returns what follows a row's text, or nil.
func (n *treeNode[T]) note() tui.Node {
	switch {
	case n.err != nil:
		return tui.Span(" " + virtual.OneLine(n.err.Error())).Class("tree-error")
	case n.cancel != nil:
		return tui.Span(" loading…").Class("tree-loading")
	}
	return nil
}

// indent stops growing where it would push a row out of sight. Deeper rows show their level instead.
func (t *Tree[T]) indent(depth int) string {
	const leastIndent, leastText = 8, 12
	cells := 2 * depth
	if cells > leastIndent { // so that other rows do not depend on the width
		if most := max(t.cursor.window.Element.Size().X-t.set.checks.width()-leastText, leastIndent); cells > most {
			return fmt.Sprintf("%*d ", most-1, depth+1)
		}
	}
	return strings.Repeat(" ", cells)
}
