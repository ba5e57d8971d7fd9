package gogen

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"
	"strconv"
	"strings"

	"github.com/blocktui/blocktui/internal/compiler/expr"
	"github.com/blocktui/blocktui/internal/compiler/ir"
)

// rowValues splits the code of a loop's row in two, as block.Rows needs it: statements that
// store each value in a struct, and a node that is built from that struct alone.
type rowValues struct {
	variable   string // points to the struct
	typeName   string
	fields     []string       // with their types
	named      map[string]int // how many fields have wanted each name
	statements *strings.Builder

	key      *expr.Expr
	keyField string
	hasProps bool
	unfit    bool // its values do not decide all that it shows, or one has a type that cannot be written

	inScope  []*variable          // the loop and slot variables around the row
	captured map[*variable]string // the field of each that a handler or a slot uses
	captures strings.Builder      // the statements that store those
	unpacked []*variable          // those that the method being written needs
}

func newRowValues(name, typeName string, key *expr.Expr) *rowValues {
	return &rowValues{
		variable: name, typeName: typeName, key: key,
		named: map[string]int{}, captured: map[*variable]string{}, statements: &strings.Builder{},
	}
}

func (row *rowValues) addField(wanted, typ string) string {
	name := wanted
	for row.named[name] > 0 || token.IsKeyword(name) {
		row.named[wanted] = max(row.named[wanted], 1) + 1
		name = wanted + strconv.Itoa(row.named[wanted])
	}
	row.named[name] = 1
	row.fields = append(row.fields, name+" "+typ)
	return row.variable + "." + name
}

func (g *generator) addField(wanted string, t types.Type) string {
	if !g.canName(t) {
		g.row.unfit = true
		t = anyType
	}
	return g.row.addField(wanted, g.typeString(t))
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
	field := g.addField(fieldName(x), t)
	g.row.statements.WriteString(field + " = " + code + "\n")
	return field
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
	if row.unfit && len(g.errors) == 0 {
		return "nil" // the row will be written again in another way
	}
	g.row = nil
	captured := func() []*variable {
		defer func() { g.row = row }()
		return g.capturedBy(func() { code = work() })
	}()
	for _, v := range captured {
		if slices.Contains(row.inScope, v) {
			g.capture(v)
		}
	}
	return code
}

// capture has the loop store a variable, and the method being written get it back.
func (g *generator) capture(v *variable) {
	row := g.row
	if row.captured[v] == "" {
		row.captured[v] = g.addField(v.goName, v.goType())
		row.captures.WriteString(row.captured[v] + " = " + v.goName + "\n")
	}
	if !slices.Contains(row.unpacked, v) {
		row.unpacked = append(row.unpacked, v)
	}
}

// withUnpacked returns the body of one of a row's methods, after the statements that get back what it captures.
func (g *generator) withUnpacked(body func() string) string {
	row := g.row
	outer := row.unpacked
	row.unpacked = nil
	defer func() { row.unpacked = outer }()
	statements := body()
	unpack := mapped(row.unpacked, func(v *variable) string { return v.goName + " := " + row.captured[v] + "\n" })
	return strings.Join(unpack, "") + statements
}

// The statements that store a part of a row get a method once they are this long, or nest this deep.
const (
	maxStoreLines = 24
	maxStoreDepth = 3
)

// storeApart runs work, and moves the statements that it adds to the row into a method if they are many.
func (g *generator) storeApart(of subject, work func()) {
	row := g.row
	outer := row.statements
	row.statements = &strings.Builder{}
	defer func() { row.statements = outer }()
	captured := g.capturedBy(work)
	statements := row.statements.String()
	if strings.Count(statements, "\n") >= maxStoreLines || depthOf(statements) >= maxStoreDepth {
		m := g.newMethod("read", "works out the values of", of)
		m.take(row.variable, "*"+row.typeName, row.variable)
		if g.takeVariables(m, captured) {
			statements = g.declareMethod(m, statements) + "\n"
		}
	}
	outer.WriteString(statements)
}

func depthOf(statements string) (deepest int) {
	depth := 0
	for line := range strings.Lines(statements) {
		if line[0] == '}' {
			depth--
		}
		if strings.HasSuffix(line, "{\n") {
			depth++
		}
		deepest = max(deepest, depth)
	}
	return deepest
}

// storedChoice is choice within a row: the loop tests the conditions, and stores which held.
func (g *generator) storedChoice(n *ir.If) string {
	var body strings.Builder
	statements := g.row.statements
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
	return body.String()
}
