//go:build unix

package termtest

import (
	"bytes"
	"errors"
	"os"
	"os/exec"
	"slices"
	"sync"
	"syscall"
	"testing"
	"time"

	"github.com/creack/pty"
	"golang.org/x/sys/unix"
	"golang.org/x/term"
)

// timeout only bounds a test that is failing, so it allows for a very busy machine.
const timeout = 30 * time.Second

// Terminal is a pseudo-terminal and the emulation of its screen. It closes when the test ends.
type Terminal struct {
	// Env is the environment that describes the terminal. A test may add to it; later entries win.
	Env []string

	t             testing.TB
	master, slave *os.File
	found         term.State
	cmd           *exec.Cmd
	exited        chan struct{}

	mu      sync.Mutex
	screen  *Emulator
	output  []byte
	changed chan struct{} // closed and replaced after each piece of output
	marks   int           // how many of Sync's marks have been read
	holding bool
	held    string // replies
	stallAt []byte
	stalled chan struct{}
}

// New returns a terminal for a program that Start runs, or for code in this process that opens Path.
func New(t testing.TB, width, height int) *Terminal {
	t.Helper()
	master, slave, err := pty.Open()
	if err != nil {
		t.Fatal(err)
	}
	tt := &Terminal{
		Env: []string{"TERM=xterm-256color", "COLORTERM=truecolor", "LANG=C.UTF-8"},
		t:   t, slave: slave, screen: NewEmulator(width, height), changed: make(chan struct{}),
	}
	tt.screen.vt.RegisterOscHandler(markCommand, func([]byte) bool { tt.marks++; return true })
	tt.master = tt.pollable(master)
	tt.setSize(width, height)
	tt.found = tt.state()
	go tt.read()
	t.Cleanup(tt.close)
	return tt
}

// Start runs a program on a new terminal.
func Start(t testing.TB, width, height int, cmd *exec.Cmd) *Terminal {
	t.Helper()
	tt := New(t, width, height)
	tt.Start(cmd)
	return tt
}

// pollable returns file in a form whose Close interrupts a Read.
func (tt *Terminal) pollable(file *os.File) *os.File {
	fd, err := unix.FcntlInt(file.Fd(), unix.F_DUPFD_CLOEXEC, 0)
	tt.check(errors.Join(err, unix.SetNonblock(fd, true), file.Close()))
	return os.NewFile(uintptr(fd), file.Name())
}

func (tt *Terminal) check(err error) {
	tt.t.Helper()
	if err != nil {
		tt.t.Fatal(err)
	}
}

// Start runs cmd in a session of its own, on this terminal unless its standard files are set.
// Its environment is PATH, HOME, then Env, then cmd.Env.
func (tt *Terminal) Start(cmd *exec.Cmd) {
	tt.t.Helper()
	cmd.Env = slices.Concat([]string{"PATH=" + os.Getenv("PATH"), "HOME=" + os.Getenv("HOME")}, tt.Env, cmd.Env)
	if cmd.Stdin == nil {
		cmd.Stdin = tt.slave
	}
	if cmd.Stdout == nil {
		cmd.Stdout = tt.slave
	}
	if cmd.Stderr == nil {
		cmd.Stderr = tt.slave
	}
	cmd.ExtraFiles = append(cmd.ExtraFiles, tt.slave)
	cmd.SysProcAttr = &syscall.SysProcAttr{Setsid: true, Setctty: true, Ctty: 2 + len(cmd.ExtraFiles)}
	defaultSignalsForChildren()
	tt.check(cmd.Start())
	exited := make(chan struct{})
	tt.cmd, tt.exited = cmd, exited
	go func() {
		_ = cmd.Wait() // Wait reads the result from cmd
		close(exited)
	}()
}

// Wait returns once the program has ended and all of its output is on the screen.
func (tt *Terminal) Wait() *os.ProcessState {
	tt.t.Helper()
	state := tt.AwaitExit()
	tt.Sync()
	return state
}

// AwaitExit returns once the program has ended.
func (tt *Terminal) AwaitExit() *os.ProcessState {
	tt.t.Helper()
	select {
	case <-tt.exited:
	case <-time.After(timeout):
		tt.t.Fatalf("the program has not ended; the screen is:\n%s", tt)
	}
	return tt.cmd.ProcessState
}

// Path names the terminal's device.
func (tt *Terminal) Path() string { return tt.slave.Name() }

// File is the terminal as a program would have it.
func (tt *Terminal) File() *os.File { return tt.slave }

// Getenv looks a name up in Env.
func (tt *Terminal) Getenv(name string) string { return Getenv(tt.Env...)(name) }

// Send types bytes, such as "q" or "\x1b[A".
func (tt *Terminal) Send(input string) {
	tt.t.Helper()
	tt.check(tt.master.SetWriteDeadline(time.Now().Add(timeout)))
	_, err := tt.master.WriteString(input)
	tt.check(err)
}

// Resize changes the window's size. With no program started, it signals this process.
func (tt *Terminal) Resize(width, height int) {
	tt.t.Helper()
	tt.Sync()
	tt.mu.Lock()
	tt.screen.Resize(width, height)
	tt.mu.Unlock()
	tt.setSize(width, height)
	if tt.cmd == nil {
		tt.check(unix.Kill(os.Getpid(), unix.SIGWINCH))
	}
}

func (tt *Terminal) setSize(width, height int) {
	tt.check(pty.Setsize(tt.slave, &pty.Winsize{Cols: uint16(width), Rows: uint16(height)}))
}

// HoldReplies keeps back the answers to queries, as a slow link would, until release is called.
func (tt *Terminal) HoldReplies() (release func()) {
	tt.mu.Lock()
	defer tt.mu.Unlock()
	tt.holding = true
	return func() {
		tt.mu.Lock()
		held := tt.held
		tt.holding, tt.held = false, ""
		tt.mu.Unlock()
		tt.Send(held)
	}
}

// StallAt stops reading for good once output holds text, so that a program that
// goes on writing blocks. The channel is closed then.
func (tt *Terminal) StallAt(text string) <-chan struct{} {
	tt.mu.Lock()
	defer tt.mu.Unlock()
	tt.stallAt, tt.stalled = []byte(text), make(chan struct{})
	return tt.stalled
}

// HangUp makes the terminal go away, as when its window is closed.
func (tt *Terminal) HangUp() { _ = tt.master.Close() }

func (tt *Terminal) read() {
	buffer := make([]byte, 1<<16)
	for {
		n, err := tt.master.Read(buffer)
		if err != nil {
			return
		}
		tt.mu.Lock()
		tt.output = append(tt.output, buffer[:n]...)
		_, _ = tt.screen.Write(buffer[:n])
		replies := tt.screen.Replies()
		if tt.holding {
			tt.held, replies = tt.held+replies, ""
		}
		if replies != "" {
			// Before waiters wake, so that what they send comes after.
			_, _ = tt.master.WriteString(replies)
		}
		close(tt.changed)
		tt.changed = make(chan struct{})
		stalled := tt.stalled
		stall := stalled != nil && bytes.Contains(tt.output, tt.stallAt)
		tt.mu.Unlock()
		if stall {
			close(stalled)
			return
		}
	}
}

func (tt *Terminal) close() {
	if tt.cmd != nil {
		select {
		case <-tt.exited:
		default:
			_ = unix.Kill(-tt.cmd.Process.Pid, unix.SIGKILL) // the group that Start made
			<-tt.exited
		}
	}
	tt.HangUp()
	_ = tt.slave.Close()
	tt.mu.Lock()
	defer tt.mu.Unlock()
	tt.screen.Close()
}
