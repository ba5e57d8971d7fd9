package widgets

import (
	"cmp"
	"errors"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
)

// fileTree is an fs.FS or, if that is nil, the machine's own files.
type fileTree struct{ fsys fs.FS }

// folder is one folder as it was read. It may have both entries and an error.
type folder struct {
	path    string
	entries []folderEntry
	err     error
	loading bool
}

type folderEntry struct {
	name  string
	isDir bool
}

func (t fileTree) clean(name string) string {
	if t.fsys != nil {
		return cmp.Or(path.Clean("/" + name)[1:], ".")
	}
	if absolute, err := filepath.Abs(name); err == nil {
		return absolute
	}
	return filepath.Clean(name) // reading it will say what is wrong
}

func (t fileTree) join(dir, name string) string {
	if t.fsys != nil {
		return path.Join(dir, name)
	}
	return filepath.Join(dir, name)
}

// split returns a path's folder and its last name. The top folder is its own parent.
func (t fileTree) split(name string) (parent, last string) {
	if t.fsys != nil {
		return path.Dir(name), path.Base(name)
	}
	return filepath.Dir(name), filepath.Base(name)
}

// read lists a folder: folders first, then by name in any letter case.
func (t fileTree) read(dir string) *folder {
	readDir, stat := os.ReadDir, os.Stat
	if t.fsys != nil {
		readDir = func(name string) ([]fs.DirEntry, error) { return fs.ReadDir(t.fsys, name) }
		stat = func(name string) (fs.FileInfo, error) { return fs.Stat(t.fsys, name) }
	}
	found, err := readDir(dir)
	type sortable struct {
		key string
		folderEntry
	}
	sorted := make([]sortable, len(found))
	for i, entry := range found {
		e := folderEntry{entry.Name(), entry.IsDir()}
		if entry.Type()&fs.ModeSymlink != 0 {
			target, err := stat(t.join(dir, e.name))
			e.isDir = err == nil && target.IsDir()
		}
		rank := "1"
		if e.isDir {
			rank = "0"
		}
		sorted[i] = sortable{rank + strings.ToLower(e.name), e}
	}
	slices.SortFunc(sorted, func(a, b sortable) int {
		return cmp.Or(strings.Compare(a.key, b.key), strings.Compare(a.name, b.name))
	})
	f := &folder{path: dir, err: err, entries: make([]folderEntry, len(sorted))}
	for i, s := range sorted {
		f.entries[i] = s.folderEntry
	}
	return f
}

// problem leaves out the path, which is shown above it.
func (f *folder) problem() string {
	cause := f.err
	if pathErr, ok := errors.AsType[*fs.PathError](cause); ok {
		cause = pathErr.Err
	}
	return "Cannot read this folder: " + cause.Error()
}

func (e folderEntry) String() string {
	switch {
	case e.name == ".":
		return "./ (this folder)"
	case e.isDir:
		return e.name + "/"
	}
	return e.name
}

// hasExtension takes "go", ".go" and "*.go" alike. An empty list lets all names through.
func (e folderEntry) hasExtension(extensions []string) bool {
	return len(extensions) == 0 || slices.ContainsFunc(extensions, func(extension string) bool {
		return strings.HasSuffix(strings.ToLower(e.name), "."+strings.ToLower(strings.TrimLeft(extension, "*.")))
	})
}
