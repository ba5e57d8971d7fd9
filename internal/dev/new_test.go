//go:build unix

package dev_test

import (
	"strings"
	"testing"
)

func TestANewModuleWorksAsItIs(t *testing.T) {
	t.Parallel()
	p := newProject(t)
	generated := p.read("app_tui.go")
	p.save("app_tui.go", "package main\n")
	if p.run("go", "generate"); p.read("app_tui.go") != generated {
		t.Error("go generate did not write the generated file again")
	}
	if printed := p.run("go", "test", "-vet=off", "-v"); !strings.Contains(printed, "--- PASS") {
		t.Errorf("go test printed\n%s", printed)
	}
	if printed := p.run("go", "run", "."); !strings.Contains(printed, "Clicked 0 times") {
		t.Errorf("go run printed\n%s", printed)
	}
	if printed := p.run(blocktui, "fmt", "-l", "app.tui"); printed != "" {
		t.Errorf("fmt would change %s", printed)
	}
	for _, path := range strings.Fields(p.run("go", "list", "-deps")) {
		for _, tool := range []string{"/internal/dev", "/internal/compiler", "/inspector", "/toollayer", "/reload", "fsnotify"} {
			if strings.Contains(path, tool) {
				t.Errorf("a normal build links %s", path)
			}
		}
	}
}
