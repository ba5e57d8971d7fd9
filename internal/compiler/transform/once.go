package transform

import (
	"github.com/blocktui/blocktui/internal/compiler/ir"
	"github.com/blocktui/blocktui/internal/compiler/syntax"
)

// vOnce returns what build makes of an element that may have v-once.
func (t *transformer) vOnce(e *syntax.Element, build func() ir.Node) ir.Node {
	if e.Directive("once") == nil || t.once {
		return build()
	}
	t.once = true
	n := build()
	t.once = false
	// One cached node would show the first row's values in every row.
	if len(t.loops) > 0 {
		return t.remember(n, nil)
	}
	if element, ok := n.(*ir.Element); ok {
		t.hoistChildren(element)
	}
	return &ir.Once{Cache: t.cache(), Node: n}
}
