package markdown

import (
	"html"
	"slices"
	"strconv"
	"strings"

	gfm "github.com/yuin/goldmark/extension/ast"
)

// maxFilled bounds the cells that a short row is filled up to, so that one long row cannot multiply them.
const maxFilled = 32

// blockTags is the tags that divide text into blocks.
var blockTags = map[string]bool{
	"p": true, "div": true, "center": true, "section": true, "article": true, "header": true, "footer": true, "nav": true,
	"h1": true, "h2": true, "h3": true, "h4": true, "h5": true, "h6": true, "hr": true, "pre": true, "blockquote": true,
	"ul": true, "ol": true, "li": true, "dl": true, "dt": true, "dd": true, "figure": true, "figcaption": true,
	"table": true, "caption": true, "tr": true, "th": true, "td": true, "details": true, "summary": true,
}

// endedBy is the open elements that a start tag ends, since their own end tags may be left out.
var endedBy = map[string][]string{
	"p": {"p"}, "li": {"li"}, "dt": {"dt", "dd"}, "dd": {"dt", "dd"},
	"td": {"td", "th"}, "th": {"td", "th"}, "tr": {"td", "th", "tr"},
}

// An element is a block of HTML, or with no name the text and inline tags between blocks.
type element struct {
	htmlToken
	children []*element
}

func parseHTML(source string) *element {
	open := []*element{{}}
	var text strings.Builder
	endText := func() {
		if top := open[len(open)-1]; text.Len() > 0 {
			top.children = append(top.children, &element{htmlToken: htmlToken{raw: text.String()}})
			text.Reset()
		}
	}
	for token := range htmlTokens(source) {
		if !blockTags[token.name] {
			text.WriteString(token.raw)
			continue
		}
		endText()
		if token.isEnd {
			open = closeElement(open, token.name)
			continue
		}
		for slices.Contains(endedBy[token.name], open[len(open)-1].name) {
			open = open[:len(open)-1]
		}
		top, child := open[len(open)-1], &element{htmlToken: token}
		top.children = append(top.children, child)
		if token.name != "hr" && len(open) < maxNesting {
			open = append(open, child)
		}
	}
	endText()
	return open[0]
}

func closeElement(open []*element, name string) []*element {
	for i, e := range slices.Backward(open) {
		if e.name == name {
			return open[:i]
		}
	}
	return open
}

// flat returns all the text and inline tags in an element.
func (e *element) flat() string {
	if e.name == "" && e.children == nil {
		return e.raw
	}
	parts := make([]string, len(e.children))
	for i, child := range e.children {
		parts[i] = child.flat()
	}
	return strings.Join(parts, " ")
}

func (e *element) named(names ...string) (found []*element) {
	for _, child := range e.children {
		if slices.Contains(names, child.name) {
			found = append(found, child)
		}
	}
	return found
}

func (e *element) summary() string {
	if found := e.named("summary"); len(found) > 0 {
		return found[0].flat()
	}
	return ""
}

// An htmlWriter writes the blocks for some HTML, which all count as being on its first line.
type htmlWriter struct {
	line    int32
	centred bool
}

func (w htmlWriter) children(parent *element, at *cursor) {
	for _, e := range parent.children {
		w.element(e, at)
	}
}

func (w htmlWriter) element(e *element, at *cursor) {
	w.centred = w.centred || e.name == "center" || strings.EqualFold(e.attributes["align"], "center")
	text := content{markup: htmlMarkup, centred: w.centred}
	switch e.name {
	case "":
		text.raw = e.raw
		if !isBlankHTML(text.raw) {
			at.text(paragraphKind, w.line, text)
		}
	case "h1", "h2", "h3", "h4", "h5", "h6":
		text.raw = e.flat()
		text.variant = e.name[1] - '0'
		at.text(headingKind, w.line, text)
	case "hr":
		at.take(ruleKind, w.line)
	case "pre":
		w.preformatted(e, at)
	case "blockquote":
		quote := at.take(quoteKind, w.line)
		quote.setVariant(0)
		w.fill(e, at.inside(quote))
	case "ul", "ol":
		w.list(e, at)
	case "table":
		w.table(e, at)
	case "details":
		_, open := e.attributes["open"]
		w.fill(e, at.details(w.line, open, e.summary()))
	case "summary":
		if at.parent.kind != detailsKind || at.next > 1 { // else it has been written
			w.children(e, at)
		}
	default:
		w.children(e, at)
	}
}

func (w htmlWriter) fill(e *element, at *cursor) {
	w.children(e, at)
	at.finish()
}

func (w htmlWriter) preformatted(e *element, at *cursor) {
	var code strings.Builder
	for token := range htmlTokens(e.flat()) {
		if _, isInline := inlineTags[token.name]; !isInline && !token.isComment {
			code.WriteString(html.UnescapeString(token.raw))
		}
	}
	b := at.listing(codeKind, w.line, e.attributes["lang"])
	b.detail.listing.firstLine = w.line
	b.setLines(0, strings.TrimPrefix(code.String(), "\n"))
}

func (w htmlWriter) list(e *element, at *cursor) {
	start, err := strconv.ParseUint(e.attributes["start"], 10, 30)
	if err != nil {
		start = 1
	}
	list := at.list(w.line, e.name == "ol", int(start))
	list.setLoose(false)
	items := at.inside(list)
	for _, child := range e.children {
		if child.name != "" || !isBlankHTML(child.raw) {
			item := items.take(itemKind, w.line)
			item.setVariant(0)
			w.fill(&element{children: []*element{child}}, items.inside(item))
		}
	}
	items.finish()
}

func (w htmlWriter) table(e *element, at *cursor) {
	columns := 0
	for _, child := range e.children {
		if child.name != "tr" { // as in a browser, what is in no row stands above the table
			w.element(child, at)
		}
		columns = max(columns, len(child.named("td", "th")))
	}
	rows := at.inside(at.table(w.line))
	for _, row := range e.named("tr") {
		cells := rows.row(w.line, len(row.named("td")) == 0)
		for _, cell := range row.named("td", "th") {
			alignment := map[string]gfm.Alignment{"center": gfm.AlignCenter, "right": gfm.AlignRight}[cell.attributes["align"]]
			alignment = max(alignment, gfm.AlignLeft)
			cells.text(cellKind, w.line, content{markup: htmlMarkup, variant: uint8(alignment), raw: cell.flat()})
		}
		// Short rows are filled up so that their cells shrink in line.
		for cells.next < min(columns, maxFilled) {
			cells.text(cellKind, w.line, content{variant: uint8(gfm.AlignLeft)})
		}
		cells.finish()
	}
	rows.finish()
}
