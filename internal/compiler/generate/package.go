package generate

import (
	"errors"
	"fmt"
	"go/ast"
	"go/build/constraint"
	"go/parser"
	"go/token"
	"go/types"
	"path/filepath"
	"slices"
	"strings"

	"github.com/blocktui/blocktui/internal/compiler/gogen"
	"github.com/blocktui/blocktui/internal/compiler/source"
	"github.com/blocktui/blocktui/internal/names/spelling"
)

// owner is the struct that a template belongs to.
type owner struct {
	*template
	spec *ast.TypeSpec
	file *ast.File
	stub *ast.File // gives it a Render method until the real one is made
	code []byte
}

func (r *run) generate(u *unit, imported *imports) {
	var owners []*owner
	for _, t := range u.templates {
		if o := r.findOwner(u, t, owners); o != nil {
			o.stub = u.stub(o.spec)
			owners = append(owners, o)
		}
	}
	pkg, faults := u.check(imported, owners, func(o *owner) *ast.File { return o.stub })
	generator := &gogen.Package{Types: pkg, Imports: imported.types}
	for _, o := range owners {
		component, ok := pkg.Scope().Lookup(o.spec.Name.Name).Type().(*types.Named)
		if o.compiled == nil {
			continue
		}
		var err error
		if !ok || !isStruct(component) {
			err = fileError(o.path, "", "%s is not a struct", o.spec.Name.Name)
		} else {
			o.code, err = generator.Generate(o.compiled, component, buildLine(o.file))
		}
		if r.fail(err); errors.Is(err, gogen.ErrBrokenPackage) {
			for _, fault := range faults {
				r.fail(fault)
			}
			faults = nil
		}
	}
	r.result.Warnings = append(r.result.Warnings, generator.Warnings...)
	r.verify(u, imported, owners)
	for _, o := range owners {
		if o.code != nil {
			r.write(o.template, o.code)
		}
	}
}

func isStruct(t types.Type) bool {
	_, ok := t.Underlying().(*types.Struct)
	return ok
}

// findOwner returns the type whose name is the template's, but for case, hyphens and underscores.
func (r *run) findOwner(u *unit, t *template, others []*owner) *owner {
	base := strings.TrimSuffix(filepath.Base(t.path), filepath.Ext(t.path))
	matches, names := findTypes(u.code, base)
	if len(matches) > 1 {
		matches = slices.DeleteFunc(matches, func(o *owner) bool { _, ok := o.spec.Type.(*ast.StructType); return !ok })
	}
	switch {
	case len(matches) == 0 && u.declaresElsewhere(base):
	case len(matches) == 0:
		name := spelling.Listener(strings.ReplaceAll(base, "_", "-"))[len("on"):]
		r.fail(fileError(t.path, source.DidYouMean(name, names, "declare type "+name+" struct in a .go file"), "the package has no struct named %s", name))
	case len(matches) > 1:
		r.fail(fileError(t.path, "rename one of them", "the template could be for %s or for %s", matches[0].spec.Name, matches[1].spec.Name))
	case slices.ContainsFunc(others, func(o *owner) bool { return o.spec == matches[0].spec }):
		r.fail(fileError(t.path, "remove one of them", "%s has another template already", matches[0].spec.Name))
	case u.ownRender(matches[0].spec.Name.Name).IsValid():
		at := u.files.Position(u.ownRender(matches[0].spec.Name.Name))
		r.fail(fileError(t.path, "remove the method or the template", "%s has its own Render, at %s", matches[0].spec.Name, at))
	default:
		matches[0].template = t
		return matches[0]
	}
	return nil
}

func findTypes(files []*ast.File, name string) (matches []*owner, all []string) {
	for _, file := range files {
		for _, decl := range file.Decls {
			group, ok := decl.(*ast.GenDecl)
			if !ok || group.Tok != token.TYPE {
				continue
			}
			for _, spec := range group.Specs {
				spec := spec.(*ast.TypeSpec)
				all = append(all, spec.Name.Name)
				if spelling.Same(name, spec.Name.Name) && !spec.Assign.IsValid() {
					matches = append(matches, &owner{spec: spec, file: file})
				}
			}
		}
	}
	return matches, all
}

// declaresElsewhere reports whether the type is in a file for another platform.
// Its template is then left alone.
func (u *unit) declaresElsewhere(name string) bool {
	return slices.ContainsFunc(u.excluded, func(path string) bool {
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, parser.SkipObjectResolution)
		if err != nil {
			return false
		}
		matches, _ := findTypes([]*ast.File{file}, name)
		return len(matches) > 0
	})
}

// ownRender returns where a type's hand-written Render method is, if it has one.
func (u *unit) ownRender(typeName string) token.Pos {
	for _, file := range u.code {
		for _, decl := range file.Decls {
			if method, ok := decl.(*ast.FuncDecl); ok && method.Name.Name == "Render" && method.Recv.NumFields() == 1 {
				if receiver, _, _ := strings.Cut(types.ExprString(method.Recv.List[0].Type), "["); strings.TrimPrefix(receiver, "*") == typeName {
					return method.Pos()
				}
			}
		}
	}
	return token.NoPos
}

func (u *unit) stub(spec *ast.TypeSpec) *ast.File {
	receiver := spec.Name.Name
	if count := spec.TypeParams.NumFields(); count > 0 {
		receiver += "[" + strings.Repeat("_, ", count) + "]"
	}
	code := fmt.Sprintf("package %s\nimport blocktuiStub %q\nfunc (*%s) Render() blocktuiStub.Node { return nil }", u.code[0].Name, tuiPath, receiver)
	file, _ := parser.ParseFile(u.files, "", code, parser.SkipObjectResolution)
	return file
}

func buildLine(file *ast.File) string {
	for _, group := range file.Comments {
		for _, comment := range group.List {
			if comment.Pos() < file.Package && constraint.IsGoBuild(comment.Text) {
				return strings.TrimSpace(comment.Text)
			}
		}
	}
	return ""
}
