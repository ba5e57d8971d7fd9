//go:build !unix

package build

import (
	"os/exec"
	"time"
)

// endTogether cannot reach the compilers that a cancelled command started, so it
// only keeps from waiting for them. Each ends after one package.
func endTogether(cmd *exec.Cmd) { cmd.WaitDelay = time.Second }
