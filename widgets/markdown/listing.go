package markdown

import (
	"strings"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/vnode"
	"github.com/blocktui/blocktui/widgets/internal/highlight"
	"github.com/blocktui/blocktui/widgets/internal/reader"
)

// mostJoined is the most lines that share one text element. More get one each, so that a change shapes only its own.
const mostJoined = 64

// CodeBlock is a block of code in a document, as the CodeHeader slot gets it.
type CodeBlock struct {
	Language string // the first word after the opening fence

	source *highlight.Source
}

// Text returns the code as it was written, so far, without its last line end.
func (c CodeBlock) Text() string {
	if c.source == nil {
		return ""
	}
	return strings.TrimSuffix(c.source.String(), "\n")
}

// A listing is the lines of a block of code or HTML.
type listing struct {
	language  string
	firstLine int32 // of the source
	source    *highlight.Source
	lines     reader.Lines

	nodes  []*vnode.Node // of the lines that are mounted
	joined bool          // what nodes are for
}

func newListing(language string) *listing {
	source := highlight.New("", language, "")
	return &listing{language: language, source: source, lines: reader.Lines{Source: source}}
}

// setLines replaces a line of a block's listing and all after it.
func (b *block) setLines(line int, text string) {
	l := b.detail.listing
	before := l.source.Len()
	recoloured := l.lines.SetFrom(line, text)
	if recoloured != before || recoloured != l.source.Len() {
		clear(l.nodes[min(len(l.nodes), recoloured):])
		b.touch()
	}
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
	return span{int32(l.lines.Top(index)), int32(l.lines.Top(index + 1))}
}

func (v *view) format(b *block) reader.Format {
	return reader.Format{Ruler: v.ruler, TabWidth: v.document.options.tabWidth, Room: int(b.style.width)}
}

func (v *view) measureListing(b *block) (width, height int32) {
	l := b.detail.listing
	columns, rows := l.lines.Measure(l.len(), v.format(b))
	return int32(columns), int32(rows)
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
			l.nodes[index] = v.buildLine(b, index)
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

func (v *view) buildLine(b *block, index int) *vnode.Node {
	l := b.detail.listing
	spans := l.lines.Spans(index, v.format(b), v.marker(place{b, index}, l.source.Text(index)))
	if !l.joined {
		return retained(tui.Text("", spans...).Class("md-line"), index)
	}
	if index > 0 {
		spans = append([]tui.Node{tui.Span("\n")}, spans...)
	}
	return retained(tui.Use(tui.Group(spans...)), index)
}

// buildHeader returns the content of the CodeHeader slot, which renders alone.
func (v *view) buildHeader(b *block) tui.Node {
	code := CodeBlock{Language: b.detail.listing.language, source: b.detail.listing.source}
	return tui.Func(func() tui.Node {
		if slot := v.codeHeader.Get(); slot != nil {
			return slot(code)
		}
		return nil
	})
}
