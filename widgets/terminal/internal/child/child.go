// Package child runs a command on a pseudo-terminal of its own, and ends all that it started with it.
package child

import (
	"errors"
	"image"
	"os"
	"os/exec"
	"sync"
	"time"
)

const (
	// grace is how long processes have to end by themselves after a hang-up.
	grace = 200 * time.Millisecond
	// lastWords is how long a read waits once the command has ended. A daemon may hold the terminal open for ever.
	lastWords = 100 * time.Millisecond
	// mostLastWords is more bytes than any system's terminal holds.
	mostLastWords = 1 << 20
)

// Child is a running command. Its methods are safe on any goroutine.
type Child struct {
	cmd    *exec.Cmd
	pty    *os.File
	input  *queue
	exited chan struct{} // closed once status is set
	status int
	ending sync.Once
}

// Start runs cmd in a new session, on a terminal of the given size.
func Start(cmd *exec.Cmd, size image.Point) (*Child, error) {
	pty, err := startOnTerminal(cmd, size)
	if err != nil {
		return nil, err
	}
	c := &Child{cmd: cmd, pty: pty, input: newQueue(), exited: make(chan struct{})}
	go c.input.drainTo(pty)
	go c.wait()
	return c, nil
}

func (c *Child) wait() {
	_ = c.cmd.Wait() // its error only repeats the status
	c.status = statusOf(c.cmd.ProcessState)
	close(c.exited)
	c.endSession()                                       // now, since the session's number may later be another's
	_ = c.pty.SetReadDeadline(time.Now().Add(lastWords)) // it fails once the terminal is closed
}

func (c *Child) hasExited() bool {
	select {
	case <-c.exited:
		return true
	default:
		return false
	}
}

// Run passes the command's output to show until the command has ended, and returns its exit status.
// Nothing is read while show runs, so a flood waits in the command and not in a queue.
func (c *Child) Run(show func(output []byte)) (status int) {
	buffer := make([]byte, 16<<10)
	for late := 0; late < mostLastWords; {
		exited := c.hasExited()
		if exited {
			_ = c.pty.SetReadDeadline(time.Now().Add(lastWords)) // if it fails, so does the read
		}
		n, err := c.pty.Read(buffer)
		if n > 0 {
			show(buffer[:n])
		}
		if exited {
			late += n
		}
		tryAgain := !exited && errors.Is(err, os.ErrDeadlineExceeded)
		if err != nil && !tryAgain {
			break
		}
	}
	<-c.exited
	c.End()
	return c.status
}

// Write queues what the user typed, and never blocks. It reports false if too much is already waiting.
func (c *Child) Write(input string) bool { return c.input.add(input, mostInput) }

// Reply queues an answer to a query. A command that asks and never reads is not answered for long.
func (c *Child) Reply(answer string) { c.input.add(answer, mostReplies) }

// Resize tells the command of a new size.
func (c *Child) Resize(size image.Point) { setSize(c.pty, size) }

// End hangs up, and returns once the command and its session have ended or been killed.
func (c *Child) End() {
	c.input.close()
	_ = c.pty.Close() // it may be closed already
	c.endSession()
}

func (c *Child) endSession() {
	c.ending.Do(func() { endSession(c.cmd.Process.Pid) })
}
