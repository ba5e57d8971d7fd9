package transform

import (
	"github.com/blocktui/blocktui/internal/compiler/ir"
	"github.com/blocktui/blocktui/internal/compiler/syntax"
)

// vShow transforms v-show. Its flag depends on the other attributes: see markNeedPatch.
func (t *transformer) vShow(e *ir.Element, attr *syntax.Attr) {
	e.Show = t.expression(t.value(attr))
}
