//go:build unix && !linux

package build

import "syscall"

// endWithParent has no means here. A build whose parent is killed runs to its end.
func endWithParent(*syscall.SysProcAttr) {}
