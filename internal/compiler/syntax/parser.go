package syntax

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/blocktui/blocktui/internal/compiler/source"
)

type parser struct {
	file *source.File
	text string
	at   int
	open []*Element // from the file's <template> inwards
}

func (p *parser) fail(at int, cure, format string, args ...any) {
	source.Fail(p.file.Errorf(at, format, args...).WithCure(cure))
}

func (p *parser) sees(prefix string) bool { return strings.HasPrefix(p.text[p.at:], prefix) }

func (p *parser) accept(prefix string) bool {
	if !p.sees(prefix) {
		return false
	}
	p.at += len(prefix)
	return true
}

func (p *parser) skipSpace() { p.at = len(p.text) - len(strings.TrimLeft(p.text[p.at:], Space)) }

// until consumes the text before the first of the stop characters.
func (p *parser) until(stops string) string {
	rest := p.text[p.at:]
	if end := strings.IndexAny(rest, stops); end >= 0 {
		rest = rest[:end]
	}
	p.at += len(rest)
	return rest
}

// seesStartTag leaves the < of "a < b" to be text.
func (p *parser) seesStartTag() bool {
	if !p.sees("<") {
		return false
	}
	r, _ := utf8.DecodeRuneInString(p.text[p.at+1:])
	return unicode.IsLetter(r)
}

func (p *parser) tagName() *Element {
	e := &Element{Span: Span{Pos: p.at}}
	p.at++
	e.Tag = p.until(Space + "/<>")
	return e
}

func (p *parser) element() *Element {
	e := p.tagName()
	if len(p.open) > source.MaxDepth {
		p.fail(e.Pos, "", "elements nest deeper than the limit of 1,000 levels")
	}
	p.checkTag(e)
	if closed := p.attributes(e); !closed {
		p.children(e)
	}
	e.End = p.at
	return e
}

// children reads the content of parent and its end tag.
func (p *parser) children(parent *Element) {
	p.open = append(p.open, parent)
	for !p.sees("</") {
		var child Node
		switch {
		case p.at == len(p.text):
			p.unclosed(parent)
		case p.sees("<!--"):
			child = p.comment()
		case p.sees("{{"):
			child = p.interpolation()
		case p.seesStartTag():
			child = p.element()
		default:
			child = p.characters()
		}
		parent.Children = append(parent.Children, child)
	}
	p.endTag(parent)
	p.open = p.open[:len(p.open)-1]
}

func (p *parser) endTag(e *Element) {
	start := p.at
	p.at += len("</")
	name := p.until(Space + "<>")
	p.skipSpace()
	if !p.accept(">") {
		p.fail(start, "add >", "the end tag </%s is not finished", name)
	}
	if name == e.Tag || e == p.open[0] && strings.EqualFold(name, e.Tag) {
		return
	}
	for _, outer := range p.open {
		if outer.Tag == name {
			p.unclosed(e)
		}
	}
	line, _ := p.file.Position(e.Pos)
	cure := fmt.Sprintf("the open element is <%s>, from line %d", e.Tag, line)
	p.fail(start, cure, "</%s> has no start tag", name)
}

func (p *parser) unclosed(e *Element) {
	cure := "add </" + e.Tag + ">"
	if len(p.open) > 1 {
		cure += ", or end the tag with />"
	}
	p.fail(e.Pos, cure, "<%s> is not closed", e.Tag)
}

func (p *parser) comment() *Comment {
	start := p.at
	text, _, found := strings.Cut(p.text[start+len("<!--"):], "-->")
	if !found {
		p.fail(start, "add -->", "the comment is not closed")
	}
	p.at += len("<!--") + len(text) + len("-->")
	return &Comment{Span{start, p.at}, text}
}

func (p *parser) characters() *Text {
	start := p.at
	for {
		p.at++
		p.until("<{")
		if p.at == len(p.text) || p.sees("{{") || p.sees("</") || p.sees("<!--") || p.seesStartTag() {
			return &Text{Span{start, p.at}, p.text[start:p.at]}
		}
	}
}

// interpolation skips Go's literals, so that a }} in one does not end it.
func (p *parser) interpolation() *Interpolation {
	start := p.at
	p.at += len("{{")
	for depth := 0; depth > 0 || !p.sees("}}"); {
		if p.at == len(p.text) || p.sees("</") {
			p.fail(start, "add }}", "{{ is not closed")
		}
		switch p.text[p.at] {
		case '{':
			depth++
		case '}':
			depth--
		case '"', '\'', '`':
			p.skipLiteral()
		}
		p.at++
	}
	code := Fragment{start + len("{{"), p.text[start+len("{{") : p.at]}
	p.at += len("}}")
	return &Interpolation{Span{start, p.at}, code}
}

// skipLiteral moves from a Go literal's opening quote to its closing one.
func (p *parser) skipLiteral() {
	start, quote := p.at, p.text[p.at]
	for p.at++; p.at < len(p.text); p.at++ {
		switch c := p.text[p.at]; {
		case c == quote:
			return
		case quote == '`':
		case c == '\\':
			p.at++
		case c == '\n':
			p.at = len(p.text)
		}
	}
	p.fail(start, "add "+string(quote), "the quote is not closed")
}
