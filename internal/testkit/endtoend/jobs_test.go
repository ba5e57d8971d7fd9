//go:build unix

package endtoend

import (
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"github.com/blocktui/blocktui/internal/testkit/termtest"
)

// shell starts an interactive shell in which $APP is the probe.
func shell(t *testing.T, flags string, env ...string) program {
	cmd := exec.Command("sh", "-i")
	cmd.Env = command(t, flags, append(env, "PS1=ready ", "APP="+self(t))...).Env
	p := launch(t, cmd)
	p.awaitPrompt()
	return p
}

func (p program) awaitPrompt() {
	p.t.Helper()
	p.Await("the prompt", func(e *termtest.Emulator) bool {
		at, _ := e.Cursor()
		return e.Lines()[at.Y] == "ready"
	})
}

// shellWorks checks that the shell has the terminal, with echo and all.
func (p program) shellWorks() {
	p.t.Helper()
	p.awaitPrompt()
	answers := func(history []string) int {
		return strings.Count(strings.Join(history, "\n"), "ready echo $((6*7))\n42\n")
	}
	before := answers(p.History())
	p.Send("echo $((6*7))\r")
	p.Await("the answer", func(e *termtest.Emulator) bool { return answers(e.History()) > before })
	p.awaitPrompt()
	p.Inspect(func(e *termtest.Emulator) { equal(p.t, "modes", strings.Join(e.Changes(), ", "), "") })
}

func TestStopAndContinue(t *testing.T) {
	t.Parallel()
	for name, c := range map[string]struct {
		line string
		stop func(program)
	}{
		"Ctrl+Z":                {"$APP", func(p program) { p.Send("\x1a") }},
		"Ctrl+Z under a parent": {"sh -c '$APP; true'", func(p program) { p.Send("\x1a") }},
		"SIGTSTP":               {"$APP", func(p program) { p.Send("z") }},
	} {
		t.Run(name, func(t *testing.T) {
			p := shell(t, "")
			p.Send(c.line + "\r")
			for _, count := range []string{"count 0", "count 1"} {
				p.Expect(count)
				c.stop(p)
				p.shellWorks()
				p.Send("fg\r")
				p.Expect(count)
				p.Send("+")
			}
			p.Expect("count 2")
			p.Send("q")
			p.shellWorks()
		})
	}
}

func TestStoppedAppCanBeKilled(t *testing.T) {
	t.Parallel()
	p := shell(t, "")
	p.Send("$APP\r")
	p.Expect("count 0")
	p.Send("\x1a")
	p.awaitPrompt()
	p.Send("kill %1; bg; read line\r")
	p.AwaitText("signal 15")
	p.Send("\r")
	p.shellWorks()
}

func TestCtrlZStillWorksAfterRun(t *testing.T) {
	t.Parallel()
	p := shell(t, "quit linger")
	p.Send("$APP\r")
	p.AwaitText("lingering")
	p.Send("\x1a")
	p.Await("the shell", func(e *termtest.Emulator) bool { return strings.Count(strings.Join(e.History(), ""), "ready") == 2 })
	p.Send("kill -9 %1\r")
}

func TestCtrlZWithNoShellToReturnToDoesNothing(t *testing.T) {
	t.Parallel()
	p := start(t, "")
	p.Send("\x1a+")
	p.Expect("count 1")
}

func TestEditorGetsTheTerminalAndGivesItBack(t *testing.T) {
	t.Parallel()
	for _, flags := range []string{"", "stock"} {
		p := start(t, flags, `EDITOR=echo editing; read line; stty raw -echo; test "$line" = saved`)
		p.Send("e")
		p.Expect("before", "editing")
		p.CheckRestored()
		p.Send("saved\r")
		p.Expect("count 0", "exec: <nil>")
		p.Send("+")
		p.Expect("count 1", "exec: <nil>")
		p.Send("q")
		p.ends(0)
	}
}

func TestCtrlCIsTheEditors(t *testing.T) {
	t.Parallel()
	p := start(t, "", "EDITOR=echo editing; read line")
	p.Send("e")
	p.AwaitText("editing")
	p.Send("\x03")
	p.Expect("count 0", "exec: signal: interrupt")
	p.Send("+")
	p.AwaitText("count 1")
	p.signal(syscall.SIGINT)
	p.ends(signalled)
}

func TestCtrlZInTheEditorStopsBoth(t *testing.T) {
	t.Parallel()
	p := shell(t, "", "EDITOR=kill -TSTP 0; echo editing; read line") // as vi does
	p.Send("$APP\r")
	p.Expect("count 0")
	p.Send("e")
	p.Await("the shell", func(e *termtest.Emulator) bool { return strings.Count(strings.Join(e.History(), ""), "ready") == 2 })
	p.Send("fg\r")
	p.AwaitText("editing")
	p.Send("saved\r")
	p.Expect("count 0", "exec: <nil>")
	p.Send("q")
	p.shellWorks()
}

func TestSignalEndsTheEditorToo(t *testing.T) {
	t.Parallel()
	p := start(t, "", `EDITOR=trap 'echo asked to stop; exit' TERM; echo editing; read line`)
	p.Send("e")
	p.AwaitText("editing")
	p.signal(syscall.SIGTERM)
	p.ends(signalled)
	p.hasHistory("before", "editing", "asked to stop", "signal 15")
}

func TestWhatAChildLeavesIsReset(t *testing.T) {
	t.Parallel()
	const untidy = `\033[?1049h\033[2;4r\033[?1002h\033[?1h\033[?25l\033[31m`
	for _, flags := range []string{"", "inline", "stock"} {
		p := start(t, flags, "EDITOR=printf '"+untidy+"'")
		p.Send("e")
		p.AwaitText("exec: <nil>")
		p.Send("r")
		p.AwaitText("count 0\nexec: <nil>\nrow 0 of the frame\nrow 1 of the frame\nrow 2 of the frame")
		p.Send("q")
		p.ends(0)
		equal(t, "the user's line", p.History()[0], "before")
	}
}

func TestAChildThatSendsTheCursorHomeCostsAnInlineAppsUserNoLine(t *testing.T) {
	t.Parallel()
	p := start(t, "inline", `EDITOR=printf '\033[2;4r'`)
	p.Send("e")
	p.AwaitText("exec: <nil>")
	p.Send("q")
	p.ends(0)
	equal(t, "the user's line", p.History()[0], "before")
}

func TestTimeoutEndsAnAppOutsideTheForeground(t *testing.T) {
	t.Parallel()
	if _, err := exec.LookPath("timeout"); err != nil {
		t.Skip(err)
	}
	cmd := exec.Command("sh", "-c", `timeout 1 "$0"; echo "status $?"`, self(t))
	cmd.Env = command(t, "").Env
	p := launch(t, cmd)
	p.ends(0)
	p.AwaitText("status 124")
	if strings.Contains(p.Output(), "\x1b") {
		t.Errorf("it sent %q", p.Output())
	}
}

func TestAppStartedInTheBackgroundWaitsForTheForeground(t *testing.T) {
	t.Parallel()
	p := shell(t, "", "JOBS="+filepath.Join(t.TempDir(), "jobs"))
	p.Send("$APP & until jobs >$JOBS; grep -q Stopped $JOBS; do :; done; echo it $((6*7))\r")
	p.AwaitText("it 42")
	p.Send("fg\r")
	p.Expect("count 0")
	p.Send("q")
	p.shellWorks()
}

func TestAppThatLostTheForegroundCanBeEnded(t *testing.T) {
	t.Parallel()
	p := shell(t, "")
	p.Send("$APP; kill %1; bg; wait; echo it $((6*7))\r")
	p.Expect("count 0")
	queries := strings.Count(p.Output(), "\x1b[c")
	p.Send("Z")
	p.AwaitText("it 42")
	p.AwaitText("signal 15")
	p.CheckRestored()
	equal(t, "queries", strings.Count(p.Output(), "\x1b[c"), queries)
}
