package assist

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/blocktui/blocktui/internal/compiler/syntax"
)

// place is what stands at an offset.
type place struct {
	kind placeKind
	at   int
	// path holds the elements around it, outermost first. In a tag, the last is that tag's.
	path []*syntax.Element
	attr *syntax.Attr    // in an attribute's name or value
	text syntax.Fragment // the code, the value or the CSS
}

type placeKind uint8

const (
	nowhere placeKind = iota
	inContent
	inTagName // of a start tag or an end tag
	inAttrName
	inCode
	inValue // of a plain attribute
	inSheet
	inInlineStyle
)

func (p place) element() *syntax.Element { return p.path[len(p.path)-1] }

func (d *Document) placeAt(at int) place {
	switch {
	case d.isAppSheet():
		return place{kind: inSheet, at: at, text: syntax.Fragment{Text: d.File.Text}}
	case !d.isTemplate():
		return place{}
	}
	p := place{kind: inContent, at: at}
	for nodes := d.outline().Nodes; ; nodes = p.element().Children {
		switch n := d.nodeAround(nodes, at).(type) {
		case *syntax.Comment:
			return place{}
		case *syntax.Interpolation:
			if holds(n.Code, at) {
				p.kind, p.text = inCode, n.Code
			}
			return p
		case *syntax.Element:
			p.path = append(p.path, n)
			if d.settleIn(&p, n) {
				return p
			}
		default:
			return p
		}
	}
}

func holds(text syntax.Fragment, at int) bool { return text.Pos <= at && at <= text.Pos+len(text.Text) }

// nodeAround returns the node that at is inside, or nil. The end of one that is unfinished is inside it.
func (d *Document) nodeAround(nodes []syntax.Node, at int) syntax.Node {
	after, _ := slices.BinarySearchFunc(nodes, at, func(n syntax.Node, at int) int { return n.Extent().Pos - at })
	if after == 0 {
		return nil
	}
	n := nodes[after-1]
	end := n.Extent().End
	finished := strings.HasSuffix(d.File.Text[:end], "-->") || strings.HasSuffix(d.File.Text[:end], "/>")
	if e, ok := n.(*syntax.Element); ok && d.outline().Tags[e].End.End == end {
		finished = d.File.Text[end-1] == '>'
	}
	if at > end || at == end && finished {
		return nil
	}
	return n
}

// settleIn fills in what kind of place p is within an element. It reports false if p is among the element's children.
func (d *Document) settleIn(p *place, e *syntax.Element) (settled bool) {
	tags := d.outline().Tags[e]
	inStartTag := p.at < tags.Start.End || p.at == tags.Start.End && d.File.Text[p.at-1] != '>'
	switch {
	case p.at <= e.Pos+len("<")+len(e.Tag), tags.End.End > 0 && p.at >= tags.End.Pos+len("</"):
		p.kind = inTagName
	case inStartTag:
		settleInTag(p, e)
	case len(p.path) == 1 && e.Tag == "style":
		p.kind, p.text = inSheet, e.Raw()
	case len(p.path) == 1 && e.Tag == "import":
		p.kind = nowhere
	default:
		return false
	}
	return true
}

func settleInTag(p *place, e *syntax.Element) {
	p.kind = inAttrName
	for _, attr := range e.Attrs {
		switch {
		case attr.Dynamic && holds(attr.Arg, p.at):
			p.kind, p.text = inCode, attr.Arg
		case holds(syntax.Fragment{Pos: attr.Pos, Text: attr.Name}, p.at):
		case attr.HasValue && holds(attr.Value, p.at):
			p.kind, p.text = valueKind(attr), attr.Value
		default:
			continue
		}
		p.attr = attr
		return
	}
}

func valueKind(attr *syntax.Attr) placeKind {
	switch {
	case attr.Directive != "" || attr.Name == "ref":
		return inCode
	case attr.Name == "style":
		return inInlineStyle
	}
	return inValue
}

// wordAround returns the letters, digits, underscores and other given characters on both sides of an offset.
func wordAround(text string, at int, others string) Span {
	outside := func(r rune) bool {
		return r != '_' && !unicode.IsLetter(r) && !unicode.IsDigit(r) && !strings.ContainsRune(others, r)
	}
	word := Span{End: len(text)}
	if before := strings.LastIndexFunc(text[:at], outside); before >= 0 {
		_, size := utf8.DecodeRuneInString(text[before:])
		word.Pos = before + size
	}
	if after := strings.IndexFunc(text[at:], outside); after >= 0 {
		word.End = at + after
	}
	return word
}

func (d *Document) word(at int, others string) Span { return wordAround(d.File.Text, at, others) }

func (d *Document) written(s Span) string { return d.File.Text[s.Pos:s.End] }

func spanOf(text syntax.Fragment) Span { return Span{Pos: text.Pos, End: text.Pos + len(text.Text)} }

// upTo returns the part of text before an offset.
func upTo(text syntax.Fragment, at int) syntax.Fragment {
	return syntax.Fragment{Pos: text.Pos, Text: text.Text[:min(max(at-text.Pos, 0), len(text.Text))]}
}

// binds reports whether a place is in the value of :name.
func (p place) binds(name string) bool { return p.attr != nil && p.attr.Prop() == name }

// inQuotes reports whether a place in code is inside a string or a comment.
func (p place) inQuotes() bool {
	before := scanCode(upTo(p.text, p.at))
	if len(before) == 0 {
		return false
	}
	last := before[len(before)-1]
	return last.unfinished() && spanOf(last.Fragment).End >= p.at
}

// atKey reports whether a place in code is in the name of a {name: value}.
func (d *Document) atKey(p place) bool {
	return expectsKey(scanCode(upTo(p.text, d.word(p.at, "-").Pos)))
}

// atClass reports whether a place in code is where :class takes the name of a class.
func (d *Document) atClass(p place) bool { return p.binds("class") && (p.inQuotes() || d.atKey(p)) }

// declaresLoop reports whether a place is before the "in" of a v-for.
func (p place) declaresLoop() bool {
	isIn := func(t goToken) bool { return (t.Text == "in" || t.Text == "of") && spanOf(t.Fragment).End < p.at }
	return p.attr != nil && p.attr.Directive == "for" && !slices.ContainsFunc(scanCode(p.text), isIn)
}
