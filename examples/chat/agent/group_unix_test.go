//go:build unix

package agent

import (
	"context"
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"
)

func TestThePromptIsTheWholeStandardInput(t *testing.T) {
	prompt := strings.Repeat("日本語 $HOME `id`\n", 20_000) + "no line end"
	if got, err := answer(t, Command("cat"), prompt); got != prompt || err != nil {
		t.Errorf("%d of %d bytes came back, %v", len(got), len(prompt), err)
	}
	if got, err := answer(t, Command("echo", "unread"), prompt); got != "unread\n" || err != nil {
		t.Errorf("a program that does not read gave %q, %v", got, err)
	}
}

func TestAFailureKeepsTheOutputAndSaysWhy(t *testing.T) {
	const script = "echo half; echo no key >&2; exit 3"
	got, err := answer(t, Command("sh", "-c", script), "")
	if got != "half\n" || err == nil || err.Error() != "exit status 3\nno key" {
		t.Errorf("a command gave %q, %v", got, err)
	}
	got, err = answer(t, Shell, script)
	if got != "half\nno key\n" || err == nil || err.Error() != "exit status 3" {
		t.Errorf("the shell gave %q, %v", got, err)
	}
}

func TestNothingThatACommandStartedOutlivesIt(t *testing.T) {
	for name, test := range map[string]struct {
		script string
		want   error
	}{
		"cancelled":       {"sleep 600 & echo started; wait", context.Canceled},
		"ignores SIGTERM": {"trap '' TERM; sleep 600 & echo started; wait", context.Canceled},
		"holds the pipe":  {"sleep 600 & echo started", context.Canceled},
		"left behind":     {"sleep 600 >/dev/null 2>&1 &", nil},
	} {
		t.Run(name, func(t *testing.T) {
			// Each process inherits this pipe, so it is closed only when all have ended.
			path := filepath.Join(t.TempDir(), "alive")
			if err := syscall.Mkfifo(path, 0o600); err != nil {
				t.Fatal(err)
			}
			closed := make(chan error, 1)
			go func() { closed <- awaitClose(path) }()

			ctx, cancel := context.WithCancel(t.Context())
			defer cancel()
			if err := Shell(ctx, "exec 3>'"+path+"'; "+test.script, func(string) { cancel() }); !errors.Is(err, test.want) {
				t.Errorf("the error is %v", err)
			}
			select {
			case err := <-closed:
				if err != nil {
					t.Error(err)
				}
			case <-time.After(20 * time.Second):
				t.Error("a process is still running")
			}
		})
	}
}

func awaitClose(path string) error {
	pipe, err := os.Open(path)
	if err != nil {
		return err
	}
	_, err = io.Copy(io.Discard, pipe)
	return errors.Join(err, pipe.Close())
}
