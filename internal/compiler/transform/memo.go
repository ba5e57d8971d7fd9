package transform

import (
	"slices"

	"github.com/blocktui/blocktui/internal/compiler/expr"
	"github.com/blocktui/blocktui/internal/compiler/ir"
)

// vMemo transforms an element that may have v-memo. Key is that of its row, if it is one.
func (t *transformer) vMemo(it item, key *expr.Expr) ir.Node {
	attr := it.element.Directive("memo")
	if attr == nil {
		return t.content(it)
	}
	const cure = `write v-memo="[a, b]"`
	list := t.binding(attr)
	if list.Kind != expr.List {
		t.fail(list.Pos, cure, "v-memo takes a list of the values to watch")
	}
	deps := make([]*expr.Expr, len(list.Items))
	for i, item := range list.Items {
		deps[i] = item.Value
		if item.Value.Kind != expr.Go {
			t.fail(item.Value.Pos, cure, "v-memo watches Go values, not lists or maps")
		}
	}
	return t.remember(t.block(t.content(it), key), deps)
}

// remember returns n as a block that is kept, in each row apart, while deps stay the same.
func (t *transformer) remember(n ir.Node, deps []*expr.Expr) *ir.Memo {
	return &ir.Memo{Cache: t.cache(), Deps: deps, Loops: slices.Clone(t.loops), Node: t.block(n, nil)}
}
