package build

import (
	"context"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"slices"

	"golang.org/x/tools/go/packages"

	"github.com/blocktui/blocktui/internal/compiler/gomodule"
)

// checkPackages returns the syntax and types of the packages in some folders. It leaves out one with
// errors, which the build reports better.
//
// Only their imports are compiled. Asked for the packages' own types, go/packages would have
// them compiled too, and the build would then compile them again with the overlay.
func (a App) checkPackages(ctx context.Context, folders []string) ([]*packages.Package, error) {
	const mode = packages.NeedName | packages.NeedFiles | packages.NeedCompiledGoFiles | packages.NeedImports
	listed, err := gomodule.Load(a.loading(ctx, mode), folders...)
	if err != nil {
		return nil, err
	}
	paths := []string{"unsafe"} // with no path at all, the go command would list the working folder
	for _, p := range listed {
		for _, imported := range p.Imports {
			paths = append(paths, imported.ID)
		}
	}
	slices.Sort(paths)
	loaded, err := gomodule.Load(a.loading(ctx, packages.NeedName|packages.NeedTypes), slices.Compact(paths)...)
	if err != nil {
		return nil, err
	}
	imports := importer{}
	for _, p := range loaded {
		imports[p.PkgPath] = p.Types
	}
	return slices.DeleteFunc(listed, func(p *packages.Package) bool { return len(p.Errors) > 0 || check(p, imports) != nil }), nil
}

// check fills in a package's syntax and types.
func check(p *packages.Package, imports importer) (err error) {
	p.Fset = token.NewFileSet()
	for _, path := range p.CompiledGoFiles {
		file, err := parser.ParseFile(p.Fset, path, nil, parser.SkipObjectResolution)
		if err != nil {
			return err
		}
		p.Syntax = append(p.Syntax, file)
	}
	p.TypesInfo = &types.Info{Types: map[ast.Expr]types.TypeAndValue{}, Defs: map[*ast.Ident]types.Object{}}
	p.Types, err = (&types.Config{Importer: imports}).Check(p.PkgPath, p.Fset, p.Syntax, p.TypesInfo)
	return err
}

// importer holds packages by their paths.
type importer map[string]*types.Package

// Import implements types.Importer.
func (i importer) Import(path string) (*types.Package, error) {
	if pkg := i[path]; pkg != nil {
		return pkg, nil
	}
	return nil, fmt.Errorf("%s was not loaded", path)
}
