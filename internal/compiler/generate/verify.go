package generate

import (
	"errors"
	"go/ast"
	"go/parser"
	"go/types"
	"path/filepath"
	"slices"
	"strings"

	"github.com/blocktui/blocktui/internal/compiler/gogen"
)

// check type-checks the package's declarations with one more file for each
// template. It leaves out the bodies of hand-written functions: they may be half
// done, and no template depends on them.
func (u *unit) check(imported *imports, owners []*owner, fileOf func(*owner) *ast.File) (*types.Package, []types.Error) {
	var files []*ast.File
	for _, file := range u.code {
		declarations := *file
		declarations.Decls = slices.Clone(file.Decls)
		for i, decl := range file.Decls {
			if function, ok := decl.(*ast.FuncDecl); ok {
				declarations.Decls[i] = &ast.FuncDecl{Recv: function.Recv, Name: function.Name, Type: function.Type}
			}
		}
		files = append(files, &declarations)
	}
	for _, o := range owners {
		files = append(files, fileOf(o))
	}
	var faults []types.Error
	config := types.Config{Importer: imported, FakeImportC: true, DisableUnusedImportCheck: true, Error: func(err error) {
		fault, ok := errors.AsType[types.Error](err)
		lacksBody := strings.HasSuffix(fault.Msg, "function body") || strings.HasSuffix(fault.Msg, "must have a body")
		if ok && !lacksBody {
			faults = append(faults, fault)
		}
	}}
	pkg, _ := config.Check(u.path, u.files, files, nil)
	return pkg, faults
}

func (u *unit) checkWithStubs(imported *imports, owners []*owner) (*types.Package, []types.Error) {
	return u.check(imported, owners, func(o *owner) *ast.File { return o.stub })
}

// verify type-checks the generated code as a whole, and withdraws each file that
// would not build. It catches what no one expression shows, such as a missing return.
func (r *run) verify(u *unit, imported *imports, owners []*owner) {
	_, faults := u.check(imported, owners, func(o *owner) *ast.File {
		if o.code == nil {
			return o.stub
		}
		file, _ := parser.ParseFile(u.files, o.output, o.code, parser.SkipObjectResolution)
		return file
	})
	for _, fault := range faults {
		in := u.files.PositionFor(fault.Pos, false)
		i := slices.IndexFunc(owners, func(o *owner) bool { return o.output == in.Filename && o.code != nil })
		if i < 0 {
			continue
		}
		file := owners[i].compiled.File
		at := u.files.Position(fault.Pos)
		if filepath.Base(at.Filename) != filepath.Base(file.Name) {
			at.Line, at.Column = gogen.LastPlace(owners[i].code[:in.Offset])
		}
		r.fail(file.Errorf(file.Offset(at.Line, at.Column), "%s", fault.Msg))
		owners[i].code = nil
	}
}
