package generate

import (
	"fmt"
	"go/ast"
	"go/build/constraint"
	"go/parser"
	"go/token"
	"go/types"
	"path/filepath"
	"slices"
	"strings"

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

// findOwners pairs the package's templates with their structs, and says why the others have none.
func (u *unit) findOwners() (owners []*owner, faults map[string]error) {
	faults = map[string]error{}
	for _, t := range u.templates {
		o, err := u.findOwner(t, owners)
		faults[t.path] = err
		if o != nil {
			o.template, o.stub = t, u.stub(o.spec)
			owners = append(owners, o)
		}
	}
	return owners, faults
}

// component returns the owner's type in its package, once that has been checked.
func (o *owner) component(pkg *types.Package) (*types.Named, error) {
	if object := pkg.Scope().Lookup(o.spec.Name.Name); object != nil {
		if named, ok := object.Type().(*types.Named); ok && isStruct(named) {
			return named, nil
		}
	}
	return nil, fileError(o.path, "", "%s is not a struct", o.spec.Name)
}

func isStruct(t types.Type) bool {
	_, ok := t.Underlying().(*types.Struct)
	return ok
}

// findOwner returns the type whose name is the template's, but for case, hyphens and underscores.
// It returns neither that nor an error for a template of another platform.
func (u *unit) findOwner(t *template, others []*owner) (*owner, error) {
	base := strings.TrimSuffix(filepath.Base(t.path), filepath.Ext(t.path))
	matches, names := findTypes(u.code, base)
	if len(matches) > 1 {
		matches = slices.DeleteFunc(matches, func(o *owner) bool {
			_, ok := o.spec.Type.(*ast.StructType)
			return !ok
		})
	}
	switch {
	case len(matches) == 0 && u.declaresElsewhere(base):
		return nil, nil
	case len(matches) == 0:
		name := spelling.Listener(strings.ReplaceAll(base, "_", "-"))[len("on"):]
		cure := source.DidYouMean(name, names, "declare type "+name+" struct in a .go file")
		return nil, fileError(t.path, cure, "the package has no struct named %s", name)
	case len(matches) > 1:
		const format = "the template could be for %s or for %s"
		return nil, fileError(t.path, "rename one of them", format, matches[0].spec.Name, matches[1].spec.Name)
	}
	spec := matches[0].spec
	if slices.ContainsFunc(others, func(o *owner) bool { return o.spec == spec }) {
		return nil, fileError(t.path, "remove one of them", "%s has another template already", spec.Name)
	}
	if at := u.ownRender(spec.Name.Name); at.IsValid() {
		const cure = "remove the method or the template"
		return nil, fileError(t.path, cure, "%s has its own Render, at %s", spec.Name, u.files.Position(at))
	}
	return matches[0], nil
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
			method, ok := decl.(*ast.FuncDecl)
			if !ok || method.Name.Name != "Render" || method.Recv.NumFields() != 1 {
				continue
			}
			receiver, _, _ := strings.Cut(types.ExprString(method.Recv.List[0].Type), "[")
			if strings.TrimPrefix(receiver, "*") == typeName {
				return method.Pos()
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
	const format = "package %s\nimport blocktuiStub %q\nfunc (*%s) Render() blocktuiStub.Node { return nil }"
	code := fmt.Sprintf(format, u.code[0].Name, tuiPath, receiver)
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
