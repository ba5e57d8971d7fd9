package markdown

import (
	"bytes"
	"regexp"

	"github.com/yuin/goldmark/ast"
	gfm "github.com/yuin/goldmark/extension/ast"
	"github.com/yuin/goldmark/util"
)

// maxNesting is how deep quotes and lists are indented. Deeper ones keep only their content.
const maxNesting = 16

var checkbox = regexp.MustCompile(`^\[([\sxX])\][ \t]*\n?`)

// A converter writes the parser's tree for an excerpt over the unsettled blocks of a document.
type converter struct {
	document *document
	excerpt  *excerpt
	resumed  int // steps of the spine that have been met
	nesting  int
}

func (c *converter) convert() {
	c.resumed = 1
	c.container(c.excerpt.tree, &cursor{c.document, c.document.root, c.excerpt.from.spine[0].settled})
}

// resume returns the step of the spine if the next block is on it, and a cursor after what is settled in it.
func (c *converter) resume(at *cursor, kind kind) (step, bool) {
	spine := c.excerpt.from.spine
	if c.resumed == len(spine) || spine[c.resumed].block.parent != at.parent || spine[c.resumed].block.kind != kind {
		return step{}, false
	}
	resumed := spine[c.resumed]
	c.resumed++
	at.next = int(resumed.block.index) + 1
	return resumed, true
}

// open returns a cursor for the children of the next block.
func (c *converter) open(at *cursor, kind kind, node ast.Node, variant uint8) *cursor {
	if resumed, ok := c.resume(at, kind); ok {
		return &cursor{c.document, resumed.block, resumed.settled}
	}
	b := at.take(kind, c.excerpt.lineOf(node))
	b.setVariant(variant)
	return at.inside(b)
}

func (c *converter) container(parent ast.Node, at *cursor) {
	c.nesting++
	c.children(parent, at)
	c.nesting--
	at.finish()
}

func (c *converter) children(parent ast.Node, at *cursor) {
	for n := parent.FirstChild(); n != nil; n = n.NextSibling() {
		kind := n.Kind()
		nests := kind == ast.KindBlockquote || kind == ast.KindList || kind == ast.KindListItem || kind == detailsNodeKind
		if nests && c.nesting > maxNesting {
			c.children(n, at)
		} else {
			c.block(n, at)
		}
	}
}

func (c *converter) block(node ast.Node, at *cursor) {
	switch n := node.(type) {
	case *ast.Heading:
		if isIntroduction(n) {
			at.take(ruleKind, c.excerpt.lineOf(n.PreviousSibling().LastChild())+1)
		} else {
			c.text(n, headingKind, uint8(n.Level), at)
		}
	case *ast.Paragraph, *ast.TextBlock:
		c.text(n, paragraphKind, 0, at)
	case *ast.Blockquote:
		c.container(n, c.open(at, quoteKind, n, c.alertOf(n)))
	case *detailsNode:
		c.details(n, at)
	case *gfm.Footnote:
		if item := c.document.notes.define(n.Ref, c.excerpt.lineOf(n)); item != nil {
			c.container(n, at.inside(item))
		}
	case *ast.List:
		c.list(n, at)
	case *ast.ThematicBreak:
		at.take(ruleKind, c.excerpt.lineOf(n))
	case *ast.FencedCodeBlock:
		c.listing(n, codeKind, string(n.Language(c.excerpt.text)), at)
	case *ast.CodeBlock:
		c.listing(n, codeKind, "", at)
	case *ast.HTMLBlock:
		if c.document.options.github {
			htmlWriter{line: c.excerpt.lineOf(n)}.children(parseHTML(c.htmlOf(n)), at)
		} else {
			c.listing(n, htmlKind, "", at)
		}
	case *gfm.Table:
		if isIntroduction(n.NextSibling()) {
			c.text(n.NextSibling(), paragraphKind, 0, at)
		}
		c.table(n, at)
	case *ast.LinkReferenceDefinition:
		line := c.excerpt.sourceLine(c.excerpt.row(n.Lines().At(0).Start))
		c.document.references.define(definition{util.ToLinkReference(n.Label), string(n.Destination), line})
	}
}

// isIntroduction reports whether a node is the text right above a table that has a rule
// right below it. Goldmark makes a heading of that text and the rule, after the table.
func isIntroduction(node ast.Node) bool {
	heading, isHeading := node.(*ast.Heading)
	if !isHeading {
		return false
	}
	table, followsTable := heading.PreviousSibling().(*gfm.Table)
	return followsTable && heading.Pos() < table.FirstChild().Pos()
}

func (c *converter) text(node ast.Node, kind kind, variant uint8, at *cursor) {
	line := c.excerpt.lineOf(node)
	if line == madeUp {
		return
	}
	text := content{raw: string(node.Lines().Value(c.excerpt.text)), variant: variant}
	parent := node.Parent()
	switch {
	case node.PreviousSibling() != nil:
	case parent.Kind() == ast.KindListItem && c.checkboxOf(node) != 0:
		text.raw = text.raw[len(checkbox.FindString(text.raw)):]
	case c.alertOf(parent) != 0:
		text.markup = alertMarkup
		text.variant = c.alertOf(parent)
	}
	at.text(kind, line, text)
}

func (c *converter) htmlOf(block *ast.HTMLBlock) string {
	html := block.Lines().Value(c.excerpt.text)
	if block.HasClosure() {
		html = append(html, block.ClosureLine.Value(c.excerpt.text)...)
	}
	return string(html)
}

// checkboxOf returns the variant of an item that starts with a node.
func (c *converter) checkboxOf(first ast.Node) uint8 {
	if first == nil || first.IsRaw() || first.Lines().Len() == 0 || first.Kind() == ast.KindLinkReferenceDefinition {
		return 0
	}
	line := first.Lines().At(0)
	match := checkbox.FindSubmatch(line.Value(c.excerpt.text))
	switch {
	case match == nil:
		return 0
	case bytes.EqualFold(match[1], []byte("x")):
		return checkedItem
	}
	return uncheckedItem
}

func (c *converter) list(list *ast.List, at *cursor) {
	resumed, isResumed := c.resume(at, listKind)
	b := resumed.block
	if !isResumed {
		b = at.list(c.excerpt.lineOf(list), list.IsOrdered(), list.Start)
	}
	b.setLoose(resumed.loose || !list.IsTight)
	items := &cursor{c.document, b, resumed.settled}
	for item := list.FirstChild(); item != nil; item = item.NextSibling() {
		c.container(item, c.open(items, itemKind, item, c.checkboxOf(item.FirstChild())))
	}
	items.finish()
}

// list writes a list, without its items.
func (c *cursor) list(line int32, ordered bool, start int) *block {
	if old := c.old(listKind); old != nil && old.detail.ordered == ordered && old.detail.start == start {
		return c.take(listKind, line)
	}
	return c.add(&block{kind: listKind, line: line, detail: &detail{ordered: ordered, start: start}})
}

func (c *converter) listing(node ast.Node, kind kind, language string, at *cursor) {
	lines := node.Lines().Sliced(0, node.Lines().Len())
	if html, ok := node.(*ast.HTMLBlock); ok && html.HasClosure() {
		lines = append(lines, html.ClosureLine)
	}
	resumed, isResumed := c.resume(at, kind)
	b := resumed.block
	if !isResumed {
		b = at.listing(kind, c.excerpt.lineOf(node), language)
		b.detail.listing.firstLine = b.line
		if node.Kind() == ast.KindFencedCodeBlock {
			b.detail.listing.firstLine++
		}
	}
	var text []byte
	for _, line := range lines {
		if line.Stop > len(c.excerpt.from.head) {
			text = append(text, line.Value(c.excerpt.text)...)
		}
	}
	if kind == htmlKind {
		text = bytes.TrimRight(text, "\n")
	}
	b.setLines(resumed.settled, string(text))
}

// listing writes a block of code or HTML, without its lines.
func (c *cursor) listing(kind kind, line int32, language string) *block {
	if old := c.old(kind); old != nil && old.detail.listing.language == language {
		return c.take(kind, line)
	}
	return c.add(&block{kind: kind, line: line, detail: &detail{listing: newListing(language)}})
}

func (c *converter) table(table *gfm.Table, at *cursor) {
	row := table.FirstChild()
	resumed, isResumed := c.resume(at, tableKind)
	b := resumed.block
	if isResumed {
		row = row.NextSibling()
	} else {
		b = at.table(c.excerpt.lineOf(row))
	}
	rows := &cursor{c.document, b, resumed.settled}
	for ; row != nil; row = row.NextSibling() {
		line := c.excerpt.lineOf(row)
		cells := rows.row(line, row == table.FirstChild())
		for cell := row.FirstChild(); cell != nil && cells.next < len(table.Alignments); cell = cell.NextSibling() {
			raw := string(cell.Lines().Value(c.excerpt.text))
			cells.text(cellKind, line, content{raw: raw, variant: uint8(table.Alignments[cells.next])})
		}
		cells.finish()
	}
	rows.finish()
}

// table writes a table, without its rows.
func (c *cursor) table(line int32) *block {
	if c.old(tableKind) != nil {
		return c.take(tableKind, line)
	}
	return c.add(&block{kind: tableKind, line: line, detail: &detail{grid: new(grid)}})
}
