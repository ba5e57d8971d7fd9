package markdown

import (
	"math"
	"strconv"
	"strings"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/vnode"
)

// smallBlock is the height up to which a block is mounted whole or not at all.
const smallBlock = 32

// everything is the window that needs no measures.
var everything = span{math.MinInt32, math.MaxInt32}

// build returns the node for as much of a block as lies in a window, which is counted from its top.
func (v *view) build(b *block, parent *style, window span) *vnode.Node {
	s := v.restyle(b, parent)
	isWhole := b.height <= smallBlock || window.contains(span{0, b.height})
	if isWhole && b.kind != documentKind {
		window = everything
	}
	isLeaf := s.holdsText()
	if b.node != nil && (window == everything || isLeaf) {
		return b.node
	}
	var content *tui.Tag
	switch b.kind {
	case paragraphKind:
		content = v.buildText(b)
	case headingKind:
		content = v.buildText(b).Role("heading")
	case summaryKind:
		content = v.buildSummary(b)
	case codeKind, htmlKind:
		content = v.buildListing(b, window)
	case tableKind:
		content = v.buildTable(b, window)
	case rowKind:
		content = v.buildCells(b, tui.Range{End: len(b.children)})
	default:
		content = v.buildChildren(b, window)
	}
	var before tui.Node
	switch {
	case b.kind == documentKind:
		content.Ref(&v.element)
	case b.kind == itemKind:
		before = s.markerNode(b.parent.detail.start + int(b.index))
	case s.headed:
		before = v.buildHeader(b)
	}
	node := retained(s.frame(content, before), int(b.index))
	b.node = nil
	if window == everything || isLeaf {
		b.node = node
	}
	return node
}

// retained makes a node that patches skip for as long as it is given again.
func retained(tag *tui.Tag, key int) *vnode.Node {
	node := tag.VNode()
	node.Key = vnode.KeyOf(key)
	node.Shape |= vnode.ShapeRetained
	return node
}

func (v *view) buildChildren(b *block, window span) *tui.Tag {
	return v.buildStack(b, b, window, func(index int) *vnode.Node {
		child := b.children[index]
		switch {
		case window != everything:
			// The rows around the content may be above it.
			return v.build(child, b.style, span{window.from - b.style.extra, window.to}.shifted(-child.top))
		case child.node != nil && child.style.parent == b.style:
			return child.node
		}
		return v.build(child, b.style, everything)
	})
}

// buildStack returns a box of the parts that lie in a window, between spacers that stand for the rest.
func (v *view) buildStack(b *block, parts stack, window span, build func(index int) *vnode.Node) *tui.Tag {
	from, to := 0, parts.len()
	if window != everything {
		from, to = within(parts, span{window.from - b.style.extra, window.to})
	}
	b.mount(from, to)
	nodes := make([]*vnode.Node, 0, to-from+2)
	if from > 0 {
		nodes = append(nodes, spacer(parts.rows(from-1).to).Key("above").Class("above").VNode())
	}
	for index := from; index < to; index++ {
		nodes = append(nodes, build(index))
	}
	if to < parts.len() {
		// Its key is that of the first part in it, since its top is that part's, and may anchor the view.
		nodes = append(nodes, spacer(parts.rows(parts.len()-1).to-parts.rows(to).from).Key(-1-to).VNode())
	}
	box := tui.Box()
	box.VNode().Children = nodes
	return box
}

// spacer takes its height from a basis, because an element whose height is restyled anchors no view.
func spacer(height int32) *tui.Tag {
	return tui.Box().Class("md-spacer").Style("flex: 0 0 " + strconv.Itoa(int(height)))
}

// mount notes which parts of a block are mounted, and lets go of the nodes of the others.
func (b *block) mount(from, to int) {
	for index := int(b.from); index < int(b.to); index++ {
		switch {
		case from <= index && index < to:
			index = to - 1
		case index < len(b.children):
			b.children[index].unmount()
		case b.isListing():
			b.detail.listing.nodes[index] = nil
		}
	}
	b.from, b.to = int32(from), int32(to)
}

func (b *block) unmount() {
	b.node = nil
	b.mount(0, 0)
}

// buildText returns one element if the text has no markup.
func (v *view) buildText(b *block) *tui.Tag {
	parsed := v.document.inlineOf(b)
	marker := v.marker(place{block: b}, parsed.text)
	if parsed.runs == nil && marker.Matches == nil {
		return tui.Text(parsed.text)
	}
	if parsed.runs == nil {
		return tui.Text("", marker.Span(parsed.text))
	}
	spans := make([]tui.Node, len(parsed.runs))
	start := 0
	for i, run := range parsed.runs {
		spans[i] = v.withLook(marker.Span(parsed.text[start:run.end]), run.look)
		start = run.end
	}
	return tui.Text("", spans...)
}

func (v *view) withLook(span *tui.Tag, as look) *tui.Tag {
	span.Class(as.class)
	if as.link != "" {
		span.On("click", func(*tui.Event) { v.props.follow(as.link) })
	}
	// A terminal hands a hyperlink to whatever opens its scheme, so a document gets only these.
	scheme, _, _ := strings.Cut(strings.ToLower(as.link), ":")
	if scheme == "http" || scheme == "https" || scheme == "mailto" {
		span.Href(as.link)
	}
	return span
}
