//go:build unix

package endtoend

import (
	"os/exec"
	"strings"
	"syscall"
	"testing"
)

// detached runs the probe with no terminal at all.
func detached(t *testing.T, flags string, env ...string) (stdout, stderr string, status int) {
	cmd := command(t, flags, env...)
	var out, errs strings.Builder
	cmd.Stdout, cmd.Stderr, cmd.SysProcAttr = &out, &errs, &syscall.SysProcAttr{Setsid: true}
	if err := cmd.Run(); cmd.ProcessState == nil {
		t.Fatal(err)
	}
	return out.String(), errs.String(), cmd.ProcessState.ExitCode()
}

func TestNoTerminalGivesOnePlainFrame(t *testing.T) {
	t.Parallel()
	for flags, want := range map[string]string{
		"": "count 0\n", "inline": "count 0\n", "quit": "count 0\n", "load": "loading\ncount 42\n",
	} {
		stdout, stderr, status := detached(t, flags, "TERM=xterm")
		equal(t, flags+": output", stdout+stderr, want)
		equal(t, flags+": status", status, 0)
	}
	stdout, _, _ := detached(t, "", "COLUMNS=5")
	equal(t, "five columns", stdout, "count\n0\n")
}

func TestDumbTerminalGetsOnePlainFrame(t *testing.T) {
	t.Parallel()
	p := launch(t, command(t, "", "TERM=dumb"))
	p.ends(0)
	equal(t, "output", p.Output(), "before\r\ncount 0\r\n")
}

func piped(t *testing.T, cmd *exec.Cmd) (program, *strings.Builder) {
	stdout := new(strings.Builder)
	cmd.Stdout = stdout
	return launch(t, cmd), stdout
}

func TestPipeGetsTheFrameThoughThereIsATerminal(t *testing.T) {
	t.Parallel()
	p, stdout := piped(t, command(t, ""))
	p.ends(0)
	equal(t, "the pipe", stdout.String(), "count 0\n")
	equal(t, "the terminal", p.Output(), "before\r\n")
}

func TestPickerUsesTheControllingTerminal(t *testing.T) {
	t.Parallel()
	p, stdout := piped(t, command(t, "pick"))
	p.Expect("count 0")
	p.Send("++q")
	p.ends(0)
	equal(t, "the pipe", stdout.String(), "picked 2\n")

	out, stderr, status := detached(t, "pick")
	if out != "" || status != failed || !strings.Contains(stderr, "no terminal") {
		t.Errorf("with no terminal: %q, %q, status %d", out, stderr, status)
	}
}

func TestKeysWorkWhenStandardInputIsAPipe(t *testing.T) {
	t.Parallel()
	cmd := command(t, "", "EDITOR=echo editing; read line; test $line = typed")
	cmd.Stdin = strings.NewReader("qqq\n")
	p := launch(t, cmd)
	p.Expect("count 0")
	p.Send("+e")
	p.AwaitText("editing")
	p.Send("typed\r")
	p.Expect("count 1", "exec: <nil>")
}

func TestLogsWaitForAFullScreenToEnd(t *testing.T) {
	t.Parallel()
	p := start(t, "")
	p.Send("l")
	p.Expect("count 1")
	p.Send("q")
	p.ends(0)
	p.hasHistory("before", "log ␛[2J line", "level=INFO msg=hi")
}

func TestRedirectedLogsAreLeftAlone(t *testing.T) {
	t.Parallel()
	cmd, stderr := command(t, ""), new(strings.Builder)
	cmd.Stderr = stderr
	p := launch(t, cmd)
	p.Expect("count 0")
	p.Send("lq")
	p.ends(0)
	p.hasHistory("before")
	equal(t, "standard error", stderr.String(), "log \x1b[2J line\nlevel=INFO msg=hi\n")
}
