// Package build makes the binary that "blocktui dev" runs. The code for hot reload
// goes in through the go command's -overlay, so the app's own files never hold it.
package build

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"

	"golang.org/x/tools/go/packages"

	"github.com/blocktui/blocktui/internal/compiler/gomodule"
	"github.com/blocktui/blocktui/internal/compiler/source"
	"github.com/blocktui/blocktui/internal/dev/watch"
)

// App is a main package.
type App struct {
	Dir    string // absolute
	Module string // the folder of its go.mod
	// Work is where the go command runs, and what the paths in errors start from.
	Work string
}

// Find returns the app in a folder.
func Find(folder string) (App, error) {
	dir, err := filepath.Abs(folder)
	if err == nil {
		dir, err = filepath.EvalSymlinks(dir) // the watcher and the go command must name files alike
	}
	if err != nil {
		return App{}, err
	}
	module, ok := gomodule.Root(dir)
	if !ok {
		return App{}, fmt.Errorf("%s is in no Go module (run go mod init, or start one with blocktui new)", folder)
	}
	here, _ := os.Getwd()
	here, _ = filepath.EvalSymlinks(here)
	if !watch.Inside(module, here) {
		here = module
	}
	return App{dir, module, here}, nil
}

// Name returns a path as errors show it.
func (a App) Name(path string) string {
	if relative, err := filepath.Rel(a.Work, path); err == nil {
		return relative
	}
	return path
}

// Sources is what an app is built from, apart from the module cache and the standard library.
type Sources struct {
	Folders   []string // of its packages
	Embedded  []string // files, and the patterns that chose them
	templated []string // the folders that have templates
	borrowed  string   // the widgets' folder in a checkout of blocktui, whose generated files are not the app's to write
}

// Include adds the folders and embedded files of other that s lacks.
func (s *Sources) Include(other *Sources) {
	union := func(a, b []string) []string { return slices.Compact(slices.Sorted(slices.Values(slices.Concat(a, b)))) }
	s.Folders, s.Embedded = union(s.Folders, other.Folders), union(s.Embedded, other.Embedded)
}

// List finds the app's sources.
func (a App) List(ctx context.Context) (*Sources, error) {
	const mode = packages.NeedName | packages.NeedFiles | packages.NeedImports | packages.NeedDeps | packages.NeedModule |
		packages.NeedEmbedFiles | packages.NeedEmbedPatterns
	// Templates import packages too, and the generated files may not say so yet.
	patterns, sources := []string{a.Dir}, &Sources{}
	for listed := 0; listed < len(patterns); {
		listed = len(patterns)
		roots, err := gomodule.Load(a.loading(ctx, mode), patterns...)
		if err != nil {
			return nil, err
		}
		known, imported := sources.read(roots)
		for _, path := range imported {
			if !known[path] && !slices.Contains(patterns, path) {
				patterns = append(patterns, path)
			}
		}
		i := slices.IndexFunc(roots, func(p *packages.Package) bool { return p.Dir == a.Dir })
		if i >= 0 && roots[i].Name != "main" && roots[i].Name != "" {
			const format = "%s is package %s: dev runs a main package, or previews one .tui file"
			return sources, fmt.Errorf(format, a.Name(a.Dir), roots[i].Name)
		}
	}
	return sources, nil
}

// read fills s from a graph. It returns the packages in that, and those that their templates import.
func (s *Sources) read(roots []*packages.Package) (known map[string]bool, imported []string) {
	*s, known = Sources{}, map[string]bool{}
	for p := range packages.Postorder(roots) {
		known[p.PkgPath] = true
		if !gomodule.IsEditable(p) {
			continue
		}
		s.Folders = append(s.Folders, p.Dir)
		s.Embedded = slices.Concat(s.Embedded, p.EmbedFiles, p.EmbedPatterns)
		if p.PkgPath == widgetsPath {
			// Hot reload links the widgets, so they cannot link it. An edit of theirs takes a build.
			if !p.Module.Main {
				s.borrowed = p.Dir
			}
			continue
		}
		templates := templatesIn(p.Dir)
		if len(templates) > 0 {
			s.templated = append(s.templated, p.Dir)
		}
		imported = append(imported, importsOf(templates)...)
	}
	return known, imported
}

func templatesIn(folder string) (paths []string) {
	entries, _ := os.ReadDir(folder) // the go command reports a folder that cannot be read
	for _, entry := range entries {
		if source.IsTemplate(entry.Name()) && !entry.IsDir() {
			paths = append(paths, filepath.Join(folder, entry.Name()))
		}
	}
	return paths
}

func (a App) loading(ctx context.Context, mode packages.LoadMode) *packages.Config {
	return &packages.Config{Context: ctx, Dir: a.Work, Mode: mode}
}

// Generate brings the generated files up to date. It runs this program again to do
// so, as a process can be stopped at any moment together with all that it started.
func (a App) Generate(ctx context.Context, sources *Sources) error {
	folders := slices.Clone(sources.templated)
	for _, folder := range sources.Folders {
		// Generate also removes a file whose template has gone.
		left, _ := filepath.Glob(filepath.Join(folder, "*_tui.go"))
		if len(left) > 0 && folder != sources.borrowed && !slices.Contains(folders, folder) {
			folders = append(folders, folder)
		}
	}
	self, err := os.Executable()
	if err != nil || len(folders) == 0 {
		return err
	}
	return a.run(ctx, self, append([]string{"generate"}, folders...)...)
}

// Build builds the app, with hot reload, in a new folder inside scratch. It returns the binary's path.
func (a App) Build(ctx context.Context, sources *Sources, scratch string) (binary string, err error) {
	folder, err := os.MkdirTemp(scratch, "build")
	if err != nil {
		return "", err
	}
	defer func() {
		if err != nil {
			_ = os.RemoveAll(folder) // or else it goes with scratch
		}
	}()
	overlay, err := a.writeOverlay(ctx, sources, folder)
	if err != nil {
		return "", err
	}
	binary = filepath.Join(folder, filepath.Base(a.Dir))
	if runtime.GOOS == "windows" {
		binary += ".exe"
	}
	args := []string{"build", "-buildvcs=false", "-overlay", overlay, "-o", binary}
	if !strings.Contains(os.Getenv("GOFLAGS"), "-ldflags") {
		args = append(args, "-ldflags=-w") // as go run does, for a quicker link
	}
	return binary, a.run(ctx, "go", append(args, a.Dir)...)
}

// run returns what a program printed, if it failed.
func (a App) run(ctx context.Context, program string, args ...string) error {
	var said bytes.Buffer
	cmd := exec.CommandContext(ctx, program, args...)
	cmd.Dir, cmd.Stderr = a.Work, &said
	endTogether(cmd)
	err := cmd.Run()
	if err == nil || said.Len() == 0 {
		return err
	}
	var kept strings.Builder
	for line := range strings.Lines(said.String()) {
		if !strings.HasPrefix(line, "# ") { // the name of the package that the next errors are in
			kept.WriteString(strings.TrimPrefix(line, "."+string(filepath.Separator)))
		}
	}
	return errors.New(strings.TrimSpace(kept.String()))
}
