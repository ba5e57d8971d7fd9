package transform

import (
	"github.com/blocktui/blocktui/internal/compiler/expr"
	"github.com/blocktui/blocktui/internal/compiler/ir"
	"github.com/blocktui/blocktui/internal/compiler/syntax"
)

// ref transforms ref="Field". Bound or not, its value is the place to fill.
func (t *transformer) ref(e *ir.Element, attr *syntax.Attr) {
	e.Ref = &ir.Ref{}
	if !t.scope.captures(func() { e.Ref.Target = t.expression(t.value(attr)) }) && e.Component {
		e.Ref.Cache = t.cache()
	}
	if !expr.Assignable(e.Ref.Target.Go) {
		t.fail(e.Ref.Target.Pos, `write ref="Field"`, "ref needs a field to fill")
	}
}
