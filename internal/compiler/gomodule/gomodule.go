// Package gomodule has what the generator and the developer tools all need to know of Go's modules and of go/packages.
package gomodule

import (
	"errors"
	"os"
	"path/filepath"
	"strings"

	"golang.org/x/tools/go/packages"
)

// Root returns the nearest folder at or above dir that has a go.mod.
func Root(dir string) (root string, ok bool) {
	for {
		if _, err := os.Stat(filepath.Join(dir, "go.mod")); err == nil {
			return dir, true
		}
		if filepath.Dir(dir) == dir {
			return "", false
		}
		dir = filepath.Dir(dir)
	}
}

// IsEditable reports whether a package is in the user's own module, or in a folder that replaces another.
func IsEditable(p *packages.Package) bool {
	m := p.Module
	if m == nil || p.Dir == "" {
		return false
	}
	return m.Main || m.Replace != nil && m.Replace.Version == "" && m.Dir != ""
}

// Load is [packages.Load]. Its error is what the go command said, without go/packages' frame around it.
func Load(config *packages.Config, patterns ...string) ([]*packages.Package, error) {
	loaded, err := packages.Load(config, patterns...)
	if err == nil {
		return loaded, nil
	}
	if _, said, found := strings.Cut(err.Error(), "stderr: "); found {
		err = errors.New(strings.TrimSpace(said))
	}
	return nil, err
}
