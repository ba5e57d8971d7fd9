package gogen

import (
	"cmp"
	"go/types"
	"maps"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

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

// importPackages gives the template its imports, and those that it needs no <import> for.
func (g *generator) importPackages() {
	for _, imported := range g.template.Imports {
		pkg := g.Imports[imported.Path]
		if pkg == nil {
			cure := "check the path, and that `go build " + imported.Path + "` works"
			panic(g.file.Errorf(imported.Pos, "cannot import %s", imported.Path).WithCure(cure))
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

func (g *generator) importDeclaration() string {
	var standard, others []string
	for _, path := range slices.Sorted(maps.Keys(g.imported)) {
		line := strconv.Quote(path)
		if name := g.imported[path]; name != filepath.Base(path) {
			line = name + " " + line
		}
		if first, _, _ := strings.Cut(path, "/"); strings.Contains(first, ".") {
			others = append(others, line)
		} else {
			standard = append(standard, line)
		}
	}
	if len(standard) > 0 {
		standard = append(standard, "")
	}
	return "import (\n" + strings.Join(append(standard, others...), "\n") + "\n)\n\n"
}
