package format

import (
	"strings"

	"github.com/blocktui/blocktui/internal/compiler/expr"
	"github.com/blocktui/blocktui/internal/compiler/syntax"
)

// attribute is one as it is printed.
type attribute struct {
	text   string
	isCode bool // its lines may be indented
}

var shorthands = strings.NewReplacer("v-bind:", ":", "v-on:", "@", "v-slot:", "#")

func (p *printer) attributes(e *syntax.Element) []attribute {
	attrs, done := p.attrs[e]
	if done {
		return attrs
	}
	for _, attr := range e.Attrs {
		printed := attribute{text: attr.Name}
		if head, rest, ok := strings.Cut(attr.Name, ":"); ok && head == "v-"+attr.Directive {
			printed.text = shorthands.Replace(head+":") + rest
		}
		if attr.HasValue {
			var value string
			value, printed.isCode = p.value(attr)
			if strings.Contains(value, `"`) && strings.Contains(value, "'") {
				value, printed.isCode = attr.Value.Text, false
			}
			printed.text += "=" + quote(value)
		}
		attrs = append(attrs, printed)
	}
	p.attrs[e] = attrs
	return attrs
}

func quote(value string) string {
	switch {
	case !strings.Contains(value, `"`):
		return `"` + value + `"`
	case !strings.Contains(value, "'"):
		return "'" + value + "'"
	}
	return value // only a value that had no quotes can hold both kinds
}

func (p *printer) value(attr *syntax.Attr) (text string, isCode bool) {
	switch attr.Directive {
	case "bind", "if", "else-if", "show", "model", "memo":
		return binding(expr.ParseBinding(p.file, attr.Value)), true
	case "on":
		return handler(expr.ParseHandler(p.file, attr.Value)), true
	case "for":
		loop := expr.ParseLoop(p.file, attr.Value)
		if loop.Index.Name == "" {
			return loop.Value.Name + " in " + binding(loop.Source), true
		}
		return "(" + loop.Value.Name + ", " + loop.Index.Name + ") in " + binding(loop.Source), true
	case "slot":
		if attr.Value.Text != "" {
			return params(expr.ParseParams(p.file, attr.Value)), true
		}
	}
	return attr.Value.Text, false
}

func params(p *expr.Params) string {
	if p.Whole.Name != "" {
		return p.Whole.Name
	}
	fields := make([]string, len(p.Fields))
	for i, f := range p.Fields {
		fields[i] = f.Var.Name
		if f.Name != f.Var.Name {
			fields[i] = expr.QuoteKey(f.Name) + ": " + f.Var.Name
		}
	}
	return "{" + strings.Join(fields, ", ") + "}"
}
