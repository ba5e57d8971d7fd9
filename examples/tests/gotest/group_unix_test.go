//go:build unix

package gotest

import (
	"context"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"syscall"
	"testing"
)

const (
	started = `echo '{"Action":"start"}';`
	failed  = `echo '{"Action":"fail"}';`
)

// fakeGo returns a tool that runs a script in place of go.
func fakeGo(t *testing.T, script string) Tool {
	t.Helper()
	path := filepath.Join(t.TempDir(), "go")
	if err := os.WriteFile(path, []byte("#!/bin/sh\n"+script), 0o700); err != nil {
		t.Fatal(err)
	}
	return Tool{Path: path}
}

// watchedGo is fakeGo, with a func that waits until all the script's processes have
// ended. Each inherits a pipe, which only then closes. One that stays fails the test by its timeout.
func watchedGo(t *testing.T, script string) (tool Tool, awaitEnd func()) {
	t.Helper()
	path := filepath.Join(t.TempDir(), "alive")
	if err := syscall.Mkfifo(path, 0o600); err != nil {
		t.Fatal(err)
	}
	closed := make(chan error, 1)
	go func() {
		_, err := os.ReadFile(path)
		closed <- err
	}()
	return fakeGo(t, "exec 3>'"+path+"';"+script), func() {
		if err := <-closed; err != nil {
			t.Error(err)
		}
	}
}

func TestWhatCountsAsAnError(t *testing.T) {
	for script, want := range map[string]string{
		failed + "exit 1":                        "<nil>",
		"echo 'go: downloading x v1' >&2":        "<nil>",
		"echo 'no packages to test' >&2; exit 1": "no packages to test",
		"exit 1":                                 "go test: exit status 1",
		failed + "kill -s KILL $$":               "go test: signal: killed",
	} {
		if got := fmt.Sprint(fakeGo(t, script).Run(t.Context(), Job{}, func([]Event) {})); got != want {
			t.Errorf("%s: got %s, want %s", script, got, want)
		}
	}
}

func TestNoProcessOutlivesARun(t *testing.T) {
	for name, c := range map[string]struct{ script, want string }{
		"cancelled":      {"sleep 900 &" + started + "wait", "context canceled"},
		"ignores SIGINT": {"trap '' INT; sleep 900 &" + started + "wait", "context canceled"},
		"left behind":    {"sleep 900 >/dev/null 2>&1 &", "<nil>"},
		"holds the pipe": {"sleep 900 &", "<nil>"},
	} {
		t.Run(name, func(t *testing.T) {
			tool, awaitEnd := watchedGo(t, c.script)
			ctx, cancel := context.WithCancel(t.Context())
			defer cancel()
			if got := fmt.Sprint(tool.Run(ctx, Job{}, func([]Event) { cancel() })); got != c.want {
				t.Errorf("got %s, want %s", got, c.want)
			}
			awaitEnd()
		})
	}
}

func TestNoProcessOutlivesAKilledRunner(t *testing.T) {
	const variable = "GOTEST_FAKE_GO"
	if path := os.Getenv(variable); path != "" {
		startAndDie(t, path)
	}
	tool, awaitEnd := watchedGo(t, "sleep 900 & echo; wait")
	runner := exec.Command(os.Args[0], "-test.run=^"+t.Name()+"$")
	runner.Env = append(os.Environ(), variable+"="+tool.Path)
	if output, err := runner.Output(); fmt.Sprint(err) != "signal: killed" {
		t.Fatalf("the runner ended with %v: %s", err, output)
	}
	awaitEnd()
}

// startAndDie kills this process once the script has printed something.
func startAndDie(t *testing.T, script string) {
	cmd := exec.CommandContext(t.Context(), script)
	output, err := cmd.StdoutPipe()
	if err != nil {
		t.Fatal(err)
	}
	kill, err := startGroup(cmd)
	if err != nil {
		t.Fatal(err)
	}
	defer kill()
	if _, err := io.ReadFull(output, make([]byte, 1)); err != nil {
		t.Fatal(err)
	}
	t.Fatal(syscall.Kill(os.Getpid(), syscall.SIGKILL))
}
