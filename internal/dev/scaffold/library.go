package scaffold

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"golang.org/x/mod/modfile"
	"golang.org/x/mod/semver"

	"github.com/blocktui/blocktui/internal/compiler/expr"
)

// library is the blocktui that a new module depends on. Its fields are those that go mod download prints.
type library struct {
	Dir, Version  string
	Sum, GoModSum string // empty for a checkout
	Error         string
}

func findLibrary(options Options) (*library, error) {
	if options.Checkout != "" {
		dir, err := filepath.Abs(options.Checkout)
		return &library{Dir: dir, Version: "v0.0.0"}, err
	}
	const cure = "give -replace with the folder of a blocktui checkout, or install a release"
	if !semver.IsValid(options.Version) || semver.Build(options.Version) != "" {
		version := cmp.Or(options.Version, "unknown")
		return nil, fmt.Errorf("this command's version is %s, which no module can require (%s)", version, cure)
	}
	// Elsewhere, as the module around this folder has no say, and must not be changed.
	elsewhere, err := os.MkdirTemp("", "blocktui-new-")
	if err != nil {
		return nil, err
	}
	defer func() { _ = os.RemoveAll(elsewhere) }() // it is the system's to clear otherwise
	printed, err := goCommand(elsewhere, "mod", "download", "-json", expr.Module+"@"+options.Version)
	var found library
	if json.Unmarshal(printed, &found) == nil && found.Error != "" {
		err = errors.New(found.Error)
	}
	if err != nil {
		return nil, fmt.Errorf("cannot fetch blocktui %s: %w (%s)", options.Version, err, cure)
	}
	return &found, nil
}

// moduleFiles returns go.mod and go.sum. They take over the library's own requirements
// and sums, which go mod tidy would need the network to work out again.
func (l *library) moduleFiles(modulePath string) (map[string][]byte, error) {
	text, err := os.ReadFile(filepath.Join(l.Dir, "go.mod"))
	if err != nil || modfile.ModulePath(text) != expr.Module {
		return nil, fmt.Errorf("%s is not a checkout of blocktui: it has no go.mod for %s", l.Dir, expr.Module)
	}
	own, err := modfile.ParseLax(filepath.Join(l.Dir, "go.mod"), text, nil)
	if err != nil {
		return nil, err
	}
	sums, err := os.ReadFile(filepath.Join(l.Dir, "go.sum"))
	if err != nil {
		return nil, err
	}

	var out bytes.Buffer
	fmt.Fprintf(&out, "module %s\n\n", modfile.AutoQuote(modulePath))
	if own.Go != nil {
		fmt.Fprintf(&out, "go %s\n\n", own.Go.Version)
	}
	fmt.Fprintf(&out, "tool %s/cmd/blocktui\n\nrequire %[1]s %s\n\nrequire (\n", expr.Module, l.Version)
	for _, required := range own.Require {
		fmt.Fprintf(&out, "\t%s %s // indirect\n", required.Mod.Path, required.Mod.Version)
	}
	out.WriteString(")\n")
	if l.Sum == "" {
		fmt.Fprintf(&out, "\nreplace %s => %s\n", expr.Module, modfile.AutoQuote(l.Dir))
	} else {
		sums = fmt.Appendf(sums, "%s %s %s\n%[1]s %[2]s/go.mod %[4]s\n", expr.Module, l.Version, l.Sum, l.GoModSum)
	}
	file, err := modfile.Parse("go.mod", out.Bytes(), nil)
	if err != nil {
		return nil, err
	}
	file.SortBlocks()
	return map[string][]byte{"go.mod": modfile.Format(file.Syntax), "go.sum": sums}, nil
}

func goEnv(name string) (string, error) {
	printed, err := goCommand("", "env", name)
	return strings.TrimSpace(string(printed)), err
}

// InWorkspace reports whether a go.work file governs a folder.
func InWorkspace(folder string) bool {
	printed, _ := goCommand(folder, "env", "GOWORK") // a failure here would have stopped Create
	work := strings.TrimSpace(string(printed))
	return work != "" && work != "off"
}

func goCommand(dir string, args ...string) ([]byte, error) {
	cmd := exec.Command("go", args...)
	cmd.Dir = dir
	printed, err := cmd.Output()
	if failed, ok := errors.AsType[*exec.ExitError](err); ok && len(failed.Stderr) > 0 {
		err = errors.New(strings.TrimSpace(string(failed.Stderr)))
	}
	return printed, err
}
