package generate_test

import (
	"errors"
	"go/format"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/tools/txtar"

	"github.com/blocktui/blocktui/internal/compiler/generate"
	"github.com/blocktui/blocktui/internal/compiler/gogen"
	"github.com/blocktui/blocktui/internal/testkit/compilertest"
)

// module lays out the files of an archive in testdata.
func module(t *testing.T, name string) string {
	t.Helper()
	files := map[string]string{}
	for _, file := range txtar.Parse([]byte(compilertest.Read(t, filepath.Join("testdata", name)))).Files {
		files[file.Name] = string(file.Data)
	}
	return compilertest.Module(t, files)
}

func expectErrors(t *testing.T, err error, want ...string) {
	t.Helper()
	got := flatten(err)
	for _, text := range want {
		if err == nil || len(got) != len(want) || !strings.Contains(err.Error(), text) {
			t.Errorf("got %v\nwant %d errors, one with %q", err, len(want), text)
		}
	}
}

// The program has packages that need each other's generated code, names that
// clash with the generator's own, and a stale file that does not parse.
func TestAProgramIsGeneratedBuiltAndRun(t *testing.T) {
	t.Parallel()
	dir := module(t, "program.txtar")
	result, err := generate.Run(generate.Options{Dir: dir, Patterns: []string{"./..."}})
	if err != nil || len(result.Written) != 3 || len(result.Removed) != 1 {
		t.Fatalf("got %+v, %v", result, err)
	}
	for _, path := range result.Written {
		code := compilertest.Read(t, path)
		formatted, err := format.Source([]byte(code))
		if err != nil || string(formatted) != code || !strings.HasPrefix(code, gogen.Header) {
			t.Errorf("gofmt changes %s, or it has no header (%v)", path, err)
		}
	}
	output, err := compilertest.Go(dir, "run", ".")
	screen, stack, _ := strings.Cut(output, "panic")
	if want := compilertest.Read(t, filepath.Join(dir, "screen.txt")); err != nil || screen != want {
		t.Errorf("got (%v)\n%s\nwant\n%s", err, output, want)
	}
	if !strings.Contains(stack, "main-page.tui:18") {
		t.Errorf("the stack does not point into the template:\n%s", stack)
	}

	// Go's own errors point into the template too, at each form of directive.
	rename := strings.NewReplacer("Title  string", "Renamed string", "Count  tui", "Amount tui")
	code := rename.Replace(compilertest.Read(t, filepath.Join(dir, "main.go")))
	compilertest.Write(t, dir, map[string]string{"main.go": code})
	output, _ = compilertest.Go(dir, "build", "-gcflags=-e", ".")
	for _, want := range []string{
		"main-page.tui:7:19: c2.Title", "main-page.tui:7:34: c2.Count",
		"main-page.tui:8:21: c2.Title", "main-page.tui:15:13: c2.Count",
	} {
		if !strings.Contains(output, want) {
			t.Errorf("go build does not say %q:\n%s", want, output)
		}
	}
}

func TestCheckChangesNothingAndAnErrorKeepsTheOldFile(t *testing.T) {
	t.Parallel()
	dir := compilertest.Module(t, map[string]string{
		"a.go": "package trial\n\ntype A struct{}\ntype B struct{}\ntype C struct{}\ntype D struct{}\n\n" +
			"func halfDone() { undefined() }\n",
		"a.tui": "<template>a</template>", "b.tui": "<template>b</template>",
		"c.tui": "<template>c</template>", "d.tui": "<template>d</template>",
	})
	if _, err := generate.Run(generate.Options{Dir: dir}); err != nil {
		t.Fatal(err)
	}
	old := compilertest.Read(t, filepath.Join(dir, "a_tui.go"))
	compilertest.Write(t, dir, map[string]string{
		"a.tui":    "<template>changed</template>",
		"d_tui.go": strings.ReplaceAll(compilertest.Read(t, filepath.Join(dir, "d_tui.go")), "\n", "\r\n"),
	})
	if err := errors.Join(os.Remove(filepath.Join(dir, "b_tui.go")), os.Remove(filepath.Join(dir, "c.tui"))); err != nil {
		t.Fatal(err)
	}
	result, err := generate.Run(generate.Options{Dir: dir, Check: true})
	expectErrors(t, err, "a_tui.go is stale", "b_tui.go is missing", "c_tui.go:1:1: its template is gone")
	if !errors.Is(err, generate.ErrStale) || len(result.Written)+len(result.Removed) > 0 {
		t.Errorf("the check gave %+v", result)
	}

	compilertest.Write(t, dir, map[string]string{"a.tui": "<template>{{ One }}{{ Two }}</template>"})
	result, err = generate.Run(generate.Options{Dir: dir})
	expectErrors(t, err, "no field or method One", "no field or method Two")
	if compilertest.Read(t, filepath.Join(dir, "a_tui.go")) != old || len(result.Written) != 1 || len(result.Removed) != 1 {
		t.Errorf("got %+v, want a_tui.go kept, b_tui.go written and c_tui.go removed", result)
	}
}

func TestATemplateNeedsItsOwnStruct(t *testing.T) {
	t.Parallel()
	dir := module(t, "owners.txtar")
	result, err := generate.Run(generate.Options{Dir: dir})
	expectErrors(t, err,
		"the package has no struct named TodoLsit (did you mean TodoList?)",
		"the template could be for Twin or for twin",
		"Drawn has its own Render, at",
		"Number is not a struct",
		"mine_tui.go:1:1: this file was not generated",
		"has both a <style> and a Styles method",
		"lost.tui:1:9: cannot import "+compilertest.ModulePath+"/missing",
		"broken.tui:1:14: the type of this is not known",
		"undefined: Missing",
	)
	if len(result.Written) != 1 || !strings.Contains(compilertest.Read(t, result.Written[0]), "\n//go:build !plan9\n") {
		t.Errorf("it wrote %v, want todo_list_tui.go with its struct's constraint", result.Written)
	}
}

func TestAValueForAFieldThatIsNotAPropIsAWarning(t *testing.T) {
	t.Parallel()
	dir := compilertest.Module(t, map[string]string{
		"page.tui":  `<template><Child :n="N" :shown="N" /></template>`,
		"child.tui": `<template><text>{{ n }}</text></template>`,
		"page.go":   "package page\nimport \"sync\"\ntype Page struct{ N int }\ntype Child struct{ Shown, n int; once sync.Once }\n",
	})
	result, err := generate.Run(generate.Options{Dir: dir})
	if err != nil || len(result.Written) != 2 {
		t.Fatalf("got %+v, %v", result, err)
	}
	const want = "page.tui:1:18: warning: n of <Child> keeps its first value: it is unexported"
	if len(result.Warnings) != 1 || !strings.Contains(result.Warnings[0].Error(), want) {
		t.Errorf("the warnings are %v, want %q", result.Warnings, want)
	}
}
