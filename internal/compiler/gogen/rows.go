package gogen

import (
	"fmt"
	"go/types"
	"slices"
	"strings"

	"github.com/blocktui/blocktui/internal/compiler/ir"
	"github.com/blocktui/blocktui/vnode"
)

// forBody returns the statements that make the fragment of a v-for, in the cheapest form that its source and rows allow.
func (g *generator) forBody(n *ir.For) string {
	_, source := g.value(n.Source)
	if item, isList := listItem(source); isList {
		return "return " + g.listLoop(n, source, item) + "\n"
	}
	if g.row != nil {
		return g.innerLoop(n)
	}
	if !g.unfit[n] && followsFromValues(n) {
		if code, ok := g.trySplit(n); ok {
			return code
		}
		g.unfit[n] = true
	}
	loop := g.loop(n, func() string { return call(g.builder+".Row", g.node(n.Row)) + "\n" })
	fragment := g.vnode("Node") + "{Flag: " + g.flag(n.Flag) + "}"
	return "return " + call(g.builder+".For", site(n.Site), fragment, "func() {\n"+loop+"}") + "\n"
}

// splitLoop is the code of a loop whose rows are split in two, as [rowValues] describes.
type splitLoop struct {
	*rowValues
	rows  string // the variable that holds the block.Rows
	open  string // declares it
	fill  string // adds each row's values to it
	close string // returns its fragment
}

// trySplit returns the code of a split loop, or reports false and leaves no trace if its rows prove unfit.
func (g *generator) trySplit(n *ir.For) (code string, ok bool) {
	before := g.checkpoint()
	loop := g.split(n)
	if loop.unfit && len(g.errors) == 0 {
		g.rollBack(before)
		return "", false
	}
	return loop.open + loop.fill + loop.close, true
}

// innerLoop is a split loop within the row of another, which keeps the values of all its rows.
func (g *generator) innerLoop(n *ir.For) string {
	outer := g.row
	m := g.newMethod("read", "works out the values of", loopSubject(n))
	var loop splitLoop
	captured := g.capturedBy(func() { loop = g.split(n) })
	outer.hasProps = outer.hasProps || loop.hasProps
	outer.unfit = outer.unfit || loop.unfit || !g.takeVariables(m, captured)

	saved := g.block("SavedRows") + "[" + loop.typeName + "]"
	m.result = " " + saved
	field := outer.addField(fieldName(n.Source), saved)
	outer.statements.WriteString(field + " = " + g.declareMethod(m, loop.open+loop.fill+"return "+loop.rows+".Save()\n") + "\n")
	return loop.open + call(loop.rows+".Restore", field) + "\n" + loop.close
}

func loopSubject(n *ir.For) subject { return subject{"Loop", "v-for", n.Source.Pos} }

func (g *generator) split(n *ir.For) splitLoop {
	defer g.release(len(g.variables))
	outer := g.row
	defer func() { g.row = outer }()
	name := g.globalName("Row")
	params, args := g.typeParameters()
	rows := g.declare("", "rows", anyType).goName
	row := newRowValues(g.declare("", "v", anyType).goName, name+args, n.Key)

	var node string
	g.row = nil // the source is not one of the outer row's values
	fill := g.loop(n, func() string {
		row.inScope = slices.Clone(g.variables)
		g.row = row
		if n.Key != nil {
			g.attempt(func() { row.keyField = g.stored(n.Key) })
		}
		node = g.node(n.Row)
		statements := row.statements.String() + row.captures.String()
		if statements == "" {
			return rows + ".Add()\n"
		}
		return row.variable + " := " + rows + ".Add()\n" + statements
	})

	g.declareRowType(n, name, params, row)
	open := rows + " := " + call(g.block("NewRows")+"["+row.typeName+"]", g.builder, site(n.Site), g.receiver) + "\n"
	return splitLoop{row, rows, open, fill, "return " + call(rows+".Fragment", g.rowKind(n, row, node)) + "\n"}
}

func (g *generator) declareRowType(n *ir.For, name, params string, row *rowValues) {
	line, _ := g.file.Position(n.Source.Pos)
	fields := "{}"
	if len(row.fields) > 0 {
		fields = " {\n" + strings.Join(row.fields, "\n") + "\n}"
	}
	const declaration = "// %s is all that a row of the v-for on line %d shows.\ntype %[1]s%[3]s struct%s"
	g.globals = append(g.globals, fmt.Sprintf(declaration, name, line, params, fields))
}

// rowKind returns the block.RowKind that says how a row is keyed and built.
func (g *generator) rowKind(n *ir.For, row *rowValues, node string) string {
	self, values := g.selfName, row.variable+" *"+row.typeName
	var kind []string
	if row.hasProps {
		kind = append(kind, "HasProps: true")
	}
	if n.Flag == vnode.FlagKeyedFragment {
		kind = append(kind, "Key: func("+values+") "+g.vnode("Key")+" {\nreturn "+call(g.vnode("KeyOf"), row.keyField)+"\n}")
	}
	kind = append(kind, fmt.Sprintf("Build: func(%s *%s, %s %s, %s) *%s {\nreturn %s\n}",
		g.builder, g.block("Builder"), g.receiver, self, values, g.vnode("Node"), node))
	return fmt.Sprintf("%s[%s, %s]{%s}", g.block("RowKind"), row.typeName, self, lines(kind))
}

// typeParameters returns those of a generic component, as a type declares them and as it is given them.
func (g *generator) typeParameters() (declared, given string) {
	params := slices.Collect(g.component.TypeParams().TypeParams())
	if len(params) == 0 {
		return "", ""
	}
	names := mapped(params, func(p *types.TypeParam) string { return p.Obj().Name() })
	constrained := mapped(params, func(p *types.TypeParam) string { return p.Obj().Name() + " " + g.typeString(p.Constraint()) })
	return "[" + strings.Join(constrained, ", ") + ",]", "[" + strings.Join(names, ", ") + "]"
}
