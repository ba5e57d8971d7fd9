package supervise

import (
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"syscall"
	"time"

	"golang.org/x/term"

	"github.com/blocktui/blocktui/internal/compiler/source"
	"github.com/blocktui/blocktui/internal/dev/live"
	"github.com/blocktui/blocktui/internal/dev/wire"
)

// child is a process on the terminal: the app, or the stand-in that shows errors while there is none.
type child struct {
	cmd     *exec.Cmd
	end     *wire.End
	standIn bool
	modes   *term.State // the terminal's, before it started
	// reports is closed when the process has ended.
	reports chan wire.Report
	sent    chan struct{} // closed once the last order is written

	began  []*wire.Began // the apps that hold a terminal
	failed string
	ended  bool // an app has run and ended
}

func startChild(cmd *exec.Cmd, scratch string) (*child, error) {
	c := &child{cmd: cmd, reports: make(chan wire.Report), sent: make(chan struct{})}
	close(c.sent)
	c.modes, _ = term.GetState(int(terminalFile().Fd())) // without them, only the screen is put back
	cmd.Stdin, cmd.Stdout, cmd.Stderr = os.Stdin, os.Stdout, os.Stderr
	var err error
	c.end, err = wire.Start(cmd, scratch)
	if err != nil {
		return nil, err
	}
	var watching sync.WaitGroup
	watching.Go(func() {
		for reports := json.NewDecoder(c.end.In); ; {
			var report wire.Report
			if reports.Decode(&report) != nil {
				return
			}
			c.reports <- report
		}
	})
	watching.Go(func() {
		_ = cmd.Wait() // its ProcessState says how it went
		// A process that it started very early may hold the pipe open.
		_ = c.end.In.SetReadDeadline(time.Now().Add(time.Second))
	})
	go func() {
		watching.Wait()
		c.end.Close()
		close(c.reports)
	}()
	return c, nil
}

// terminalFile prefers the input, as Windows keeps raw mode there.
func terminalFile() *os.File {
	if term.IsTerminal(int(os.Stdin.Fd())) {
		return os.Stdin
	}
	return os.Stdout
}

// send never waits, since the child may be stopped.
func (c *child) send(order wire.Order) {
	before, done := c.sent, make(chan struct{})
	c.sent = done
	go func() {
		defer close(done)
		<-before
		_ = json.NewEncoder(c.end.Out).Encode(order) // its end is noticed through reports
	}()
}

// note keeps track of what the child does with the terminal.
func (c *child) note(report wire.Report) {
	switch {
	case report.Began != nil:
		c.began = append(c.began, report.Began)
	case report.Ended != nil && len(c.began) > 0:
		c.began, c.ended, c.failed = c.began[1:], true, report.Ended.Failure
	}
}

// stop returns when the process has ended and the terminal is as it was.
func (c *child) stop() {
	c.send(wire.Order{Stop: true})
	impatience := time.AfterFunc(live.StopLimit+time.Second, func() { _ = c.cmd.Process.Kill() })
	defer impatience.Stop()
	for report := range c.reports {
		c.note(report)
	}
	c.mendTerminal()
}

// mendTerminal does what an app that was killed, crashed or called os.Exit could not.
func (c *child) mendTerminal() {
	if len(c.began) == 0 {
		return
	}
	const (
		modesOff   = "\x1b[?1000l\x1b[?1002l\x1b[?1003l\x1b[?1006l\x1b[?1004l\x1b[?2004l\x1b[?2026l"
		penAndWrap = "\x1b[0m\x1b[?7h\x1b[?25h"
		mainScreen = "\x1b[?1049l"
	)
	leave := "\r\n"
	if c.began[0].FullScreen {
		leave = mainScreen
	}
	fmt.Print(modesOff, penAndWrap, leave)
	if c.modes != nil {
		_ = term.Restore(int(terminalFile().Fd()), c.modes) // the terminal may have gone
	}
}

// failure says what went wrong with a child that has ended. It is empty if its user ended it.
func (c *child) failure() string {
	state := c.cmd.ProcessState
	crash, _ := os.ReadFile(filepath.Join(c.end.Folder, wire.CrashFile))
	status, _ := state.Sys().(syscall.WaitStatus)
	switch {
	case len(crash) > 0:
		return "The app crashed.\n" + strings.TrimSpace(string(crash))
	case c.failed != "":
		return "The app failed: " + c.failed
	case state.Success() || c.ended && len(c.began) == 0:
		return ""
	case status.Signaled() && asksToEnd(status.Signal()):
		return ""
	}
	return "The app ended with " + source.Printable(state.String()) + "."
}

func asksToEnd(signal syscall.Signal) bool {
	return signal == syscall.SIGINT || signal == syscall.SIGTERM || signal == syscall.SIGHUP
}
