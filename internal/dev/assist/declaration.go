package assist

import (
	"cmp"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"strings"
)

// declaration is where Go code declares a name, and its doc comment. The zero value is one that was not found.
type declaration struct {
	Location
	doc string
}

// declaration parses the file, since the types of an imported package keep neither columns nor comments.
func (w *Workspace) declaration(path string, line int, name string) (found declaration) {
	if path == "" {
		return found
	}
	file, err := w.read(path)
	if err != nil {
		return found
	}
	files := token.NewFileSet()
	tree, _ := parser.ParseFile(files, path, file.Text, parser.ParseComments|parser.SkipObjectResolution) // a part will do
	var group *ast.GenDecl
	for node := range ast.Preorder(tree) {
		if next, ok := node.(*ast.GenDecl); ok {
			group = next
		}
		names, doc := declares(node, group)
		for _, declared := range names {
			at := files.PositionFor(declared.Pos(), false)
			if declared.Name == name && at.Line == line {
				written := Span{Pos: at.Offset, End: at.Offset + len(name)}
				return declaration{Location{file, written}, strings.TrimSpace(doc.Text())}
			}
		}
	}
	return found
}

// declares returns the names that a node declares. Group is the declaration that it is in, if it is a type or a value.
func declares(node ast.Node, group *ast.GenDecl) ([]*ast.Ident, *ast.CommentGroup) {
	switch node := node.(type) {
	case *ast.FuncDecl:
		return []*ast.Ident{node.Name}, node.Doc
	case *ast.TypeSpec:
		return []*ast.Ident{node.Name}, cmp.Or(node.Doc, node.Comment, group.Doc)
	case *ast.ValueSpec:
		return node.Names, cmp.Or(node.Doc, node.Comment, group.Doc)
	case *ast.Field:
		names := node.Names
		if len(names) == 0 { // an embedded field is named by its type
			for part := range ast.Preorder(node.Type) {
				if name, ok := part.(*ast.Ident); ok {
					names = append(names, name)
				}
			}
		}
		return names, cmp.Or(node.Doc, node.Comment)
	}
	return nil, nil
}

// qualifierFor names packages as code in the object's own does.
func qualifierFor(object types.Object) types.Qualifier {
	return func(pkg *types.Package) string {
		if pkg == object.Pkg() {
			return ""
		}
		return pkg.Name()
	}
}

// typeOf returns a few words on an object, for a list.
func typeOf(object types.Object) string {
	switch object := object.(type) {
	case *types.PkgName:
		return object.Imported().Path()
	case *types.TypeName:
		return types.TypeString(object.Type(), (*types.Package).Name)
	}
	if object.Type() == types.Typ[types.Invalid] {
		return ""
	}
	return types.TypeString(object.Type(), qualifierFor(object))
}

// signatureOf returns an object's declaration on one line.
func signatureOf(object types.Object) string {
	if _, isType := object.(*types.TypeName); isType {
		return "type " + typeOf(object)
	}
	return strings.TrimSuffix(types.ObjectString(object, qualifierFor(object)), " invalid type")
}
