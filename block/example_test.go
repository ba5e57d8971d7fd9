package block_test

import (
	"fmt"

	"github.com/blocktui/blocktui/block"
	"github.com/blocktui/blocktui/vnode"
)

// However deep a changing node lies, its block lists it directly.
func Example() {
	heading := block.Hoist(vnode.Node{Tag: "text", Text: "Load"})
	root := new(block.Builder).Build(func(b *block.Builder) *vnode.Node {
		return b.Block(b.Open(0), b.Element(vnode.Node{Tag: "box"},
			heading,
			b.Element(vnode.Node{Tag: "box"},
				b.Element(vnode.Node{Tag: "text", Text: "0.42", Flag: vnode.FlagText}),
			),
		))
	})
	for _, n := range root.DynamicChildren {
		fmt.Println(n.Tag, n.Text, n.Flag)
	}
	// Output: text 0.42 TEXT
}
