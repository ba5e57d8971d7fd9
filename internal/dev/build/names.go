package build

import (
	"cmp"
	"fmt"
	"go/constant"
	"go/types"
	"math"
	"slices"
	"strings"
)

// renderFunc is what a generated file calls in place of running its template.
const renderFunc = "blocktuiRender"

// namesWriter writes the file that tells the interpreter what is in a package.
// Reflection finds no func, variable, constant or unexported method by its name.
type namesWriter struct {
	strings.Builder
	pkg     *types.Package
	imports []string // each is named by its index, which no package would do
}

func writeNames(pkg *types.Package, templates []generated, imported []string) string {
	w := &namesWriter{pkg: pkg}
	reload, path := w.qualifier(reloadPath), pkg.Path()
	if pkg.Name() == "main" {
		path = "main"
	}
	tui, vnode := w.qualifier(library("tui")), w.qualifier(library("vnode"))
	fmt.Fprintf(w, "func %s(source *%s.Source, component %s.Node, generated %s.Template) %[3]s.Node {\n"+
		"return %[5]s.Render(source, component, generated)\n}\n\n",
		renderFunc, vnode, tui, w.qualifier(library("block")), reload)

	fmt.Fprintf(w, "func init() {\n%s.Register(%[1]s.Package{\nPath: %q,\nNames: ", reload, path)
	w.names(pkg)
	fmt.Fprintf(w, ",\nImports: map[string]%s.Names{\n", reload)
	for _, other := range pkg.Imports() {
		if slices.Contains(imported, other.Path()) && other != types.Unsafe {
			fmt.Fprintf(w, "%q: ", other.Path())
			w.names(other)
			w.WriteString(",\n")
		}
	}
	fmt.Fprintf(w, "},\nTemplates: []%s.Template{\n", reload)
	for _, t := range templates {
		fmt.Fprintf(w, "{File: %q, Source: %s, Components: []%s.Node{", t.template, t.source, tui)
		for _, component := range t.components {
			fmt.Fprintf(w, "(*%s)(nil), ", types.TypeString(component, w.qualify))
		}
		w.WriteString("}},\n")
	}
	w.WriteString("},\n})\n")
	w.methods()
	w.WriteString("}\n")

	head := "package " + pkg.Name() + "\n\n"
	for _, path := range w.imports {
		head += fmt.Sprintf("import %s %q\n", w.qualifier(path), path)
	}
	return head + "\n" + w.String()
}

func library(name string) string { return strings.TrimSuffix(reloadPath, "tui/reload") + name }

func (w *namesWriter) qualifier(path string) string {
	if !slices.Contains(w.imports, path) {
		w.imports = append(w.imports, path)
	}
	return fmt.Sprint("blocktuiImport", slices.Index(w.imports, path))
}

func (w *namesWriter) qualify(pkg *types.Package) string {
	if pkg == w.pkg {
		return ""
	}
	return w.qualifier(pkg.Path())
}

func (w *namesWriter) names(pkg *types.Package) {
	fmt.Fprintf(w, "%s.Names{\n", w.qualifier(reloadPath))
	for _, name := range pkg.Scope().Names() {
		object := pkg.Scope().Lookup(name)
		if pkg != w.pkg && !object.Exported() || name == "main" || strings.HasPrefix(name, "_") {
			continue
		}
		if format := w.entry(object); format != "" {
			fmt.Fprintf(w, "%q: "+format+",\n", name, strings.TrimPrefix(w.qualify(pkg)+"."+name, "."))
		}
	}
	w.WriteString("}")
}

// entry returns the format of the code that gives an object's value, or "" for one that has none.
func (w *namesWriter) entry(object types.Object) string {
	switch object := object.(type) {
	case *types.Func:
		if object.Signature().TypeParams().Len() == 0 {
			return "%s"
		}
	case *types.Var:
		return w.qualifier(reloadPath) + ".Variable(&%s)"
	case *types.TypeName:
		if isPlainType(object) {
			return w.qualifier("reflect") + ".TypeFor[%s]()"
		}
	case *types.Const:
		return w.constant(object)
	}
	return ""
}

// isPlainType is false for a generic type and for a constraint.
func isPlainType(name *types.TypeName) bool {
	generic, _ := name.Type().(interface{ TypeParams() *types.TypeParamList })
	set, _ := name.Type().Underlying().(*types.Interface)
	return (generic == nil || generic.TypeParams().Len() == 0) && (set == nil || set.IsMethodSet())
}

// constant keeps an untyped one untyped, so that it suits any type as it does in Go.
func (w *namesWriter) constant(c *types.Const) string {
	basic, _ := c.Type().(*types.Basic)
	if basic == nil || basic.Info()&types.IsUntyped == 0 || basic.Kind() == types.UntypedRune {
		return "%s"
	}
	maker := map[types.BasicKind]string{types.UntypedBool: "MakeBool", types.UntypedString: "MakeString"}[basic.Kind()]
	switch basic.Kind() {
	case types.UntypedInt:
		if _, fits := constant.Int64Val(c.Val()); fits {
			maker = "MakeInt64"
		}
		if _, fits := constant.Uint64Val(c.Val()); fits {
			maker = cmp.Or(maker, "MakeUint64")
		}
	case types.UntypedFloat:
		if f, _ := constant.Float64Val(c.Val()); !math.IsInf(f, 0) {
			maker = "MakeFloat64"
		}
	}
	if maker == "" {
		return ""
	}
	return w.qualifier("go/constant") + "." + maker + "(%s)"
}

func (w *namesWriter) methods() {
	for _, name := range w.pkg.Scope().Names() {
		object, ok := w.pkg.Scope().Lookup(name).(*types.TypeName)
		if !ok || object.IsAlias() || !isPlainType(object) || strings.HasPrefix(name, "_") {
			continue
		}
		for method := range types.NewMethodSet(types.NewPointer(object.Type())).Methods() {
			if m := method.Obj(); !m.Exported() && m.Pkg() == w.pkg && m.Name() != "_" {
				const format = "%s.Method(%q, func(r *%s) interface{} { return r.%s })\n"
				fmt.Fprintf(w, format, w.qualifier(reloadPath), m.Name(), name, m.Name())
			}
		}
	}
}
