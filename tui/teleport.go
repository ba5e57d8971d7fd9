package tui

import (
	"cmp"

	"github.com/blocktui/blocktui/block"
	"github.com/blocktui/blocktui/vnode"
)

// Teleport shows its content at the end of another element. The content still
// belongs to the component that wrote it, and goes when that does; its events
// bubble through the target.
type Teleport struct {
	To       string // a selector; the default is ":root", the screen
	Disabled bool   // shows the content in place
	Content  Node
}

// Render implements [Node].
func (t *Teleport) Render() Node {
	n := &vnode.Node{Shape: vnode.ShapeTeleport, Children: []*vnode.Node{block.NodeOf(t.Content)}}
	if !t.Disabled {
		n.Text = cmp.Or(t.To, ":root")
	}
	return n
}
