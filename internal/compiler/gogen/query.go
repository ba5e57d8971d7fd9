package gogen

import (
	"go/ast"
	"go/token"
	"go/types"
	"maps"
	"slices"

	"github.com/blocktui/blocktui/internal/compiler/expr"
	"github.com/blocktui/blocktui/internal/compiler/ir"
	"github.com/blocktui/blocktui/internal/compiler/source"
)

// Query says what names mean at one place in a template, for an editor. It is taken there by entering
// the loops, slots and handlers around that place, so faults elsewhere do not matter.
// Whatever cannot be worked out is left out, or has the invalid type.
type Query struct {
	g *generator
	// variables are the template's own, outermost first. They have no package, and their positions are expr's.
	variables []types.Object
}

// Query starts at the top of a template, of which it needs only the file and the imports.
func (p *Package) Query(t *ir.Template, component *types.Named) *Query {
	importable := *t
	importable.Imports = slices.DeleteFunc(slices.Clone(t.Imports), func(i expr.Import) bool { return p.Imports[i.Path] == nil })
	q := &Query{g: p.newGenerator(&importable, component)}
	try(q.g.importPackages)
	return q
}

// try drops the fault of a step, which the diagnostics report.
func try(step func()) { _ = source.Catch(step) }

var unknown types.Type = types.Typ[types.Invalid]

func (q *Query) declare(v expr.Var, t types.Type) {
	if v.Name != "" && v.Name != "_" {
		q.g.declare(v.Name, "variable", t)
		q.variables = append(q.variables, types.NewVar(expr.Pos(v.Pos), nil, v.Name, t))
	}
}

// EnterLoop declares the variables of a v-for.
func (q *Query) EnterLoop(loop *expr.Loop) {
	index, value := unknown, unknown
	try(func() { _, index, value = q.g.rangeOf(loop.Source) })
	if index == nil {
		index = value
	}
	q.declare(loop.Index, index)
	q.declare(loop.Value, value)
}

// EnterSlot declares the variables of a component's slot.
func (q *Query) EnterSlot(e *ir.Element, slot string, params *expr.Params) {
	given := q.slotType(e, slot)
	q.declare(params.Whole, given)
	for _, f := range params.Fields {
		t := unknown
		if field := q.g.field(pointee(given), f.Name); field != nil {
			t = field.Type()
		}
		q.declare(f.Var, t)
	}
}

// SlotFields returns the fields of what a component's slot is given.
func (q *Query) SlotFields(e *ir.Element, slot string) []*types.Var {
	return q.g.fields(pointee(q.slotType(e, slot)))
}

func (q *Query) slotType(e *ir.Element, slot string) types.Type {
	var given types.Type
	if field := q.g.field(q.instance(e), slot); field != nil {
		given, _ = q.g.slotValue(field.Type())
	}
	if given == nil {
		return unknown
	}
	return given
}

// EnterHandler declares $event, if the listener's event has a value.
func (q *Query) EnterHandler(e *ir.Element, l *ir.Listener) {
	var t types.Type = types.NewPointer(q.g.tuiType("Event"))
	if field := q.g.eventOf(q.instance(e), l); field != nil {
		params := field.Type().Underlying().(*types.Signature).Params()
		if params.Len() == 0 {
			return
		}
		t = params.At(0).Type()
	}
	q.g.declare(expr.Event, "event", t)
	q.variables = append(q.variables, types.NewVar(expr.Pos(l.Pos), nil, "$event", t))
}

// EnterFunc declares the parameters of a func literal.
func (q *Query) EnterFunc(signature *ast.FuncType) {
	for _, param := range signature.Params.List {
		t := unknown
		try(func() { t = q.g.check(q.g.typeExpr(param.Type)).Type })
		for _, name := range param.Names {
			q.declare(expr.Var{Pos: expr.Offset(name.Pos()), Name: name.Name}, t)
		}
	}
}

// Assign declares a variable as name := value does.
func (q *Query) Assign(name expr.Var, value *expr.Expr) {
	t := unknown
	try(func() { t = q.g.valueType(q.g.translate(value.Go)) })
	q.declare(name, t)
}

// Names returns what a bare name can stand for. Of two with one name, the first is meant.
func (q *Query) Names() []types.Object {
	g := q.g
	names := slices.Clone(q.variables)
	slices.Reverse(names)
	names = append(names, q.membersOf(g.self)...)
	names = append(names, objectsIn(g.Types.Scope())...)
	for _, name := range slices.Sorted(maps.Keys(g.packages)) {
		names = append(names, types.NewPkgName(token.NoPos, g.Types, name, g.packages[name]))
	}
	return append(names, objectsIn(types.Universe)...)
}

func objectsIn(scope *types.Scope) []types.Object { return mapped(scope.Names(), scope.Lookup) }

func (q *Query) membersOf(t types.Type) (members []types.Object) {
	for _, name := range q.g.members(t) {
		if member := q.g.member(t, name); member != nil {
			members = append(members, member)
		}
	}
	return members
}

// Members returns what can follow x and a dot. Of two with one name, the first is meant.
func (q *Query) Members(x ast.Expr) (members []types.Object) {
	if name, ok := x.(*ast.Ident); ok {
		names := q.Names()
		if i := slices.IndexFunc(names, func(o types.Object) bool { return o.Name() == name.Name }); i >= 0 {
			if imported, ok := names[i].(*types.PkgName); ok {
				all := objectsIn(imported.Imported().Scope())
				return slices.DeleteFunc(all, func(o types.Object) bool { return !o.Exported() })
			}
		}
	}
	try(func() {
		translated, t := q.g.raw(x)
		if t == nil {
			t = q.g.valueType(translated)
		}
		members = q.membersOf(t)
		if value, isRef := refValue(t); isRef {
			members = append(members, q.membersOf(value)...)
		}
	})
	return members
}

// Tags returns the tag of every component in reach.
func (q *Query) Tags() []string {
	g := q.g
	tags := g.bareTags()
	for name, pkg := range g.packages {
		for _, tag := range g.componentsIn(pkg) {
			tags = append(tags, name+"."+tag)
		}
	}
	slices.Sort(tags)
	return slices.Compact(tags)
}

// Component returns the struct that a tag names, or nil.
func (q *Query) Component(tag string) (component types.Object) {
	try(func() {
		if named, ok := q.g.resolve(&ir.Element{Tag: tag}).(interface{ Obj() *types.TypeName }); ok {
			component = named.Obj()
		}
	})
	return component
}

// instance returns a component's type, with its type arguments if they can be inferred.
func (q *Query) instance(e *ir.Element) types.Type {
	t := unknown
	if e.Component {
		try(func() {
			t = q.g.resolve(e)
			t = q.g.instantiate(e, t)
		})
	}
	return t
}

// Fields are those of a component that a template can set.
type Fields struct{ Props, Events, Slots []*types.Var }

// Fields returns what a component takes.
func (q *Query) Fields(e *ir.Element) Fields { return q.fieldsOf(q.instance(e)) }

// OwnSlots returns the fields that a <slot> can show.
func (q *Query) OwnSlots() []*types.Var { return q.fieldsOf(pointee(q.g.self)).Slots }

func (q *Query) fieldsOf(component types.Type) (fields Fields) {
	for _, field := range q.g.fields(component) {
		_, isSlot := q.g.slotValue(field.Type())
		switch {
		case isEvent(field):
			fields.Events = append(fields.Events, field)
		case isSlot:
			fields.Slots = append(fields.Slots, field)
		case q.g.isProp(component, field):
			fields.Props = append(fields.Props, field)
		}
	}
	return fields
}
