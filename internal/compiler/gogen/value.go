package gogen

import (
	"go/ast"
	"go/types"
	"reflect"
	"strconv"
	"strings"

	"github.com/blocktui/blocktui/internal/compiler/expr"
	"github.com/blocktui/blocktui/internal/compiler/ir"
	"github.com/blocktui/blocktui/internal/names/spelling"
)

var (
	anyType    = types.Universe.Lookup("any").Type()
	boolType   = types.Typ[types.Bool]
	stringType = types.Typ[types.String]
)

// value returns the code of x and its own type: a list is a []any, and a map a map[string]any.
func (g *generator) value(x *expr.Expr) (string, types.Type) {
	if x.Kind == expr.Go {
		translated := g.translate(x.Go)
		t := g.valueType(translated)
		return g.marked(translated, x), t
	}
	t := ownType(x)
	return g.valueAs(x, t, ""), t
}

// marked returns the code of a translated expression, with directives that point to x.
func (g *generator) marked(translated ast.Expr, x *expr.Expr) string {
	// An error may quote a func literal, so that is always written out.
	if g.checksOnly && g.inLiteral == 0 {
		return unwritten
	}
	code := types.ExprString(translated)
	if x.Constant() {
		return code
	}
	return g.mark(code, x.Pos)
}

// valueAs returns the code of x for a place of type t, which what names. A list
// or a map takes that type, as a composite literal would.
func (g *generator) valueAs(x *expr.Expr, t types.Type, what string) string {
	if x.Kind == expr.Go {
		return g.marked(g.assignable(x.Go, t, what), x)
	}
	if x.Kind == expr.Choice {
		return g.choiceAs(x, t, what)
	}
	var member func(expr.Item) string
	switch under := t.Underlying().(type) {
	case *types.Interface:
		if under.Empty() {
			return g.code(x)
		}
	case *types.Slice:
		if x.Kind == expr.List {
			member = func(item expr.Item) string { return g.valueAs(item.Value, under.Elem(), "a member of the list") }
		}
	case *types.Map:
		if x.Kind == expr.Map && kindOf(under.Key()) == reflect.String {
			member = func(item expr.Item) string {
				return strconv.Quote(item.Key) + ": " + g.valueAs(item.Value, under.Elem(), item.Key)
			}
		}
	case *types.Struct:
		if x.Kind == expr.Map {
			member = func(item expr.Item) string {
				field := g.mustField(t, item.Key, item.KeyPos)
				return field.Name() + ": " + g.valueAs(item.Value, field.Type(), field.Name())
			}
		}
	}
	if member == nil {
		panic(g.file.Errorf(x.Pos, "cannot use %s as %s for %s", x.Text, g.describe(t), what))
	}
	return literal(g.typeString(t), mapped(x.Items, member))
}

// basic returns x as a value that Join takes, and whether that is a string.
func (g *generator) basic(x *expr.Expr) (code string, isString bool) {
	code, t := g.value(x)
	g.warnOfShownCharacter(x, t)
	kind := kindOf(t)
	if _, plain := types.Unalias(t).(*types.Basic); plain && kind != reflect.Invalid {
		return g.store(x, code, t), kind == reflect.String
	}
	if kind == reflect.Func {
		panic(g.file.Errorf(x.Pos, "%s is a func, which cannot be shown", x.Text).WithCure("call it: " + x.Text + "()"))
	}
	return g.store(x, call(g.block("Display"), code), stringType), true
}

// text returns a string that shows the parts.
func (g *generator) text(parts []ir.Part) string {
	isString := true
	pieces := mapped(parts, func(part ir.Part) (code string) {
		if part.Value == nil {
			return g.quote(part.Static)
		}
		g.attempt(func() { code, isString = g.basic(part.Value) })
		return code
	})
	if len(pieces) == 1 && isString {
		return pieces[0]
	}
	return g.builder + ".Join(" + list(pieces) + ")"
}

func (g *generator) class(parts []ir.Part) string {
	return g.looks(parts, "Class", "Classes", func(item expr.Item) string {
		return wrapped(g.block("When"), g.storedCondition(item.Value), strconv.Quote(item.Key))
	})
}

func (g *generator) style(parts []ir.Part) string {
	return g.looks(parts, "Style", "Styles", func(item expr.Item) string {
		value, _ := g.basic(item.Value)
		return wrapped(g.builder+".Declare", strconv.Quote(spelling.Property(item.Key)), value)
	})
}

// looks returns a class or a style. No list or map that the template spells out
// is ever built: entry gives the string for one entry, and join joins them all.
func (g *generator) looks(parts []ir.Part, convert, join string, entry func(expr.Item) string) string {
	pieces := mapped(parts, func(part ir.Part) string {
		switch {
		case part.Value == nil:
			return g.quote(part.Static)
		case part.Value.Kind == expr.Map:
			return entry(part.Value.Items[0])
		}
		code, t := g.value(part.Value)
		if types.Identical(t, stringType) {
			return g.store(part.Value, code, t)
		}
		switch kindOf(t) {
		case reflect.String, reflect.Slice, reflect.Array, reflect.Map, reflect.Interface:
		default:
			const format = "a %s is a string, a list or a map, not %s"
			err := g.file.Errorf(part.Value.Pos, format, strings.ToLower(convert), g.describe(t))
			if g.describe(t) == "rune" {
				err.Cure = expr.StringCure
			}
			panic(err)
		}
		return g.store(part.Value, call(g.block(convert), code), stringType)
	})
	if len(pieces) == 1 {
		return pieces[0]
	}
	return g.builder + "." + join + "(" + list(pieces) + ")"
}

func (g *generator) key(x *expr.Expr) string {
	if g.row != nil && x == g.row.key {
		return call(g.vnode("KeyOf"), g.row.keyField)
	}
	return call(g.vnode("KeyOf"), g.stored(x))
}

func (g *generator) storedCondition(x *expr.Expr) string { return g.store(x, g.condition(x), boolType) }

// stringValue returns x, which must be a string.
func (g *generator) stringValue(x *expr.Expr, what string) string {
	return g.valueAs(x, stringType, what)
}

// code returns the code of x, whatever its type.
func (g *generator) code(x *expr.Expr) string {
	code, _ := g.value(x)
	return code
}
