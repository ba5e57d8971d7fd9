//go:build unix

package child

import (
	"fmt"
	"image"
	"os"
	"os/exec"
	"syscall"

	"github.com/creack/pty"
	"golang.org/x/sys/unix"
)

// openPair is a variable so that a test can stand on a system with no terminals left.
var openPair = pty.Open

func startOnTerminal(cmd *exec.Cmd, size image.Point) (*os.File, error) {
	ours, theirs, err := openTerminal()
	if err != nil {
		return nil, fmt.Errorf("no pseudo-terminal could be opened: %w", err)
	}
	defer func() { _ = theirs.Close() }() // the command has its own copies
	setSize(ours, size)
	cmd.Stdin, cmd.Stdout, cmd.Stderr = theirs, theirs, theirs
	cmd.SysProcAttr = &syscall.SysProcAttr{Setsid: true, Setctty: true}
	if err := cmd.Start(); err != nil {
		_ = ours.Close() // the first error is the one to tell
		return nil, err
	}
	return ours, nil
}

// openTerminal returns our end in non-blocking mode. The library's is blocking, so Close would not end a Read.
func openTerminal() (ours, theirs *os.File, err error) {
	blocking, theirs, err := openPair()
	if err != nil {
		return nil, nil, err
	}
	defer func() { _ = blocking.Close() }() // only its copy is kept
	fd, err := unix.FcntlInt(blocking.Fd(), unix.F_DUPFD_CLOEXEC, 0)
	if err != nil {
		_ = theirs.Close() // the first error is the one to tell
		return nil, nil, err
	}
	_ = unix.SetNonblock(fd, true) // it cannot fail on a descriptor that is open
	return os.NewFile(uintptr(fd), blocking.Name()), theirs, nil
}

// setSize does without pty.Setsize, which would make the file blocking again. A closed terminal needs no size.
func setSize(terminal *os.File, size image.Point) {
	raw, err := terminal.SyscallConn()
	if err != nil {
		return
	}
	_ = raw.Control(func(fd uintptr) {
		_ = unix.IoctlSetWinsize(int(fd), unix.TIOCSWINSZ, &unix.Winsize{Col: uint16(size.X), Row: uint16(size.Y)})
	})
}

// statusOf returns the status as a shell gives it.
func statusOf(state *os.ProcessState) int {
	if state == nil {
		return -1
	}
	if status, ok := state.Sys().(syscall.WaitStatus); ok && status.Signaled() {
		return 128 + int(status.Signal())
	}
	return state.ExitCode()
}
