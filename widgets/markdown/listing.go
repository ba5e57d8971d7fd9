package markdown

import (
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/vnode"
	"github.com/blocktui/blocktui/widgets/internal/highlight"
)

// mostJoined is the most lines that share one text element. More get one each, so that a change shapes only its own.
const mostJoined = 64

// A listing is the lines of a block of code or HTML.
type listing struct {
	language  string
	firstLine int32 // of the source
	source    *highlight.Source

	sizes  []lineSize    // of the lines that have been measured
	nodes  []*vnode.Node // of the lines that are mounted
	joined bool          // what nodes are for
}

type lineSize struct{ bottom, widestSoFar int32 }

func newListing(language string) *listing {
	return &listing{language: language, source: highlight.New("", language, "")}
}

// setFrom replaces a line and all after it.
func (l *listing) setFrom(line int, text string) (changed bool) {
	before := l.source.Len()
	recoloured := l.source.SetFrom(line, text)
	if recoloured == before && recoloured == l.source.Len() {
		return false
	}
	l.sizes = l.sizes[:min(len(l.sizes), line)]
	clear(l.nodes[min(len(l.nodes), recoloured):])
	return true
}

// len leaves out a last line that is empty, as a text element does.
func (l *listing) len() int {
	count := l.source.Len()
	if count > 0 && l.source.IsEmpty(count-1) {
		return count - 1
	}
	return count
}

func (l *listing) rows(index int) span {
	if index == 0 {
		return span{0, l.sizes[0].bottom}
	}
	return span{l.sizes[index-1].bottom, l.sizes[index].bottom}
}

// indexOf returns the line that is nearest to one of the source.
func (l *listing) indexOf(line int32) int { return max(min(int(line-l.firstLine), l.len()-1), 0) }

func (l *listing) measure(ruler tui.Ruler, room float64, afresh bool) (width, height int32) {
	count := l.len()
	l.sizes = l.sizes[:min(len(l.sizes), count)]
	if afresh {
		l.sizes = l.sizes[:0]
	}
	var last lineSize
	if len(l.sizes) > 0 {
		last = l.sizes[len(l.sizes)-1]
	}
	for i := len(l.sizes); i < count; i++ {
		width, height = measureText(ruler, l.source.Text(i), room)
		last = lineSize{last.bottom + max(height, 1), max(last.widestSoFar, width)}
		l.sizes = append(l.sizes, last)
	}
	return last.widestSoFar, last.bottom
}

func (v *view) buildListing(b *block, window span) *tui.Tag {
	l := b.detail.listing
	if joined := l.source.Len() <= mostJoined; joined != l.joined {
		l.joined = joined
		clear(l.nodes)
	}
	l.nodes = append(l.nodes, make([]*vnode.Node, max(l.source.Len()-len(l.nodes), 0))...)
	line := func(index int) *vnode.Node {
		if l.nodes[index] == nil {
			l.nodes[index] = v.buildLine(l, index)
		}
		return l.nodes[index]
	}
	if !l.joined {
		return v.buildStack(b, l, window, line)
	}
	b.mount(0, l.source.Len())
	text := tui.Text("")
	for i := range l.source.Len() {
		text.VNode().Children = append(text.VNode().Children, line(i))
	}
	return text
}

func (v *view) buildLine(l *listing, index int) *vnode.Node {
	var spans []tui.Node
	if l.joined && index > 0 {
		spans = append(spans, tui.Span("\n"))
	}
	for _, token := range l.source.Line(index) {
		spans = append(spans, tui.Span(token.Text).Class(token.Class))
	}
	if l.joined {
		return retained(tui.Use(tui.Group(spans...)), index)
	}
	return retained(tui.Text("", spans...).Class("md-line"), index)
}
