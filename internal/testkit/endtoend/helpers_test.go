//go:build unix

package endtoend

import (
	"os"
	"os/exec"
	"slices"
	"strings"
	"syscall"
	"testing"

	"github.com/blocktui/blocktui/internal/testkit/termtest"
)

// A race-enabled program otherwise sleeps for a second as it exits.
const promptExit = "GORACE=atexit_sleep_ms=0"

func self(t *testing.T) string {
	path, err := os.Executable()
	if err != nil {
		t.Fatal(err)
	}
	return path
}

func command(t *testing.T, flags string, env ...string) *exec.Cmd {
	cmd := exec.Command(self(t))
	cmd.Env = append([]string{"PROBE=" + flags, promptExit}, env...)
	return cmd
}

type program struct {
	*termtest.Terminal
	t   *testing.T
	cmd *exec.Cmd
}

// launch starts a command on a terminal of 40x8 that shows one earlier line.
func launch(t *testing.T, cmd *exec.Cmd) program {
	t.Helper()
	tt := termtest.New(t, 40, 8)
	if _, err := tt.File().WriteString("before\n"); err != nil {
		t.Fatal(err)
	}
	tt.Start(cmd)
	return program{tt, t, cmd}
}

// start returns once the probe shows its first frame.
func start(t *testing.T, flags string, env ...string) program {
	t.Helper()
	p := launch(t, command(t, flags, env...))
	p.AwaitText("count 0")
	return p
}

func (p program) signal(s syscall.Signal) {
	p.t.Helper()
	if err := p.cmd.Process.Signal(s); err != nil {
		p.t.Fatal(err)
	}
}

// ends checks the exit status, and that the terminal is as it was.
func (p program) ends(status int) {
	p.t.Helper()
	if state := p.Wait(); state.ExitCode() != status {
		p.t.Fatalf("%v, want status %d; the terminal has:\n%s", state, status, strings.Join(p.History(), "\n"))
	}
	p.CheckRestored()
}

func (p program) hasHistory(lines ...string) {
	p.t.Helper()
	if got := p.History(); !slices.Equal(got, lines) {
		p.t.Errorf("the terminal has:\n%s\nwant:\n%s", strings.Join(got, "\n"), strings.Join(lines, "\n"))
	}
}

func (p program) awaitTitle(title string) {
	p.t.Helper()
	p.Await("the title "+title, func(e *termtest.Emulator) bool { return e.Title == title })
	_, _ = p.File().WriteString("\x1b]2;\a")
}

func equal[T comparable](t *testing.T, what string, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("%s: got %#v, want %#v", what, got, want)
	}
}

// launchHeld lets the terminal answer only once the program has begun to give it back.
func launchHeld(t *testing.T, flags string) program {
	const anyMotion = 1003
	tt, cmd := termtest.New(t, 40, 8), command(t, flags)
	release := tt.HoldReplies()
	tt.Start(cmd)
	tt.Await("the mouse to be turned off again", func(e *termtest.Emulator) bool {
		return e.Lines()[0] == "count 0" && !e.Mode(anyMotion)
	})
	release()
	return program{tt, t, cmd}
}
