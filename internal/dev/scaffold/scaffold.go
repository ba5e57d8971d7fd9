// Package scaffold makes a new module with a small app in it.
package scaffold

import (
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/mod/module"

	"github.com/blocktui/blocktui/internal/compiler/generate"
)

// The go command passes over a folder whose name starts with an underscore.
//
//go:embed all:_starter
var starter embed.FS

// Options says what to make.
type Options struct {
	// Name is the folder, whose last part also names the module. A module path that
	// starts with a host is the module's name whole, and its last part is the folder.
	Name string
	// Checkout is a folder that holds blocktui. Without one, Version is fetched.
	Checkout, Version string
}

// Create makes the module and returns its folder. If it fails, it leaves nothing behind.
func Create(options Options) (folder string, err error) {
	folder, modulePath, err := place(options.Name)
	if err != nil {
		return "", err
	}
	if entries, err := os.ReadDir(folder); len(entries) > 0 || err != nil && !errors.Is(err, fs.ErrNotExist) {
		return "", fmt.Errorf("%s exists and is not an empty folder: choose another name", folder)
	}
	library, err := findLibrary(options)
	if err != nil {
		return "", err
	}
	files, err := library.moduleFiles(modulePath)
	if err != nil {
		return "", err
	}
	entries, _ := starter.ReadDir("_starter") // it is embedded
	for _, entry := range entries {
		files[entry.Name()], _ = starter.ReadFile("_starter/" + entry.Name())
	}

	made, err := write(folder, files)
	if err == nil {
		// With its generated code in place, the app runs before anyone has heard of go generate.
		_, err = generate.Run(generate.Options{Dir: folder, Env: append(os.Environ(), "GOWORK=off")})
	}
	if err != nil {
		for _, path := range slices.Backward(made) {
			_ = os.Remove(path) // a folder that has gained other files stays
		}
	}
	return folder, err
}

// write returns what it has made, whether or not it fails.
func write(folder string, files map[string][]byte) (made []string, err error) {
	for missing := folder; ; missing = filepath.Dir(missing) {
		if _, err := os.Lstat(missing); !errors.Is(err, fs.ErrNotExist) || missing == filepath.Dir(missing) {
			break
		}
		made = slices.Insert(made, 0, missing)
	}
	if err := os.MkdirAll(folder, 0o777); err != nil {
		return made, err
	}
	for name, data := range files {
		file, err := os.OpenFile(filepath.Join(folder, name), os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
		if err != nil {
			return made, err
		}
		made = append(made, file.Name())
		_, err = file.Write(data)
		err = errors.Join(err, file.Close())
		if err != nil {
			return made, err
		}
	}
	return made, nil
}

// reserved holds the names that mean something else to the go command.
var reserved = []string{"all", "cmd", "go", "main", "std", "tool", "toolchain", "work", "C"}

func place(name string) (folder, modulePath string, err error) {
	if name == "" {
		return "", "", errors.New("the name is empty")
	}
	if strings.Contains(name, "/") && module.CheckPath(name) == nil {
		unversioned, _, _ := module.SplitPathVersion(name)
		return path.Base(unversioned), name, nil
	}
	absolute, err := filepath.Abs(name)
	if err != nil {
		return "", "", err
	}
	modulePath = filepath.Base(absolute)
	if invalid, ok := errors.AsType[*module.InvalidPathError](module.CheckImportPath(modulePath)); ok {
		const cure = "use letters, digits and hyphens, as in my-app"
		return "", "", fmt.Errorf("%q cannot name a Go module: %w (%s)", modulePath, invalid.Err, cure)
	}
	root, err := goEnv("GOROOT")
	if err != nil {
		return "", "", err
	}
	info, err := os.Stat(filepath.Join(root, "src", modulePath))
	if err == nil && info.IsDir() || slices.Contains(reserved, modulePath) {
		return "", "", fmt.Errorf("%q cannot name a Go module: Go itself uses that name (try my-%s)", modulePath, modulePath)
	}
	return filepath.Clean(name), modulePath, nil
}
