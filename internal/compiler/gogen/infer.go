package gogen

import (
	"go/types"
	"slices"

	"github.com/blocktui/blocktui/internal/compiler/expr"
	"github.com/blocktui/blocktui/internal/compiler/ir"
	"github.com/blocktui/blocktui/internal/compiler/source"
)

// inference finds the type arguments of a generic component.
type inference map[*types.TypeParam]types.Type

// instantiate gives a generic component the type arguments that its props,
// handlers and ref imply. As in Go, constants count last.
func (g *generator) instantiate(e *ir.Element, t types.Type) types.Type {
	generic, ok := t.(interface {
		TypeParams() *types.TypeParamList
		TypeArgs() *types.TypeList
	})
	if !ok || generic.TypeParams().Len() == 0 || generic.TypeArgs().Len() > 0 {
		return t
	}
	params := slices.Collect(generic.TypeParams().TypeParams())
	found := inference{}
	for _, param := range params {
		found[param] = nil
	}
	g.inferFromProps(found, e, t, false)
	for _, l := range e.Listeners {
		if field, last := g.eventOf(t, l), l.Handlers[len(l.Handlers)-1]; field != nil && last.Func != nil {
			_, signature := g.callback(last)
			found.unify(field.Type(), signature)
		}
	}
	if e.Ref != nil {
		_, held := g.value(e.Ref.Target)
		if named, ok := pointee(held).(*types.Named); ok && named.Origin() == t {
			for i, param := range params {
				found.unify(param, named.TypeArgs().At(i))
			}
		}
	}
	g.inferFromProps(found, e, t, true)

	for _, param := range params {
		if core := coreOf(param); core != nil && found[param] != nil {
			found.unify(core, found[param].Underlying())
		}
	}
	instance, err := types.Instantiate(g.instances, t, mapped(params, func(param *types.TypeParam) types.Type {
		if found[param] == nil && isNumeric(param) {
			return types.Typ[types.Float64]
		}
		if found[param] == nil {
			source.Fail(g.file.Errorf(e.Pos, "cannot infer %s for <%s>", param, e.Tag).WithCure(g.inferCure(e, t, param)))
		}
		return found[param]
	}), true)
	if err != nil {
		panic(g.file.Errorf(e.Pos, "<%s>: %v", e.Tag, err))
	}
	return instance
}

// inferCure looks for the usual cause: a list's attribute that lacks its colon.
func (g *generator) inferCure(e *ir.Element, t types.Type, param *types.TypeParam) string {
	for _, p := range e.Props {
		if field := g.field(t, p.Name); field != nil && p.Value == nil && types.Identical(field.Type(), types.NewSlice(param)) {
			return "write :" + p.Name + ", since without the colon its value is text"
		}
	}
	return "bind a prop whose type has " + param.String() + " in it"
}

func (g *generator) inferFromProps(found inference, e *ir.Element, t types.Type, constants bool) {
	for _, p := range e.Props {
		switch field := g.field(t, p.Name); {
		case field == nil || constants != countsLast(p):
		case constants && p.Model == nil && isNumeric(field.Type()): // min="0" says nothing of which kind of number
		case p.Value == nil:
			found.unify(field.Type(), stringType)
		default:
			g.checkListProp(t, field, p)
			g.inferFrom(found, field.Type(), p.Value)
		}
	}
}

// countsLast holds for a constant, and for a number that a v-model may have to turn into text.
func countsLast(p *ir.Prop) bool {
	return p.Value == nil || p.Value.Constant() || p.Model != nil && p.Model.Number
}

func (g *generator) inferFrom(found inference, wanted types.Type, x *expr.Expr) {
	if x.Kind == expr.Go {
		if t := g.valueType(g.translateFor(x.Go, wanted)); t != types.Typ[types.UntypedNil] {
			found.unify(wanted, t)
		}
	}
	if x.Kind == expr.Choice {
		g.inferFrom(found, wanted, x.Items[1].Value)
		g.inferFrom(found, wanted, x.Items[2].Value)
		return
	}
	for _, item := range x.Items {
		if container, ok := wanted.Underlying().(interface{ Elem() types.Type }); ok {
			g.inferFrom(found, container.Elem(), item.Value)
		} else if field := g.field(wanted, item.Key); field != nil {
			g.inferFrom(found, field.Type(), item.Value)
		}
	}
}

// isNumeric reports whether t is a parameter that takes float64 and no text. With nothing to go by, it is a float64.
func isNumeric(t types.Type) bool {
	param, ok := t.(*types.TypeParam)
	if !ok {
		return false
	}
	constraint := param.Underlying().(*types.Interface)
	return types.Satisfies(types.Typ[types.Float64], constraint) && !types.Satisfies(stringType, constraint)
}

// coreOf returns the []E of a parameter such as S ~[]E, or nil.
func coreOf(param *types.TypeParam) types.Type {
	constraint := param.Underlying().(*types.Interface)
	if constraint.NumEmbeddeds() != 1 {
		return nil
	}
	if union, ok := constraint.EmbeddedType(0).(*types.Union); ok && union.Len() == 1 {
		return union.Term(0).Type()
	}
	return constraint.EmbeddedType(0)
}

// unify binds the parameters in wanted to the matching parts of given. The first
// binding stands; whatever contradicts it is reported when its prop is checked.
func (found inference) unify(wanted, given types.Type) {
	switch wanted := types.Unalias(wanted).(type) {
	case *types.TypeParam:
		if bound, ours := found[wanted]; ours && bound == nil {
			found[wanted] = given
		}
	case *types.Named:
		named, ok := types.Unalias(given).(*types.Named)
		if ok && named.Origin() == wanted.Origin() {
			for i := range min(wanted.TypeArgs().Len(), named.TypeArgs().Len()) {
				found.unify(wanted.TypeArgs().At(i), named.TypeArgs().At(i))
			}
		} else if !ok {
			found.unify(wanted.Underlying(), given)
		}
	case *types.Signature:
		if signature, ok := given.Underlying().(*types.Signature); ok {
			found.unifyTuples(wanted.Params(), signature.Params())
			found.unifyTuples(wanted.Results(), signature.Results())
		}
	case *types.Map:
		if other, ok := given.Underlying().(*types.Map); ok {
			found.unify(wanted.Key(), other.Key())
			found.unify(wanted.Elem(), other.Elem())
		}
	case interface{ Elem() types.Type }:
		if other, ok := given.Underlying().(interface{ Elem() types.Type }); ok {
			found.unify(wanted.Elem(), other.Elem())
		}
	}
}

func (found inference) unifyTuples(wanted, given *types.Tuple) {
	for i := range min(wanted.Len(), given.Len()) {
		found.unify(wanted.At(i).Type(), given.At(i).Type())
	}
}
