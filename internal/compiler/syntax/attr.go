package syntax

import "strings"

// maxAttrs keeps the checks that compare one attribute with the others cheap.
const maxAttrs = 256

// attributes reads the rest of a start tag, and reports whether it ended with />.
func (p *parser) attributes(e *Element) (closed bool) {
	for {
		p.skipSpace()
		switch {
		case p.accept("/>"):
			return true
		case p.accept(">"):
			return false
		case p.at == len(p.text) || p.sees("<"):
			p.fail(e.Pos, "add >", "the start tag <%s is not finished", e.Tag)
		case len(e.Attrs) == maxAttrs:
			p.fail(p.at, "", "<%s> has more than the limit of %d attributes", e.Tag, maxAttrs)
		}
		e.Attrs = append(e.Attrs, p.attribute())
	}
}

const nameStops = Space + `=/<>"'`

func (p *parser) attribute() *Attr {
	attr := &Attr{Pos: p.at}
	if p.sees("{{") {
		p.fail(p.at, `bind the attribute: :name="value"`, "{{ }} cannot stand inside a tag")
	}
	p.skipName()
	attr.Name = p.text[attr.Pos:p.at]
	if attr.Name == "" {
		p.fail(p.at, `write name="value"`, "unexpected %c in a start tag", p.text[p.at])
	}
	p.splitDirective(attr)
	attr.Value.Pos = p.at
	p.skipSpace()
	if p.accept("=") {
		p.skipSpace()
		attr.HasValue, attr.Value = true, p.value(attr)
	}
	return attr
}

func (p *parser) skipName() {
	start := p.at
	head := p.until(nameStops + "[.")
	if head != "" && strings.ContainsAny(head[len(head)-1:], ":@#") && p.accept("[") {
		length := dynamicNameLength(p.text[p.at:])
		if length < 0 {
			p.fail(start, "add ], with no space before it", "the [ of a dynamic name is not closed")
		}
		p.at += length + len("]")
	}
	// A slash may be a key, as in @key./
	p.until(nameStops)
	for p.sees("/") && !p.sees("/>") && strings.ContainsAny(p.text[p.at-1:p.at], ".+") {
		p.at++
		p.until(nameStops)
	}
}

// dynamicNameLength returns where the ] is that closes the expression that text starts with, or -1.
func dynamicNameLength(text string) int {
	depth := 0
	var quote byte
	for i := 0; i < len(text) && text[i] != '\n'; i++ {
		switch c := text[i]; {
		case quote != 0 && c == quote:
			quote = 0
		case quote != 0 && quote != '`' && c == '\\':
			i++
		case quote != 0:
		case c == '`' || c == '"' || c == '\'':
			quote = c
		case c == '[':
			depth++
		case c == ']' && depth == 0:
			return i
		case c == ']':
			depth--
		case strings.IndexByte(Space+"<>", c) >= 0:
			return -1
		}
	}
	return -1
}

func (p *parser) value(attr *Attr) Fragment {
	start := p.at
	if p.sees(`"`) || p.sees(`'`) {
		return p.quoted(attr)
	}
	if p.sees("“") || p.sees("”") || p.sees("‘") {
		p.fail(start, `use straight quotes: "`, "the value of %s is in typographic quotes", attr.Name)
	}
	text := p.until(Space + ">")
	if strings.HasSuffix(text, "/") && p.sees(">") {
		text = text[:len(text)-1]
		p.at--
	}
	if text == "" {
		p.fail(start, "add one, or remove the =", "%s has no value", attr.Name)
	}
	return Fragment{start, text}
}

func (p *parser) quoted(attr *Attr) Fragment {
	start, quote := p.at, p.text[p.at:p.at+1]
	p.at++
	text := p.until(quote)
	if !p.accept(quote) {
		p.fail(start, "add "+quote, "the value of %s has no closing quote", attr.Name)
	}
	if p.at < len(p.text) && strings.IndexByte(Space+"/>:@#", p.text[p.at]) < 0 {
		// The quote that ended the value was meant to open something.
		if strings.HasSuffix(text, "=") && strings.ContainsAny(text, Space) && !strings.HasSuffix(text, "==") {
			p.fail(start, "add "+quote, "the value of %s has no closing quote", attr.Name)
		}
		if attr.Directive != "" {
			p.fail(p.at-1, "write a Go string in `backquotes`, or put the value in the other kind of quotes",
				"this quote ends the value of %s", attr.Name)
		}
	}
	return Fragment{start + 1, text}
}

var shorthands = map[byte]string{':': "bind", '@': "on", '#': "slot"}

// splitDirective takes v-name:arg.modifier, or a shorthand for it, apart.
func (p *parser) splitDirective(attr *Attr) {
	rest := attr.Name
	here := func() int { return attr.Pos + len(attr.Name) - len(rest) }
	take := func(stops string) Fragment {
		taken := Fragment{here(), rest}
		if end := strings.IndexAny(rest, stops); end >= 0 {
			taken.Text = rest[:end]
		}
		rest = rest[len(taken.Text):]
		return taken
	}
	attr.Directive = shorthands[rest[0]]
	if attr.Directive == "" {
		if !strings.HasPrefix(rest, "v-") {
			return
		}
		rest = rest[len("v-"):]
		attr.Directive = take(":.").Text
		if attr.Directive == "" {
			p.fail(attr.Pos, "", "v- needs the name of a directive")
		}
	}
	if rest != "" && rest[0] != '.' {
		rest = rest[1:]
		attr.Dynamic = strings.HasPrefix(rest, "[")
		if attr.Dynamic {
			rest = rest[1:]
			length := dynamicNameLength(rest)
			if length < 0 {
				p.fail(attr.Pos, "add ], with no space before it", "the [ of a dynamic name is not closed")
			}
			attr.Arg = Fragment{here(), rest[:length]}
			rest = rest[length+len("]"):]
		} else {
			attr.Arg = take(".")
		}
		if attr.Arg.Text == "" {
			p.fail(attr.Pos, "", "%s lacks a name", attr.Name)
		}
	}
	for rest != "" {
		if rest[0] != '.' || rest == "." {
			p.fail(here(), "", "unexpected %s after the name", rest)
		}
		rest = rest[1:]
		attr.Modifiers = append(attr.Modifiers, take("."))
	}
}
