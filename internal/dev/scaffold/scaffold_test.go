package scaffold

import (
	"archive/zip"
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/internal/compiler/expr"
)

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func TestNamesGiveAFolderAndAModule(t *testing.T) {
	for name, want := range map[string][2]string{
		"my-app":                {"my-app", "my-app"},
		"tools/my-app/":         {filepath.FromSlash("tools/my-app"), "my-app"},
		"example.com/me/app":    {"app", "example.com/me/app"},
		"example.com/me/app/v2": {"app", "example.com/me/app/v2"},
	} {
		if folder, module, err := place(name); err != nil || [2]string{folder, module} != want {
			t.Errorf("%s gives %q, %q, %v; want %q", name, folder, module, err, want)
		}
	}
}

func TestAFailureSaysWhyAndLeavesTheFolderAsItWas(t *testing.T) {
	checkout, err := filepath.Abs("../../..")
	check(t, err)
	hollow := t.TempDir()
	check(t, os.WriteFile(filepath.Join(hollow, "go.mod"), []byte("module "+expr.Module), 0o666))
	check(t, os.WriteFile(filepath.Join(hollow, "go.sum"), nil, 0o666))
	t.Setenv("GOPROXY", "off")
	t.Chdir(t.TempDir())
	check(t, os.WriteFile("notes", []byte("mine"), 0o666))

	for want, options := range map[string]Options{
		"the name is empty":                {Checkout: checkout},
		"invalid char ' '":                 {Name: "my app", Checkout: checkout},
		`"a\x1bb" cannot name a Go module`: {Name: "a\x1bb", Checkout: checkout},
		"try my-log":                       {Name: "log", Checkout: checkout},
		"try my-main":                      {Name: "main", Checkout: checkout},
		"notes exists":                     {Name: "notes", Checkout: checkout},
		". exists":                         {Name: ".", Checkout: checkout},
		"is not a checkout":                {Name: "app", Checkout: "."},
		"version is (devel)":               {Name: "app", Version: "(devel)"},
		"version is v0.1.0+dirty":          {Name: "app", Version: "v0.1.0+dirty"},
		"cannot fetch blocktui v0.0.99":    {Name: "app", Version: "v0.0.99"},
		"/tui":                             {Name: "deep/app", Checkout: hollow},
	} {
		if _, err := Create(options); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%+v gives %v, want %q", options, err, want)
		}
		entries, _ := os.ReadDir(".")
		if notes, _ := os.ReadFile("notes"); len(entries) != 1 || string(notes) != "mine" {
			t.Fatalf("%+v left %v", options, entries)
		}
	}
}

func TestAReleaseIsRequiredWithItsSums(t *testing.T) {
	const version, goMod = "v0.3.0", "module " + expr.Module + "\n\ngo 1.26.0\n"
	var archive bytes.Buffer
	zipped := zip.NewWriter(&archive)
	for name, text := range map[string]string{"go.mod": goMod, "go.sum": "", "tui/tui.go": "package tui\n"} {
		file, err := zipped.Create(expr.Module + "@" + version + "/" + name)
		check(t, err)
		_, err = file.Write([]byte(text))
		check(t, err)
	}
	check(t, zipped.Close())
	proxy, app := t.TempDir(), t.TempDir()
	_, err := write(filepath.Join(proxy, expr.Module, "@v"), map[string][]byte{
		version + ".zip": archive.Bytes(), version + ".mod": []byte(goMod),
		version + ".info": []byte(`{"Version": "` + version + `"}`),
	})
	check(t, err)
	t.Setenv("GOPROXY", "file:///"+strings.TrimPrefix(filepath.ToSlash(proxy), "/"))
	t.Setenv("GOMODCACHE", t.TempDir())
	t.Setenv("GOFLAGS", "-modcacherw")
	t.Setenv("GOSUMDB", "off")
	t.Setenv("GONOPROXY", "none")

	found, err := findLibrary(Options{Version: version})
	check(t, err)
	files, err := found.moduleFiles("app")
	check(t, err)
	_, err = write(app, files)
	check(t, err)
	// The go command refuses a module whose sums are missing or wrong.
	printed, err := goCommand(app, "list", "-f", "{{.Module.Version}} {{.Module.Replace}}", expr.Module+"/tui")
	if err != nil || strings.TrimSpace(string(printed)) != version+" <nil>" {
		t.Errorf("go list printed %s, %v, for\n%s", printed, err, files["go.mod"])
	}
}
