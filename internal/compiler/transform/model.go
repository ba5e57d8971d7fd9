package transform

import (
	"go/ast"
	"go/token"

	"github.com/blocktui/blocktui/internal/compiler/expr"
	"github.com/blocktui/blocktui/internal/compiler/ir"
	"github.com/blocktui/blocktui/internal/compiler/source"
	"github.com/blocktui/blocktui/internal/compiler/syntax"
)

// vModel transforms v-model="x" into :value="x" and @change="x = $event", and
// v-model:open into :open and @open-change.
func (t *transformer) vModel(e *ir.Element, from *syntax.Element, attr *syntax.Attr) {
	prop, event := "value", "change"
	if attr.Arg.Text != "" {
		prop, event = attr.Arg.Text, attr.Arg.Text+"-change"
	}
	switch {
	case !e.Component:
		t.fail(attr.Pos, "use it on a component such as <Input>", "<%s> has no value for v-model to bind", e.Tag)
	case attr.Dynamic:
		t.fail(attr.Arg.Pos, "", "v-model cannot have a dynamic name")
	case from.Prop(prop) != nil:
		t.fail(from.Prop(prop).Pos, "remove one of them", "%s sets %s already", attr.Name, prop)
	}
	target := t.expression(t.value(attr))
	if !expr.Assignable(target.Go) {
		t.fail(target.Pos, "give it a ref or a field", "v-model cannot assign to %s", target.Text)
	}
	value := &ir.Prop{Pos: attr.Pos, Name: prop, Value: target}
	t.addProp(e, value)

	at := expr.Pos(target.Pos)
	entered := &ast.Ident{NamePos: at, Name: expr.Event}
	assign := &ast.AssignStmt{Lhs: []ast.Expr{target.Go}, TokPos: at, Tok: token.ASSIGN, Rhs: []ast.Expr{entered}}
	body := &ast.BlockStmt{Lbrace: at, List: []ast.Stmt{assign}, Rbrace: at}
	handler := &expr.Handler{Pos: target.Pos, Text: target.Text, Body: body}
	listener := t.listen(e, &ir.Listener{Pos: attr.Pos, Event: event, Model: true}, handler)
	if len(attr.Modifiers) > 0 {
		value.Model = t.modelModifiers(attr)
		value.Model.Listener = listener
	}
}

func (t *transformer) modelModifiers(attr *syntax.Attr) *ir.Model {
	model := &ir.Model{}
	for _, modifier := range attr.Modifiers {
		switch modifier.Text {
		case "trim":
			model.Trim = true
		case "number":
			model.Number = true
		case "lazy":
			model.Lazy = true
		default:
			cure := source.DidYouMean(modifier.Text, ModelModifiers, "there are trim, number and lazy")
			t.fail(modifier.Pos, cure, "v-model has no modifier %s", modifier.Text)
		}
	}
	return model
}
