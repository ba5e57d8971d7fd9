package interp

import (
	"iter"
	"reflect"

	"github.com/blocktui/blocktui/block"
	"github.com/blocktui/blocktui/internal/compiler/eval"
	"github.com/blocktui/blocktui/internal/compiler/expr"
	"github.com/blocktui/blocktui/internal/compiler/ir"
	"github.com/blocktui/blocktui/internal/reactive"
	"github.com/blocktui/blocktui/internal/reactive/same"
	"github.com/blocktui/blocktui/vnode"
)

// row is one turn of a loop.
type row struct {
	loop  *ir.For
	index func() any
	env   eval.Env
	outer *row
}

// key tells the row from the loop's others.
func (w *row) key() vnode.Key {
	if w.loop.Key != nil {
		return vnode.KeyOf(w.env.Any(w.loop.Key))
	}
	return vnode.KeyOf(w.index())
}

// fragmentOf returns the node of a v-for.
func (r render) fragmentOf(n *ir.For) *vnode.Node {
	over := r.Reflected(n.Source)
	if list, ok := eval.ListPointer(over); ok && !list.IsNil() {
		return r.list(n, list)
	}
	return r.b.For(int(n.Site), vnode.Node{Flag: n.Flag}, func() {
		r.loop(n, over, func(inner render) { r.b.Row(inner.node(n.Row)) })
	})
}

// list returns the node of a v-for over a ListRef.
func (r render) list(n *ir.For, list reflect.Value) *vnode.Node {
	var captured any
	for _, name := range n.Captured {
		captured = block.Both(captured, r.Variable(name))
	}
	build := func(b *block.Builder, item reflect.Value, index func() int) *vnode.Node {
		inner := r
		inner.b = b
		inner.Env = r.InList(n.Loop, eval.Variable(item), index)
		inner.row = &row{n, func() any { return index() }, inner.Env, r.row}
		return inner.node(n.Row)
	}
	return block.List(r.b, int(n.Site), n.Flag, reactive.Reflected(list.Interface()), captured, build)
}

// loop calls body with the variables of each row in scope. Over is the value of its source.
func (r render) loop(n *ir.For, over reflect.Value, body func(render)) {
	for index, value := range r.rangeOf(n.Source, over) {
		inner := r
		inner.Env = r.With(n.Index.Name, index).With(n.Value.Name, value)
		inner.row = &row{n, index.Interface, inner.Env, r.row}
		body(inner)
	}
}

// maxCount turns a number that would exhaust memory, and so end the program with
// no position, into an error that has one.
const maxCount = 1_000_000

// turns gives the index and the value of each row.
type turns = iter.Seq2[reflect.Value, reflect.Value]

func (r render) rangeOf(source *expr.Expr, over reflect.Value) turns {
	v := eval.Concrete(over)
	if list, ok := eval.ListPointer(v); ok {
		if list.IsNil() {
			return func(func(_, _ reflect.Value) bool) {}
		}
		v = list.MethodByName("All").Call(nil)[0]
	}
	if source.Kind == expr.List {
		v = withCommonType(v)
	}
	if v.Kind() == reflect.Pointer && v.Type().Elem().Kind() == reflect.Array {
		v = v.Elem()
	}
	if v.CanFloat() && r.Loose() {
		v = r.As(source, reflect.TypeFor[int]())
	}
	switch kind := v.Kind(); {
	case kind == reflect.Invalid && r.Loose(), kind == reflect.Func && v.IsNil():
		return numbered(func(func(reflect.Value) bool) {})
	case kind == reflect.Slice || kind == reflect.Array:
		return each(v.Seq2(), func(i, member reflect.Value) (_, _ reflect.Value) { return i, eval.Variable(member) })
	case v.CanInt() && v.Int() > maxCount || v.CanUint() && v.Uint() > maxCount:
		panic(r.errorf(source.Pos, "v-for counts past the interpreter's limit of 1,000,000").WithCure("show long data in a <List>"))
	case v.CanInt() || v.CanUint():
		return each(numbered(v.Seq()), func(_, n reflect.Value) (_, _ reflect.Value) { return n, n })
	case kind == reflect.Map:
		return r.sorted(v, source)
	case kind == reflect.String || kind == reflect.Func && v.Type().CanSeq2():
		return v.Seq2()
	case kind == reflect.Func && v.Type().CanSeq():
		return numbered(v.Seq())
	}
	panic(r.errorf(source.Pos, "v-for cannot range over %s (%s)", source.Text, eval.Describe(v)))
}

func each(from turns, change func(index, value reflect.Value) (_, _ reflect.Value)) turns {
	return func(yield func(_, _ reflect.Value) bool) {
		from(func(index, value reflect.Value) bool { return yield(change(index, value)) })
	}
}

func numbered(values iter.Seq[reflect.Value]) turns {
	return func(yield func(_, _ reflect.Value) bool) {
		block.Numbered(values)(func(i int, value reflect.Value) bool { return yield(reflect.ValueOf(i), value) })
	}
}

func (r render) sorted(m reflect.Value, source *expr.Expr) turns {
	if key := reflect.Zero(m.Type().Key()); !key.CanInt() && !key.CanUint() && !key.CanFloat() && key.Kind() != reflect.String {
		panic(r.errorf(source.Pos, "the keys of %s have no order", source.Text).WithCure("range over a sorted slice"))
	}
	return func(yield func(_, _ reflect.Value) bool) {
		for _, key := range same.SortedKeys(m) {
			if value := m.MapIndex(key); value.IsValid() && !yield(key, value) {
				return
			}
		}
	}
}

// withCommonType gives a list the type that all of its members have, as generated code does.
func withCommonType(list reflect.Value) reflect.Value {
	if list.Len() == 0 || list.Index(0).IsNil() {
		return list
	}
	typed := reflect.MakeSlice(reflect.SliceOf(list.Index(0).Elem().Type()), list.Len(), list.Len())
	for i := range list.Len() {
		member := list.Index(i).Elem()
		if !member.IsValid() || member.Type() != typed.Type().Elem() {
			return list
		}
		typed.Index(i).Set(member)
	}
	return typed
}
