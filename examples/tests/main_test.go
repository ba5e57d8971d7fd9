package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/examples/tests/gotest"
)

func TestSplitArgs(t *testing.T) {
	for args, want := range map[string]string{
		"": "[./...] []", "./a ./b": "[./a ./b] []", "./a -run X": "[./a] [-run X]",
		"./a -- -race": "[./a] [-race]", "-race": "[./...] [-race]",
	} {
		if got := fmt.Sprint(splitArgs(strings.Fields(args))); got != want {
			t.Errorf("%q: got %s, want %s", args, got, want)
		}
	}
}

func TestOnlyAFileThatTheUserNamesMustExist(t *testing.T) {
	for _, variable := range []string{"XDG_CONFIG_HOME", "HOME", "AppData"} {
		t.Setenv(variable, t.TempDir())
	}
	if _, err := loadKeys(""); err != nil {
		t.Error(err)
	}
	path := defaultKeysFile()
	if _, err := loadKeys(path); !errors.Is(err, os.ErrNotExist) {
		t.Errorf("a missing file gives %v", err)
	}
	if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o700), os.WriteFile(path, []byte("app:quit = Q"), 0o600)); err != nil {
		t.Fatal(err)
	}
	if keymap, err := loadKeys(""); err != nil || !slices.Equal(keymap.Keys("app:quit"), []string{"Q"}) {
		t.Errorf("the usual file gives %v, %v", keymap.Keys("app:quit"), err)
	}
}

func TestAMissingGoIsReportedBeforeTheAppStarts(t *testing.T) {
	t.Setenv("PATH", t.TempDir())
	if err := run(nil, nil); !strings.Contains(fmt.Sprint(err), "install Go") {
		t.Errorf("got %v", err)
	}
}

// replay is a tool that reports fixed events.
type replay struct {
	gotest.Tool
	events []gotest.Event
}

func (r replay) Run(_ context.Context, _ gotest.Job, report func([]gotest.Event)) error {
	report(r.events)
	return nil
}

func TestAPipeGetsEveryTestAndWhyAnyFailed(t *testing.T) {
	var out strings.Builder
	err := printResults(&out, replay{events: []gotest.Event{
		{Action: "pass", Package: "p", Test: "TestA"},
		{Action: "output", Package: "p", Test: "TestB", Output: "wrong sum\n"},
		{Action: "fail", Package: "p", Test: "TestB"},
	}}, nil)
	if want := "ok\tp\tTestA\nFAIL\tp\tTestB\n\nwrong sum\n"; out.String() != want || !errors.Is(err, errFailed) {
		t.Errorf("got %q, %v", &out, err)
	}
}
