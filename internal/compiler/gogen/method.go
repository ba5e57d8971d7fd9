package gogen

import (
	"fmt"
	"go/types"
	"slices"
	"strconv"
	"strings"

	"github.com/blocktui/blocktui/internal/names/spelling"
)

// Go's compiler takes more than linear time over one long function, and a reader gets lost in
// a deep one. So each element, branch and loop is a method, named after its line in the template.

// subject is what a method is for.
type subject struct {
	name        string // for the method's own name, such as Box
	description string // for its comment, such as <box>
	pos         int
}

// method is one that is being written.
type method struct {
	name     string
	does     string // for its comment
	of       subject
	params   []string // with their types
	args     []string
	result   string
	body     string
	declared bool // it is not if its body had to stay with its caller
}

// newMethod reserves a name, and a place in the file before the methods that it will call.
func (g *generator) newMethod(verb, does string, of subject) *method {
	m := &method{does: does, of: of}
	m.take(g.builder, "*"+g.block("Builder"), g.builder)
	if !g.checksOnly {
		m.name = g.reserveMethodName(verb, of)
		g.methods = append(g.methods, m)
	}
	return m
}

func (g *generator) reserveMethodName(verb string, of subject) string {
	line, column := g.file.Position(of.pos)
	name := verb + of.name + strconv.Itoa(line)
	if g.methodNames[name] {
		name += "Col" + strconv.Itoa(column)
	}
	wanted := name
	for n := 2; g.methodNames[name] || g.member(g.self, name) != nil; n++ {
		name = wanted + "Part" + strconv.Itoa(n)
	}
	g.methodNames[name] = true
	return name
}

// take gives m a parameter, and its caller an argument.
func (m *method) take(name, typ, arg string) {
	m.params = append(m.params, name+" "+typ)
	m.args = append(m.args, arg)
}

// takeVariables gives m the variables of the loops and slots around it, unless one has a type that cannot be written.
func (g *generator) takeVariables(m *method, variables []*variable) (ok bool) {
	if slices.ContainsFunc(variables, func(v *variable) bool { return !g.canName(v.typ) }) {
		return false
	}
	for _, v := range variables {
		m.take(v.goName, g.typeString(v.goType()), v.goName)
	}
	return true
}

// goType is the type that the variable has in the generated code.
func (v *variable) goType() types.Type {
	if v.called {
		return types.NewSignatureType(nil, nil, nil, nil, tupleOf(v.typ), false)
	}
	return v.typ
}

// declareMethod adds m to the file, and returns a call of it.
func (g *generator) declareMethod(m *method, body string) string {
	if g.checksOnly {
		return unwritten
	}
	m.body, m.declared = body, true
	return wrapped(g.receiver+"."+m.name, m.args...)
}

func (g *generator) writeMethod(out *strings.Builder, m *method) {
	if !m.declared {
		return
	}
	line, _ := g.file.Position(m.of.pos)
	fmt.Fprintf(out, "// %s %s the %s on line %d.\n", m.name, m.does, m.of.description, line)
	fmt.Fprintf(out, "func (%s %s) %s(%s)%s {\n%s}\n\n", g.receiver, g.selfName, m.name, list(m.params), m.result, m.body)
}

// callTo gives m the statements that body returns, and returns a call of it.
// If m cannot take a variable that they use, they become a func literal that is called at once.
func (g *generator) callTo(m *method, body func() string) string {
	var statements string
	if row := g.row; row != nil {
		g.storeApart(m.of, func() { statements = g.withUnpacked(body) })
		m.take(row.variable, "*"+row.typeName, row.variable)
		return g.declareMethod(m, statements)
	}
	if !g.takeVariables(m, g.capturedBy(func() { statements = body() })) {
		return "func(" + list(m.params) + ")" + m.result + " {\n" + statements + "}(" + list(m.args) + ")"
	}
	return g.declareMethod(m, statements)
}

// nodeMethod returns a call of a method that builds a node.
func (g *generator) nodeMethod(of subject, body func() string) string {
	m := g.newMethod("render", "builds", of)
	m.result = " *" + g.vnode("Node")
	return g.callTo(m, body)
}

// local names a variable of the generated code that no code from the template can see, so it need not be reserved.
func (g *generator) local(wanted string) string {
	name := g.free(wanted, nil)
	g.everLocal[name] = true
	return name
}

func tagSubject(tag string, pos int) subject {
	name := tag[strings.LastIndexByte(tag, '.')+1:]
	return subject{spelling.Capitalised(name), "<" + tag + ">", pos}
}
