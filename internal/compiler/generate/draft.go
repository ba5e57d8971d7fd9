package generate

import (
	"errors"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/mod/module"
	"golang.org/x/tools/go/packages"

	"github.com/blocktui/blocktui/internal/compiler/gogen"
	"github.com/blocktui/blocktui/internal/compiler/source"
)

// Draft is one package while it is being edited. It writes nothing, takes unsaved and broken Go code,
// and runs the go command only when files are saved or a new package is imported.
type Draft struct {
	dir string

	stamp   string // of the folder when it was listed
	listed  *packages.Package
	listErr error

	unsaved map[string]string // what unit was parsed from
	unit    *unit
	faults  []error // of its Go code

	requested map[string]bool
	imported  *imports
	importErr error
	reached   map[string]*packages.Package // all that it imports, directly or not

	checked    *types.Package
	typeFaults []types.Error
	owners     []*owner
	ownerless  map[string]error // why a template has no struct, by its path
}

// NewDraft returns the package in a folder. It reads nothing yet.
func NewDraft(dir string) *Draft { return &Draft{dir: dir, requested: map[string]bool{}} }

// Subject is what a template is checked against.
type Subject struct {
	Package *gogen.Package
	// Component is the template's struct. If it has none, this is an empty one and Ownerless is set.
	Component *types.Named
	Ownerless bool
	// Fault is why it has none, and Broken what is wrong with the package's Go code.
	Fault  error
	Broken []error
}

// Subject brings the package up to date. Needs is [gogen.Needs] of the template, and unsaved holds text by path.
func (d *Draft) Subject(template string, needs []string, unsaved map[string]string) (*Subject, error) {
	unsaved = maps.Clone(unsaved)
	maps.DeleteFunc(unsaved, func(path, _ string) bool { return filepath.Dir(path) != d.dir || !isCode(path) })
	if err := d.list(); err != nil {
		return nil, err
	}
	if d.unit == nil || !maps.Equal(unsaved, d.unsaved) {
		d.parse(unsaved)
	}
	if len(d.unit.code) == 0 {
		return nil, errors.Join(append(d.faults, errors.New("there is no Go package beside the template"))...)
	}
	if err := d.load(slices.Concat(needs, d.unit.needs)); err != nil {
		return nil, err
	}
	d.addTemplate(template)
	if d.checked == nil {
		d.check()
	}
	return d.subject(template), nil
}

func isCode(path string) bool {
	return strings.HasSuffix(path, ".go") && !strings.HasSuffix(path, "_test.go") && !strings.HasSuffix(path, "_tui.go")
}

// list asks the go command for the package's files, if any has been saved, made or removed.
func (d *Draft) list() error {
	entries, err := os.ReadDir(d.dir)
	if err != nil {
		return err
	}
	stamp := "."
	for _, entry := range entries {
		if source.IsTemplate(entry.Name()) {
			stamp += "\n" + entry.Name()
		} else if info, err := os.Stat(filepath.Join(d.dir, entry.Name())); isCode(entry.Name()) && err == nil {
			stamp += fmt.Sprintln(entry.Name(), info.Size(), info.ModTime().UnixNano())
		}
	}
	if stamp == d.stamp {
		return d.listErr
	}
	d.stamp, d.unit, d.listErr = stamp, nil, nil
	found, err := packages.Load(&packages.Config{Dir: d.dir, Mode: packages.NeedName | packages.NeedFiles}, ".")
	switch {
	case err != nil:
		d.listErr = goCommandError(err)
	case len(found) == 0:
		d.listErr = errors.New("the template is in no Go module (run go mod init)")
	default:
		d.listed = found[0]
	}
	return d.listErr
}

// parse keeps as much of each file as go/parser can make of it.
func (d *Draft) parse(unsaved map[string]string) {
	d.unsaved, d.faults, d.checked = unsaved, nil, nil
	d.unit = &unit{path: d.listed.PkgPath, files: token.NewFileSet(), excluded: d.listed.IgnoredFiles}
	entries, _ := os.ReadDir(d.dir) // list has just read it
	for _, entry := range entries {
		if source.IsTemplate(entry.Name()) {
			d.addTemplate(filepath.Join(d.dir, entry.Name()))
		}
	}
	for _, path := range d.codePaths() {
		var text any // go/parser reads the file for nil
		if edited, ok := unsaved[path]; ok {
			text = edited
		}
		file, err := parser.ParseFile(d.unit.files, path, text, parser.ParseComments|parser.SkipObjectResolution)
		if err != nil {
			d.faults = append(d.faults, err)
		}
		if file == nil || file.Name.Name == "" {
			continue
		}
		d.unit.code = append(d.unit.code, file)
		for _, spec := range file.Imports {
			imported, _ := strconv.Unquote(spec.Path.Value) // a broken one is not loaded
			d.unit.needs = append(d.unit.needs, imported)
		}
	}
}

// codePaths returns the package's files by the folder's own path, which the go command may spell another way.
func (d *Draft) codePaths() []string {
	inFolder := func(files []string) (paths []string) {
		for _, file := range files {
			paths = append(paths, filepath.Join(d.dir, filepath.Base(file)))
		}
		return paths
	}
	paths, ignored := inFolder(d.listed.GoFiles), inFolder(d.listed.IgnoredFiles)
	for path := range d.unsaved {
		if !slices.Contains(ignored, path) {
			paths = append(paths, path)
		}
	}
	slices.Sort(paths)
	return slices.DeleteFunc(slices.Compact(paths), func(path string) bool { return !isCode(path) && hasHeader(path) })
}

func (d *Draft) addTemplate(path string) {
	if !slices.ContainsFunc(d.unit.templates, func(t *template) bool { return t.path == path }) {
		d.unit.templates = append(d.unit.templates, &template{path: path})
		d.checked = nil
	}
}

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
	d.imported, d.importErr = (&run{Options: Options{Dir: d.dir}}).load([]*unit{{needs: needs}})

	const mode = packages.NeedName | packages.NeedFiles | packages.NeedImports | packages.NeedDeps | packages.NeedModule
	found, _ := packages.Load(&packages.Config{Dir: d.dir, Mode: mode}, needs...) // a failure is the one just kept
	d.reached = map[string]*packages.Package{}
	packages.Visit(found, nil, func(p *packages.Package) { d.reached[p.PkgPath] = p })
	return d.importErr
}

// namesOnePackage keeps a half-written import from being taken for one of the go command's patterns.
func namesOnePackage(path string) bool {
	special := []string{"C", "all", "cmd", "std", "tool", "work"}
	return module.CheckImportPath(path) == nil && !strings.Contains(path, "...") && !slices.Contains(special, path)
}

func (d *Draft) check() {
	d.owners, d.ownerless = nil, map[string]error{}
	for _, t := range d.unit.templates {
		r := &run{}
		if o := r.findOwner(d.unit, t, d.owners); o != nil {
			o.stub = d.unit.stub(o.spec)
			d.owners = append(d.owners, o)
		}
		d.ownerless[t.path] = errors.Join(r.errors...)
	}
	d.checked, d.typeFaults = d.unit.check(d.imported, d.owners, func(o *owner) *ast.File { return o.stub })
}

func (d *Draft) subject(template string) *Subject {
	s := &Subject{Package: &gogen.Package{Types: d.checked, Imports: d.imported.types}, Fault: d.ownerless[template]}
	s.Broken = slices.Clone(d.faults)
	for _, fault := range d.typeFaults {
		s.Broken = append(s.Broken, fault)
	}
	if i := slices.IndexFunc(d.owners, func(o *owner) bool { return o.path == template }); i >= 0 {
		name := d.owners[i].spec.Name.Name
		if object := d.checked.Scope().Lookup(name); object != nil && isStruct(object.Type()) {
			s.Component, _ = object.Type().(*types.Named)
		}
		if s.Component == nil {
			s.Fault = fileError(template, "", "%s is not a struct", name)
		}
	}
	if s.Component == nil {
		s.Ownerless = true
		s.Component = types.NewNamed(types.NewTypeName(token.NoPos, d.checked, "template", nil), types.NewStruct(nil, nil), nil)
	}
	return s
}

// Saved notes that a file has changed on disk, or a folder has gone.
func (d *Draft) Saved(path string) {
	switch dir := filepath.Dir(path); {
	case slices.Contains([]string{"go.mod", "go.sum", "go.work"}, filepath.Base(path)):
		d.stamp = ""
		clear(d.requested)
	case strings.HasSuffix(path, "_test.go") || source.IsTemplate(path):
	case dir == d.dir:
		if isCode(path) {
			d.stamp = "" // a quick edit may leave the size and the time as they were
		}
	case slices.Contains(d.Folders(), dir) || d.lacksImports():
		clear(d.requested)
	}
}

func (d *Draft) lacksImports() bool { return d.imported == nil || len(d.imported.faults) > 0 }

// Folders returns those whose Go code the package depends on and the user may edit.
func (d *Draft) Folders() []string {
	folders := []string{d.dir}
	for _, p := range d.reached {
		if m := p.Module; m != nil && p.Dir != "" && (m.Main || m.Replace != nil && m.Replace.Version == "") {
			folders = append(folders, p.Dir)
		}
	}
	return folders
}

// Declared returns the file and line of an object from the last [Subject], if it has them.
func (d *Draft) Declared(object types.Object) (path string, line int) {
	if object.Pkg() == d.checked {
		at := d.unit.files.PositionFor(object.Pos(), false)
		return at.Filename, at.Line
	}
	// Export data may have a file's folder trimmed, so only its name is used.
	at := d.imported.files.Position(object.Pos())
	if object.Pkg() == nil || d.reached[object.Pkg().Path()] == nil || !at.IsValid() {
		return "", 0
	}
	return filepath.Join(d.reached[object.Pkg().Path()].Dir, filepath.Base(at.Filename)), at.Line
}
