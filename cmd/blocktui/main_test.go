package main

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/internal/testkit/compilertest"
)

type outcome struct {
	status   int
	out, err string
}

func blocktui(input string, args ...string) outcome {
	var out, err bytes.Buffer
	status := run(args, streams{strings.NewReader(input), &out, &err})
	return outcome{status, out.String(), err.String()}
}

// inFolder makes a folder with files the working one.
func inFolder(t *testing.T, files map[string]string) {
	t.Chdir(t.TempDir())
	compilertest.Write(t, ".", files)
}

func TestEveryCommandHasHelp(t *testing.T) {
	overview := blocktui("", "-help")
	for _, c := range commands {
		got := blocktui("", c.name, "-help")
		hasUsage := got.status == 0 && strings.HasPrefix(got.out, "usage: blocktui "+c.name)
		if !hasUsage || got != blocktui("", "help", c.name) || !strings.Contains(overview.out, c.summary) {
			t.Errorf("%s: %+v", c.name, got)
		}
	}
	if got := blocktui("", "version"); !strings.Contains(got.out, "format 1") {
		t.Errorf("version: %+v", got)
	}
}

func TestBadCommandLines(t *testing.T) {
	for line, want := range map[string]string{
		"":                                      "usage: blocktui COMMAND",
		"rendr a.tui":                           "did you mean render?",
		"render":                                "it takes one template, not 0",
		"render a.tui -size 3x3":                "flags come first",
		"render -bad a.tui":                     "flag provided but not defined: -bad",
		"render -size 80 a.tui":                 "is not a width and a height",
		"render -size 4097x1 a.tui":             "1 to 4,096 cells a side",
		"render -size 0x1 a.tui":                "1 to 4,096 cells a side",
		"render -size 1x99999999999999999999 a": "1 to 4,096 cells a side",
		"render -format txet a.tui":             "did you mean text?",
		"render -format png -size 4096x4096 a":  "1 to 100000 cells",
		"explain a.tui b.tui":                   "it takes one template, not 2",
		"fmt -w":                                "-w needs a file",
	} {
		if got := blocktui("", strings.Fields(line)...); got.status != exitUsage || got.out != "" || !strings.Contains(got.err, want) {
			t.Errorf("%s: %+v, want %s", line, got, want)
		}
	}
}

func TestFmt(t *testing.T) {
	const (
		untidy = "<template><box ></box></template>"
		tidy   = "<template>\n  <box />\n</template>\n"
		broken = "<template><box></template>"
	)
	inFolder(t, map[string]string{
		"a.tui": untidy, "sub/b.tui": tidy, "sub/c.tui": broken, "sub/d.tui": "\uFEFF" + tidy, "notes.txt": "x",
	})
	if got := blocktui(untidy, "fmt"); got != (outcome{out: tidy}) || got != blocktui("", "fmt", "a.tui") {
		t.Errorf("printing gave %+v", got)
	}
	listed := "a.tui\n" + filepath.Join("sub", "d.tui") + "\n"
	for _, args := range [][]string{{"fmt", "-l", "./..."}, {"fmt", "-l", "-w", "."}} {
		got := blocktui("", args...)
		if got.status != exitFailure || got.out != listed || !strings.Contains(got.err, "c.tui:1:11: <box> is not closed") {
			t.Errorf("%v: %+v", args, got)
		}
	}
	for name, want := range map[string]string{"a.tui": tidy, "sub/c.tui": broken, "sub/d.tui": tidy} {
		if got := compilertest.Read(t, name); got != want {
			t.Errorf("%s holds %q", name, got)
		}
	}
}

func TestGenerateAndCheck(t *testing.T) {
	files := map[string]string{"ui/a.go": "package ui\n\ntype A struct{}\n", "ui/a.tui": "<template>a</template>"}
	t.Chdir(compilertest.Module(t, files))
	missing := filepath.Join("ui", "a.tui") + ":1:1: a_tui.go is missing (run go generate)\n"
	if got := blocktui("", "generate", "-check", "ui"); got.status != exitFailure || got.err != missing {
		t.Errorf("the check: %+v", got)
	}
	got := blocktui("", "generate", "ui/a.tui")
	if _, err := os.Stat("ui/a_tui.go"); got != (outcome{}) || err != nil {
		t.Errorf("generate: %+v, %v", got, err)
	}
}
