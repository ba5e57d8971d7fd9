package eval

import (
	"go/ast"
	"go/token"
	"maps"
	"reflect"
	"slices"

	"github.com/blocktui/blocktui/internal/compiler/expr"
	"github.com/blocktui/blocktui/internal/compiler/source"
)

// member returns an exported field or method of v, or a key if v is a map.
func member(v reflect.Value, name string) (reflect.Value, bool) {
	v = Concrete(v)
	if !v.IsValid() {
		return v, false
	}
	receiver := v
	if v.Kind() != reflect.Pointer && v.CanAddr() {
		receiver = v.Addr()
	}
	if receiver.NumMethod() > 0 && token.IsExported(name) {
		if method := receiver.MethodByName(name); method.IsValid() {
			return method, true
		}
	}
	if method, ok := revealedMethod(v, name); ok {
		return method, true
	}
	v = reflect.Indirect(v)
	switch v.Kind() {
	case reflect.Struct:
		if f, ok := v.Type().FieldByName(name); ok && f.IsExported() {
			field, err := v.FieldByIndexErr(f.Index)
			return field, err == nil
		} else if ok {
			return revealedField(v, f)
		}
	case reflect.Map:
		if key := v.Type().Key(); key.Kind() == reflect.String {
			entry := v.MapIndex(reflect.ValueOf(name).Convert(key))
			return entry, entry.IsValid()
		}
	}
	return reflect.Value{}, false
}

// members lists what member can find, to suggest one.
func members(v reflect.Value) (names []string) {
	v = Concrete(v)
	if !v.IsValid() {
		return nil
	}
	for method := range pointerTo(v).Type().Methods() {
		names = append(names, method.Name)
	}
	v = reflect.Indirect(v)
	switch {
	case v.Kind() == reflect.Struct:
		for _, f := range reflect.VisibleFields(v.Type()) {
			if f.IsExported() {
				names = append(names, f.Name)
			}
		}
	case v.Kind() == reflect.Map && v.Type().Key().Kind() == reflect.String:
		for _, key := range v.MapKeys() {
			names = append(names, key.String())
		}
	}
	return names
}

func hasUnexported(t reflect.Type, name string) bool {
	if t.Kind() == reflect.Pointer {
		t = t.Elem()
	}
	if t.Kind() != reflect.Struct {
		return false
	}
	f, ok := t.FieldByName(name)
	return ok && !f.IsExported()
}

func (e Env) selector(x *ast.SelectorExpr) Value {
	of, name := e.raw(x.X), x.Sel.Name
	if pkg, ok := of.meta.(Package); ok {
		found, ok := pkg[name]
		if !ok {
			panic(e.unsupported(x.Sel.Pos(), "the interpreter knows no %s", e.text(x)).
				WithCure(source.DidYouMean(name, slices.Collect(maps.Keys(pkg)), "register it, or generate the template")))
		}
		return valueOf(found)
	}
	if t, ok := of.meta.(reflect.Type); ok {
		return e.methodExpression(t, x)
	}
	if of.meta != nil {
		panic(e.unsupported(x.Pos(), "the interpreter cannot select from %s", e.text(x.X)))
	}
	// A ref's own methods come first, so Count.Set(0) and Count.Get() mean what they do in Go.
	if ref, ok := refPointer(of.Value); ok && !ref.IsNil() {
		if method := ref.MethodByName(name); method.IsValid() {
			return Value{Value: method}
		}
	}
	return Value{Value: e.Member(e.typed(e.unwrap(of, x.X), x.X), x.Sel, e.text(x.X))}
}

// Member returns the field, method or key of v that name selects. Owner says what v is.
func (e Env) Member(v reflect.Value, name *ast.Ident, owner string) reflect.Value {
	if found, ok := member(v, name.Name); ok {
		return found
	}
	cure := source.DidYouMean(name.Name, members(v), "")
	if Concrete(v).Kind() != reflect.Map {
		cure = expr.MemberCure(owner, name.Name, cure)
	}
	v = Concrete(v)
	switch {
	case !v.IsValid() || v.Kind() == reflect.Pointer && v.IsNil():
		panic(e.errorf(name.Pos(), "%s is nil, so it has no %s", owner, name.Name).WithCure("guard it with v-if"))
	case v.Kind() == reflect.Map:
		panic(e.errorf(name.Pos(), "%s has no key %s", owner, name.Name).WithCure(cure))
	case hasUnexported(v.Type(), name.Name):
		panic(e.unexported(name))
	}
	err := e.errorf(name.Pos(), "%s has no field or method %s", typeName(v.Type()), name.Name).WithCure(cure)
	if !name.IsExported() && !e.Loose() && pointerTo(v).Type().Elem().PkgPath() != "" {
		err.Err = ErrNeedsCompiler // reflection sees no unexported method
	}
	panic(err)
}

func (e Env) index(x *ast.IndexExpr) Value {
	of := e.eval(x.X)
	if of.meta != nil {
		panic(e.unsupported(x.Pos(), "the interpreter cannot instantiate %s", e.text(x.X)))
	}
	return Value{Value: e.element(Concrete(e.typed(of, x.X)), x)}
}

func (e Env) element(of reflect.Value, x *ast.IndexExpr) reflect.Value {
	if list, ok := ListPointer(of); ok {
		return e.callList(list, "At", x.X, reflect.ValueOf(e.integer(x.Index)))
	}
	if of.Kind() == reflect.Pointer && of.Type().Elem().Kind() == reflect.Array {
		of = of.Elem()
	}
	switch of.Kind() {
	case reflect.Map:
		key := e.key(of, x.Index)
		if found := of.MapIndex(key); found.IsValid() {
			return found
		}
		if e.Loose() && of.Type() == objectType {
			err := e.errorf(x.Index.Pos(), "%s has no key %s", e.text(x.X), key)
			panic(err.WithCure(source.DidYouMean(key.String(), members(of), "")))
		}
		return reflect.Zero(of.Type().Elem())
	case reflect.Slice, reflect.Array, reflect.String:
		i := e.integer(x.Index)
		if i < 0 || i >= of.Len() {
			panic(e.errorf(x.Index.Pos(), "index %d is out of range: %s has length %d", i, e.text(x.X), of.Len()))
		}
		return of.Index(i)
	}
	panic(e.errorf(x.Pos(), "cannot index %s (%s)", e.text(x.X), Describe(of)))
}

func (e Env) key(of reflect.Value, x ast.Expr) reflect.Value {
	key := e.evalAs(x, of.Type().Key())
	if !key.Comparable() {
		panic(e.errorf(x.Pos(), "%s cannot be the key of a map", e.text(x)))
	}
	return key
}

func (e Env) integer(x ast.Expr) int {
	v := e.eval(x).concrete()
	if isInteger(v.Kind()) {
		return int(v.Convert(intType).Int())
	}
	return int(e.Assign(v, intType, expr.Offset(x.Pos()), e.text(x)).Int())
}

func (e Env) slice(x *ast.SliceExpr) Value {
	of := Concrete(e.typed(e.eval(x.X), x.X))
	if of.Kind() == reflect.Array {
		of = pointerTo(of).Elem()
	} else if of.Kind() != reflect.Slice && of.Kind() != reflect.String {
		panic(e.errorf(x.Pos(), "cannot slice %s (%s)", e.text(x.X), Describe(of)))
	}
	room := of.Len()
	if of.Kind() == reflect.Slice {
		room = of.Cap()
	}
	bounds := [3]int{0, of.Len(), room}
	for i, bound := range [3]ast.Expr{x.Low, x.High, x.Max} {
		if bound != nil {
			bounds[i] = e.integer(bound)
		}
	}
	if bounds[0] < 0 || !slices.IsSorted(bounds[:]) || bounds[2] > room || x.Slice3 && of.Kind() == reflect.String {
		const format = "slice bounds [%d:%d] are out of range: %s has length %d"
		panic(e.errorf(x.Lbrack, format, bounds[0], bounds[1], e.text(x.X), of.Len()))
	}
	if x.Slice3 {
		return Value{Value: of.Slice3(bounds[0], bounds[1], bounds[2])}
	}
	return Value{Value: of.Slice(bounds[0], bounds[1])}
}
