// Package compilertest helps to test the template compiler: it compiles markup,
// makes random templates, and lays out Go modules that use this checkout.
package compilertest

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/blocktui/blocktui/internal/compiler/expr"
	"github.com/blocktui/blocktui/internal/compiler/source"
)

// ModulePath is the path of a [Module]. It is inside blocktui's, so that its code may import internal packages.
const ModulePath = expr.Module + "/trial"

// Module writes files into a new module that builds with no network, and returns its folder.
func Module(t testing.TB, files map[string]string) string {
	t.Helper()
	root, dir := checkout(t), t.TempDir()
	requirements := strings.Replace(Read(t, filepath.Join(root, "go.mod")), expr.Module, ModulePath, 1)
	goLine := regexp.MustCompile(`(?m)^go \S+`).FindString(requirements)
	Write(t, dir, map[string]string{
		"go.mod": fmt.Sprintf("%s\nrequire %s v0.0.0\n\nreplace %[2]s => %q\n", requirements, expr.Module, root),
		// In a workspace the checkout has no version, so even under -trimpath it is not compiled a second time.
		"go.work": fmt.Sprintf("%s\n\nuse .\nuse %q\n", goLine, root),
		"go.sum":  Read(t, filepath.Join(root, "go.sum")),
	})
	Write(t, dir, files)
	return dir
}

// startFolder is that of the package under test, wherever a test has gone since.
var startFolder, _ = os.Getwd()

// checkout returns the folder of blocktui's own module. A source file's path would not do, as -trimpath shortens it.
func checkout(t testing.TB) string {
	t.Helper()
	for dir := startFolder; dir != filepath.Dir(dir); dir = filepath.Dir(dir) {
		if _, err := os.Stat(filepath.Join(dir, "go.mod")); err == nil {
			return dir
		}
	}
	t.Fatalf("%s is in no module", startFolder)
	return ""
}

// Write writes files, by their paths within dir.
func Write(t testing.TB, dir string, files map[string]string) {
	t.Helper()
	for name, content := range files {
		path := filepath.Join(dir, name)
		if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o755), os.WriteFile(path, []byte(content), 0o644)); err != nil {
			t.Fatal(err)
		}
	}
}

// Read returns a file's content.
func Read(t testing.TB, path string) string {
	t.Helper()
	content, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(content)
}

// Go runs the go command in dir, and returns what it printed.
func Go(dir string, args ...string) (string, error) {
	command := exec.Command("go", args...)
	command.Dir = dir
	output, err := command.CombinedOutput()
	return string(output), err
}

// File returns text as the file t.tui.
func File(t testing.TB, text string) *source.File {
	t.Helper()
	file, err := source.Decode("t.tui", []byte(text))
	if err != nil {
		t.Fatal(err)
	}
	return file
}

// Fault checks an error against markup in which ‸ marks the place where it must
// be. Its first line must hold each part of want, which are separated by " … ".
func Fault(t testing.TB, marked string, err error, want string) {
	t.Helper()
	before, _, _ := strings.Cut(marked, Caret)
	line, column := strings.Count(before, "\n")+1, utf8.RuneCountInString(before[strings.LastIndexByte(before, '\n')+1:])+1
	fault, ok := errors.AsType[*source.Error](err)
	if !ok {
		t.Errorf("%s\n  got %v, want %s", marked, err, want)
		return
	}
	message, _, _ := strings.Cut(fault.Error(), "\n")
	right := fault.Line == line && fault.Column == column && strings.HasSuffix(fault.Excerpt, "^")
	for part := range strings.SplitSeq(want, " … ") {
		right = right && strings.Contains(message, part)
	}
	if !right {
		t.Errorf("%s\n  got %s\n want %d:%d: %s", marked, message, line, column, want)
	}
}

// Caret marks the place of an error in a test's markup.
const Caret = "‸"

// Unmarked returns markup without its [Caret].
func Unmarked(marked string) string { return strings.Replace(marked, Caret, "", 1) }

// Wrap returns markup as a whole file.
func Wrap(markup string) string { return "<template>" + markup + "</template>" }
