package markdown

import (
	"bytes"
	"slices"
	"sort"
	"sync"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

// These find blocks, and leave their text alone.
var (
	plainParser  = sync.OnceValue(func() parser.Parser { return newBlockParser() })
	githubParser = sync.OnceValue(func() parser.Parser { return newBlockParser(util.Prioritized(detailsParser{}, 850)) })
)

func newBlockParser(parsers ...util.PrioritizedValue) parser.Parser {
	parsers = append(parsers, parser.DefaultBlockParsers()...)
	parsers = append(parsers, util.Prioritized(noteParser{extension.NewFootnoteBlockParser()}, 999))
	for i, p := range parsers {
		parsers[i].Value = recorder{p.Value.(parser.BlockParser)}
	}
	return parser.NewParser(
		parser.WithBlockParsers(parsers...),
		parser.WithParagraphTransformers(parser.DefaultParagraphTransformers()...),
		parser.WithParagraphTransformers(
			util.Prioritized(firstParagraph{}, 0),
			util.Prioritized(extension.NewTableParagraphTransformer(), 200),
		),
	)
}

// firstParagraph unmarks a paragraph that starts an item after a blank line. If definitions
// were then split from it, goldmark would take that line to lie inside the item.
type firstParagraph struct{}

// Transform implements [parser.ParagraphTransformer].
func (firstParagraph) Transform(paragraph *ast.Paragraph, _ text.Reader, _ parser.Context) {
	if paragraph.PreviousSibling() == nil {
		paragraph.SetBlankPreviousLines(false)
	}
}

// An excerpt is the head of a resume point and the tail of a document, parsed together.
type excerpt struct {
	from       *resumePoint
	github     bool
	text       []byte
	starts     []int // of each line
	tree       ast.Node
	openings   []opening
	containers map[ast.Node]opening // the openings that others may be inside
}

// An opening is the start of a block, as the parser met it. The tree does not
// tell, since a paragraph may later become a heading, a table or definitions.
type opening struct {
	node, parent ast.Node
	at           int          // where the parser stood before it
	content      text.Segment // and after
	underlines   bool         // it made a heading of the paragraph above
}

// recorder is a block parser that notes what it opens.
type recorder struct{ parser.BlockParser }

type recordingContext struct {
	parser.Context
	openings []opening
}

// Open implements [parser.BlockParser].
func (r recorder) Open(parent ast.Node, reader text.Reader, context parser.Context) (ast.Node, parser.State) {
	_, before := reader.Position()
	node, state := r.BlockParser.Open(parent, reader, context)
	if node != nil {
		_, after := reader.Position()
		recording := context.(*recordingContext)
		recording.openings = append(recording.openings, opening{
			node: node, parent: parent, at: before.Start, content: after,
			underlines: state&parser.RequireParagraph != 0,
		})
	}
	return node, state
}

func parseExcerpt(from *resumePoint, tail []byte, github bool) *excerpt {
	e := &excerpt{from: from, github: github, text: slices.Concat(from.head, tail), starts: []int{0}}
	for line := range bytes.Lines(e.text) {
		if line[len(line)-1] == '\n' {
			e.starts = append(e.starts, e.starts[len(e.starts)-1]+len(line))
		}
	}
	context := &recordingContext{Context: parser.NewContext()}
	blockParser := plainParser
	if github {
		blockParser = githubParser
	}
	e.tree = blockParser().Parse(text.NewReader(e.text), parser.WithContext(context))
	e.openings = context.openings
	e.containers = map[ast.Node]opening{}
	for _, o := range e.openings {
		if !o.node.IsRaw() && o.node.Kind() != ast.KindParagraph {
			e.containers[o.node] = o
		}
	}
	return e
}

// row returns the line of the excerpt that holds a byte.
func (e *excerpt) row(offset int) int { return sort.SearchInts(e.starts, offset+1) - 1 }

// ended reports whether a row has its line end, so that no more can be added to it.
func (e *excerpt) ended(row int) bool { return row < len(e.starts)-1 }

// sourceLine returns the line of the source that a row is, or madeUp.
func (e *excerpt) sourceLine(row int) int32 {
	if row < len(e.from.headLines) {
		return e.from.headLines[row]
	}
	return e.from.line + int32(row-len(e.from.headLines))
}

// lineOf returns the line of the source on which a node starts, or madeUp.
func (e *excerpt) lineOf(node ast.Node) int32 {
	if !node.IsRaw() && node.Lines().Len() > 0 {
		return e.sourceLine(e.row(node.Lines().At(0).Start))
	}
	return e.sourceLine(e.row(node.Pos()))
}
