package main

import (
	"encoding/json"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/internal/testkit/compilertest"
)

// buildWithout builds this program as though some files were missing.
func buildWithout(t *testing.T, missing []string) (binary string) {
	t.Helper()
	overlay := struct{ Replace map[string]string }{map[string]string{}}
	for _, path := range missing {
		overlay.Replace[path] = ""
	}
	encoded, err := json.Marshal(overlay)
	if err != nil {
		t.Fatal(err)
	}
	dir := t.TempDir()
	compilertest.Write(t, dir, map[string]string{"overlay.json": string(encoded)})
	binary = filepath.Join(dir, "regenerate.exe")
	if output, err := compilertest.Go(".", "build", "-overlay", filepath.Join(dir, "overlay.json"), "-o", binary); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
	return binary
}

func TestBrokenAndMissingFilesComeBackAsTheyAreCommitted(t *testing.T) {
	widgets, err := filepath.Abs("../../../../widgets")
	if err != nil {
		t.Fatal(err)
	}
	generated, _ := filepath.Glob(filepath.Join(widgets, "*_tui.go"))
	if len(generated) == 0 {
		t.Fatal("no widget is generated")
	}
	files := map[string]string{"button_tui.go": "<<<<<<< half of a merge"}
	all, _ := filepath.Glob(filepath.Join(widgets, "*.*"))
	for _, path := range all {
		if !strings.HasSuffix(path, "_tui.go") && !strings.HasSuffix(path, "_test.go") {
			files[filepath.Base(path)] = compilertest.Read(t, path)
		}
	}

	command := exec.Command(buildWithout(t, generated), ".")
	command.Dir = compilertest.Module(t, files)
	if output, err := command.CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
	for _, path := range generated {
		want := strings.ReplaceAll(compilertest.Read(t, path), "\r\n", "\n")
		if compilertest.Read(t, filepath.Join(command.Dir, filepath.Base(path))) != want {
			t.Errorf("%s comes back otherwise: run go generate ./widgets", filepath.Base(path))
		}
	}
}
