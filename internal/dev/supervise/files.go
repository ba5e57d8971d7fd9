package supervise

import (
	"bytes"
	"crypto/sha256"
	"errors"
	"io/fs"
	"maps"
	"path/filepath"
	"slices"
	"strings"
	"sync/atomic"

	"github.com/blocktui/blocktui/internal/compiler/gogen"
	"github.com/blocktui/blocktui/internal/compiler/source"
	"github.com/blocktui/blocktui/internal/dev/build"
	"github.com/blocktui/blocktui/internal/dev/watch"
)

// snapshot holds files by path: the text of those that reload, and a digest of the rest.
type snapshot map[string]string

// files knows which files matter, and what is in them.
type files struct {
	now     snapshot
	sources atomic.Pointer[build.Sources] // the watcher reads it too
}

func isSheet(path string) bool { return strings.EqualFold(filepath.Ext(path), ".css") }

func reloads(path string) bool { return source.IsTemplate(path) || isSheet(path) }

func isModuleFile(path string) bool {
	return slices.Contains([]string{"go.mod", "go.sum", "go.work"}, filepath.Base(path))
}

func isCode(path string) bool {
	return slices.Contains([]string{".go", ".s", ".c", ".h", ".cc", ".cpp"}, filepath.Ext(path)) &&
		!strings.HasSuffix(path, "_test.go") && !strings.HasPrefix(filepath.Base(path), "_")
}

// wanted passes over the backups and locks of editors.
func (f *files) wanted(path string) bool {
	if name := filepath.Base(path); strings.HasPrefix(name, ".") || strings.HasPrefix(name, "#") || strings.HasSuffix(name, "~") {
		return false
	}
	return reloads(path) || isCode(path) || isModuleFile(path) || f.embedded(path)
}

func (f *files) embedded(path string) bool {
	return slices.ContainsFunc(f.sources.Load().Embedded, func(pattern string) bool {
		matches, _ := filepath.Match(pattern, path)
		return matches || watch.Inside(pattern, path)
	})
}

func (f *files) inPackage(path string) bool {
	return slices.Contains(f.sources.Load().Folders, filepath.Dir(path))
}

// read brings paths up to date, and returns the files that now differ.
func (f *files) read(paths []string) (changed []string) {
	for _, path := range paths {
		data, err := source.ReadAtMost(path, source.MaxSize)
		switch {
		case err != nil:
			for known := range maps.Keys(f.now) {
				if watch.Inside(path, known) && (errors.Is(err, fs.ErrNotExist) || known == path) {
					delete(f.now, known)
					changed = append(changed, known)
				}
			}
			continue
		case bytes.HasPrefix(data, []byte(gogen.Header)):
			continue
		case !reloads(path):
			digest := sha256.Sum256(data)
			data = digest[:]
		}
		if old, known := f.now[path]; !known || old != string(data) {
			f.now[path], changed = string(data), append(changed, path)
		}
	}
	return changed
}

// differing returns, in order, the files that are not as in a snapshot.
func (f *files) differing(from snapshot) (paths []string) {
	for path, now := range f.now {
		if then, ok := from[path]; !ok || then != now {
			paths = append(paths, path)
		}
	}
	for path := range from {
		if _, ok := f.now[path]; !ok {
			paths = append(paths, path)
		}
	}
	slices.Sort(paths)
	return paths
}

// needsBuild reports whether a file that differs from the build's can only be served by another.
func (f *files) needsBuild(path string) bool {
	_, exists := f.now[path]
	switch {
	case source.IsTemplate(path):
		return f.inPackage(path) && !exists
	case isSheet(path):
		return f.embedded(path) && !exists
	}
	return isModuleFile(path) || f.embedded(path) || f.inPackage(path)
}
