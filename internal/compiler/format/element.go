package format

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/blocktui/blocktui/internal/compiler/expr"
	"github.com/blocktui/blocktui/internal/compiler/syntax"
)

// word returns an atom that is not an element.
func (p *printer) word(n syntax.Node) string {
	switch n := n.(type) {
	case *syntax.Comment:
		return "<!--" + n.Text + "-->"
	case *syntax.Interpolation:
		if p.code[n] == "" {
			p.code[n] = "{{ " + binding(expr.Parse(p.file, n.Code)) + " }}"
		}
		return p.code[n]
	}
	return n.(*syntax.Text).Raw
}

// flat returns n on one line, if it belongs on one and fits in room columns.
func (p *printer) flat(n syntax.Node, around surroundings, room int) (text string, ok bool) {
	fits := func() bool { return utf8.RuneCountInString(text) <= room && !strings.Contains(text, "\n") }
	e, isElement := n.(*syntax.Element)
	if !isElement {
		text = p.word(n)
		return text, fits()
	}
	text = p.flatStart(e)
	if !fits() {
		return "", false
	}
	in := around.inside(e)
	content := atoms(e, in)
	if isEmpty(content) {
		text += " />"
		return text, fits()
	}
	if standsInLines(content, in) {
		return "", false
	}
	text += ">"
	for _, a := range content {
		if a.gap == space || a.gap == breakable {
			text += " "
		}
		inner := "</" + e.Tag + ">"
		ok = a.gap != lineBreak
		if ok && a.node != nil {
			inner, ok = p.flat(a.node, in, room-utf8.RuneCountInString(text))
		}
		text += inner
		if !ok || !fits() {
			return "", false
		}
	}
	return text, true
}

func isEmpty(content []atom) bool { return len(content) == 1 && content[0].gap == free }

// standsInLines reports whether content is structure, which takes a line for each child, and not prose.
func standsInLines(content []atom, in surroundings) bool {
	return !in.inline && slices.ContainsFunc(content, func(a atom) bool {
		e := a.element()
		return e != nil && (in.stacked || e.Tag != "span" && e.Tag != "slot")
	})
}

func (p *printer) flatStart(e *syntax.Element) string {
	var text strings.Builder
	text.WriteString("<" + e.Tag)
	for _, attr := range p.attributes(e) {
		text.WriteString(" " + attr.text)
	}
	return text.String()
}

func (p *printer) startTag(e *syntax.Element, end string, depth int) {
	attrs := p.attributes(e)
	text := p.flatStart(e) + end
	fits := len(attrs) == 1 || p.column+utf8.RuneCountInString(text) <= width
	if len(attrs) == 0 || fits && !strings.Contains(text, "\n") {
		p.write(text)
		return
	}
	p.write("<" + e.Tag)
	for _, attr := range attrs {
		p.newline(depth + 1)
		if attr.isCode {
			p.write(reindent(attr.text, depth+1))
		} else {
			p.write(attr.text)
		}
	}
	p.newline(depth)
	p.write(strings.TrimSpace(end))
}

// broken writes an element over several lines.
func (p *printer) broken(e *syntax.Element, in surroundings, depth int) {
	content := atoms(e, in)
	if isEmpty(content) && depth > 0 {
		p.startTag(e, " />", depth)
		return
	}
	p.startTag(e, ">", depth)
	for i, a := range content {
		if a.node == nil {
			p.separate(a, depth, 0)
			p.write("</" + e.Tag + ">")
			break
		}
		if i > 0 && a.gap == free && strings.Count(a.before, "\n") > 1 {
			p.write("\n")
		}
		p.separate(a, depth+1, p.reach(content[i:], in))
		if text, ok := p.flat(a.node, in, width-p.column); ok {
			p.write(text)
		} else if child := a.element(); child != nil {
			p.broken(child, in.inside(child), depth+1)
		} else if _, isCode := a.node.(*syntax.Interpolation); isCode {
			p.write(reindent(p.word(a.node), depth+1))
		} else {
			p.write(p.word(a.node))
		}
	}
}

// reach returns how many columns the first atom takes, with those that no line break can part from it.
func (p *printer) reach(content []atom, in surroundings) (columns int) {
	if content[0].gap != breakable {
		return 0
	}
	for i, a := range content {
		if a.node == nil || i > 0 && a.gap > space || columns > width {
			break
		}
		text, ok := p.flat(a.node, in, width)
		if !ok {
			return width
		}
		columns += utf8.RuneCountInString(text) + int(min(a.gap, space))
	}
	return columns
}

func (p *printer) separate(a atom, depth, reach int) {
	switch {
	case a.gap == glued:
	case a.gap == space || a.gap == breakable && p.column+reach <= width:
		p.write(" ")
	default:
		p.newline(depth)
	}
}
