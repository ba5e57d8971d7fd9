package assist

import (
	"slices"
	"strings"

	"github.com/blocktui/blocktui/internal/compiler/ir"
	"github.com/blocktui/blocktui/vnode"
)

// flagNotes says what a patch does for the element that starts at an offset.
func flagNotes(t *ir.Template, pos int) []string {
	e, hoisted := findElement([]ir.Node{t.Root}, pos)
	switch {
	case e == nil:
		return nil
	case hoisted:
		return []string{"Patch flags: " + vnode.FlagHoisted.String() + ". It is built once, and never compared."}
	}
	note := "Patch flags: none."
	if e.Flag != 0 {
		note = "Patch flags: " + strings.ReplaceAll(e.Flag.String(), "|", ", ") + "."
	}
	if len(e.DynamicProps) > 0 {
		note += " Dynamic props: " + strings.Join(e.DynamicProps, ", ") + "."
	}
	if e.Site != 0 {
		note += " It opens a block."
	}
	return []string{note}
}

func findElement(nodes []ir.Node, pos int) (found *ir.Element, hoisted bool) {
	for _, n := range nodes {
		if e, ok := n.(*ir.Element); ok && e.Pos == pos {
			return e, false
		}
		found, hoisted = findElement(childrenOf(n), pos)
		if found != nil {
			_, isHoist := n.(*ir.Hoist)
			return found, hoisted || isHoist
		}
	}
	return nil, false
}

func childrenOf(n ir.Node) (children []ir.Node) {
	switch n := n.(type) {
	case *ir.Element:
		return slices.Concat(n.Children, n.Slots)
	case *ir.Fragment:
		return n.Children
	case *ir.Hoist:
		return n.Nodes
	case *ir.If:
		for _, branch := range n.Branches {
			children = append(children, branch.Node)
		}
	case *ir.For:
		return []ir.Node{n.Row}
	case *ir.Once:
		return []ir.Node{n.Node}
	case *ir.Memo:
		return []ir.Node{n.Node}
	case *ir.Slot:
		return []ir.Node{n.Root}
	case *ir.Outlet:
		return []ir.Node{n.Fallback}
	}
	return children
}
