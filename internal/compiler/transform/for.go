package transform

import (
	"go/ast"

	"github.com/blocktui/blocktui/internal/compiler/expr"
	"github.com/blocktui/blocktui/internal/compiler/ir"
	"github.com/blocktui/blocktui/internal/compiler/syntax"
	"github.com/blocktui/blocktui/vnode"
)

// vFor transforms an element that may have v-for.
func (t *transformer) vFor(it item) ir.Node {
	attr := it.element.Directive("for")
	if attr == nil {
		return t.vMemo(it, nil)
	}
	return t.loop(attr, func(loop *ir.For) ir.Node {
		loop.Site, loop.Key = t.site(), t.key(it.element.Prop("key"))
		switch {
		case loop.Source.Constant():
			loop.Flag = vnode.FlagStableFragment
		case loop.Key != nil:
			loop.Flag = vnode.FlagKeyedFragment
		default:
			loop.Flag = vnode.FlagUnkeyedFragment
		}
		t.loops = append(t.loops, loop)
		defer func() { t.loops = t.loops[:len(t.loops)-1] }()
		return t.row(it, loop)
	})
}

// loop reads a v-for, and calls row with its variables in scope.
func (t *transformer) loop(attr *syntax.Attr, row func(*ir.For) ir.Node) *ir.For {
	loop := &ir.For{Loop: expr.ParseLoop(t.file, t.value(attr))}
	t.used(loop.Source)
	loop.Captured = t.scope.captured(func() {
		t.scope.declare([]expr.Var{loop.Value, loop.Index}, func() { loop.Row = row(loop) })
	})
	return loop
}

func (t *transformer) row(it item, loop *ir.For) ir.Node {
	if it.element.Directive("memo") != nil {
		return t.vMemo(it, loop.Key)
	}
	row := t.content(it)
	e, isElement := row.(*ir.Element)
	if isElement && e.Key != nil && loop.Key == nil && !loop.Source.Constant() {
		t.fail(e.Key.Pos, "move it to the <template>", "the key of a row goes beside its v-for")
	}
	// The rows of a constant loop never come or go, so its fragment can collect what is in them.
	if isElement && loop.Source.Constant() && e.Key == nil && fixedKey(loop) {
		e.Key = loop.Key
		markNeedPatch(e)
		t.hoistChildren(e)
		return e
	}
	return t.block(row, loop.Key)
}

// fixedKey reports whether a row's key depends on nothing but the loop's own variables.
func fixedKey(loop *ir.For) bool {
	fixed := true
	if loop.Key != nil {
		expr.Names(loop.Key.Go, func(name *ast.Ident) {
			fixed = fixed && (name.Name == loop.Value.Name || name.Name == loop.Index.Name)
		})
	}
	return fixed
}
