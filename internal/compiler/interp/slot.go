package interp

import (
	"go/ast"
	"reflect"

	"github.com/blocktui/blocktui/block"
	"github.com/blocktui/blocktui/internal/compiler/eval"
	"github.com/blocktui/blocktui/internal/compiler/expr"
	"github.com/blocktui/blocktui/internal/compiler/ir"
	"github.com/blocktui/blocktui/vnode"
)

func isSlot(t reflect.Type) bool {
	return t == nodeType || t.Kind() == reflect.Func && t.NumIn() == 1 && t.NumOut() == 1 && t.Out(0) == nodeType
}

// slotField returns the field of a component that holds a slot. Owner names the component.
func (r render) slotField(component reflect.Value, owner, name string, at int) reflect.Value {
	field := r.field(component, name, at)
	if !field.IsValid() || !isSlot(field.Type()) {
		slots := spellings(component.Type(), func(f reflect.StructField) bool { return isSlot(f.Type) })
		panic(ir.NoSlot(r.Template.File, at, owner, name, slots))
	}
	return field
}

func (r render) giveSlot(e *ir.Element, component reflect.Value, n ir.Node) {
	switch n := n.(type) {
	case *ir.If:
		r.giveSlot(e, component, r.choose(n))
	case *ir.For:
		r.loop(n, r.Reflected(n.Source), func(inner render) { inner.giveSlot(e, component, n.Row) })
	case *ir.Slot:
		if n.Dynamic != nil {
			name := r.As(n.Dynamic, stringType).String()
			r.located(n.Pos, func() { block.SetSlot(component.Addr().Interface().(vnode.View), name, r.plainSlot(n)) })
			return
		}
		switch field := r.slotField(component, "<"+e.Tag+">", n.Name, n.Pos); {
		case field.Type() != nodeType:
			field.Set(cached(r, n.Cache, func() reflect.Value { return r.scopedSlot(n, field.Type()) }))
		case n.Params != nil:
			err := r.errorf(n.Pos, "the slot %s of <%s> gives no value", n.Name, e.Tag)
			panic(err.WithCure("that needs a field of type tui.Slot[T]"))
		default:
			field.Set(reflect.ValueOf(r.plainSlot(n)))
		}
	}
}

func (r render) plainSlot(s *ir.Slot) vnode.View {
	return cached(r, s.Cache, func() vnode.View { return r.content(s) })
}

func (r render) content(s *ir.Slot) vnode.View {
	if _, static := s.Root.(*ir.Hoist); static {
		return r.node(s.Root)
	}
	return r.b.Slot(int(s.Site), func(b *block.Builder) *vnode.Node {
		return render{Program: r.Program, Env: r.Env, b: b}.node(s.Root)
	})
}

func (r render) scopedSlot(s *ir.Slot, t reflect.Type) reflect.Value {
	return reflect.MakeFunc(t, func(args []reflect.Value) []reflect.Value {
		inner := r
		if s.Params != nil {
			inner.Env = r.With(s.Params.Whole.Name, args[0])
			for _, f := range s.Params.Fields {
				inner.Env = inner.With(f.Var.Name, r.unpack(args[0], f))
			}
		}
		content := inner.content(s)
		return []reflect.Value{reflect.ValueOf(&content).Elem()}
	})
}

func (r render) unpack(given reflect.Value, f expr.Field) reflect.Value {
	if of := reflect.Indirect(eval.Concrete(given)); of.Kind() == reflect.Struct {
		return eval.Variable(r.Field(of, f.Name, f.Pos))
	}
	return r.Member(given, &ast.Ident{NamePos: expr.Pos(f.Pos), Name: f.Name}, "the slot's value")
}

// outlet returns a <slot>: the content in the component's field, or the fallback.
func (r render) outlet(o *ir.Outlet) *vnode.Node {
	var held reflect.Value
	if r.Loose() {
		held = eval.Concrete(r.Data.MapIndex(reflect.ValueOf(o.Name).Convert(r.Data.Type().Key())))
		if held.Kind() == reflect.String { // all that JSON can offer
			return r.b.Embed(int(o.Site), &vnode.Node{Shape: vnode.ShapeText, Text: held.String()})
		}
		if held.IsValid() && !isSlot(held.Type()) && !held.Type().Implements(nodeType) {
			panic(r.errorf(o.Pos, "the data's %s is not content for a slot", o.Name).WithCure("give a string, or leave it out"))
		}
	} else {
		held = r.slotField(r.Data.Elem(), r.Data.Type().Elem().Name(), o.Name, o.Pos)
	}
	switch scoped := held.IsValid() && held.Type() != nodeType && isSlot(held.Type()); {
	case !scoped && !r.Loose() && (o.Value != nil || len(o.Props) > 0):
		panic(r.errorf(o.Pos, "the slot %s takes no value", o.Name).WithCure("make its field a tui.Slot[T]"))
	case !held.IsValid() || (scoped || held.Type() == nodeType) && held.IsNil():
		return r.node(o.Fallback)
	case scoped:
		held = held.Call([]reflect.Value{r.slotArgument(o, held.Type().In(0))})[0]
	}
	content, _ := held.Interface().(vnode.View)
	if _, none := o.Fallback.(*ir.Empty); none {
		return r.b.Embed(int(o.Site), content)
	}
	return r.b.EmbedOr(int(o.Site), content, r.b.Slot(int(o.Site), func(b *block.Builder) *vnode.Node {
		inner := r
		inner.b = b
		return inner.node(o.Fallback)
	}))
}

// slotArgument returns what a scoped slot is given: a struct with a field for
// each prop, or else the one prop's value.
func (r render) slotArgument(o *ir.Outlet, t reflect.Type) reflect.Value {
	value, isStruct := reflect.New(t).Elem(), t.Kind() == reflect.Struct
	switch {
	case o.Value != nil:
		return r.As(o.Value, t)
	case len(o.Props) == 1 && (!isStruct || !r.field(value, o.Props[0].Name, o.Pos).IsValid()):
		return r.given(o.Props[0], t)
	case !isStruct:
		panic(r.errorf(o.Pos, "the slot %s takes one value, of type %s", o.Name, t).WithCure(`give it with v-bind="value"`))
	}
	for _, p := range o.Props {
		field := r.Field(value, p.Name, p.Pos)
		field.Set(r.given(p, field.Type()))
	}
	return value
}
