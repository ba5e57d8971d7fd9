package transform

import (
	"slices"
	"strings"

	"github.com/blocktui/blocktui/internal/compiler/eval"
	"github.com/blocktui/blocktui/internal/compiler/expr"
	"github.com/blocktui/blocktui/internal/compiler/ir"
	"github.com/blocktui/blocktui/internal/compiler/syntax"
	"github.com/blocktui/blocktui/vnode"
)

// class transforms class and :class.
func (t *transformer) class(e *ir.Element, attr *syntax.Attr) {
	if attr.Directive == "" {
		e.Class = append(e.Class, ir.Part{Static: strings.Join(strings.Fields(t.plain(attr).Text), " ")})
		return
	}
	parts := flatten(nil, t.binding(attr), func(value *expr.Expr) string {
		if value.Kind == expr.Go {
			return t.constantString(value, "class")
		}
		item := value.Items[0]
		on, ok := eval.Constant(t.file, item.Value).(bool)
		if !ok {
			t.fail(item.Value.Pos, "", "the class %s needs a bool", item.Key)
		}
		if !on {
			return ""
		}
		return item.Key
	})
	for _, part := range parts {
		t.habits.CheckShown(part.Value)
	}
	e.Class = append(e.Class, parts...)
	markLooks(e, parts, "class", vnode.FlagClass)
}

// flatten takes the value of :class or :style apart, into Go expressions and
// maps of one entry, which it appends to parts. Fold gives the text of each that is constant.
func flatten(parts []ir.Part, value *expr.Expr, fold func(*expr.Expr) string) []ir.Part {
	add := func(leaf *expr.Expr) {
		if leaf.Constant() {
			parts = append(parts, ir.Part{Static: fold(leaf)})
		} else {
			parts = append(parts, ir.Part{Value: leaf})
		}
	}
	if value.Kind == expr.Go || value.Kind == expr.Choice {
		add(value)
		return parts
	}
	for i, item := range value.Items {
		if value.Kind == expr.List {
			parts = flatten(parts, item.Value, fold)
		} else {
			add(&expr.Expr{Pos: item.KeyPos, Kind: expr.Map, Items: value.Items[i : i+1]})
		}
	}
	return parts
}

func (t *transformer) constantString(value *expr.Expr, what string) string {
	text, ok := eval.Constant(t.file, value).(string)
	if !ok {
		t.fail(value.Pos, "a Go string takes `backquotes` or double quotes", "a %s is a string, a list or a map", what)
	}
	return text
}

// markLooks raises the flag of a class or a style that can change. To a
// component both are props like any other.
func markLooks(e *ir.Element, parts []ir.Part, name string, flag vnode.PatchFlag) {
	switch {
	case !slices.ContainsFunc(parts, func(p ir.Part) bool { return p.Value != nil }):
	case e.Component:
		markDynamic(e, name)
	default:
		e.Flag |= flag
	}
}
