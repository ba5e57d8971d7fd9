package interp

import (
	"image"
	"reflect"

	"github.com/blocktui/blocktui/block"
	"github.com/blocktui/blocktui/internal/compiler/expr"
	"github.com/blocktui/blocktui/internal/compiler/ir"
	"github.com/blocktui/blocktui/internal/names/spelling"
	"github.com/blocktui/blocktui/tui"
	"github.com/blocktui/blocktui/vnode"
)

var (
	stringType  = reflect.TypeFor[string]()
	nodeType    = reflect.TypeFor[tui.Node]()
	handlerType = reflect.TypeFor[func(*tui.Event)]()
)

func (r render) element(e *ir.Element) *vnode.Node {
	n := r.attributes(e)
	rest := passed{props: e.Props, listeners: e.Listeners}
	if e.Component {
		n, rest = r.component(e, n)
	}
	n.Props = r.props(e, rest)
	n = r.lateProps(e, n)
	for _, p := range rest.models {
		n = r.model(n, p, rest.component)
	}
	if e.Component {
		return r.b.Component(n)
	}
	return r.b.Element(n, r.nodes(e.Children)...)
}

// attributes returns the fields of a node that do not depend on what kind it is.
func (r render) attributes(e *ir.Element) vnode.Node {
	return r.at(e.Pos, vnode.Node{
		Tag: e.Tag, Flag: e.Flag, DynamicProps: e.DynamicProps, Key: r.key(e.Key),
		Class: r.looks(e.Class, block.Class, (*block.Builder).Classes, func(item expr.Item) string {
			return block.When(r.Bool(item.Value), item.Key)
		}),
		Style: r.looks(e.Style, block.Style, (*block.Builder).Styles, func(item expr.Item) string {
			return r.b.Declare(spelling.Property(item.Key), r.display(item.Value))
		}),
		Hidden: e.Show != nil && !r.Bool(e.Show),
		Text:   r.text(e.Text),
	})
}

type joiner func(*block.Builder, ...string) string

// looks returns a class or a style. Entry gives the string for one entry of a map that the template spells out.
func (r render) looks(parts []ir.Part, convert func(any) string, join joiner, entry func(expr.Item) string) string {
	if text, static := ir.Static(parts); static {
		return text
	}
	pieces := make([]string, len(parts))
	for i, part := range parts {
		switch {
		case part.Value == nil:
			pieces[i] = part.Static
		case part.Value.Kind == expr.Map:
			pieces[i] = entry(part.Value.Items[0])
		default:
			r.located(part.Value.Pos, func() { pieces[i] = convert(r.Any(part.Value)) })
		}
	}
	return join(r.b, pieces...)
}

// passed is what goes on an element: all of its own, or what a component has no field for.
type passed struct {
	props     []*ir.Prop
	listeners []*ir.Listener
	// component is the struct that they passed through, if any.
	component reflect.Type
	// models is the component's v-models that have modifiers, which go neither on it nor on its root.
	models []*ir.Prop
}

func (r render) props(e *ir.Element, from passed) (props []vnode.Prop) {
	var fields, events func() []string
	if from.component != nil {
		fields = func() []string { return propNames(from.component) }
		events = func() []string { return ir.Events(spellings(from.component, isEvent)) }
	}
	for _, p := range from.props {
		props = append(props, r.elementProp(e, p, fields))
	}
	for _, l := range from.listeners {
		if l.Dynamic != nil {
			continue
		}
		if e.Component { // an element's were checked when it was compiled
			l.CheckOnElement(r.Template.File, e.Tag, events)
		}
		props = append(props, vnode.Prop{Name: l.Name(), Value: r.elementListener(l)})
	}
	if e.Ref != nil {
		props = append(props, vnode.Prop{Name: vnode.RefProp, Value: r.ref(e)})
	}
	return props
}

func (r render) elementProp(e *ir.Element, p *ir.Prop, fields func() []string) vnode.Prop {
	kind := p.ElementKind(r.Template.File, e.Tag, fields)
	value := p.ElementValue(r.Template.File, kind)
	switch {
	case value != nil:
	case kind == reflect.Bool:
		value = r.Bool(p.Value)
	case kind == reflect.Struct:
		value = r.As(p.Value, reflect.TypeFor[image.Point]()).Interface()
	case p.IsData():
		// As an any, it may be a choice between a value and nil.
		value = block.Optional(r.shown(p.Value, r.As(p.Value, reflect.TypeFor[any]()).Interface()))
	default:
		value = r.display(p.Value)
	}
	return vnode.Prop{Name: p.Name, Value: value}
}

func (r render) elementListener(l *ir.Listener) any {
	return cached(r, l.Cache, func() any {
		return tui.Listener{Description: l.Description(), Handle: r.handler(l, handlerType).Interface().(func(*tui.Event))}
	})
}

// handler returns a func of type t that runs the listener's handlers.
func (r render) handler(l *ir.Listener, t reflect.Type) reflect.Value {
	return reflect.MakeFunc(t, func(args []reflect.Value) (results []reflect.Value) {
		for _, h := range l.Handlers {
			results = r.Handle(h, t, args)
		}
		return results
	})
}

// ref returns what receives an element or a component.
func (r render) ref(e *ir.Element) any {
	target := e.Ref.Target
	// A preview's data has no place for one, and no code that could use it.
	if r.Loose() {
		return nil
	}
	if element, ok := r.Address(target).(*tui.Element); ok {
		return element
	}
	if !e.Component {
		panic(r.errorf(target.Pos, "%s is not a tui.Element, which this ref needs", target.Text))
	}
	return cached(r, e.Ref.Cache, func() any {
		return block.ComponentRef(func(component vnode.View) { r.Fill(target, component) })
	})
}

// lateProps adds the props whose names are known only now.
func (r render) lateProps(e *ir.Element, n vnode.Node) vnode.Node {
	for _, spread := range e.Spreads {
		r.located(spread.Value.Pos, func() {
			if spread.Name != nil {
				n = block.Bind(n, r.As(spread.Name, stringType).String(), r.Any(spread.Value), spread.Except...)
			} else {
				n = block.BindAll(n, r.Any(spread.Value), spread.Except...)
			}
		})
	}
	for _, l := range e.Listeners {
		if l.Dynamic != nil {
			n = block.Listen(n, r.As(l.Dynamic, stringType).String(), l.Modifiers, r.elementListener(l))
		}
	}
	return n
}
