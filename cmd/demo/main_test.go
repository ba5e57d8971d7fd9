//go:build unix

package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/blocktui/blocktui/internal/testkit/termtest"
)

const role = "DEMO_TEST_ROLE"

// TestMain lets the test's own program stand for the demo, or for a busy process.
func TestMain(m *testing.M) {
	switch os.Getenv(role) {
	case "demo":
		main()
	case "busy":
		for parent := os.Getppid(); os.Getppid() == parent; {
			continue
		}
	default:
		os.Exit(m.Run())
	}
}

func command(t *testing.T, as string, args ...string) *exec.Cmd {
	t.Helper()
	self, err := os.Executable()
	if err != nil {
		t.Fatal(err)
	}
	cmd := exec.Command(self, args...)
	cmd.Env = []string{role + "=" + as}
	return cmd
}

// startBusy runs a copy of the test's program under another name, until the test ends.
func startBusy(t *testing.T) (name string) {
	t.Helper()
	cmd, name := command(t, "busy"), fmt.Sprint("spin", os.Getpid())
	program, err := os.ReadFile(cmd.Path)
	cmd.Path = filepath.Join(t.TempDir(), name)
	cmd.Args[0] = cmd.Path
	if err := errors.Join(err, os.WriteFile(cmd.Path, program, 0o700), cmd.Start()); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _, _ = cmd.Process.Kill(), cmd.Wait() })
	return name
}

func TestListsABusyProcessFollowsAResizeAndQuits(t *testing.T) {
	tt := termtest.Start(t, 160, 45, command(t, "demo"))
	tt.AwaitText("CPU %")
	name := startBusy(t)
	tt.Await(name+" with some CPU use", func(e *termtest.Emulator) bool {
		return slices.ContainsFunc(e.Lines(), func(row string) bool {
			return strings.Contains(row, name) && strings.ContainsAny(row, "━╸")
		})
	})

	tt.Resize(80, 24)
	tt.Await("the small layout", func(e *termtest.Emulator) bool {
		rows := e.Lines()
		return rows[22] == "╰"+strings.Repeat("─", 78)+"╯" && strings.HasSuffix(rows[23], "q Quit")
	})

	tt.Send("q")
	if state := tt.Wait(); !state.Success() {
		t.Errorf("it ended with %v", state)
	}
	tt.CheckRestored()
}

func TestCtrlCQuitsFromAField(t *testing.T) {
	tt := termtest.Start(t, 80, 24, command(t, "demo", "-sample"))
	tt.AwaitText("sample data")
	tt.Send("/queue")
	tt.AwaitText("1 of 32")
	tt.Send("\x03")
	if state := tt.Wait(); !state.Success() {
		t.Errorf("it ended with %v", state)
	}
	tt.CheckRestored()
}

func TestPipedItPrintsOneFrameOfRealFigures(t *testing.T) {
	output, err := command(t, "demo").Output()
	frame := string(output)
	isOnePlainFrame := strings.Count(frame, "CPU %") == 1 && !strings.Contains(frame, "\x1b")
	if err != nil || !isOnePlainFrame || strings.Contains(frame, "sample data") {
		t.Errorf("%v:\n%s", err, frame)
	}
	for _, figure := range []string{`CPU ─+ \d+%`, `used .* \d+%`, `Processes ─+ \d+`} {
		if !regexp.MustCompile(figure).MatchString(frame) {
			t.Errorf("nothing matches %s:\n%s", figure, frame)
		}
	}
}

func TestFlags(t *testing.T) {
	for _, c := range []struct {
		arg, message string
		status       int
	}{
		{"-help", "-sample", 0}, {"-theme=pink", `"pink" is not one of dark, light, terminal`, 2},
		{"-interval=0", "the least is 100ms", 2}, {"sample", `unexpected argument "sample"`, 2},
	} {
		var message strings.Builder
		cmd := command(t, "demo", c.arg)
		cmd.Stdout, cmd.Stderr = io.Discard, &message
		_ = cmd.Run() // its status is checked
		if cmd.ProcessState.ExitCode() != c.status || !strings.Contains(message.String(), c.message) {
			t.Errorf("%s: %v, %q", c.arg, cmd.ProcessState, &message)
		}
	}
}
