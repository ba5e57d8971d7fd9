package gogen

import (
	"go/types"
	"slices"
	"strings"

	"github.com/blocktui/blocktui/internal/compiler/ir"
	"github.com/blocktui/blocktui/vnode"
)

// construct returns the statements that make a component in the variable child, and what passes through to its root.
func (g *generator) construct(e *ir.Element, child string) (string, passed) {
	t := g.instantiate(e, g.resolve(e))
	var (
		rest   = passed{component: t, models: g.textModels(e, t)}
		fields []string
		later  strings.Builder // what a composite literal cannot set
	)
	if g.row != nil && e.Flag.Has(vnode.FlagDynamicSlots) && !g.skipsUpdate(e, t) {
		g.row.unfit = true
	}
	set := func(field *types.Var, code string) {
		if g.lookUp(selection{t, field.Name(), true}).promoted {
			later.WriteString(child + "." + field.Name() + " = " + code + "\n")
		} else {
			fields = append(fields, field.Name()+": "+code)
		}
	}
	isTransition := types.Identical(t, g.tuiType("Transition"))
	if isTransition || e.Tag == "TransitionGroup" && types.Identical(t, g.tuiType(e.Tag)) {
		e.CheckTransition(g.file)
	}
	if isTransition && e.FollowsContent() {
		fields = append(fields, "Auto: true")
	}
	for _, p := range e.Props {
		switch field := g.field(t, p.Name); {
		case field == nil:
			rest.props = append(rest.props, p)
		case !slices.Contains(rest.models, p):
			g.attempt(func() { set(field, g.propValue(e, p, t, field)) })
		}
	}
	for _, l := range e.Listeners {
		switch field := g.eventOf(t, l); {
		case field == nil:
			rest.listeners = append(rest.listeners, l)
		case !hasListener(rest.models, l):
			g.attempt(func() { set(field, g.eventField(l, field.Type().Underlying().(*types.Signature))) })
		}
	}
	for _, n := range e.Slots {
		g.attempt(func() {
			if slot, ok := n.(*ir.Slot); ok && slot.Dynamic == nil {
				set(g.slot(e, t, slot))
				return
			}
			defer g.release(len(g.variables))
			g.declare("", child, types.NewPointer(t)) // so that the variable of a loop over slots does not hide it
			later.WriteString(g.slotStatement(e, t, child, n))
		})
	}
	return child + " := &" + literal(g.typeString(t), fields) + "\n" + later.String(), rest
}

// eventOf returns the field that takes a listener, or nil if it passes through.
func (g *generator) eventOf(component types.Type, l *ir.Listener) *types.Var {
	if l.Dynamic != nil || l.Modifiers != "" {
		return nil
	}
	if field := g.field(component, l.Name()); field != nil && isEvent(field) {
		return field
	}
	return nil
}

func isEvent(field *types.Var) bool {
	_, isFunc := field.Type().Underlying().(*types.Signature)
	return isFunc && vnode.IsListener(ir.Spelling(field.Name()))
}

// propNames lists the props that any template can give a component.
func (g *generator) propNames(component types.Type) []string {
	return g.spellings(component, func(field *types.Var) bool {
		return g.isProp(component, field)
	})
}

func (g *generator) isProp(component types.Type, field *types.Var) bool {
	return field.Exported() && !isEvent(field) && !field.Embedded() && g.whyNotProp(component, field) == ""
}

// spellings lists, as a template writes them, the fields that keep accepts.
func (g *generator) spellings(of types.Type, keep func(*types.Var) bool) (names []string) {
	for _, field := range g.fields(of) {
		if keep(field) {
			names = append(names, ir.Spelling(field.Name()))
		}
	}
	return names
}
