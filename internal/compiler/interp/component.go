package interp

import (
	"errors"
	"reflect"
	"slices"
	"strings"
	"time"

	"github.com/blocktui/blocktui/block"
	"github.com/blocktui/blocktui/internal/compiler/eval"
	"github.com/blocktui/blocktui/internal/compiler/ir"
	"github.com/blocktui/blocktui/internal/compiler/source"
	"github.com/blocktui/blocktui/internal/names/fields"
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/vnode"
)

// component gives n its value, and returns what passes through to its root.
func (r render) component(e *ir.Element, n vnode.Node) (vnode.Node, passed) {
	if e.Is != nil {
		// JSON can hold no component, so in a preview :is takes the name of one.
		name, named := "", false
		if r.Loose() {
			name, named = r.Any(e.Is).(string)
		}
		if !named {
			if len(e.Slots) > 0 {
				panic(r.errorf(e.Pos, "<component> takes no content").WithCure("set the fields of the value in :is"))
			}
			view, _ := r.As(e.Is, nodeType).Interface().(vnode.View)
			return block.Dynamic(n, view), passed{props: e.Props, listeners: e.Listeners}
		}
		resolved := *e
		e, n.Tag = &resolved, name
		e.Tag, e.Pos = name, e.Is.Pos
		// What is cached for one type of component would not suit the next.
		r.uncached = true
	}
	value, rest := r.instance(e)
	for _, l := range e.Listeners {
		switch field := r.eventField(value, l); {
		case !field.IsValid():
			rest.listeners = append(rest.listeners, l)
		case !slices.ContainsFunc(rest.models, func(p *ir.Prop) bool { return p.Model.Listener == l }):
			field.Set(cached(r, l.Cache, func() reflect.Value { return r.handler(l, field.Type()) }))
		}
	}
	switch builtin := value.Addr().Interface().(type) {
	case *tui.Transition:
		e.CheckTransition(r.Template.File)
		builtin.Auto = builtin.Auto || e.FollowsContent()
	case *tui.TransitionGroup:
		e.CheckTransition(r.Template.File)
	}
	for _, slot := range e.Slots {
		r.giveSlot(e, value, slot)
	}
	n.Component = value.Addr().Interface().(vnode.View)
	return n, rest
}

// instance returns a new struct with e's props, of the first type that they suit.
func (r render) instance(e *ir.Element) (value reflect.Value, rest passed) {
	candidates := r.candidates(e.Tag, e.Pos)
	var first error
	for _, t := range candidates {
		err := source.Catch(func() { value, rest = r.withProps(e, t) })
		if err == nil {
			return value, rest
		}
		if first == nil {
			first = err
		}
	}
	fault, _ := errors.AsType[*source.Error](first)
	if strings.Contains(candidates[0].Name(), "[") && strings.HasPrefix(fault.Cause, "cannot use") && !r.Loose() {
		fault.Cure, fault.Err = "if "+e.Tag+" needs other type arguments, register that instance of it", eval.ErrNeedsCompiler
	}
	panic(fault)
}

func (r render) withProps(e *ir.Element, t reflect.Type) (reflect.Value, passed) {
	value, rest := reflect.New(t).Elem(), passed{component: t}
	for _, p := range e.Props {
		field := r.field(value, p.Name, p.Pos)
		switch {
		case !field.IsValid():
			rest.props = append(rest.props, p)
		case eval.HoldsRef(field.Type()):
			err := r.errorf(p.Pos, "%s of <%s> is its own state, not a prop", p.Name, e.Tag)
			panic(err.WithCure("a prop is a plain field, or a pointer to a ref"))
		case p.Model != nil && field.Kind() == reflect.String && r.eventField(value, p.Model.Listener).IsValid():
			rest.models = append(rest.models, p)
		default:
			field.Set(r.given(p, field.Type()))
		}
	}
	return value, rest
}

// field returns the field of a component that a template's name stands for, or
// the zero Value. An unexported one is out of the interpreter's reach, and out
// of any template's if it is a stock widget's.
func (r render) field(of reflect.Value, name string, at int) reflect.Value {
	field, exported := eval.FindField(of, name)
	switch {
	case exported || !field.IsValid():
		return field
	case !r.Loose() && of.Type().PkgPath() == r.Data.Type().Elem().PkgPath():
		return r.Field(of, name, at)
	}
	return reflect.Value{}
}

// given returns the value of p for a place of type t.
func (r render) given(p *ir.Prop, t reflect.Type) reflect.Value {
	if p.Value != nil {
		return r.As(p.Value, t)
	}
	literal := p.Literal(r.Template.File, t.Kind(), t == reflect.TypeFor[time.Duration]())
	return r.Assign(eval.Untyped(literal), t, p.Text.Pos, literal.String())
}

// eventField returns the field that takes a listener, or the zero Value if it passes through.
func (r render) eventField(of reflect.Value, l *ir.Listener) reflect.Value {
	if l.Dynamic == nil && l.Modifiers == "" {
		if field := r.field(of, l.Name(), l.Pos); field.Kind() == reflect.Func {
			return field
		}
	}
	return reflect.Value{}
}

func isEvent(f reflect.StructField) bool {
	return f.Type.Kind() == reflect.Func && vnode.IsListener(ir.Spelling(f.Name))
}

// propNames lists the props that any template can give a component.
func propNames(component reflect.Type) []string {
	return spellings(component, func(f reflect.StructField) bool {
		return !isEvent(f) && !f.Anonymous && fields.Why(fields.Reflected(component), f.Name) == ""
	})
}

// spellings lists, as a template writes them, the exported fields that keep accepts.
func spellings(of reflect.Type, keep func(reflect.StructField) bool) (names []string) {
	for _, f := range reflect.VisibleFields(of) {
		if f.IsExported() && keep(f) {
			names = append(names, ir.Spelling(f.Name))
		}
	}
	return names
}
