package generate

import (
	"errors"
	"go/token"
	"go/types"
	"maps"
	"path/filepath"
	"slices"
	"strings"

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
	Fault     error   // why it has none
	Broken    []error // what is wrong with the package's Go code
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
		d.owners, d.ownerless = d.unit.findOwners()
		d.checked, d.typeFaults = d.unit.checkWithStubs(d.imported, d.owners)
	}
	return d.subject(template), nil
}

func (d *Draft) subject(template string) *Subject {
	s := &Subject{Package: &gogen.Package{Types: d.checked, Imports: d.imported.types}, Fault: d.ownerless[template]}
	s.Broken = slices.Clone(d.faults)
	for _, fault := range d.typeFaults {
		s.Broken = append(s.Broken, fault)
	}
	if i := slices.IndexFunc(d.owners, func(o *owner) bool { return o.path == template }); i >= 0 {
		s.Component, s.Fault = d.owners[i].component(d.checked)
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
		// Neither changes a type.
	case dir == d.dir:
		if isCode(path) {
			d.stamp = "" // a quick edit may leave the size and the time as they were
		}
	case slices.Contains(d.Folders(), dir) || d.lacksImports():
		clear(d.requested)
	}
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
