package gogen

import (
	"fmt"
	"go/ast"
	"go/token"
	"go/types"
	"slices"
	"strconv"
	"strings"

	"github.com/blocktui/blocktui/internal/compiler/expr"
	"github.com/blocktui/blocktui/internal/compiler/ir"
	"github.com/blocktui/blocktui/vnode"
)

// rowValues splits the code of a loop's row in two, as block.Rows needs it: statements that
// store each value in a struct, and a node that is built from that struct alone.
type rowValues struct {
	variable   string // points to the struct
	fields     []*types.Var
	named      map[string]bool
	statements strings.Builder

	key      *expr.Expr
	keyField string
	// inScope is the loop and slot variables around the row, and captured those that its handlers use.
	inScope, captured []*variable
	hasProps          bool
}

// forNode returns the fragment of a v-for, in the cheapest form that its source and rows allow.
func (g *generator) forNode(n *ir.For) string {
	_, source := g.value(n.Source)
	if item, isList := listItem(source); isList {
		return g.listLoop(n, source, item)
	}
	if n.Flag != vnode.FlagStableFragment && followsFromValues(n.Row) {
		if code, ok := g.valuedLoop(n); ok {
			return code
		}
	}
	loop := g.loop(n, func() string { return call(g.builder+".Row", g.node(n.Row)) + "\n" })
	return call(g.builder+".For", site(n.Site), g.vnode("Node")+"{Flag: "+g.flag(n.Flag)+"}", "func() {\n"+loop+"}")
}

// followsFromValues reports whether n is the same whenever its expressions have the same values.
func followsFromValues(n ir.Node) bool {
	all := func(nodes []ir.Node) bool {
		return !slices.ContainsFunc(nodes, func(n ir.Node) bool { return !followsFromValues(n) })
	}
	switch n := n.(type) {
	case *ir.Text, *ir.Empty, *ir.Hoist:
		return true
	case *ir.Fragment:
		return all(n.Children)
	case *ir.If:
		return all(mapped(n.Branches, func(b ir.Branch) ir.Node { return b.Node }))
	case *ir.Slot:
		_, static := n.Root.(*ir.Hoist)
		return n.Dynamic == nil && (static || n.Cache != 0)
	case *ir.Element:
		dynamicListener := slices.ContainsFunc(n.Listeners, func(l *ir.Listener) bool { return l.Dynamic != nil })
		if n.Is != nil || len(n.Spreads) > 0 || dynamicListener || n.Flag.Has(vnode.FlagDynamicSlots) {
			return false
		}
		return all(n.Children) && all(n.Slots)
	}
	return false
}

func (g *generator) valuedLoop(n *ir.For) (code string, ok bool) {
	defer g.release(len(g.variables))
	valuesType := g.declare("", "values", anyType).goName
	rows := g.declare("", "rows", anyType).goName
	row := &rowValues{variable: g.declare("", "v", anyType).goName, named: map[string]bool{}, key: n.Key}
	warnings := len(g.Warnings)

	var node, unpack string
	loop := g.loop(n, func() string {
		row.inScope = slices.Clone(g.variables)
		g.row = row
		defer func() { g.row = nil }()
		if n.Key != nil {
			g.attempt(func() { row.keyField = g.stored(n.Key) })
		}
		node = g.node(n.Row)
		unpack = g.storeCaptured()
		if row.statements.Len() == 0 {
			return rows + ".Add()\n"
		}
		return row.variable + " := " + rows + ".Add()\n" + row.statements.String()
	})
	if !g.canNameVars(slices.Values(row.fields)) && len(g.errors) == 0 {
		g.Warnings = g.Warnings[:warnings]
		return "", false
	}

	self := g.typeString(g.self)
	values := row.variable + " *" + valuesType
	var kind []string
	if row.hasProps {
		kind = append(kind, "HasProps: true")
	}
	if n.Key != nil {
		kind = append(kind, "Key: func("+values+") "+g.vnode("Key")+" {\nreturn "+call(g.vnode("KeyOf"), row.keyField)+"\n}")
	}
	kind = append(kind, fmt.Sprintf("Build: func(%s *%s, %s %s, %s) *%s {\n%sreturn %s\n}",
		g.builder, g.block("Builder"), g.receiver, self, values, g.vnode("Node"), unpack, node))
	fields := mapped(row.fields, func(f *types.Var) string { return f.Name() + " " + g.typeString(f.Type()) + "\n" })
	var body strings.Builder
	if len(fields) == 0 {
		fmt.Fprintf(&body, "type %s struct{}\n", valuesType)
	} else {
		fmt.Fprintf(&body, "type %s struct {\n%s}\n", valuesType, strings.Join(fields, ""))
	}
	opened := call(g.block("NewRows")+"["+valuesType+"]", g.builder, site(n.Site), g.receiver)
	body.WriteString(rows + " := " + opened + "\n" + loop)
	fmt.Fprintf(&body, "return %s.Fragment(%s[%s, %s]{%s})\n", rows, g.block("RowKind"), valuesType, self, lines(kind))
	return g.thunk(body.String()) + "()", true
}

// stored returns the code of x, through a field of the row's values if there is a row.
func (g *generator) stored(x *expr.Expr) string {
	code, t := g.value(x)
	return g.store(x, code, t)
}

// store returns code, which works out a t from x. Within a row, it has the loop put
// that in a field, and returns the field.
func (g *generator) store(x *expr.Expr, code string, t types.Type) string {
	if g.row == nil || x.Constant() && x.Kind == expr.Go {
		return code
	}
	return g.storeAs(fieldName(x), code, t)
}

func (g *generator) storeAs(name, code string, t types.Type) string {
	field := g.addField(name, t)
	g.row.statements.WriteString(field + " = " + code + "\n")
	return field
}

func (g *generator) addField(wanted string, t types.Type) string {
	row := g.row
	name := wanted
	for n := 2; row.named[name] || token.IsKeyword(name); n++ {
		name = wanted + strconv.Itoa(n)
	}
	row.named[name] = true
	row.fields = append(row.fields, types.NewField(token.NoPos, g.Types, name, t, false))
	return row.variable + "." + name
}

// fieldName names a value after the last name in its expression.
func fieldName(x *expr.Expr) string {
	name := "value"
	x.Inspect(func(n ast.Node) bool {
		if ident, ok := n.(*ast.Ident); ok && token.IsIdentifier(ident.Name) && ident.Name != "_" {
			name = ident.Name
		}
		return true
	})
	if first := name[0]; 'A' <= first && first <= 'Z' {
		return ir.Spelling(name)
	}
	return name
}

// later returns what work generates: a handler or a slot, whose code runs after the render.
func (g *generator) later(work func() string) (code string) {
	row := g.row
	if row == nil {
		return work()
	}
	g.row = nil
	defer func() { g.row = row }()
	for _, v := range g.capturedBy(func() { code = work() }) {
		if slices.Contains(row.inScope, v) && !slices.Contains(row.captured, v) {
			row.captured = append(row.captured, v)
		}
	}
	return code
}

// storeCaptured has the loop store the variables that handlers use, and returns the statements that get them back.
func (g *generator) storeCaptured() (unpack string) {
	for _, v := range g.row.captured {
		t := v.typ
		if v.called {
			t = types.NewSignatureType(nil, nil, nil, nil, types.NewTuple(types.NewParam(token.NoPos, nil, "", t)), false)
		}
		unpack += v.goName + " := " + g.storeAs(v.goName, v.goName, t) + "\n"
	}
	return unpack
}

// storedChoice is choice within a row: the loop tests the conditions, and stores which held.
func (g *generator) storedChoice(n *ir.If) string {
	var body strings.Builder
	statements := &g.row.statements
	for i, branch := range n.Branches {
		if branch.Condition == nil {
			if _, empty := branch.Node.(*ir.Empty); !empty {
				statements.WriteString("} else {\n")
			}
			body.WriteString("return " + g.node(branch.Node) + "\n")
			break
		}
		if i > 0 {
			statements.WriteString("} else ")
		}
		held := g.addField(fieldName(branch.Condition), boolType)
		g.attempt(func() { statements.WriteString("if " + g.condition(branch.Condition) + " {\n" + held + " = true\n") })
		body.WriteString("if " + held + " {\nreturn " + g.node(branch.Node) + "\n}\n")
	}
	statements.WriteString("}\n")
	return g.thunk(body.String()) + "()"
}
