package tui

import (
	"github.com/blocktui/blocktui/block"
	"github.com/blocktui/blocktui/vnode"
)

// KeepAlive keeps the components that leave its content, so that each returns
// with its state, scroll offsets and focus. Their timers and tasks go on meanwhile.
// For pages that are pushed and popped, see widgets.Screens.
type KeepAlive struct {
	Max     int // how many are kept out of sight, the latest first; zero is all
	Content Node
}

// Render implements [Node].
func (k *KeepAlive) Render() Node {
	return &vnode.Node{
		Shape:    vnode.ShapeKeepAlive,
		Props:    []vnode.Prop{{Name: block.CapacityProp, Value: k.Max}},
		Children: []*vnode.Node{block.NodeOf(k.Content)},
	}
}
