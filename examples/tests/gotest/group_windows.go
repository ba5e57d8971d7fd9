package gotest

import (
	"os/exec"
	"strconv"
)

// startGroup starts a command that ends with its descendants when it is cancelled. Those that outlive it cannot be found.
func startGroup(cmd *exec.Cmd) (kill func(), err error) {
	cmd.Cancel = func() error { return exec.Command("taskkill", "/T", "/F", "/PID", strconv.Itoa(cmd.Process.Pid)).Run() }
	return func() {}, cmd.Start()
}
