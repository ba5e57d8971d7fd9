package build

import "syscall"

// endWithParent serves when this process is killed, and can cancel nothing.
func endWithParent(attr *syscall.SysProcAttr) { attr.Pdeathsig = syscall.SIGKILL }
