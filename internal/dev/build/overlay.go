package build

import (
	"context"
	"encoding/json"
	"fmt"
	"go/ast"
	"go/types"
	"os"
	"path/filepath"
	"slices"
	"strconv"

	"golang.org/x/tools/go/packages"

	"github.com/blocktui/blocktui/internal/compiler/expr"
	"github.com/blocktui/blocktui/internal/compiler/gogen"
	"github.com/blocktui/blocktui/internal/compiler/source"
	"github.com/blocktui/blocktui/internal/compiler/transform"
)

const (
	reloadPath  = expr.Module + "/tui/reload"
	widgetsPath = expr.Module + "/widgets"
)

// The files that are added. Their inits run in the order of their names.
const (
	namesFile = "blocktui_dev_names.go"
	startFile = "blocktui_dev_start.go"
)

// writeOverlay writes, in folder, the files that are added to the build or stand in
// for generated ones. It returns the path of the list of them.
func (a App) writeOverlay(ctx context.Context, sources *Sources, folder string) (string, error) {
	const start = "package main\n\nimport blocktuiReload %q\n\nfunc init() { blocktuiReload.Start() }\n"
	files := map[string]string{filepath.Join(a.Dir, startFile): fmt.Sprintf(start, reloadPath)}
	if len(sources.templated) > 0 {
		checked, err := a.checkPackages(ctx, sources.templated)
		if err != nil {
			return "", err
		}
		for _, p := range checked {
			if err := addPackage(files, p); err != nil {
				return "", err
			}
		}
	}

	list := struct{ Replace map[string]string }{map[string]string{}}
	for path, code := range files {
		list.Replace[path] = filepath.Join(folder, strconv.Itoa(len(list.Replace))+".go")
		if err := os.WriteFile(list.Replace[path], []byte(code), 0o600); err != nil {
			return "", err
		}
	}
	encoded, err := json.Marshal(list)
	if err != nil {
		return "", err
	}
	path := filepath.Join(folder, "overlay.json")
	return path, os.WriteFile(path, encoded, 0o600)
}

// generated is what is learnt from a template's generated file.
type generated struct {
	template   string
	source     string   // the name of its *vnode.Source
	call       ast.Expr // what its Render method returns
	receiver   string
	components []types.Type
}

func addPackage(files map[string]string, p *packages.Package) error {
	var found []generated
	templates := templatesIn(p.Dir)
	for _, template := range templates {
		path := gogen.FileName(template)
		i := slices.IndexFunc(p.Syntax, func(f *ast.File) bool { return p.Fset.File(f.FileStart).Name() == path })
		if i < 0 {
			continue // it is for another platform
		}
		g := readGenerated(p.TypesInfo, p.Syntax[i])
		code, err := os.ReadFile(path)
		if err != nil {
			return err
		}
		file := p.Fset.File(p.Syntax[i].FileStart)
		if g.call == nil || g.source == "" || len(code) != file.Size() {
			return fmt.Errorf("%s:1:1: it is not as this blocktui generates it (run go tool blocktui dev)", path)
		}
		// The change stays within its line, so every position in the file still holds.
		start, end := file.Offset(g.call.Pos()), file.Offset(g.call.End())
		reloadable := fmt.Sprintf("%s(%s, %s, %s)", renderFunc, g.source, g.receiver, code[start:end])
		files[path] = string(code[:start]) + reloadable + string(code[end:])
		g.template = template
		found = append(found, g)
	}
	files[filepath.Join(p.Dir, namesFile)] = writeNames(p.Types, found, importsOf(templates))
	return nil
}

func readGenerated(info *types.Info, file *ast.File) (g generated) {
	ast.Inspect(file, func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.FuncDecl:
			if n.Name.Name == "Render" && n.Recv != nil && len(n.Body.List) == 1 {
				if returned, ok := n.Body.List[0].(*ast.ReturnStmt); ok {
					g.call, g.receiver = returned.Results[0], n.Recv.List[0].Names[0].Name
				}
			}
		case *ast.ValueSpec:
			if v := info.Defs[n.Names[0]]; v != nil && v.Type().String() == "*"+expr.Module+"/vnode.Source" {
				g.source = v.Name()
			}
		case *ast.CompositeLit:
			t := info.TypeOf(n)
			isSame := func(other types.Type) bool { return types.Identical(t, other) }
			if isComponent(t) && !slices.ContainsFunc(g.components, isSame) {
				g.components = append(g.components, t)
			}
		}
		return true
	})
	return g
}

// isComponent leaves out an instance that depends on a type parameter, which has no name outside its generic owner.
func isComponent(t types.Type) bool {
	named, ok := types.Unalias(t).(*types.Named)
	if !ok || named.Obj().Pkg() == nil || named.Obj().Pkg().Path() == expr.Module+"/vnode" || hasTypeParameter(named) {
		return false
	}
	render, _ := types.LookupSelection(types.NewPointer(named), true, nil, "Render")
	if _, isStruct := named.Underlying().(*types.Struct); !isStruct || render.Obj() == nil {
		return false
	}
	signature, ok := render.Obj().Type().(*types.Signature)
	return ok && signature.Params().Len() == 0 && signature.Results().Len() == 1 &&
		types.Unalias(signature.Results().At(0).Type()).String() == expr.Module+"/vnode.View"
}

func hasTypeParameter(t types.Type) bool {
	switch t := types.Unalias(t).(type) {
	case *types.Basic:
		return false
	case *types.Named:
		return slices.ContainsFunc(slices.Collect(t.TypeArgs().Types()), hasTypeParameter)
	case *types.Map:
		return hasTypeParameter(t.Key()) || hasTypeParameter(t.Elem())
	case interface{ Elem() types.Type }:
		return hasTypeParameter(t.Elem())
	case *types.Interface:
		return !t.Empty()
	}
	return true // or it may have
}

// importsOf returns the paths in the templates' <import> sections. A template with an error has none.
func importsOf(templates []string) (paths []string) {
	for _, template := range templates {
		file, err := source.Read(template)
		if err != nil {
			continue
		}
		if compiled, err := transform.Compile(file); err == nil {
			for _, imported := range compiled.Imports {
				paths = append(paths, imported.Path)
			}
		}
	}
	slices.Sort(paths)
	return slices.Compact(paths)
}
