package generate

import (
	"errors"
	"go/token"
	"go/types"
	"slices"

	"golang.org/x/tools/go/packages"

	"github.com/blocktui/blocktui/internal/compiler/expr"
	"github.com/blocktui/blocktui/internal/compiler/gomodule"
)

const tuiPath = expr.Module + "/tui"

// imports holds the types of the packages that a wave needs.
type imports struct {
	files  *token.FileSet
	types  map[string]*types.Package
	faults map[string]error // why each of the others is not there
}

// loadImports loads some packages, and those that all generated code needs.
func loadImports(options Options, needs []string) (*imports, error) {
	paths := append([]string{tuiPath, expr.Module + "/block", expr.Module + "/vnode"}, needs...)
	slices.Sort(paths)
	const mode = packages.NeedName | packages.NeedTypes
	config := &packages.Config{Dir: options.Dir, Env: options.Env, Mode: mode, Fset: token.NewFileSet()}
	loaded, err := gomodule.Load(config, slices.Compact(paths)...)
	if err != nil {
		return nil, err
	}
	found := &imports{files: config.Fset, types: map[string]*types.Package{}, faults: map[string]error{}}
	for _, p := range loaded {
		// One with errors in its functions still has its declarations.
		if p.Types != nil && p.Name != "" {
			found.add(p.Types)
		} else if len(p.Errors) > 0 {
			found.faults[p.PkgPath] = errors.New(p.Errors[0].Msg)
		}
	}
	if tui := found.types[tuiPath]; tui == nil || tui.Scope().Lookup("Node") == nil {
		return nil, errors.Join(errors.New("cannot load "+tuiPath+" (run go get "+expr.Module+")"), found.faults[tuiPath])
	}
	return found, nil
}

// add also takes the packages that pkg's declarations mention, since generated code may name their types.
func (i *imports) add(pkg *types.Package) {
	if i.types[pkg.Path()] == nil {
		i.types[pkg.Path()] = pkg
		for _, imported := range pkg.Imports() {
			i.add(imported)
		}
	}
}

// Import implements types.Importer.
func (i *imports) Import(path string) (*types.Package, error) {
	if pkg := i.types[path]; pkg != nil {
		pkg.MarkComplete() // export data holds all of it that another package can reach
		return pkg, nil
	}
	return nil, errors.Join(errors.New("it was not found"), i.faults[path])
}
