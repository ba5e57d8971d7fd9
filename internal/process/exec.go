package process

import (
	"context"
	"errors"
	"os"
	"os/exec"
	"syscall"

	"golang.org/x/term"
)

// Exec lends the terminal to a program until it ends. If aborted ends first, the
// program is asked to stop, or it would be left to fight the shell for the terminal.
// Reset returns what is written afterwards, to undo the state that it may have left.
func (c *Claim) Exec(aborted context.Context, cmd *exec.Cmd, reset func() string) (err error) {
	in, out := os.Stdin, os.Stdout
	if device, err := os.OpenFile("/dev/tty", os.O_RDWR, 0); err == nil {
		defer func() { _ = device.Close() }() // nothing is buffered
		in, out = terminalOr(in, device), terminalOr(out, device)
	}
	if cmd.Stdin == nil {
		cmd.Stdin = in
	}
	if cmd.Stdout == nil {
		cmd.Stdout = out
	}
	if cmd.Stderr == nil {
		cmd.Stderr = terminalOr(os.Stderr, out)
	}

	c.mark(true)
	defer c.mark(false)
	defer func() { err = errors.Join(err, c.lend(false)) }()
	if err := c.lend(true); err != nil {
		return err
	}
	// A program that is killed leaves its modes behind, and they would be taken for the shell's.
	if state, err := term.GetState(int(in.Fd())); err == nil {
		defer func() { _ = term.Restore(int(in.Fd()), state) }() // Resume reports a terminal that has gone
	}
	if err := cmd.Start(); err != nil {
		return err
	}
	defer func() { _, _ = out.WriteString(reset()) }() // Resume reports a terminal that has gone
	defer context.AfterFunc(aborted, func() { _ = cmd.Process.Signal(syscall.SIGTERM) })()
	return cmd.Wait()
}

func terminalOr(file, other *os.File) *os.File {
	if IsTerminal(file) {
		return file
	}
	return other
}

// IsTerminal reports whether a file is a terminal.
func IsTerminal(file *os.File) bool { return term.IsTerminal(int(file.Fd())) }

func (c *Claim) lend(lent bool) error {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.lent = lent
	if lent {
		return c.terminal.Suspend()
	}
	c.resume()
	return nil
}

func (c *Claim) resume() {
	if c.ended.Err() == nil {
		if err := c.terminal.Resume(); err != nil {
			c.app.Fail(err)
		}
	}
}
