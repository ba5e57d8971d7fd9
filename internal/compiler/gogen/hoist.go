package gogen

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/blocktui/blocktui/internal/compiler/ir"
)

// hoist declares static content as block.Hoist and block.HoistRun would make it, and returns a pointer to that.
// It is plain data, which costs no time when a program starts, and little when it is compiled.
func (g *generator) hoist(h *ir.Hoist) string {
	if h.Run {
		return g.staticNode("ShapeFragment", nil, h.Nodes)
	}
	return g.static(h.Nodes[0])
}

func (g *generator) static(n ir.Node) string {
	if text, ok := n.(*ir.Text); ok {
		return g.staticNode("ShapeText", []string{g.position(text.Pos), "Text: " + g.text(text.Parts)}, nil)
	}
	e := n.(*ir.Element)
	fields := g.attributes(e)
	if len(e.Props) > 0 {
		props := mapped(e.Props, func(p *ir.Prop) prop { return g.elementProp(e, p, nil) })
		fields = append(fields, "Props: "+g.propList(props))
	}
	return g.staticNode("ShapeElement", fields, e.Children)
}

func (g *generator) staticNode(shape string, fields []string, children []ir.Node) string {
	kind := "Shape: " + g.vnode(shape) + " | " + g.vnode("ShapeRetained") + ", Flag: " + g.vnode("FlagHoisted")
	if len(children) > 0 {
		fields = append(fields, "Children: "+literal("[]*"+g.vnode("Node"), mapped(children, g.static)))
	}
	return "&" + g.global("Static", g.vnode("Node")+"{"+lines(append([]string{kind}, fields...))+"}")
}

// maxWrapped is the longest text that is wrapped. Go's compiler is slow to add up very many strings.
const maxWrapped = 16 << 10

// quote returns a text as a Go string. A long one is a constant of several lines.
func (g *generator) quote(text string) string {
	if len(text) <= lineWidth || len(text) > maxWrapped {
		return strconv.Quote(text)
	}
	var pieces []string
	for len(text) > lineWidth {
		end := strings.LastIndexByte(text[:lineWidth], ' ') + 1
		if end < lineWidth/2 {
			end = lineWidth
		}
		for end > lineWidth-utf8.UTFMax && !utf8.RuneStart(text[end]) {
			end--
		}
		pieces = append(pieces, strconv.Quote(text[:end]))
		text = text[end:]
	}
	name := g.globalName("Text")
	g.globals = append(g.globals, "const "+name+" = "+strings.Join(append(pieces, strconv.Quote(text)), " +\n"))
	return name
}
