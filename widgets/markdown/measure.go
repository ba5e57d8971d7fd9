package markdown

import (
	"sort"

	"github.com/blocktui/blocktui/widgets/internal/reader"
)

// measures is where layout would put a block. Only a long document needs them.
type measures struct {
	epoch  uint32 // of the styles
	placed int32  // children whose top and widestSoFar hold

	top         int32 // from the top of the parent's content
	height      int32
	width       int32 // if nothing wrapped
	widestSoFar int32 // of it and the siblings before it
}

// restyle finds the style of a block, and drops what was worked out for another.
func (v *view) restyle(b *block, parent *style) *style {
	if s := v.styles.of(b, parent); s != b.style {
		b.style = s
		b.epoch = 0
		b.unmount()
	}
	return b.style
}

func (v *view) measure(b *block, parent *style) {
	s := v.restyle(b, parent)
	if b.epoch != v.styles.epoch {
		b.epoch = v.styles.epoch
		b.placed = 0
	} else if b.measured {
		return
	}
	v.measured++
	switch b.kind {
	case paragraphKind, headingKind, summaryKind:
		b.width, b.height = v.measureText(b, int(s.width))
	case codeKind, htmlKind:
		b.width, b.height = v.measureListing(b)
	case tableKind:
		b.width, b.height = v.measureTable(b)
	default:
		b.width, b.height = v.placeChildren(b, func(child *block) { v.measure(child, s) })
	}
	if b.kind == itemKind {
		b.height = max(b.height, 1) // for the marker
	}
	b.width += s.inset(v.ruler)
	b.height += s.extra
	b.measured = true
}

// placeChildren stacks the children of a block from the first that has changed, and returns the size of them all.
func (v *view) placeChildren(b *block, measure func(*block)) (width, height int32) {
	top := int32(0)
	b.placed = min(b.placed, int32(b.len()))
	if b.placed > 0 {
		last := b.children[b.placed-1]
		width, height = last.widestSoFar, last.bottom()
		top = height + b.style.gap
	}
	for _, child := range b.children[b.placed:b.len()] {
		measure(child)
		child.top = top
		child.widestSoFar = max(width, child.width)
		width, height = child.widestSoFar, child.bottom()
		top = height + b.style.gap
	}
	b.placed = int32(b.len())
	return width, height
}

func (b *block) bottom() int32 { return b.top + b.height }

func (v *view) measureText(b *block, room int) (width, height int32) {
	columns, rows := reader.MeasureText(v.ruler, v.document.textOf(b), room)
	return int32(columns), int32(rows)
}

// A stack is the children or the lines of a block, as they were measured.
type stack interface {
	len() int
	rows(index int) span
}

// A span is the rows from one up to another.
type span struct{ from, to int32 }

func (s span) contains(inner span) bool { return s.from <= inner.from && inner.to <= s.to }

func (s span) shifted(by int32) span { return span{s.from + by, s.to + by} }

// len returns how many children show.
func (b *block) len() int {
	if b.kind == detailsKind && !b.detail.open {
		return 1
	}
	return len(b.children)
}

func (b *block) rows(index int) span { return span{b.children[index].top, b.children[index].bottom()} }

// within returns the parts of a stack that have a row in a span.
func within(parts stack, rows span) (from, to int) {
	from = sort.Search(parts.len(), func(i int) bool { return parts.rows(i).to > rows.from })
	to = sort.Search(parts.len(), func(i int) bool { return parts.rows(i).from >= rows.to })
	return from, max(from, to)
}
