//go:build !unix

package clipboard

import "os/exec"

// detach has nothing to do where no tool leaves a server behind.
func detach(*exec.Cmd) {}
