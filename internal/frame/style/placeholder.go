package style

import (
	"strings"

	"github.com/blocktui/blocktui/internal/frame/style/selector"
)

// An element of the class NAME-placeholder is the ::placeholder of the nearest ancestor of the class NAME.
const placeholderSuffix = "-placeholder"

// fieldClass returns the class of the element that n is the placeholder of, or "".
func (n *Node) fieldClass() string {
	for class := range strings.FieldsSeq(n.Class()) {
		if field, ok := strings.CutSuffix(class, placeholderSuffix); ok {
			return field
		}
	}
	return ""
}

// fromField matches the compounds from the i-th on, starting at the element that n is the placeholder of.
func (m matcher) fromField(n *Node, i int) outcome {
	class := n.fieldClass()
	for up, distance := n.parent, 1; up != nil; up, distance = up.parent, distance+1 {
		m.note(up, selector.Names, distance)
		if hasWord(up.Class(), class) {
			return m.from(up, i, distance)
		}
	}
	return failedAll
}
