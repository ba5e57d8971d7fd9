//go:build unix

package endtoend

import (
	"fmt"
	"os/exec"
	"strings"
	"syscall"
	"testing"

	"github.com/blocktui/blocktui/internal/testkit/termtest"
)

func TestQuitRestoresEveryKindOfTerminal(t *testing.T) {
	t.Parallel()
	for _, name := range []string{"xterm-256color", "tmux-256color", "linux", "vt100"} {
		for _, key := range []string{"q", "\x03"} {
			p := start(t, "", "TERM="+name)
			p.Send("+")
			p.Expect("count 1")
			p.Send(key)
			p.ends(0)
		}
	}
}

func TestSignalsRestoreTheTerminal(t *testing.T) {
	t.Parallel()
	for _, signal := range []syscall.Signal{syscall.SIGINT, syscall.SIGTERM, syscall.SIGHUP} {
		p := start(t, "farewell")
		p.signal(signal)
		p.ends(signalled)
		p.hasHistory("before", "farewell", fmt.Sprintf("signal %d", signal))
	}
}

func TestSignalRestoresStockTcell(t *testing.T) {
	t.Parallel()
	p := start(t, "stock farewell")
	p.signal(syscall.SIGTERM)
	p.ends(signalled)
	p.hasHistory("before", "farewell", "signal 15")
}

func TestIgnoredSignalStaysIgnored(t *testing.T) {
	t.Parallel()
	cmd := exec.Command("sh", "-c", `trap "" HUP; exec "$0"`, self(t))
	cmd.Env = command(t, "").Env
	p := launch(t, cmd)
	p.AwaitText("count 0")
	p.signal(syscall.SIGHUP)
	p.signal(syscall.SIGTERM)
	p.ends(signalled)
	p.hasHistory("before", "signal 15")
}

func TestContextEndsTheApp(t *testing.T) {
	t.Parallel()
	p := start(t, "farewell")
	p.Send("c")
	p.ends(failed)
	p.hasHistory("before", "farewell", "error: the caller gave up")
}

func TestSIGQUITShowsWhereAHandlerHangs(t *testing.T) {
	t.Parallel()
	p := start(t, "")
	p.Send("H")
	p.awaitTitle("hanging")
	p.signal(syscall.SIGQUIT)
	p.ends(signalled)
	if text := p.Output(); !strings.Contains(text, "endtoend.(*probe).press") {
		t.Errorf("the handler's stack is missing from %q", text)
	}
}

func TestSignalWhileAWriteBlocks(t *testing.T) {
	t.Parallel()
	cmd := command(t, "")
	var stderr strings.Builder
	cmd.Stderr = &stderr
	p := launch(t, cmd)
	p.AwaitText("count 0")
	stalled := p.StallAt("\x1b]52;")
	p.Send("B")
	<-stalled
	p.signal(syscall.SIGTERM)
	equal(t, "status", p.AwaitExit().ExitCode(), signalled)
	p.CheckTermios()
}

func TestTerminalThatGoesAway(t *testing.T) {
	t.Parallel()
	// With SIGHUP ignored, only the failed read tells.
	cmd := exec.Command("sh", "-c", `trap "" HUP; exec "$0"`, self(t))
	cmd.Env = command(t, "").Env
	p := launch(t, cmd)
	p.AwaitText("count 0")
	p.HangUp()
	equal(t, "status", p.Wait().ExitCode(), gone)

	p = start(t, "")
	p.HangUp()
	if status := p.Wait().ExitCode(); status != gone && status != signalled {
		t.Errorf("status %d", status)
	}
}

func TestSecondAppOnTheSameTerminalIsRefused(t *testing.T) {
	t.Parallel()
	p := start(t, "")
	p.Send("n")
	p.AwaitText("another app is running")
	p.Send("+q")
	p.ends(0)
}

func TestCtrlLRepairsTheScreen(t *testing.T) {
	t.Parallel()
	p := start(t, "")
	_, _ = p.File().WriteString("stray output")
	p.Await("the damage", func(e *termtest.Emulator) bool { return strings.Contains(strings.Join(e.Lines(), ""), "stray") })
	p.Send("\x0c")
	p.Expect("count 0")
}

func TestLogFatalRestoresTheTerminalAndIsSeen(t *testing.T) {
	t.Parallel()
	p := start(t, "")
	p.Send("F")
	p.ends(1)
	p.hasHistory("before", "earlier", "fatal")
}

func TestSignalWhileAWriteBlocksForGood(t *testing.T) {
	t.Parallel()
	cmd := command(t, "blocking farewell")
	var stderr strings.Builder
	cmd.Stderr = &stderr
	p := launch(t, cmd)
	p.AwaitText("count 0")
	stalled := p.StallAt("\x1b]52;")
	p.Send("B")
	<-stalled
	p.signal(syscall.SIGTERM)
	equal(t, "status", p.AwaitExit().ExitCode(), signalled)
	p.CheckTermios()
}
