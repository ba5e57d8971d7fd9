package interp

import (
	"reflect"

	"github.com/blocktui/blocktui/internal/compiler/eval"
	"github.com/blocktui/blocktui/internal/compiler/ir"
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/vnode"
)

// model puts a tui.Model between n and its component, for a v-model with modifiers.
func (r render) model(n vnode.Node, p *ir.Prop, component reflect.Type) vnode.Node {
	var value any
	if p.Model.Number {
		value = r.Any(p.Value)
		r.checkNumber(p, reflect.ValueOf(value))
	} else {
		value = r.As(p.Value, r.field(reflect.New(component).Elem(), p.Name, p.Pos).Type()).Interface()
	}
	set := cached(r, p.Model.Listener.Cache, func() func(any) {
		return func(entered any) {
			event := reflect.ValueOf(entered)
			signature := reflect.FuncOf([]reflect.Type{event.Type()}, nil, false)
			r.handler(p.Model.Listener, signature).Call([]reflect.Value{event})
		}
	})
	options := tui.ModelOptions{Prop: p.Name, Trim: p.Model.Trim, Number: p.Model.Number, Lazy: p.Model.Lazy}
	r.located(p.Pos, func() { n = *tui.Model(&n, options, value, set).VNode() })
	return n
}

// checkNumber lets JSON start with null or a string, as a form's data may.
func (r render) checkNumber(p *ir.Prop, value reflect.Value) {
	if !r.Loose() && value.IsValid() && !value.CanInt() && !value.CanUint() && !value.CanFloat() {
		panic(r.errorf(p.Value.Pos, "v-model.number needs a number, and %s is %s", p.Value.Text, eval.Describe(value)))
	}
}
