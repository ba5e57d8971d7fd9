package transform

import (
	"strings"

	"github.com/blocktui/blocktui/internal/compiler/syntax"
)

// flow says what surrounds a list of children, which decides the white space that counts.
type flow struct {
	// stacked is set in a box, where each run of text stands alone.
	stacked bool
	// inline is set in a text.
	inline bool
	// keepStart and keepEnd are set where a space at that edge would show.
	keepStart, keepEnd bool
}

var (
	boxFlow  = flow{stacked: true}
	textFlow = flow{inline: true}
	openFlow = flow{} // a root or a slot, which may end up in either
)

// item is one child: an element, or a run of text and interpolations.
type item struct {
	element *syntax.Element
	flow    flow // for the element's children, if it is a span, a <template> or a <slot>

	pos    int
	pieces []piece
}

// piece is text as written, or the code of an interpolation.
type piece struct {
	raw  string
	code *syntax.Fragment
}

func (it item) blank() bool {
	isText := it.element == nil && len(it.pieces) == 1 && it.pieces[0].code == nil
	return isText && strings.Trim(it.pieces[0].raw, syntax.Space) == ""
}

// items drops comments, gathers runs of text, and removes the white space that does not count.
func (t *transformer) items(content []syntax.Node, f flow) []item {
	all := gather(content)
	items := make([]item, 0, len(all))
	for i, it := range all {
		if it.element == nil {
			first, last := i == 0, i == len(all)-1
			if it.blank() && !first && !last && !spaceShows(all[i-1].element, all[i+1].element, it, f) {
				continue
			}
			trim(it.pieces, f, first, last)
			if it.blank() && it.pieces[0].raw == "" {
				continue
			}
		}
		items = append(items, it)
	}
	for i := range items {
		if items[i].element != nil {
			items[i].flow = f.within(items, i)
		}
	}
	return items
}

func gather(content []syntax.Node) []item {
	var (
		items []item
		raw   []string // text that only comments have interrupted
	)
	add := func(p piece) {
		last := &items[len(items)-1]
		last.pieces = append(last.pieces, p)
	}
	flush := func() {
		if len(raw) > 0 {
			add(piece{raw: strings.Join(raw, "")})
			raw = raw[:0]
		}
	}
	startRun := func(pos int) {
		if len(items) == 0 || items[len(items)-1].element != nil {
			items = append(items, item{pos: pos})
		}
	}
	for _, node := range content {
		switch node := node.(type) {
		case *syntax.Element:
			flush()
			items = append(items, item{element: node, pos: node.Pos})
		case *syntax.Text:
			startRun(node.End - len(strings.TrimLeft(node.Raw, syntax.Space)))
			raw = append(raw, node.Raw)
		case *syntax.Interpolation:
			startRun(node.Pos)
			flush()
			add(piece{code: &node.Code})
		}
	}
	flush()
	return items
}

// spaceShows reports whether white space alone between two elements is a space.
// As in Vue, it is not if it holds a line break.
func spaceShows(before, after *syntax.Element, space item, f flow) bool {
	if f.stacked || strings.Contains(space.pieces[0].raw, "\n") || after.Directive("else", "else-if") != nil {
		return false
	}
	return f.inline || before.Tag == "span" && after.Tag == "span"
}

// trim removes the space at each end of a run where it would not show, or only lays out the file.
func trim(pieces []piece, f flow, first, last bool) {
	start, end := &pieces[0].raw, &pieces[len(pieces)-1].raw
	rest := strings.TrimLeft(*start, syntax.Space)
	if f.stacked || first && (!f.keepStart || breaksLine((*start)[:len(*start)-len(rest)])) {
		*start = rest
	}
	rest = strings.TrimRight(*end, syntax.Space)
	if f.stacked || last && (!f.keepEnd || breaksLine((*end)[len(rest):])) {
		*end = rest
	}
}

func breaksLine(space string) bool { return strings.Contains(space, "\n") }

// within returns the flow inside the element items[i]. A space at its edge shows
// unless it would stand at the edge of the text or beside another.
func (f flow) within(items []item, i int) flow {
	inner := f
	if items[i].element.Tag == "span" {
		inner.stacked, inner.inline = false, true
	}
	if f.stacked {
		return inner
	}
	if i > 0 {
		before := items[i-1].pieces
		inner.keepStart = len(before) == 0 || !endsInSpace(before[len(before)-1].raw)
	}
	if i < len(items)-1 {
		after := items[i+1].pieces
		inner.keepEnd = len(after) == 0 || strings.IndexAny(after[0].raw, syntax.Space) != 0
	}
	if items[i].element.Directive("for") != nil && inner.inline {
		inner.keepStart, inner.keepEnd = true, true // it parts one row from the next
	}
	return inner
}

func endsInSpace(text string) bool { return strings.TrimRight(text, syntax.Space) != text }
