package gogen

import (
	"fmt"
	"go/ast"
	"go/constant"
	"go/token"
	"go/types"
	"reflect"
	"strconv"
	"time"

	"github.com/blocktui/blocktui/internal/compiler/expr"
	"github.com/blocktui/blocktui/internal/compiler/ir"
)

func (g *generator) propValue(e *ir.Element, p *ir.Prop, component types.Type, field *types.Var) string {
	if holdsRef(field.Type()) {
		panic(g.file.Errorf(p.Pos, "%s of <%s> is its own state, not a prop", field.Name(), e.Tag).
			WithCure("a prop is a plain field, or a pointer to a ref"))
	}
	if _, basic := field.Type().Underlying().(*types.Basic); g.row != nil && p.Value != nil && !basic {
		g.row.hasProps = true
	}
	if reason := g.whyNotProp(component, field); reason != "" && p.Value != nil && !p.Value.Constant() {
		g.habits.Warn(p.Pos, "", "%s of <%s> keeps its first value: %s", field.Name(), e.Tag, reason)
	}
	return g.given(p, field.Type(), "the prop "+p.Name)
}

// given returns the value of p for a place of type t.
func (g *generator) given(p *ir.Prop, t types.Type, what string) string {
	if p.Value != nil {
		return g.store(p.Value, g.valueAs(p.Value, t, what), t)
	}
	isDuration := kindOf(t) == reflect.Int && types.TypeString(t, nil) == "time.Duration"
	value := p.Literal(g.file, kindOf(t), isDuration)
	if n, _ := constant.Int64Val(constant.ToInt(value)); isDuration && n%int64(time.Millisecond) == 0 {
		return fmt.Sprintf("%d * %s.Millisecond", n/int64(time.Millisecond), g.qualifier("time"))
	}
	code, at := value.ExactString(), expr.Pos(p.Text.Pos)
	var literal ast.Expr = &ast.Ident{NamePos: at, Name: code}
	switch value.Kind() {
	case constant.String:
		literal = &ast.BasicLit{ValuePos: at, Kind: token.STRING, Value: code}
	case constant.Int, constant.Float:
		if f, _ := constant.Float64Val(value); value.Kind() == constant.Float {
			code = strconv.FormatFloat(f, 'g', -1, 64)
		}
		g.objects[code] = types.NewConst(at, g.Types, code, types.Typ[types.UntypedFloat], value)
		literal = &ast.Ident{NamePos: at, Name: code}
	}
	g.mustAssign(literal, t, what)
	if value.Kind() == constant.String {
		return g.quote(constant.StringVal(value))
	}
	return code
}
