package syntax

import (
	"slices"
	"strings"

	"github.com/blocktui/blocktui/internal/compiler/source"
)

// Outline is what can be made of a file that may be half written.
type Outline struct {
	// Nodes holds the sections, and whatever else stands outside them.
	Nodes []Node
	// Tags says where each element's tags are.
	Tags map[*Element]TagSpans
}

// TagSpans is the start tag and the end tag of an element. End is zero if there is none.
type TagSpans struct{ Start, End Span }

// mostFaults is how many faults ParseLoosely gets past. Each may cost a scan of the rest of the file.
const mostFaults = 100

// ParseLoosely never fails. What is not closed ends with its line or with the element around it.
// For a file that [Parse] accepts, the sections are the same.
func ParseLoosely(file *source.File) *Outline {
	l := &looseParser{parser: parser{file: file, text: file.Text}, outline: &Outline{Tags: map[*Element]TagSpans{}}}
	for l.at < len(l.text) && l.faults < mostFaults && len(l.open) <= source.MaxDepth+1 {
		switch {
		case l.sees("<!--"):
			l.add(l.looseComment())
		case l.sees("{{"):
			l.add(l.looseInterpolation())
		case l.sees("</"):
			l.looseEndTag()
		case l.seesStartTag():
			l.looseElement()
		default:
			l.add(l.characters())
		}
	}
	l.closeFrom(0, l.at)
	return l.outline
}

type looseParser struct {
	parser
	outline *Outline
	faults  int
}

// try runs a step of the strict parser, and takes it back if it fails.
func (l *looseParser) try(step func()) bool {
	start := l.at
	if source.Catch(step) == nil {
		return true
	}
	l.at = start
	l.faults++
	return false
}

func (l *looseParser) add(n Node) {
	siblings := &l.outline.Nodes
	if len(l.open) > 0 {
		siblings = &l.open[len(l.open)-1].Children
	}
	*siblings = append(*siblings, n)
}

func (l *looseParser) closeFrom(depth, end int) {
	for _, e := range l.open[depth:] {
		e.End = end
	}
	l.open = l.open[:depth]
}

func (l *looseParser) looseComment() (c *Comment) {
	if l.try(func() { c = l.comment() }) {
		return c
	}
	start := l.at
	l.at = len(l.text)
	return &Comment{Span{start, l.at}, l.text[start+len("<!--"):]}
}

func (l *looseParser) looseInterpolation() (i *Interpolation) {
	if l.try(func() { i = l.interpolation() }) {
		return i
	}
	start := l.at
	l.at += len("{{")
	code := Fragment{Pos: l.at}
	code.Text = l.until("\n")
	code.Text, _, _ = strings.Cut(code.Text, "</")
	code.Text, _, _ = strings.Cut(code.Text, "}}")
	l.at = code.Pos + len(code.Text)
	l.accept("}}")
	return &Interpolation{Span{start, l.at}, code}
}

func (l *looseParser) looseEndTag() {
	start := l.at
	l.at += len("</")
	name := l.until(Space + "<>")
	if rest := strings.TrimLeft(l.text[l.at:], Space); strings.HasPrefix(rest, ">") {
		l.at = len(l.text) - len(rest) + 1
	}
	for depth, e := range slices.Backward(l.open) {
		if e.Tag == name || depth == 0 && strings.EqualFold(e.Tag, name) {
			l.closeFrom(depth+1, start)
			l.closeFrom(depth, l.at)
			l.outline.Tags[e] = TagSpans{l.outline.Tags[e].Start, Span{start, l.at}}
			return
		}
	}
	l.add(&Text{Span{start, l.at}, l.text[start:l.at]})
}

func (l *looseParser) looseElement() {
	e := l.tagName()
	l.add(e)
	hasContent := l.looseAttributes(e)
	e.End = l.at
	l.outline.Tags[e] = TagSpans{Start: e.Span}
	if len(l.open) == 0 && slices.Contains([]string{"template", "style", "import"}, strings.ToLower(e.Tag)) {
		e.Tag = strings.ToLower(e.Tag)
	}
	isRaw := len(l.open) == 0 && (e.Tag == "style" || e.Tag == "import")
	if !hasContent {
		if isRaw {
			l.rawContent(e, true)
		}
		return
	}
	if isRaw {
		text := &Text{Span: Span{l.at, len(l.text)}}
		if l.try(func() { l.rawContent(e, false) }) {
			text.End = e.Children[0].Extent().End
		}
		text.Raw = l.text[text.Pos:text.End]
		e.Children = []Node{text}
		l.at = text.End
	}
	l.open = append(l.open, e)
}

// looseAttributes reads the rest of a start tag, and reports whether it ended with a plain >.
func (l *looseParser) looseAttributes(e *Element) (hasContent bool) {
	for l.faults < mostFaults && len(e.Attrs) <= maxAttrs {
		l.skipSpace()
		if l.at == len(l.text) || l.sees("<") || l.sees("{{") || l.accept("/>") {
			return false
		}
		if l.accept(">") {
			return true
		}
		var attr *Attr
		if !l.try(func() { attr = l.attribute() }) {
			attr = l.looseAttribute()
		}
		if attr != nil {
			e.Attrs = append(e.Attrs, attr)
		}
	}
	return false
}

// looseAttribute reads an attribute that the strict parser refused. It returns nil if it could only skip a character.
func (l *looseParser) looseAttribute() *Attr {
	attr := &Attr{Pos: l.at}
	attr.Name = l.until(nameStops)
	if attr.Name == "" {
		l.at++
		return nil
	}
	_ = source.Catch(func() { l.splitDirective(attr) }) // what it split before the fault will do
	attr.HasValue = l.accept("=")
	attr.Value.Pos = l.at
	if attr.HasValue && (l.sees(`"`) || l.sees("'")) {
		quote := l.text[l.at : l.at+1]
		l.at++
		attr.Value.Pos = l.at
		attr.Value.Text = l.until(quote + "\n")
		l.accept(quote)
	}
	return attr
}
