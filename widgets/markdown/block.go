package markdown

import (
	"sort"

	"github.com/blocktui/blocktui/vnode"
)

type kind uint8

const (
	documentKind kind = iota
	paragraphKind
	headingKind
	ruleKind
	quoteKind
	listKind
	itemKind
	codeKind
	htmlKind
	tableKind
	rowKind
	cellKind
	detailsKind
	summaryKind
)

// Variants of an item, a row and a list.
const (
	uncheckedItem = iota + 1
	checkedItem

	headerRow = 1
	notesList = 1
)

// markup is the language of a block's text.
type markup uint8

const (
	markdownMarkup markup = iota
	alertMarkup           // a marker on the first line, and then Markdown
	htmlMarkup
	labelMarkup // plain, and bold
	noMarkup
)

// A block is a part of a document. It is changed in place as the source grows, and
// holds what was measured and built for it until it or something inside it changes.
type block struct {
	kind       kind
	variant    uint8 // a heading's level, a cell's alignment, or one of the constants above
	markup     markup
	centred    bool
	measured   bool  // its measures hold, for their epoch
	unsearched bool  // it has changed since its tally
	line       int32 // of the source, from 0
	index      int32

	parent   *block
	children []*block
	raw      string   // the source of its text, if it has text
	reading  *reading // what that source comes to, once it is needed
	detail   *detail

	style *style // what measures and node are for
	measures
	tally    tally
	node     *vnode.Node // nil unless it is mounted whole
	from, to int32       // the children or lines that are mounted
}

// detail is what only some kinds of block have.
type detail struct {
	ordered, loose bool
	start          int // a list's first number

	open, startsOpen bool // of details

	listing *listing
	grid    *grid
}

// touch drops all that was worked out from b.
func (b *block) touch() {
	for ; b != nil; b = b.parent {
		b.measured = false
		b.unsearched = true
		b.node = nil
		if b.parent != nil {
			b.parent.changedFrom(b.index)
		}
	}
}

func (b *block) changedFrom(index int32) {
	b.placed = min(b.placed, index)
	b.tally.searched = min(b.tally.searched, index)
	if b.kind == tableKind {
		b.detail.grid.changedFrom(int(index))
	}
}

func (b *block) isListing() bool { return b.kind == codeKind || b.kind == htmlKind }

// childrenBefore returns how many children start before a line of the source.
func (b *block) childrenBefore(line int32) int {
	return sort.Search(len(b.children), func(i int) bool { return b.children[i].line >= line })
}

// A cursor writes the children of a block over those that it has, so that the unchanged ones stay as they are.
type cursor struct {
	document *document
	parent   *block
	next     int
}

// old returns the child that is about to be overwritten, if it is of the given kind.
func (c *cursor) old(kind kind) *block {
	if c.next < len(c.parent.children) && c.parent.children[c.next].kind == kind {
		return c.parent.children[c.next]
	}
	return nil
}

// take returns the next child, which is a new one unless the old one is of the same kind.
func (c *cursor) take(kind kind, line int32) *block {
	b := c.old(kind)
	if b == nil {
		return c.add(&block{kind: kind, line: line})
	}
	b.line = line
	c.next++
	return b
}

// add puts b in place of the remaining children.
func (c *cursor) add(b *block) *block {
	c.finish()
	b.parent = c.parent
	b.index = int32(c.next)
	c.parent.children = append(c.parent.children, b)
	c.next++
	b.touch()
	return b
}

// finish drops the remaining children.
func (c *cursor) finish() {
	rest := c.parent.children[c.next:]
	if len(rest) == 0 {
		return
	}
	rest[0].touch()
	for _, b := range rest {
		c.document.forget(b)
	}
	clear(rest)
	c.parent.children = c.parent.children[:c.next]
}

func (c *cursor) inside(b *block) *cursor { return &cursor{document: c.document, parent: b} }

// content is what a block that holds text is made from.
type content struct {
	raw     string
	markup  markup
	variant uint8
	centred bool
}

// text writes a block that holds text.
func (c *cursor) text(kind kind, line int32, text content) {
	b := c.take(kind, line)
	if text != (content{b.raw, b.markup, b.variant, b.centred}) {
		c.document.dropInline(b)
		c.document.notes.track(b, text.raw)
		b.raw, b.markup, b.variant, b.centred = text.raw, text.markup, text.variant, text.centred
	}
}

// row writes a row of a table, and returns a cursor for its cells.
func (c *cursor) row(line int32, isHeader bool) *cursor {
	row := c.take(rowKind, line)
	if isHeader {
		row.setVariant(headerRow)
	} else {
		row.setVariant(0)
	}
	return c.inside(row)
}

func (b *block) setLoose(loose bool) {
	if b.detail.loose != loose {
		b.detail.loose = loose
		b.touch()
	}
}

func (b *block) setVariant(variant uint8) {
	if b.variant != variant {
		b.variant = variant
		b.touch()
	}
}
