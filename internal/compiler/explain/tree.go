// Package explain shows what the compiler made of a template.
package explain

import "github.com/blocktui/blocktui/vnode"

// Block is a node of a render, and the nodes that a patch of it visits.
type Block struct {
	Tag     string          `json:"tag"`
	Flag    vnode.PatchFlag `json:"flag"`
	Props   []string        `json:"props,omitempty"`
	Dynamic []Block         `json:"dynamic,omitempty"`
	Rows    []Block         `json:"rows,omitzero"` // of a keyed or unkeyed fragment, even one with none
}

var shapeTags = map[vnode.ShapeFlag]string{vnode.ShapeText: "#text", vnode.ShapeFragment: "#fragment", vnode.ShapeEmpty: "#empty"}

// Tree returns the block tree under n.
func Tree(n *vnode.Node) Block {
	block := Block{Tag: n.Tag, Flag: n.Flag, Props: n.DynamicProps}
	if tag, ok := shapeTags[n.Shape.Kind()]; ok {
		block.Tag = tag
	}
	if n.Flag.Has(vnode.FlagKeyedFragment | vnode.FlagUnkeyedFragment) {
		block.Rows = trees(n.Children)
	} else if len(n.DynamicChildren) > 0 {
		block.Dynamic = trees(n.DynamicChildren)
	}
	return block
}

func trees(nodes []*vnode.Node) []Block {
	blocks := make([]Block, len(nodes))
	for i, n := range nodes {
		blocks[i] = Tree(n)
	}
	return blocks
}

// String returns the tree with a line for each node.
func (b Block) String() string {
	var o outline
	o.block(b, 0)
	return o.String()
}

func (o *outline) block(b Block, depth int) {
	o.add(depth, b.Tag, flagNote(b.Flag, b.Props))
	for _, inside := range [][]Block{b.Dynamic, b.Rows} {
		for _, child := range inside {
			o.block(child, depth+1)
		}
	}
}
