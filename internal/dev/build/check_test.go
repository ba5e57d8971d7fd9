package build

import (
	"path/filepath"
	"slices"
	"testing"

	"github.com/blocktui/blocktui/internal/testkit/compilertest"
)

func TestPackagesAreCheckedFromSourceAndABrokenOneIsLeftOut(t *testing.T) {
	dir := compilertest.Module(t, map[string]string{
		"main.go":          "package main\nimport \"" + compilertest.ModulePath + "/parts\"\nvar hidden = parts.Size\nfunc main() {}",
		"parts/parts.go":   "package parts\nimport \"unsafe\"\nconst Size = unsafe.Sizeof(0)\nvar hidden string",
		"broken/broken.go": "package broken\nvar hidden Missing",
	})
	folders := []string{dir, filepath.Join(dir, "parts"), filepath.Join(dir, "broken")}
	checked, err := App{Work: dir}.checkPackages(t.Context(), folders)
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, p := range checked {
		got = append(got, p.Name+" "+p.Types.Scope().Lookup("hidden").Type().String())
	}
	slices.Sort(got)
	if want := []string{"main uintptr", "parts string"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
