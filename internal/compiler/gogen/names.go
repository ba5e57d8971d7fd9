package gogen

import (
	"go/token"
	"go/types"
	"slices"
	"strconv"
	"unicode"

	"github.com/blocktui/blocktui/internal/compiler/expr"
)

// names keeps the names in a generated file apart. A template may call a
// variable c or block, and the package may have a type of that name.
type names struct {
	receiver, builder string

	packages  map[string]*types.Package // by the name that the template has for each
	imported  map[string]string         // the name in Go of each package that is used, by path
	variables []*variable               // those in scope, outermost first
	taken     map[string]bool           // names in Go that are in scope
	everLocal map[string]bool           // names in Go that any variable has had
	counts    map[string]int            // of each kind of global
}

// variable is a name that a loop, a slot or a handler declares.
type variable struct {
	name, goName string
	typ          types.Type
	uses         int
	called       bool // it is a func in Go, which gives the value
	shared       bool // it belongs to a loop or a slot, so it cannot be assigned to
}

func (g *generator) startNames() {
	g.names = names{
		packages: map[string]*types.Package{}, imported: map[string]string{},
		taken: map[string]bool{}, everLocal: map[string]bool{}, counts: map[string]int{},
	}
	if g.declared == nil {
		g.declared = map[string]bool{}
	}
	var self types.Type = g.component
	if params := g.component.TypeParams(); params.Len() > 0 {
		var args []types.Type
		for param := range params.TypeParams() {
			args = append(args, param)
			g.objects[param.Obj().Name()], g.taken[param.Obj().Name()] = param.Obj(), true
		}
		self, _ = types.Instantiate(nil, g.component, args, false)
	}
	g.self = types.NewPointer(self)
	g.receiver, g.builder = g.reserve("c"), g.reserve("b")
	g.objects[g.receiver] = types.NewVar(token.NoPos, g.Types, g.receiver, g.self)
	g.selfName = g.typeString(g.self)
}

// free returns wanted, with a number if that is needed to hide no other name.
func (g *generator) free(wanted string, alsoAvoid map[string]bool) string {
	name := wanted
	for n := 2; g.isInUse(name) || alsoAvoid[name]; n++ {
		name = wanted + strconv.Itoa(n)
	}
	return name
}

func (g *generator) isInUse(name string) bool {
	if token.IsKeyword(name) || g.taken[name] || g.declared[name] {
		return true
	}
	return g.Types.Scope().Lookup(name) != nil || types.Universe.Lookup(name) != nil
}

// reserve returns a name for the whole file.
func (g *generator) reserve(wanted string) string {
	name := g.free(wanted, g.everLocal)
	g.taken[name] = true
	return name
}

func (g *generator) globalName(kind string) string {
	wanted := unexported(g.component.Obj().Name()) + kind
	g.counts[kind]++
	if kind != "Source" && kind != "Style" {
		wanted += strconv.Itoa(g.counts[kind])
	}
	name := g.free(wanted, g.everLocal)
	g.declared[name] = true
	return name
}

// unexported puts the first word of a name in lower case: HTTPServer gives httpServer.
func unexported(name string) string {
	runes := []rune(name)
	for i, r := range runes {
		startsSecondWord := i > 0 && i+1 < len(runes) && unicode.IsLower(runes[i+1])
		if !unicode.IsUpper(r) || startsSecondWord {
			break
		}
		runes[i] = unicode.ToLower(r)
	}
	return string(runes)
}

// declare brings a variable into scope, until release. Name is the template's
// for it; goName is what it should be called in Go.
func (g *generator) declare(name, goName string, typ types.Type) *variable {
	v := &variable{name: name, goName: "_", typ: typ}
	if goName != "_" {
		v.goName = g.free(goName, nil)
		g.taken[v.goName], g.everLocal[v.goName] = true, true
		g.objects[v.goName] = types.NewVar(token.NoPos, g.Types, v.goName, typ)
	}
	g.variables = append(g.variables, v)
	return v
}

// share declares the variable of a loop or a slot. Fallback names one that the template does not.
func (g *generator) share(v expr.Var, fallback string, typ types.Type) *variable {
	if v.Name != "" && v.Name != "_" {
		fallback = v.Name
	}
	declared := g.declare(v.Name, fallback, typ)
	declared.shared = true
	return declared
}

// release ends the scope of all but the first n variables.
func (g *generator) release(n int) {
	for _, v := range g.variables[n:] {
		delete(g.taken, v.goName)
		delete(g.objects, v.goName)
	}
	g.variables = g.variables[:n]
}

// capturedBy runs work, and returns the variables from around it that its code uses.
func (g *generator) capturedBy(work func()) (captured []*variable) {
	outer := slices.Clone(g.variables)
	before := mapped(outer, func(v *variable) int { return v.uses })
	work()
	for i, v := range outer {
		if v.uses > before[i] {
			captured = append(captured, v)
		}
	}
	return captured
}

func (g *generator) variable(name string) *variable {
	for _, v := range slices.Backward(g.variables) {
		if v.name == name && name != "_" {
			return v
		}
	}
	return nil
}

// use returns the variable's name in Go, and notes that it needs one.
func (v *variable) use() string {
	v.uses++
	if v.called {
		return v.goName + "()"
	}
	return v.goName
}

func (v *variable) used() bool { return v.uses > 0 }

// declaredName is the blank name for a variable that nothing used, which Go would refuse.
func (v *variable) declaredName() string {
	if !v.used() {
		return "_"
	}
	return v.goName
}
