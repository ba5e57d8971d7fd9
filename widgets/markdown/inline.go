package markdown

import (
	"bufio"
	"bytes"
	"cmp"
	"html"
	"strings"

	"github.com/yuin/goldmark/ast"
	gfm "github.com/yuin/goldmark/extension/ast"
	renderer "github.com/yuin/goldmark/renderer/html"

	"github.com/blocktui/blocktui/tui"
)

// line is the spans of one paragraph. They are flat, however deep the markup nests.
type line struct {
	*builder
	spans []tui.Node
	plain strings.Builder

	// The parser cuts text at every word that might start a link. Pieces that look alike share a span.
	look  look
	start int // in plain, of the text that has no span yet
}

// look is what the markup around a piece of text makes of it.
type look struct{ class, link string }

func (l look) with(class string) look {
	if !strings.Contains(l.class, class) {
		l.class += " " + class
	}
	return l
}

func (b *builder) inline(parent ast.Node) *line {
	l := &line{builder: b}
	l.addChildren(parent, look{})
	l.endSpan()
	return l
}

func (b *builder) paragraph(parent ast.Node) *tui.Tag { return b.inline(parent).text() }

// text returns the line as one element if it has no markup.
func (l *line) text() *tui.Tag {
	if len(l.spans) == 1 && l.look == (look{}) {
		return tui.Text(l.plain.String())
	}
	return tui.Text("", l.spans...)
}

func (l *line) addChildren(parent ast.Node, as look) {
	for n := parent.FirstChild(); n != nil; n = n.NextSibling() {
		l.addNode(n, as)
	}
}

func (l *line) addNode(node ast.Node, as look) {
	switch n := node.(type) {
	case *ast.Text:
		l.add(l.textOf(n), as)
	case *ast.String:
		l.add(string(n.Value), as)
	case *ast.CodeSpan:
		l.addChildren(n, as.with("md-code"))
	case *ast.Emphasis:
		l.addChildren(n, as.with([...]string{"md-strong", "md-emphasis"}[n.Level%2]))
	case *gfm.Strikethrough:
		l.addChildren(n, as.with("md-deleted"))
	case *ast.RawHTML:
		l.add(string(n.Segments.Value(l.source)), as.with("md-html"))
	case *ast.AutoLink:
		if as.link = string(n.URL(l.source)); n.AutoLinkType == ast.AutoLinkEmail && !strings.Contains(as.link, ":") {
			as.link = "mailto:" + as.link
		}
		l.add(string(n.Label(l.source)), as.with("md-link"))
	case *ast.Link:
		l.addLink(n, unescape(n.Destination), as)
	case *ast.Image:
		l.add("[image: ", as)
		l.addLink(n, cmp.Or(as.link, unescape(n.Destination)), as)
		l.add("]", as)
	}
}

func (l *line) textOf(n *ast.Text) string {
	if n.IsRaw() {
		return strings.ReplaceAll(string(n.Value(l.source)), "\n", " ")
	}
	switch text := unescape(n.Value(l.source)); {
	case n.HardLineBreak():
		return text + "\n"
	case n.SoftLineBreak():
		return text + " "
	default:
		return text
	}
}

func (l *line) addLink(n ast.Node, destination string, as look) {
	linked := look{as.class, destination}.with("md-link")
	if !n.HasChildren() {
		l.add(destination, linked)
		return
	}
	if l.addChildren(n, linked); l.showURLs && as.link == "" {
		l.add(" ("+destination+")", as.with("md-url"))
	}
}

func (l *line) add(text string, as look) {
	if text != "" && as != l.look {
		l.endSpan()
		l.look = as
	}
	l.plain.WriteString(text)
}

func (l *line) endSpan() {
	text, as := l.plain.String()[l.start:], l.look
	if l.start = l.plain.Len(); text == "" {
		return
	}
	span := tui.Span(text).Class(as.class)
	if follow := l.follow; as.link != "" {
		span.On("click", func(*tui.Event) { follow(as.link) })
	}
	// A terminal hands a hyperlink to whatever opens its scheme, so a document gets only these.
	switch scheme, _, _ := strings.Cut(strings.ToLower(as.link), ":"); scheme {
	case "http", "https", "mailto":
		span.Href(as.link)
	}
	l.spans = append(l.spans, span)
}

// unescape resolves backslashes and entities. Goldmark does both in one pass only
// as it writes HTML, whose own four escapes are then undone.
func unescape(source []byte) string {
	if !bytes.ContainsAny(source, `\&`) {
		return string(source)
	}
	var written strings.Builder
	buffer := bufio.NewWriterSize(&written, len(source))
	renderer.DefaultWriter.Write(buffer, source)
	_ = buffer.Flush() // a strings.Builder never fails
	return html.UnescapeString(written.String())
}
