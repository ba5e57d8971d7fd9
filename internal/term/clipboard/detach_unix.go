//go:build unix

package clipboard

import (
	"os/exec"
	"syscall"
)

// detach lets a tool's server outlive the terminal, and keeps Ctrl+C and Ctrl+Z from it.
func detach(cmd *exec.Cmd) { cmd.SysProcAttr = &syscall.SysProcAttr{Setsid: true} }
