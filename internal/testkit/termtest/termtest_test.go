//go:build unix

package termtest

import (
	"os"
	"os/exec"
	"slices"
	"strconv"
	"syscall"
	"testing"
)

func TestProgramSeesKeysAndSize(t *testing.T) {
	tt := Start(t, 20, 3, exec.Command("sh", "-c", `stty size; read word; echo "got $word"; stty size; exit 3`))
	tt.Expect("3 20")
	tt.Resize(30, 3)
	tt.Send("hi\r")
	if code := tt.Wait().ExitCode(); code != 3 {
		t.Errorf("status %d", code)
	}
	if got, want := tt.History(), []string{"3 20", "hi", "got hi", "3 30"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
	tt.CheckRestored()
}

func TestChangesAreNoticed(t *testing.T) {
	e := NewEmulator(10, 4)
	defer e.Close()
	_, _ = e.Write([]byte("接x\x1b[?1049h\x1b[?1049l\x1b[?25l\x1b[?1003h\x1b[1;2r\x1b[1m"))
	if got := e.Changes(); len(got) != 4 || e.Lines()[0] != "接x" {
		t.Errorf("changes %q on %q", got, e.Lines())
	}
	_, _ = e.Write([]byte("\x1b[?25h\x1b[?1003l\x1b[r\x1b[m"))
	if got := e.Changes(); len(got) != 0 {
		t.Errorf("changes %q", got)
	}
}

func TestRepliesThatNobodyReadsAreFound(t *testing.T) {
	tt := Start(t, 20, 3, exec.Command("printf", `\033[6n`))
	tt.Wait()
	if got := tt.Unread(); got != "\x1b[1;1R" {
		t.Errorf("unread input is %q", got)
	}
}

func TestProgramDiesOfSignals(t *testing.T) {
	for _, ending := range []syscall.Signal{syscall.SIGHUP, syscall.SIGINT} {
		tt := Start(t, 20, 3, exec.Command("sh", "-c", `kill -"$0" $$`, strconv.Itoa(int(ending))))
		if status, ok := tt.Wait().Sys().(syscall.WaitStatus); !ok || status.Signal() != ending {
			t.Errorf("the program outlived the signal %q", ending)
		}
	}
}

func TestProgramDiesOfSignalsThatTheTestsIgnore(t *testing.T) {
	cmd := exec.Command("sh", "-c", `trap "" HUP INT; exec "$0" -test.run '^TestProgramDiesOfSignals$'`, os.Args[0])
	if output, err := cmd.CombinedOutput(); err != nil {
		t.Errorf("%v: %s", err, output)
	}
}
