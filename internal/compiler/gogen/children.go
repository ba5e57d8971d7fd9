package gogen

import (
	"fmt"
	"slices"
	"strings"

	"github.com/blocktui/blocktui/internal/compiler/ir"
)

// maxChildren is how many children, or groups of them, one method builds.
const maxChildren = 32

// withChildren returns a call of a function that takes a node and then its children.
func (g *generator) withChildren(function, node string, children []ir.Node) string {
	switch {
	case len(children) == 0:
		return call(function, node)
	case len(children) <= maxChildren:
		return function + "(" + node + "," + lines(mapped(children, g.node)) + ")"
	}
	room := fmt.Sprintf("make([]*%s, 0, %d)", g.vnode("Node"), len(children))
	return function + "(" + node + "," + lines([]string{g.appendChildren(room, children) + "..."}) + ")"
}

// appendChildren returns a call of a method that appends children to a slice.
func (g *generator) appendChildren(to string, children []ir.Node) string {
	of := subject{"Children", fmt.Sprint(len(children), " children that start"), placeOf(children[0])}
	m := g.newMethod("append", "builds", of)
	slice := g.local("children")
	m.result = " []*" + g.vnode("Node")
	m.take(slice, "[]*"+g.vnode("Node"), to)
	return g.callTo(m, func() string {
		if len(children) <= maxChildren {
			return "return append(" + slice + "," + lines(mapped(children, g.node)) + ")\n"
		}
		size := maxChildren
		for size*maxChildren < len(children) {
			size *= maxChildren
		}
		var body strings.Builder
		for group := range slices.Chunk(children, size) {
			body.WriteString(slice + " = " + g.appendChildren(slice, group) + "\n")
		}
		return body.String() + "return " + slice + "\n"
	})
}

// placeOf returns an offset on the line where n starts, or of the first thing in it.
func placeOf(n ir.Node) int {
	switch n := n.(type) {
	case *ir.Element:
		return n.Pos
	case *ir.Text:
		return n.Pos
	case *ir.Outlet:
		return n.Pos
	case *ir.If:
		return n.Branches[0].Condition.Pos
	case *ir.For:
		return n.Source.Pos
	case *ir.Once:
		return placeOf(n.Node)
	case *ir.Memo:
		return placeOf(n.Node)
	case *ir.Hoist:
		return placeOf(n.Nodes[0])
	case *ir.Fragment:
		if len(n.Children) > 0 {
			return placeOf(n.Children[0])
		}
	}
	return 0
}
