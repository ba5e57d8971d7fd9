package eval

import (
	"go/ast"
	"go/constant"
	"go/token"
	"reflect"

	"github.com/blocktui/blocktui/internal/compiler/expr"
)

func (e *Env) assignment(s *ast.AssignStmt) {
	values := e.values(s)
	for i, target := range s.Lhs {
		name, _ := target.(*ast.Ident)
		switch from := s.Rhs[min(i, len(s.Rhs)-1)]; {
		case name != nil && name.Name == "_":
		case s.Tok == token.DEFINE:
			if name == nil || values[i].isNil() {
				panic(e.errorf(target.Pos(), "cannot declare %s", e.text(target)))
			}
			*e = e.define(name.Name, e.typed(values[i], from))
		case s.Tok == token.ASSIGN:
			e.store(target, func(_ Value, t reflect.Type) reflect.Value {
				return e.Assign(values[i], t, expr.Offset(from.Pos()), e.text(from))
			}, true)
		default:
			e.modify(&ast.BinaryExpr{X: target, OpPos: s.TokPos, Op: expr.Operator(s.Tok), Y: from}, values[i])
		}
	}
}

// values computes the whole right side before anything is assigned.
func (e Env) values(s *ast.AssignStmt) (values []Value) {
	if len(s.Rhs) == 1 && len(s.Lhs) > 1 {
		values = e.several(s.Rhs[0])
	} else {
		for _, x := range s.Rhs {
			v := e.eval(x)
			if v.CanAddr() {
				v.Value = copyOf(v.Value)
			}
			values = append(values, v)
		}
	}
	if len(values) != len(s.Lhs) {
		panic(e.unsupported(s.TokPos, "the interpreter cannot assign %d values to %d places", len(values), len(s.Lhs)))
	}
	return values
}

// several returns the results of a call, or the value and the ok of a map's member or an assertion.
func (e Env) several(x ast.Expr) []Value {
	withOK := func(v reflect.Value, t reflect.Type, ok bool) []Value {
		if !ok {
			v = reflect.Zero(t)
		}
		return []Value{{Value: v.Convert(t)}, Untyped(constant.MakeBool(ok))}
	}
	switch x := ast.Unparen(x).(type) {
	case *ast.CallExpr:
		return e.call(x)
	case *ast.TypeAssertExpr:
		return withOK(e.assertion(x))
	case *ast.IndexExpr:
		if of := Concrete(e.typed(e.eval(x.X), x.X)); of.Kind() == reflect.Map {
			found := of.MapIndex(e.key(of, x.Index))
			return withOK(found, of.Type().Elem(), found.IsValid())
		}
	}
	return []Value{e.eval(x)}
}

// modify runs x.X op= operand.
func (e Env) modify(x *ast.BinaryExpr, operand Value) {
	e.store(x.X, func(old Value, t reflect.Type) reflect.Value {
		return e.Assign(e.operate(x, old, operand), t, expr.Offset(x.OpPos), "the result")
	}, false)
}

// Address returns a pointer to the place that x names, unless it holds a pointer already.
func (e Env) Address(x *expr.Expr) any {
	v := e.typed(e.raw(x.Go), x.Go)
	if !v.IsValid() {
		return nil
	}
	return pointerTo(v).Interface()
}

// Fill stores value in the place that x names, or the zero value if it does not
// suit the place. It causes no render, unless the place is in a ref.
func (e Env) Fill(x *expr.Expr, value any) {
	quiet := *e.World
	quiet.Changed, e.World = nil, &quiet
	e.store(x.Go, func(_ Value, t reflect.Type) reflect.Value {
		filled, _ := e.assignable(valueOf(value), t)
		return filled
	}, true)
}

// place is somewhere that a path leads to.
type place struct {
	reflect.Value
	entry func(reflect.Value) // set for a member of a map, which stores into it
	// ref is the last ref on the path, if any, and held is the copy of its value that the path goes on through.
	ref, held reflect.Value
	local     bool // it lies within a variable of the handler
	shared    bool // it lies within a variable of a loop or a slot
}

// store puts what compute gives into target. Replace says that it does not depend on the old value.
func (e Env) store(target ast.Expr, compute func(old Value, t reflect.Type) reflect.Value, replace bool) {
	p := e.locate(target, true)
	whole := IsRef(p.Type())
	p = e.enter(p, target)
	switch {
	case p.shared:
		panic(e.errorf(target.Pos(), "%s is a copy, so assigning to it changes nothing", e.text(target)).WithCure(expr.CopyCure))
	case p.entry == nil && !p.CanSet():
		panic(e.errorf(target.Pos(), "cannot assign to %s", e.text(target)))
	}
	value := compute(Value{Value: p.Value}, p.Type())
	if e.Loose() && p.Type() == anyType && Concrete(value).Kind() == reflect.Int {
		value = Concrete(value).Convert(floatType) // JSON's numbers stay float64
	}
	if p.entry != nil {
		p.entry(value)
	} else {
		p.Set(value)
	}
	e.notify(p, target, whole && replace)
}

// notify tells of a change to p: through its ref if it is in one, and otherwise
// with a redraw. Replaced says that the ref has a new value, not one changed in place.
func (e Env) notify(p place, target ast.Expr, replaced bool) {
	switch {
	case !p.ref.IsValid():
		if !p.local && e.Changed != nil {
			e.Changed()
		}
	case !p.ref.MethodByName("Set").IsValid():
		panic(e.errorf(target.Pos(), "%s is computed, so it cannot be assigned to", e.text(target)))
	case replaced:
		p.ref.MethodByName("Set").Call([]reflect.Value{p.held})
	default:
		update := p.ref.MethodByName("Update")
		giveHeld := func([]reflect.Value) []reflect.Value { return []reflect.Value{p.held} }
		update.Call([]reflect.Value{reflect.MakeFunc(update.Type().In(0), giveHeld)})
	}
}

// enter steps into p if it is a ref.
func (e Env) enter(p place, x ast.Expr) place {
	if ref, ok := refPointer(p.Value); ok {
		held := copyOf(e.unwrap(Value{Value: ref}, x).Value)
		return place{Value: held, ref: ref, held: held}
	}
	return p
}

// locate follows a path. Last says that x is the whole of it, and so may be a new key of a map.
func (e Env) locate(x ast.Expr, last bool) place {
	switch x := ast.Unparen(x).(type) {
	case *ast.Ident:
		if v := e.variable(x.Name); v != nil && v.value.IsValid() {
			return place{Value: v.get(), local: !v.shared, shared: v.shared}
		}
		if _, ok := member(e.Data, x.Name); ok {
			return e.step(place{Value: e.Data}, x, "the data")
		}
	case *ast.SelectorExpr:
		if _, isPackage := e.named(x.X).(Package); !isPackage {
			return e.step(e.enter(e.locate(x.X, false), x.X), x.Sel, e.text(x.X))
		}
	case *ast.IndexExpr:
		p := e.enter(e.locate(x.X, false), x.X)
		of := Concrete(p.Value)
		if of.Kind() == reflect.Map && last {
			return e.mapEntry(p, of, e.key(of, x.Index), x)
		}
		return p.to(e.element(of, x), of.Kind() != reflect.Array)
	case *ast.StarExpr:
		p := e.enter(e.locate(x.X, false), x.X)
		return p.to(e.dereference(x).Value, true)
	}
	v := e.typed(e.raw(x), x)
	if !v.IsValid() {
		panic(e.errorf(x.Pos(), "cannot assign to %s", e.text(x)))
	}
	return place{Value: v}
}

// to moves p on to a part of it, which lies elsewhere in memory if indirect is set.
func (p place) to(part reflect.Value, indirect bool) place {
	p.Value, p.entry = part, nil
	if indirect {
		p.local, p.shared = false, false
	}
	return p
}

func (e Env) step(p place, name *ast.Ident, owner string) place {
	of, part := Concrete(p.Value), e.Member(p.Value, name, owner)
	if of.Kind() == reflect.Map && of.Type().Key().Kind() == reflect.String {
		return e.mapEntry(p, of, reflect.ValueOf(name.Name).Convert(of.Type().Key()), name)
	}
	return p.to(part, of.Kind() == reflect.Pointer)
}

func (e Env) mapEntry(p place, of, key reflect.Value, x ast.Expr) place {
	if of.IsNil() {
		panic(e.errorf(x.Pos(), "assignment to an entry of a nil map"))
	}
	old := of.MapIndex(key)
	if !old.IsValid() {
		old = reflect.Zero(of.Type().Elem())
	}
	p = p.to(old, true)
	p.entry = func(value reflect.Value) { of.SetMapIndex(key, value) }
	return p
}
