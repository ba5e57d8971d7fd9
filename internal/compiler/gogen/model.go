package gogen

import (
	"go/types"
	"reflect"
	"slices"
	"strconv"

	"github.com/blocktui/blocktui/internal/compiler/ir"
)

// textModels returns the v-models with modifiers that act: those of a string field and its event.
func (g *generator) textModels(e *ir.Element, component types.Type) (models []*ir.Prop) {
	for _, p := range e.Props {
		if p.Model == nil {
			continue
		}
		field, event := g.field(component, p.Name), g.eventOf(component, p.Model.Listener)
		if field == nil || event == nil || kindOf(field.Type()) != reflect.String {
			continue
		}
		signature := event.Type().Underlying().(*types.Signature)
		if !field.Exported() || !event.Exported() || !types.Identical(unnamed(signature, nil), takes(field.Type())) {
			const format = "modifiers need an exported %s and an exported %s func(%s)"
			panic(g.file.Errorf(p.Pos, format, field.Name(), event.Name(), g.describe(field.Type())))
		}
		models = append(models, p)
	}
	return models
}

func hasListener(models []*ir.Prop, l *ir.Listener) bool {
	return slices.ContainsFunc(models, func(p *ir.Prop) bool { return p.Model.Listener == l })
}

// model returns the statement that puts a tui.Model between a node and its component.
func (g *generator) model(node string, p *ir.Prop, component types.Type) string {
	t := g.field(component, p.Name).Type()
	if p.Model.Number {
		_, t = g.value(p.Value)
		if !isNumber(t) && !types.Identical(t, anyType) {
			panic(g.file.Errorf(p.Value.Pos, "v-model.number needs a number, and %s is %s", p.Value.Text, g.describe(t)))
		}
	}
	options := []string{"Prop: " + strconv.Quote(g.field(component, p.Name).Name())}
	for _, modifier := range []struct {
		name string
		on   bool
	}{{"Trim", p.Model.Trim}, {"Number", p.Model.Number}, {"Lazy", p.Model.Lazy}} {
		if modifier.on {
			options = append(options, modifier.name+": true")
		}
	}
	value, set := g.given(p, t, "the prop "+p.Name), g.eventField(p.Model.Listener, takes(t))
	args := []string{"&" + node, literal(g.tui("ModelOptions"), options), value, set}
	return node + " = *" + g.tui("Model") + "(" + lines(args) + ").VNode()\n"
}
