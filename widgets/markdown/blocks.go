package markdown

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	gfm "github.com/yuin/goldmark/extension/ast"
	"github.com/yuin/goldmark/text"

	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/widgets/internal/highlight"
)

const (
	// maxNesting is how deep quotes and lists are indented. Deeper ones keep only their content.
	maxNesting = 16
	// leastColumn is how narrow a table's column may get. Past that the table scrolls sideways.
	leastColumn = 8
)

var parser = goldmark.New(goldmark.WithExtensions(extension.GFM)).Parser()

// builder turns a document into nodes.
type builder struct {
	source   []byte
	showURLs bool
	ruler    tui.Ruler
	follow   func(destination string)
	nesting  int
}

func (b *builder) document(source string) tui.Node {
	b.source = []byte(strings.ReplaceAll(strings.TrimPrefix(source, "\ufeff"), "\r\n", "\n"))
	return b.container(parser.Parse(text.NewReader(b.source)))
}

func (b *builder) container(parent ast.Node) *tui.Tag {
	b.nesting++
	defer func() { b.nesting-- }()
	return tui.Box(b.appendBlocks(nil, parent)...).Class("md-blocks")
}

func (b *builder) appendBlocks(blocks []tui.Node, parent ast.Node) []tui.Node {
	for n := parent.FirstChild(); n != nil; n = n.NextSibling() {
		kind := n.Kind()
		if b.nesting > maxNesting && (kind == ast.KindBlockquote || kind == ast.KindList || kind == ast.KindListItem) {
			blocks = b.appendBlocks(blocks, n)
		} else if block := b.block(n); block != nil {
			blocks = append(blocks, block)
		}
	}
	return blocks
}

// block returns nil for what shows nothing, such as the definition of a link.
func (b *builder) block(node ast.Node) *tui.Tag {
	switch n := node.(type) {
	case *ast.Heading:
		return b.paragraph(n).Class("md-heading md-h" + strconv.Itoa(n.Level)).Role("heading")
	case *ast.Paragraph, *ast.TextBlock:
		if n.HasChildren() {
			return b.paragraph(n).Class("md-paragraph")
		}
	case *ast.Blockquote:
		return b.container(n).Class("md-quote")
	case *ast.List:
		return b.list(n)
	case *ast.ThematicBreak:
		return tui.Box().Class("md-rule")
	case *ast.FencedCodeBlock:
		return b.code(n, string(n.Language(b.source)))
	case *ast.CodeBlock:
		return b.code(n, "")
	case *ast.HTMLBlock:
		html := n.Lines().Value(b.source)
		if n.HasClosure() {
			html = append(html, n.ClosureLine.Value(b.source)...)
		}
		return tui.Text(strings.TrimRight(string(html), "\n")).Class("md-html")
	case *gfm.Table:
		return b.table(n)
	}
	return nil
}

func (b *builder) list(list *ast.List) *tui.Tag {
	digits := len(strconv.Itoa(list.Start + list.ChildCount() - 1))
	var items []tui.Node
	for item := list.FirstChild(); item != nil; item = item.NextSibling() {
		marker := checkboxOf(item)
		switch {
		case list.IsOrdered():
			marker = strings.TrimRight(fmt.Sprintf("%*d. %s", digits, list.Start+len(items), marker), " ")
		case marker == "":
			marker = [...]string{"◦", "•"}[b.nesting%2]
		}
		content := b.container(item).ClassIf(list.IsTight, "tight")
		items = append(items, tui.Box(tui.Text(marker).Class("md-marker"), content).Class("md-item"))
	}
	return tui.Box(items...).Class("md-blocks md-list").ClassIf(list.IsTight, "tight")
}

func checkboxOf(item ast.Node) string {
	if !item.HasChildren() {
		return ""
	}
	switch box, _ := item.FirstChild().FirstChild().(*gfm.TaskCheckBox); {
	case box == nil:
		return ""
	case box.IsChecked:
		return "[x]"
	}
	return "[ ]"
}

func (b *builder) code(block ast.Node, language string) *tui.Tag {
	source := highlight.New(string(block.Lines().Value(b.source)), language, "")
	var spans []tui.Node
	for i := range source.Len() {
		if i > 0 {
			spans = append(spans, tui.Span("\n"))
		}
		for _, token := range source.Line(i) {
			spans = append(spans, tui.Span(token.Text).Class(token.Class))
		}
	}
	return tui.Text("", spans...).Class("md-code-block")
}

// table gives the cells of a column the same flex sizes, so that they stay in line as they shrink.
func (b *builder) table(table *gfm.Table) *tui.Tag {
	widths := make([]int, len(table.Alignments))
	var rows [][]*tui.Tag
	for row := table.FirstChild(); row != nil; row = row.NextSibling() {
		var cells []*tui.Tag
		for cell := row.FirstChild(); cell != nil && len(cells) < len(widths); cell = cell.NextSibling() {
			line := b.inline(cell)
			widths[len(cells)] = max(widths[len(cells)], b.ruler.Width(line.plain.String()))
			cells = append(cells, line.text().Class("md-cell md-"+table.Alignments[len(cells)].String()))
		}
		rows = append(rows, cells)
	}
	nodes := make([]tui.Node, len(rows))
	for y, cells := range rows {
		sized := make([]tui.Node, len(cells))
		for x, cell := range cells {
			sized[x] = cell.Style(fmt.Sprintf("width: %d; min-width: %d", widths[x], min(widths[x], leastColumn)))
		}
		nodes[y] = tui.Box(sized...).Class("md-row").ClassIf(y == 0, "md-header")
	}
	return tui.Box(nodes...).Class("md-table").Role("table")
}
