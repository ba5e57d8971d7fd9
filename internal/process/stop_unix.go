//go:build unix

package process

import (
	"os"
	"os/signal"
	"sync"
	"time"

	"golang.org/x/sys/unix"
)

// catchStops serves SIGTSTP for the rest of the process's life: once the Go
// runtime has caught that signal, it never gives it its default action again.
var catchStops = sync.OnceFunc(func() {
	if signal.Ignored(unix.SIGTSTP) {
		return
	}
	stops := make(chan os.Signal, 1)
	signal.Notify(stops, unix.SIGTSTP)
	go func() {
		for range stops {
			if c := current.Load(); c != nil && c.serving.Load() {
				c.pause(os.Getpid())
			} else if hasJobControl() {
				_ = unix.Kill(os.Getpid(), unix.SIGSTOP) // a process may always signal itself
			}
		}
	}()
})

// Stop does what Ctrl+Z does outside raw mode: it stops the whole job, such as
// a pipeline, unless there is no shell to continue it.
func (c *Claim) Stop() {
	const ownGroup = 0
	if hasJobControl() {
		c.pause(ownGroup)
	}
}

// hasJobControl is false in the session leader's group, as under "ssh -t host app".
func hasJobControl() bool {
	session, err := unix.Getsid(0)
	group, _ := unix.Getpgid(0)
	return err == nil && session != group
}

// pause gives the terminal back, stops target, and returns when the job is in the foreground again.
func (c *Claim) pause(target int) {
	c.mu.Lock()
	defer c.mu.Unlock()
	continued := make(chan os.Signal, 1)
	signal.Notify(continued, unix.SIGCONT)
	defer signal.Stop(continued)
	if c.lent {
		if hasJobControl() {
			_ = unix.Kill(target, unix.SIGSTOP) // the child has seen to the terminal
		}
		return
	}
	if err := c.terminal.Suspend(); err != nil {
		c.app.Fail(err)
	}
	for c.ended.Err() == nil {
		if len(continued) == 0 && unix.Kill(target, unix.SIGSTOP) != nil {
			break
		}
		<-continued
		if InForeground() {
			break
		}
		// This was bg, or the SIGCONT that follows kill's signal, which needs a moment to arrive.
		select {
		case <-c.ended.Done():
		case <-time.After(signalDelay):
		}
		if InForeground() {
			break
		}
		target = 0 // or the shell would think that the job runs, and fg would not wake it
	}
	c.resume()
}
