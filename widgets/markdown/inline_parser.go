package markdown

import (
	"strings"
	"sync"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

// textParser takes all that it is given as the text of one block.
var textParser = sync.OnceValue(func() parser.Parser {
	return parser.NewParser(
		parser.WithBlockParsers(util.Prioritized(wholeText{}, 0)),
		parser.WithInlineParsers(parser.DefaultInlineParsers()...),
		parser.WithInlineParsers(
			util.Prioritized(citationParser{}, 101),
			util.Prioritized(extension.NewStrikethroughParser(), 500),
			util.Prioritized(extension.NewLinkifyParser(), 999),
		),
	)
})

// lookupContext answers for the whole document, and notes what it was asked.
type lookupContext struct {
	parser.Context
	references *references
	labels     []string
}

// Reference implements [parser.Context].
func (c *lookupContext) Reference(label string) (parser.Reference, bool) {
	c.labels = append(c.labels, strings.Clone(label))
	destination, defined := c.references.destinations[label]
	return parser.NewReference(nil, []byte(destination), nil), defined
}

// parseInline parses the text of one block alone, so that a late definition costs only the blocks that use it.
func (d *document) parseInline(b *block) inline {
	isPlain := b.markup == markdownMarkup && !strings.ContainsAny(b.raw, "\n\\`*_~[<&:@") && !strings.Contains(b.raw, "www.")
	if isPlain || b.markup == noMarkup {
		return inline{reading: reading{text: b.raw}}
	}
	writer := inlineWriter{options: d.options, inCell: b.kind == cellKind}
	context := &lookupContext{Context: parser.NewContext(), references: &d.references}
	switch b.markup {
	case labelMarkup:
		writer.add(b.raw, look{class: "md-strong"})
	case htmlMarkup:
		if b.kind == summaryKind {
			writer.add(arrows[b.parent.detail.open], look{class: "md-marker"})
		}
		writer.addHTML(b.raw, look{})
	case alertMarkup:
		writer.add(alerts[b.variant], look{class: "md-alert-title"})
		if _, rest, found := strings.Cut(b.raw, "\n"); found {
			writer.add("\n", look{})
			writer.addMarkdown(rest, context)
		}
	default:
		writer.addMarkdown(b.raw, context)
	}
	parsed := writer.result()
	parsed.labels = context.labels
	return parsed
}

func (w *inlineWriter) addMarkdown(source string, context parser.Context) {
	w.source = []byte(source)
	if tree := textParser().Parse(text.NewReader(w.source), parser.WithContext(context)); tree.HasChildren() {
		w.addChildren(tree.FirstChild(), look{})
	}
}

// wholeText is a block parser that takes every line.
type wholeText struct{}

// Open implements [parser.BlockParser].
func (w wholeText) Open(_ ast.Node, reader text.Reader, context parser.Context) (ast.Node, parser.State) {
	node := ast.NewTextBlock()
	w.Continue(node, reader, context)
	return node, parser.NoChildren
}

// Continue implements [parser.BlockParser].
func (wholeText) Continue(node ast.Node, reader text.Reader, _ parser.Context) parser.State {
	_, line := reader.PeekLine()
	node.Lines().Append(line)
	reader.AdvanceToEOL()
	return parser.Continue | parser.NoChildren
}

// Trigger implements [parser.BlockParser].
func (wholeText) Trigger() []byte { return nil }

// Close implements [parser.BlockParser].
func (wholeText) Close(ast.Node, text.Reader, parser.Context) {}

// CanInterruptParagraph implements [parser.BlockParser].
func (wholeText) CanInterruptParagraph() bool { return false }

// CanAcceptIndentedLine implements [parser.BlockParser].
func (wholeText) CanAcceptIndentedLine() bool { return true }
