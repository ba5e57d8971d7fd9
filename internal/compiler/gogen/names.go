package gogen

import (
	"cmp"
	"go/ast"
	"go/token"
	"go/types"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/blocktui/blocktui/internal/compiler/expr"
	"github.com/blocktui/blocktui/internal/compiler/ir"
)

// The packages that generated code may need.
const (
	blockPath   = expr.Module + "/block"
	vnodePath   = expr.Module + "/vnode"
	tuiPath     = expr.Module + "/tui"
	widgetsPath = expr.Module + "/widgets"
)

// heavyWidgets live in packages of their own, so that only their users link them.
var heavyWidgets = map[string]string{
	"Code":     widgetsPath + "/code",
	"Diff":     widgetsPath + "/diff",
	"Image":    widgetsPath + "/picture",
	"Markdown": widgetsPath + "/markdown",
	"Terminal": widgetsPath + "/terminal",
}

// Needs returns the paths of the packages that a template may use.
func Needs(t *ir.Template) []string {
	paths := append([]string{tuiPath}, expr.Implicit...)
	for _, imported := range t.Imports {
		paths = append(paths, imported.Path)
	}
	for _, e := range t.Components {
		if path, heavy := heavyWidgets[e.Tag]; heavy {
			paths = append(paths, path)
		} else if !strings.Contains(e.Tag, ".") {
			paths = append(paths, widgetsPath)
		}
	}
	slices.Sort(paths)
	return slices.Compact(paths)
}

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
	g.objects, g.checked = map[string]types.Object{}, map[ast.Expr]types.TypeAndValue{}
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

	for _, imported := range g.template.Imports {
		pkg := g.Imports[imported.Path]
		if pkg == nil {
			panic(g.file.Errorf(imported.Pos, "cannot import %s", imported.Path).WithCure("check the path, and that `go build " + imported.Path + "` works"))
		}
		name := cmp.Or(imported.Name, pkg.Name())
		if g.packages[name] != nil {
			panic(g.file.Errorf(imported.Pos, "two imports are called %s", name).WithCure("give one another name"))
		}
		g.packages[name] = pkg
	}
	for _, path := range expr.Implicit {
		if g.packages[path] == nil && g.Imports[path] != nil {
			g.packages[path] = g.Imports[path]
		}
	}
}

// free returns wanted, with a number if that is needed to hide no other name.
func (g *generator) free(wanted string, alsoAvoid map[string]bool) string {
	name := wanted
	for n := 2; token.IsKeyword(name) || g.taken[name] || g.declared[name] || alsoAvoid[name] || g.Types.Scope().Lookup(name) != nil || types.Universe.Lookup(name) != nil; n++ {
		name = wanted + strconv.Itoa(n)
	}
	return name
}

// reserve returns a name for the whole file.
func (g *generator) reserve(wanted string) string {
	name := g.free(wanted, g.everLocal)
	g.taken[name] = true
	return name
}

func (g *generator) globalName(kind string) string {
	owner := []rune(g.component.Obj().Name())
	for i := 0; i < len(owner) && unicode.IsUpper(owner[i]) && (i == 0 || i == len(owner)-1 || !unicode.IsLower(owner[i+1])); i++ {
		owner[i] = unicode.ToLower(owner[i])
	}
	wanted := string(owner) + kind
	if g.counts[kind]++; kind != "Source" && kind != "Style" {
		wanted += strconv.Itoa(g.counts[kind])
	}
	name := g.free(wanted, g.everLocal)
	g.declared[name] = true
	return name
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

// qualifier imports a package that is named after its folder, and returns its name in the file.
func (g *generator) qualifier(path string) string {
	return g.importAs(path, path[strings.LastIndexByte(path, '/')+1:])
}

func (g *generator) importAs(path, wanted string) string {
	if g.imported[path] == "" {
		g.imported[path] = g.reserve(wanted)
	}
	return g.imported[path]
}

func (g *generator) block(name string) string { return g.qualifier(blockPath) + "." + name }
func (g *generator) vnode(name string) string { return g.qualifier(vnodePath) + "." + name }
func (g *generator) tui(name string) string   { return g.qualifier(tuiPath) + "." + name }

func (g *generator) tuiType(name string) types.Type {
	return g.Imports[tuiPath].Scope().Lookup(name).Type()
}

// typeString returns t as the generated file writes it, and imports what that takes.
func (g *generator) typeString(t types.Type) string {
	return types.TypeString(t, func(p *types.Package) string {
		if p.Path() == g.Types.Path() {
			return ""
		}
		return g.importAs(p.Path(), p.Name())
	})
}

// describe returns t as an error shows it.
func (g *generator) describe(t types.Type) string {
	return types.TypeString(t, func(p *types.Package) string {
		if p.Path() == g.Types.Path() {
			return ""
		}
		return p.Name()
	})
}
