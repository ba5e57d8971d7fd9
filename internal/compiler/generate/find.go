package generate

import (
	"bytes"
	"errors"
	"go/ast"
	"go/parser"
	"go/token"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/tools/go/packages"

	"github.com/blocktui/blocktui/internal/compiler/gogen"
	"github.com/blocktui/blocktui/internal/compiler/gomodule"
	"github.com/blocktui/blocktui/internal/compiler/ir"
	"github.com/blocktui/blocktui/internal/compiler/source"
	"github.com/blocktui/blocktui/internal/compiler/transform"
)

// unit is a package that has templates.
type unit struct {
	path      string
	files     *token.FileSet
	code      []*ast.File // what people wrote: no generated file
	excluded  []string    // the Go files that build constraints leave out
	templates []*template
	needs     []string // the packages that its code and templates import
}

func (u *unit) addCode(file *ast.File) {
	u.code = append(u.code, file)
	for _, spec := range file.Imports {
		path, _ := strconv.Unquote(spec.Path.Value) // a broken one is not loaded
		u.needs = append(u.needs, path)
	}
}

type template struct {
	path, output string
	compiled     *ir.Template // nil if it has an error
}

// find returns the packages with templates, in waves that each need only earlier ones.
func (r *run) find() (waves [][]*unit, err error) {
	patterns := slices.Clone(r.Patterns)
	for i, pattern := range patterns {
		if source.IsTemplate(pattern) {
			pattern = filepath.Dir(pattern)
		}
		// The go command takes "ui" for an import path, though the folder is right here.
		if info, err := os.Stat(filepath.Join(r.Dir, pattern)); err == nil && info.IsDir() && filepath.IsLocal(pattern) {
			pattern = "./" + filepath.ToSlash(pattern)
		}
		patterns[i] = pattern
	}
	const mode = packages.NeedName | packages.NeedFiles | packages.NeedImports | packages.NeedDeps
	found, err := gomodule.Load(&packages.Config{Dir: r.Dir, Env: r.Env, Mode: mode}, patterns...)
	if err != nil {
		return nil, err
	}
	if len(found) == 0 {
		return nil, errors.New("no Go package is there: a template needs a .go file beside it, in a module (go mod init)")
	}
	g := graph{units: map[string]*unit{}, listed: map[string]*packages.Package{}, depths: map[string]int{}}
	packages.Visit(found, nil, func(p *packages.Package) { g.listed[p.PkgPath] = p })
	for _, p := range found {
		if u := r.scan(p); u != nil {
			g.units[p.PkgPath] = u
		}
	}
	for _, p := range found {
		if u := g.units[p.PkgPath]; u != nil {
			wave := g.depth(u.path) - 1
			waves = append(waves, make([][]*unit, max(wave+1-len(waves), 0))...)
			waves[wave] = append(waves[wave], u)
		}
	}
	return waves, nil
}

type graph struct {
	units  map[string]*unit
	listed map[string]*packages.Package
	depths map[string]int
}

// depth returns the most packages with templates on any chain of imports from path.
func (g graph) depth(path string) int {
	if depth, ok := g.depths[path]; ok {
		return depth
	}
	g.depths[path] = 0 // ends an import cycle, which the go command reports
	depth := 0
	if u := g.units[path]; u != nil {
		for _, need := range u.needs {
			depth = max(depth, g.depth(need))
		}
		depth++
	} else if p := g.listed[path]; p != nil {
		for imported := range p.Imports {
			depth = max(depth, g.depth(imported))
		}
	}
	g.depths[path] = depth
	return depth
}

// scan reads a package's templates and code. It returns nil if there is nothing to generate.
func (r *run) scan(p *packages.Package) *unit {
	entries, err := os.ReadDir(p.Dir)
	if err != nil {
		if len(p.Errors) > 0 {
			err = errors.New(p.Errors[0].Msg)
		}
		r.fail(err)
		return nil
	}
	u := &unit{path: p.PkgPath, files: token.NewFileSet(), excluded: p.IgnoredFiles}
	generated := map[string]bool{}
	for _, entry := range entries {
		if path := filepath.Join(p.Dir, entry.Name()); source.IsTemplate(path) && !entry.IsDir() {
			t := r.compile(path)
			u.templates, generated[t.output] = append(u.templates, t), true
		}
	}
	for _, entry := range entries {
		if path := filepath.Join(p.Dir, entry.Name()); strings.HasSuffix(path, "_tui.go") && !generated[path] && hasHeader(path) {
			generated[path] = true
			r.removeOrphan(path)
		}
	}
	handWritten := slices.DeleteFunc(slices.Clone(p.GoFiles), func(path string) bool { return generated[path] })
	if len(u.templates) == 0 || !r.parse(u, handWritten) {
		return nil
	}
	return u
}

func (r *run) compile(path string) *template {
	t := &template{path: path, output: gogen.FileName(path)}
	if strings.ContainsFunc(filepath.Base(path), func(c rune) bool { return c < ' ' || c == ':' || c == '*' }) {
		r.fail(fileError(path, "rename it", "a //line directive cannot hold this file's name"))
		return t
	}
	if isHandWritten(t.output) {
		r.fail(fileError(t.output, "rename or remove it", "this file was not generated, so it will not be overwritten"))
		return t
	}
	file, err := source.Read(shown(path))
	if err == nil {
		t.compiled, err = transform.Compile(file)
	}
	r.fail(err)
	return t
}

func hasHeader(path string) bool {
	code, err := os.ReadFile(path)
	return err == nil && bytes.HasPrefix(code, []byte(gogen.Header))
}

// isHandWritten reports whether a file declares something and bears no sign of being generated.
func isHandWritten(path string) bool {
	code, err := os.ReadFile(path)
	if err != nil || bytes.Contains(code, []byte("// Code generated ")) || bytes.Contains(code, []byte("/*line ")) {
		return false
	}
	file, _ := parser.ParseFile(token.NewFileSet(), path, code, parser.SkipObjectResolution)
	return file != nil && len(file.Decls) > 0
}

func (r *run) parse(u *unit, paths []string) (ok bool) {
	if len(paths) == 0 && len(u.excluded) == 0 {
		r.fail(fileError(u.templates[0].path, "declare its struct in one", "there is no .go file beside the template"))
	}
	for _, path := range paths {
		file, err := parser.ParseFile(u.files, shown(path), nil, parser.ParseComments|parser.SkipObjectResolution)
		if err != nil {
			r.fail(err)
			return false
		}
		u.addCode(file)
	}
	for _, t := range u.templates {
		if t.compiled != nil {
			u.needs = append(u.needs, gogen.Needs(t.compiled)...)
		}
	}
	u.needs = slices.DeleteFunc(u.needs, func(path string) bool { return path == u.path || path == "C" })
	return len(paths) > 0
}
