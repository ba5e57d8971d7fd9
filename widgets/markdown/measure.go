package markdown

import (
	"sort"
	"strings"

	"github.com/blocktui/blocktui/tui"
)

// measures is where layout would put a block. Only a long document needs them.
type measures struct {
	measured bool
	epoch    uint32 // of the styles
	placed   int32  // children whose top and widestSoFar hold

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
	isStale := b.epoch != v.styles.epoch
	if isStale {
		b.epoch = v.styles.epoch
		b.placed = 0
	} else if b.measured {
		return
	}
	v.measured++
	switch b.kind {
	case paragraphKind, headingKind:
		b.width, b.height = measureText(v.ruler, v.document.inlineOf(b).text, s.width)
	case codeKind, htmlKind:
		b.width, b.height = b.detail.listing.measure(v.ruler, s.width, isStale)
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
	if b.placed > 0 {
		last := b.children[b.placed-1]
		width, height = last.widestSoFar, last.bottom()
		top = height + b.style.gap
	}
	for _, child := range b.children[b.placed:] {
		measure(child)
		child.top = top
		child.widestSoFar = max(width, child.width)
		width, height = child.widestSoFar, child.bottom()
		top = height + b.style.gap
	}
	b.placed = int32(len(b.children))
	return width, height
}

func (b *block) bottom() int32 { return b.top + b.height }

// measureText returns the width of a text that does not wrap, and its height in the given room.
func measureText(ruler tui.Ruler, text string, room float64) (width, height int32) {
	if text == "" {
		return 0, 0
	}
	width = int32(ruler.Width(text))
	if float64(width) <= room && !strings.ContainsAny(text, "\n\v\f\u0085\u2028\u2029") {
		return width, 1
	}
	lines := ruler.Wrap(text, max(int(room), 1))
	if lines[len(lines)-1].Start == len(text) { // only an editor has a line after the last line end
		lines = lines[:len(lines)-1]
	}
	return width, int32(len(lines))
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

func (b *block) len() int { return len(b.children) }

func (b *block) rows(index int) span { return span{b.children[index].top, b.children[index].bottom()} }

// within returns the parts of a stack that have a row in a span.
func within(parts stack, rows span) (from, to int) {
	from = sort.Search(parts.len(), func(i int) bool { return parts.rows(i).to > rows.from })
	to = sort.Search(parts.len(), func(i int) bool { return parts.rows(i).from >= rows.to })
	return from, max(from, to)
}

// lineAt returns the line of the source that shows at a row of a measured block.
func (b *block) lineAt(row int32) int32 {
	if b.kind == codeKind || b.kind == htmlKind {
		index, _ := within(b.detail.listing, span{row, row})
		return b.detail.listing.firstLine + int32(index)
	}
	if b.placed == 0 {
		return b.line
	}
	index := sort.Search(int(b.placed)-1, func(i int) bool { return b.children[i+1].top > row })
	return b.children[index].lineAt(row - b.children[index].top)
}

// rowsOf returns the rows of a measured block that a line of the source shows in.
func (b *block) rowsOf(line int32) span {
	if b.kind == codeKind || b.kind == htmlKind {
		if l := b.detail.listing; l.len() > 0 {
			return l.rows(l.indexOf(line))
		}
	}
	if b.placed == 0 {
		return span{0, b.height}
	}
	child := b.children[max(b.childrenBefore(line+1)-1, 0)]
	return child.rowsOf(line).shifted(child.top)
}
