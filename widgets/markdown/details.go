package markdown

import (
	"bytes"
	"regexp"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"

	"github.com/blocktui/blocktui/tui"
)

var (
	arrows = map[bool]string{false: "▸ ", true: "▾ "}

	detailsNodeKind = ast.NewNodeKind("Details")
	detailsStart    = regexp.MustCompile(`(?i)^ {0,3}<details(\s[^<>]*)?>[ \t]*`)
	detailsEnd      = regexp.MustCompile(`(?i)</details>\s*$`)
)

// A detailsNode is a details element. It is a container to the parser, since Markdown may stand between its tags.
type detailsNode struct {
	ast.BaseBlock
	open    bool
	inHTML  bool // no blank line has come yet, so indents mean nothing
	closing bool // the last line ended with the end tag
}

// Kind implements [ast.Node].
func (*detailsNode) Kind() ast.NodeKind { return detailsNodeKind }

// Dump implements [ast.Node].
func (n *detailsNode) Dump(source []byte, level int) { ast.DumpHelper(n, source, level, nil, nil) }

type detailsParser struct{}

// Trigger implements [parser.BlockParser].
func (detailsParser) Trigger() []byte { return []byte("<") }

// Open implements [parser.BlockParser].
func (detailsParser) Open(_ ast.Node, reader text.Reader, _ parser.Context) (ast.Node, parser.State) {
	line, _ := reader.PeekLine()
	tag := detailsStart.Find(line)
	if tag == nil {
		return nil, parser.NoChildren
	}
	node := &detailsNode{inHTML: true, closing: detailsEnd.Match(line)}
	for token := range htmlTokens(string(tag)) {
		_, hasOpen := token.attributes["open"]
		node.open = node.open || hasOpen
	}
	reader.Advance(len(tag))
	return node, parser.HasChildren
}

// Continue implements [parser.BlockParser].
func (detailsParser) Continue(node ast.Node, reader text.Reader, context parser.Context) parser.State {
	details := node.(*detailsNode)
	if details.closing {
		return parser.Close
	}
	line, _ := reader.PeekLine()
	if end := detailsEnd.FindIndex(line); end != nil && ownsEndTag(details, context) && !detailsStart.Match(line) {
		if util.IsBlank(line[:end[0]]) {
			reader.AdvanceToEOL()
			return parser.Close
		}
		details.closing = true
	}
	details.inHTML = details.inHTML && !util.IsBlank(line)
	if details.inHTML && !isInFence(context) {
		reader.Advance(len(line) - len(bytes.TrimLeft(line, " \t")))
	}
	return parser.Continue | parser.HasChildren
}

// ownsEndTag reports whether no block inside details has a better claim to an end tag.
func ownsEndTag(details *detailsNode, context parser.Context) bool {
	var innermost *detailsNode
	for _, opened := range context.OpenedBlocks() {
		if inner, ok := opened.Node.(*detailsNode); ok && !inner.closing {
			innermost = inner
		}
	}
	return innermost == details && !isInFence(context)
}

func isInFence(context parser.Context) bool {
	return context.LastOpenedBlock().Node.Kind() == ast.KindFencedCodeBlock
}

// Close implements [parser.BlockParser].
func (detailsParser) Close(ast.Node, text.Reader, parser.Context) {}

// CanInterruptParagraph implements [parser.BlockParser].
func (detailsParser) CanInterruptParagraph() bool { return true }

// CanAcceptIndentedLine implements [parser.BlockParser].
func (detailsParser) CanAcceptIndentedLine() bool { return false }

// details writes a details block and its summary, and returns a cursor for the rest of it.
func (c *cursor) details(line int32, open bool, summary string) *cursor {
	b := c.old(detailsKind)
	if b != nil && b.detail.startsOpen == open {
		c.take(detailsKind, line)
	} else {
		b = c.add(&block{kind: detailsKind, line: line, detail: &detail{open: open, startsOpen: open}})
	}
	if isBlankHTML(summary) {
		summary = "Details"
	}
	inside := c.inside(b)
	inside.text(summaryKind, line, content{markup: htmlMarkup, raw: summary})
	return inside
}

func (c *converter) details(node *detailsNode, at *cursor) {
	summary := ""
	if first, ok := node.FirstChild().(*ast.HTMLBlock); ok {
		summary = parseHTML(c.htmlOf(first)).summary()
	}
	c.container(node, at.details(c.excerpt.lineOf(node), node.open, summary))
}

func (d *document) setOpen(details *block, open bool) {
	if details.detail.open != open {
		details.detail.open = open
		d.dropInline(details.children[0]) // it holds the arrow
	}
}

func (v *view) buildSummary(b *block) *tui.Tag {
	details := b.parent
	toggle := func() {
		v.document.setOpen(details, !details.detail.open)
		v.ctx.Rerender()
	}
	state := "collapsed"
	if details.detail.open {
		state = "expanded"
	}
	summary := v.buildText(b).Role("button").State(state).Focusable()
	return summary.On("click", func(*tui.Event) { toggle() }).Bind("enter.space.collapsible:toggle", "", toggle)
}
