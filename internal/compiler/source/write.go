package source

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

// WriteFile replaces a file in one step, so that no reader and no crash sees
// half of it. It keeps the file's mode, and writes through a symbolic link.
func WriteFile(path string, data []byte) error {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	mode := fs.FileMode(0o644)
	if info, err := os.Stat(path); err == nil {
		mode = info.Mode().Perm()
	}
	draft, err := os.CreateTemp(filepath.Dir(path), "."+filepath.Base(path)+".*")
	if err != nil {
		return fmt.Errorf("cannot write %s: %w", path, err)
	}
	_, err = draft.Write(data)
	err = errors.Join(err, draft.Close(), os.Chmod(draft.Name(), mode))
	if err == nil {
		err = os.Rename(draft.Name(), path)
	}
	if err != nil {
		return fmt.Errorf("cannot write %s: %w", path, errors.Join(err, os.Remove(draft.Name())))
	}
	return nil
}

// IsTemplate reports whether a file's name is a template's. Like the go command,
// it passes over names that start with a dot or an underscore, such as editors' lock files.
func IsTemplate(name string) bool {
	name = filepath.Base(name)
	return strings.EqualFold(filepath.Ext(name), ".tui") && name[0] != '.' && name[0] != '_'
}
