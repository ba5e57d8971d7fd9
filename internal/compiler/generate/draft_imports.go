package generate

import (
	"maps"
	"slices"
	"strings"

	"golang.org/x/mod/module"
	"golang.org/x/tools/go/packages"

	"github.com/blocktui/blocktui/internal/compiler/gomodule"
)

// load reads the imports again if there is a new one among needs.
func (d *Draft) load(needs []string) error {
	needs = slices.DeleteFunc(needs, func(path string) bool { return path == d.unit.path || !namesOnePackage(path) })
	if !slices.ContainsFunc(needs, func(path string) bool { return !d.requested[path] }) {
		return d.importErr
	}
	for _, path := range needs {
		d.requested[path] = true
	}
	needs = slices.Sorted(maps.Keys(d.requested))
	d.checked = nil
	d.imported, d.importErr = loadImports(Options{Dir: d.dir}, needs)

	const mode = packages.NeedName | packages.NeedFiles | packages.NeedImports | packages.NeedDeps | packages.NeedModule
	found, _ := gomodule.Load(&packages.Config{Dir: d.dir, Mode: mode}, needs...) // importErr has any failure already
	d.reached = map[string]*packages.Package{}
	packages.Visit(found, nil, func(p *packages.Package) { d.reached[p.PkgPath] = p })
	return d.importErr
}

// namesOnePackage keeps a half-written import from being taken for one of the go command's patterns.
func namesOnePackage(path string) bool {
	special := []string{"C", "all", "cmd", "std", "tool", "work"}
	return module.CheckImportPath(path) == nil && !strings.Contains(path, "...") && !slices.Contains(special, path)
}

func (d *Draft) lacksImports() bool { return d.imported == nil || len(d.imported.faults) > 0 }

// Folders returns those whose Go code the package depends on and the user may edit.
func (d *Draft) Folders() []string {
	folders := []string{d.dir}
	for _, p := range d.reached {
		if gomodule.IsEditable(p) {
			folders = append(folders, p.Dir)
		}
	}
	return folders
}
