package gogen

import (
	"fmt"
	"go/types"
	"slices"
	"strconv"
	"strings"
)

// Go's compiler takes more than linear time over one long function, and a reader gets lost in
// a deep one. So each element, branch and loop is a method, named after its line in the template.

// subject is what a method is for.
type subject struct {
	name        string // for the method's own, such as Box
	description string // for its comment, such as <box>
	pos         int
}

// method is one that is being written.
type method struct {
	name, comment string
	params        []string // with their types
	args          []string
	result        string
	index         int // in the file
}

// newMethod reserves a name, and a place in the file before the methods that it will call.
func (g *generator) newMethod(verb, does string, of subject) *method {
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
	g.methodOrder = append(g.methodOrder, name)
	g.methods = append(g.methods, "")
	m := &method{name: name, index: len(g.methods) - 1}
	m.comment = fmt.Sprintf("// %s %s the %s on line %d.", name, does, of.description, line)
	m.take(g.builder, "*"+g.block("Builder"), g.builder)
	return m
}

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
		return types.NewSignatureType(nil, nil, nil, nil, types.NewTuple(types.NewParam(0, nil, "", v.typ)), false)
	}
	return v.typ
}

// declareMethod adds m to the file, and returns a call of it.
func (g *generator) declareMethod(m *method, body string) string {
	const format = "%s\nfunc (%s %s) %s(%s)%s {\n%s}\n\n"
	g.methods[m.index] = fmt.Sprintf(format, m.comment, g.receiver, g.typeString(g.self), m.name, list(m.params), m.result, body)
	return wrapped(g.receiver+"."+m.name, m.args...)
}

// callTo makes what body gives the statements of m, and returns a call of it.
func (g *generator) callTo(m *method, of subject, body func() string) string {
	var statements string
	if row := g.row; row != nil {
		g.storeApart(of, func() { statements = g.withUnpacked(body) })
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
	return g.callTo(m, of, body)
}

// local returns a name for a variable that no code from the template comes within the reach of.
func (g *generator) local(wanted string) string {
	name := g.free(wanted, nil)
	g.everLocal[name] = true
	return name
}

func tagSubject(tag string, pos int) subject {
	name := []rune(tag[strings.LastIndexByte(tag, '.')+1:])
	return subject{strings.ToUpper(string(name[:1])) + string(name[1:]), "<" + tag + ">", pos}
}
