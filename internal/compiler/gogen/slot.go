package gogen

import (
	"go/types"
	"slices"
	"strings"

	"github.com/blocktui/blocktui/internal/compiler/expr"
	"github.com/blocktui/blocktui/internal/compiler/ir"
)

// slotValue reports whether t is the type of a slot, and what a scoped one is given.
func (g *generator) slotValue(t types.Type) (given types.Type, isSlot bool) {
	node := g.tuiType("Node")
	if fn, ok := t.Underlying().(*types.Signature); ok && fn.Params().Len() == 1 && fn.Results().Len() == 1 {
		return fn.Params().At(0).Type(), types.Identical(fn.Results().At(0).Type(), node)
	}
	return nil, types.Identical(t, node)
}

// slotField returns the field of a component that holds a slot. Owner names the component.
func (g *generator) slotField(component types.Type, owner, name string, at int) (field *types.Var, given types.Type) {
	isSlot := func(field *types.Var) (ok bool) {
		given, ok = g.slotValue(field.Type())
		return ok
	}
	field = g.field(component, name)
	if field == nil || !isSlot(field) {
		panic(ir.NoSlot(g.file, at, owner, name, g.spellings(component, isSlot)))
	}
	return field, given
}

// slot returns the field that takes some content, and its value.
func (g *generator) slot(e *ir.Element, component types.Type, s *ir.Slot) (*types.Var, string) {
	field, given := g.slotField(component, "<"+e.Tag+">", s.Name, s.Pos)
	if slices.ContainsFunc(e.Props, func(p *ir.Prop) bool { return g.field(component, p.Name) == field }) {
		panic(g.file.Errorf(s.Pos, "%s is given both as a prop and as a slot", field.Name()))
	}
	if given == nil {
		if s.Params != nil {
			err := g.file.Errorf(s.Pos, "the slot %s of <%s> gives no value", s.Name, e.Tag)
			panic(err.WithCure("that needs a field of type tui.Slot[T]"))
		}
		return field, g.plainSlot(s)
	}
	defer g.release(len(g.variables))
	var whole expr.Var
	if s.Params != nil {
		whole = s.Params.Whole
	}
	param := g.share(whole, "slot", given)
	unpack := g.unpack(param, s.Params)
	body := "return " + g.content(s) + "\n"
	body = unpack() + body
	signature := func(name string) string { return "func(" + name + g.typeString(given) + ") " + g.tui("Node") }
	return field, g.cached(s.Cache, signature(""), signature(param.declaredName()+" ")+" {\n"+body+"}")
}

// unpack declares the variables of {field, field: name}. Once the content is
// generated, its result gives the statements for those that were used.
func (g *generator) unpack(param *variable, params *expr.Params) func() string {
	var (
		vars   []*variable
		fields []*types.Var
	)
	if params != nil {
		for _, f := range params.Fields {
			field := g.mustField(pointee(param.typ), f.Name, f.Pos)
			t := field.Type()
			if holdsRef(t) {
				t = types.NewPointer(t)
			}
			vars, fields = append(vars, g.share(f.Var, "_", t)), append(fields, field)
		}
	}
	return func() (code string) {
		for i, v := range vars {
			if !v.used() {
				continue
			}
			address := ""
			if holdsRef(fields[i].Type()) {
				address = "&"
			}
			code += v.goName + " := " + address + param.use() + "." + fields[i].Name() + "\n"
		}
		return code
	}
}

func (g *generator) plainSlot(s *ir.Slot) string {
	if _, static := s.Root.(*ir.Hoist); static {
		return g.content(s)
	}
	return g.cached(s.Cache, g.tui("Node"), g.content(s))
}

func (g *generator) content(s *ir.Slot) string {
	if _, static := s.Root.(*ir.Hoist); static {
		return g.node(s.Root)
	}
	return g.slotOf(s.Site, g.later(func() string { return g.node(s.Root) }))
}

func (g *generator) slotOf(at ir.Site, root string) string {
	return call(g.builder+".Slot", site(at), "func"+g.templateSignature()+" {\nreturn "+root+"\n}")
}

// slotStatement gives child the slots that depend on a condition, a loop or a dynamic name.
func (g *generator) slotStatement(e *ir.Element, component types.Type, child string, n ir.Node) string {
	switch n := n.(type) {
	case *ir.If:
		return strings.Join(mapped(n.Branches, func(branch ir.Branch) (code string) {
			if branch.Condition != nil {
				code = "if " + g.condition(branch.Condition) + " "
			}
			return code + "{\n" + g.slotStatement(e, component, child, branch.Node) + "}"
		}), " else ") + "\n"
	case *ir.For:
		return g.loop(n, func() string { return g.slotStatement(e, component, child, n.Row) })
	}
	s := n.(*ir.Slot)
	if s.Dynamic != nil {
		name := g.stringValue(s.Dynamic, "the name of a slot")
		return g.block("SetSlot") + "(" + list([]string{child, name, g.plainSlot(s)}) + ")\n"
	}
	field, value := g.slot(e, component, s)
	return child + "." + field.Name() + " = " + value + "\n"
}

// outlet returns the statements of a <slot>: the content in the component's field, or the fallback.
func (g *generator) outlet(o *ir.Outlet) string {
	field, given := g.slotField(pointee(g.self), g.component.Obj().Name(), o.Name, o.Pos)
	held := g.receiver + "." + field.Name()
	content := held
	if given != nil {
		content = call(held, g.slotArgument(o, given))
	} else if o.Value != nil || len(o.Props) > 0 {
		panic(g.file.Errorf(o.Pos, "the slot %s takes no value", o.Name).WithCure("make " + field.Name() + " a tui.Slot[T]"))
	}
	embed, fallback := call(g.builder+".Embed", site(o.Site), content), g.node(o.Fallback)
	if _, none := o.Fallback.(*ir.Empty); !none {
		embed = g.builder + ".EmbedOr(" + lines([]string{site(o.Site), content, g.slotOf(o.Site, fallback)}) + ")"
	}
	return "if " + held + " != nil {\nreturn " + embed + "\n}\nreturn " + fallback + "\n"
}

// slotArgument returns what a scoped slot is given: a struct with a field for
// each prop, or else the one prop's value.
func (g *generator) slotArgument(o *ir.Outlet, t types.Type) string {
	_, isStruct := t.Underlying().(*types.Struct)
	switch {
	case o.Value != nil:
		return g.valueAs(o.Value, t, "the slot")
	case len(o.Props) == 1 && g.field(t, o.Props[0].Name) == nil:
		return g.given(o.Props[0], t, "the slot")
	case !isStruct:
		err := g.file.Errorf(o.Pos, "the slot %s takes one value, of type %s", o.Name, g.describe(t))
		panic(err.WithCure(`give it with v-bind="value"`))
	}
	return literal(g.typeString(t), mapped(o.Props, func(p *ir.Prop) string {
		field := g.mustField(t, p.Name, p.Pos)
		return field.Name() + ": " + g.given(p, field.Type(), p.Name)
	}))
}
