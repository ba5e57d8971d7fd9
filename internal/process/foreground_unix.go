//go:build unix

package process

import (
	"context"
	"errors"
	"os"
	"os/signal"
	"time"

	"golang.org/x/sys/unix"
)

// signalDelay is how long a signal that came with a SIGCONT, as kill's and timeout's do, may take to arrive.
const signalDelay = 200 * time.Millisecond

// InForeground reports whether the process may use its terminal. One that has no controlling terminal may.
func InForeground() bool {
	device, err := os.Open("/dev/tty")
	if err != nil {
		return true
	}
	defer func() { _ = device.Close() }() // it was only asked a question
	foreground, err := unix.IoctlGetInt(int(device.Fd()), unix.TIOCGPGRP)
	group, _ := unix.Getpgid(0)
	return err != nil || foreground == group
}

// AwaitForeground stops the job until it is in the foreground, unless a signal or ctx ends the wait.
// It comes before Serve. The kernel would stop the job too, when the terminal is set up, but would
// stop it again at once after each SIGCONT, before a signal that should end it could do so.
func (c *Claim) AwaitForeground(ctx context.Context) error {
	continued := make(chan os.Signal, 1)
	signal.Notify(continued, unix.SIGCONT)
	defer signal.Stop(continued)
	for !InForeground() {
		const ownGroup = 0
		if err := unix.Kill(ownGroup, unix.SIGTTOU); err != nil {
			return err
		}
		if !wasStopped(continued) {
			return errors.New("the terminal belongs to another job, and no shell can bring this one to the foreground")
		}
		if InForeground() {
			break
		}
		select {
		case received := <-c.signals:
			return &SignalError{received}
		case <-ctx.Done():
			return context.Cause(ctx)
		case <-time.After(signalDelay):
		}
	}
	return nil
}

// wasStopped is false if the stop was ignored, as it is in a job whose shell has gone.
// It waits in steps, because a timer runs out while the process is stopped.
func wasStopped(continued <-chan os.Signal) bool {
	const steps = 5
	for range steps {
		select {
		case <-continued:
			return true
		case <-time.After(signalDelay):
		}
	}
	return false
}

// PrepareToEnd lets a process that has lost the foreground give the terminal back without being stopped for it.
func (*Claim) PrepareToEnd() {
	if !InForeground() {
		signal.Ignore(unix.SIGTTOU, unix.SIGTTIN)
	}
}
