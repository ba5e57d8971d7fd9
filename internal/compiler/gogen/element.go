package gogen

import (
	"fmt"
	"go/ast"
	"go/types"
	"reflect"
	"slices"
	"strconv"

	"github.com/blocktui/blocktui/internal/compiler/expr"
	"github.com/blocktui/blocktui/internal/compiler/ir"
	"github.com/blocktui/blocktui/vnode"
)

// prop is the code of one of a node's props.
type prop struct {
	name, value string
	static      bool
}

// element returns the statements that build an element or a component.
func (g *generator) element(e *ir.Element) string {
	var (
		fields     []string
		statements string
		rest       = passed{props: e.Props, listeners: e.Listeners}
	)
	g.attempt(func() { fields = g.attributes(e) })
	if e.Component && e.Is == nil {
		child := g.local("child")
		statements, rest = g.construct(e, child)
		fields = append(fields, "Component: "+child)
	}
	if props := g.props(e, rest); props != "" {
		fields = append(fields, "Props: "+props)
	}
	if len(e.DynamicProps) > 0 {
		fields = append(fields, "DynamicProps: "+g.global("Dynamic", literal("[]string", mapped(e.DynamicProps, strconv.Quote))))
	}
	if g.checksOnly {
		fields = nil
	}
	node := literal(g.vnode("Node"), fields)
	if e.Is != nil || e.Flag.Has(vnode.FlagFullProps) || len(rest.models) > 0 {
		name := g.local("node")
		statements += name + " := " + node + "\n"
		g.attempt(func() { statements += g.lateProps(e, name, rest) })
		node = name
	}
	if e.Component {
		return statements + "return " + g.inBlock(e.Site, call(g.builder+".Component", node)) + "\n"
	}
	return statements + "return " + g.inBlock(e.Site, g.withChildren(g.builder+".Element", node, e.Children)) + "\n"
}

// attributes returns the fields of a node that do not depend on what kind it is.
func (g *generator) attributes(e *ir.Element) []string {
	fields := []string{g.identity(e)}
	if e.Key != nil {
		fields = append(fields, "Key: "+g.key(e.Key))
	}
	if len(e.Class) > 0 {
		fields = append(fields, "Class: "+g.class(e.Class))
	}
	if len(e.Style) > 0 {
		fields = append(fields, "Style: "+g.style(e.Style))
	}
	if e.Show != nil {
		shown := g.storedCondition(e.Show)
		if _, compound := e.Show.Go.(*ast.BinaryExpr); compound && g.row == nil {
			shown = "(" + shown + ")"
		}
		fields = append(fields, "Hidden: !"+shown)
	}
	if len(e.Text) > 0 {
		fields = append(fields, "Text: "+g.text(e.Text))
	}
	return fields
}

// identity returns the fields that come first, on one line.
func (g *generator) identity(e *ir.Element) string {
	if g.checksOnly {
		return unwritten
	}
	fields := "Tag: " + strconv.Quote(e.Tag) + ", " + g.position(e.Pos)
	if e.Flag != 0 {
		fields += ", Flag: " + g.flag(e.Flag)
	}
	return fields
}

// passed is what goes on an element: all of its own, or what a component has no field for.
type passed struct {
	props     []*ir.Prop
	listeners []*ir.Listener
	// component is the struct that they passed through, if any.
	component types.Type
	// models is the component's v-models that have modifiers, which go neither on it nor on its root.
	models []*ir.Prop
}

// props returns a node's Props, or nothing if it has none.
func (g *generator) props(e *ir.Element, from passed) string {
	var (
		props          []prop
		fields, events func() []string
	)
	if from.component != nil {
		fields = func() []string { return g.propNames(from.component) }
		events = func() []string { return ir.Events(g.spellings(from.component, isEvent)) }
	}
	for _, p := range from.props {
		g.attempt(func() { props = append(props, g.elementProp(e, p, fields)) })
	}
	for _, l := range from.listeners {
		if l.Dynamic == nil {
			g.attempt(func() {
				if e.Component { // an element's were checked when it was compiled
					l.CheckOnElement(g.file, e.Tag, events)
				}
				props = append(props, prop{name: strconv.Quote(l.Name()), value: g.elementListener(l)})
			})
		}
	}
	if e.Ref != nil {
		g.attempt(func() { props = append(props, prop{name: g.vnode("RefProp"), value: g.ref(e, from.component)}) })
	}
	switch {
	case len(props) == 0 || g.checksOnly:
		return ""
	case !slices.ContainsFunc(props, func(p prop) bool { return !p.static }):
		return g.global("Props", g.propList(props))
	}
	each := mapped(props, func(p prop) string { return g.vnode("Prop") + p.literal() })
	if len(each) == 1 {
		return call(g.builder+".Props", each[0])
	}
	return g.builder + ".Props(" + list(each) + ")"
}

func (p prop) literal() string {
	if spansLines(p.value) {
		return "{Name: " + p.name + ", Value: " + p.value + "}"
	}
	return literal("", []string{"Name: " + p.name, "Value: " + p.value})
}

func (g *generator) propList(props []prop) string {
	return literal("[]"+g.vnode("Prop"), mapped(props, prop.literal))
}

func (g *generator) elementProp(e *ir.Element, p *ir.Prop, fields func() []string) prop {
	kind, name := p.ElementKind(g.file, e.Tag, fields), strconv.Quote(p.Name)
	if value := p.ElementValue(g.file, kind); value != nil {
		if text, ok := value.(string); ok {
			return prop{name, g.quote(text), true}
		}
		return prop{name, fmt.Sprintf("%#v", value), true}
	}
	switch kind {
	case reflect.Bool:
		return prop{name: name, value: g.storedCondition(p.Value)}
	case reflect.Struct:
		point := g.member(g.tuiType("Event"), "At").Type()
		return prop{name: name, value: g.store(p.Value, g.valueAs(p.Value, point, "the prop "+p.Name), point)}
	}
	if p.IsData() && p.Value.Kind == expr.Go {
		value := g.translateFor(p.Value.Go, anyType)
		if t := g.valueType(value); isPointer(t.Underlying()) || types.IsInterface(t) || t == types.Typ[types.UntypedNil] {
			optional := call(g.block("Optional"), g.marked(value, p.Value))
			return prop{name: name, value: g.store(p.Value, optional, anyType)}
		}
	}
	return prop{name: name, value: g.text([]ir.Part{{Value: p.Value}})}
}

// lateProps returns the statements that finish the variable node: its :is, the props whose names
// are not known yet, and the v-models that stand between it and its component.
func (g *generator) lateProps(e *ir.Element, node string, from passed) (statements string) {
	step := func(function string, args ...string) {
		statements += node + " = " + g.block(function) + "(" + list(append([]string{node}, args...)) + ")\n"
	}
	if e.Is != nil {
		if len(e.Slots) > 0 {
			panic(g.file.Errorf(e.Pos, "<component> takes no content").WithCure("set the fields of the value in :is"))
		}
		step("Dynamic", g.valueAs(e.Is, g.tuiType("Node"), ":is"))
	}
	for _, spread := range e.Spreads {
		value, t := g.value(spread.Value)
		except := mapped(spread.Except, strconv.Quote)
		if spread.Name != nil {
			if g.row != nil && !isBasic(t) {
				g.row.unfit = true // it may be turned into text, which can change while the value does not
			}
			name := g.storedString(spread.Name, "the name of a prop")
			step("Bind", append([]string{name, g.store(spread.Value, value, t)}, except...)...)
			continue
		}
		of, isMap := t.Underlying().(*types.Map)
		hasStringKeys := isMap && kindOf(of.Key()) == reflect.String
		if !hasStringKeys && !types.IsInterface(t) {
			panic(g.file.Errorf(spread.Value.Pos, "v-bind takes a map with string keys, not %s", g.describe(t)))
		}
		step("BindAll", append([]string{value}, except...)...)
	}
	for _, l := range e.Listeners {
		if l.Dynamic != nil {
			name := g.storedString(l.Dynamic, "the name of an event")
			step("Listen", name, strconv.Quote(l.Modifiers), g.elementListener(l))
		}
	}
	for _, p := range from.models {
		statements += g.model(node, p, from.component)
	}
	return statements
}

func (g *generator) storedString(x *expr.Expr, what string) string {
	return g.store(x, g.stringValue(x, what), stringType)
}
