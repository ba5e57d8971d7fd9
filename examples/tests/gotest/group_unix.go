//go:build unix

package gotest

import (
	"fmt"
	"os/exec"
	"syscall"
)

// guardScript reads the number of a process group, and kills that once its input closes.
// The input closes however this process ends, even by SIGKILL.
const guardScript = `read group && { read more; kill -s KILL -- "-$group"; }`

// startGroup starts a command as the leader of a process group, all of which is interrupted when it is
// cancelled. The group has a session of its own, so that no test can take the app's terminal.
func startGroup(cmd *exec.Cmd) (kill func(), err error) {
	cmd.SysProcAttr = &syscall.SysProcAttr{Setsid: true}
	cmd.Cancel = func() error { return syscall.Kill(-cmd.Process.Pid, syscall.SIGINT) }
	guard := exec.Command("/bin/sh", "-c", guardScript)
	guard.SysProcAttr = &syscall.SysProcAttr{Setsid: true}
	toGuard, err := guard.StdinPipe()
	if err != nil {
		return nil, err
	}
	if err := guard.Start(); err != nil {
		return nil, err
	}
	kill = func() {
		_ = toGuard.Close() // nothing is buffered
		_ = guard.Wait()    // it fails if the whole group had ended
	}
	if err := cmd.Start(); err != nil {
		kill()
		return nil, err
	}
	fmt.Fprintln(toGuard, cmd.Process.Pid)
	return kill, nil
}
