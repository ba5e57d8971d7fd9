package style

import "github.com/blocktui/blocktui/internal/frame/style/selector"

// SetHasText says whether the node has text of its own, which :empty asks.
func (n *Node) SetHasText(has bool) {
	if has == (n.flags&hasText != 0) {
		return
	}
	n.flags ^= hasText
	if n.flags&isAskedIfEmpty != 0 {
		n.changed(selector.Empty)
	}
	if n.flags&isAnonymous != 0 && n.parent != nil {
		n.parent.childFillsOrEmpties(n)
	}
}

// childFillsOrEmpties follows the coming or going of a child, or of its text.
func (n *Node) childFillsOrEmpties(child *Node) {
	if n.flags&isAskedIfEmpty != 0 && !child.isGenerated() && n.isEmptyBut(child) {
		n.changed(selector.Empty)
	}
}

// isEmptyBut reports whether n has no text and no element in it, leaving one child aside.
func (n *Node) isEmptyBut(except *Node) bool {
	for child := n.first; child != nil; child = child.next {
		blank := child.flags&(isAnonymous|hasText) == isAnonymous
		if !blank && child != except {
			return false
		}
	}
	return n.flags&hasText == 0
}
