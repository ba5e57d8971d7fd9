package widgets_test

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
)

var (
	bindingName = regexp.MustCompile(`^[a-z][a-z-]*:[a-z][a-z0-9-]*$`)
	modifiers   = []string{"", "key", "onKey", "global", "capture", "self", "stop", "prevent", "once"}
)

// stringsIn returns the string literals of a Go file, those of its templates included.
func stringsIn(t *testing.T, path string) (literals []string) {
	t.Helper()
	file, err := parser.ParseFile(token.NewFileSet(), path, nil, parser.SkipObjectResolution)
	if err != nil {
		t.Fatal(err)
	}
	ast.Inspect(file, func(node ast.Node) bool {
		if literal, ok := node.(*ast.BasicLit); ok && literal.Kind == token.STRING {
			text, _ := strconv.Unquote(literal.Value) // it was parsed as one
			literals = append(literals, text)
		}
		return true
	})
	return literals
}

// bindingsIn returns the keys of each name in a listener's name, such as "key.up.k.list:up".
func bindingsIn(literal string) map[string]string {
	found := map[string]string{}
	var keys []string
	for word := range strings.SplitSeq(strings.ReplaceAll(literal, ".then.", " "), ".") {
		switch {
		case bindingName.MatchString(word) && len(keys) > 0:
			found[word] = strings.Join(keys, ", ")
			keys = nil
		case !slices.Contains(modifiers, word):
			keys = append(keys, word)
		}
	}
	return found
}

// bindingsInSource returns the keys of every name that a widget's code binds.
func bindingsInSource(t *testing.T) map[string]string {
	t.Helper()
	all := map[string]string{}
	err := filepath.WalkDir(".", func(path string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go") {
			return err
		}
		for _, literal := range stringsIn(t, path) {
			for name, keys := range bindingsIn(literal) {
				if other, known := all[name]; known && other != keys {
					t.Errorf("%s gives %s the keys %s, but elsewhere it has %s", path, name, keys, other)
				}
				all[name] = keys
			}
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	for _, literal := range stringsIn(t, "../internal/frame/interact/defaultkeys.go") {
		defaults := bindingsIn(literal)
		maps.DeleteFunc(defaults, func(name, _ string) bool { return all[name] != "" })
		maps.Copy(all, defaults)
	}
	return all
}

func listing(bindings map[string]string) string {
	var text strings.Builder
	last := ""
	for _, name := range slices.Sorted(maps.Keys(bindings)) {
		if scope, _, _ := strings.Cut(name, ":"); scope != last {
			text.WriteString("\n")
			last = scope
		}
		text.WriteString(name + " = " + bindings[name] + "\n")
	}
	return text.String()[1:]
}

func TestTheKeymapAndTheManualListEveryStockBinding(t *testing.T) {
	want := listing(bindingsInSource(t))
	block := "```ini\n" + want + "```\n"
	lastBlock := regexp.MustCompile("(?s)```ini\n[^`]*```\n$")
	for path, rewrite := range map[string]func(old string) string{
		"keymap.txt":            func(string) string { return want },
		"../docs/stock-keys.md": func(old string) string { return lastBlock.ReplaceAllString(old, "") + block },
	} {
		data, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		old := strings.ReplaceAll(string(data), "\r\n", "\n")
		switch current := rewrite(old); {
		case current == old:
		case os.Getenv("UPDATE_SNAPSHOTS") != "1":
			t.Errorf("%s is out of date: run UPDATE_SNAPSHOTS=1 go test ./widgets -run EveryStockBinding", path)
		default:
			if err := os.WriteFile(path, []byte(current), 0o644); err != nil {
				t.Error(err)
			}
		}
	}
}
