//go:build unix

package wire

import (
	"os"
	"os/exec"
	"syscall"
)

func handDown(cmd *exec.Cmd, in, out *os.File) (first, second uintptr, err error) {
	const afterStandardFiles = 3
	cmd.ExtraFiles = []*os.File{in, out}
	return afterStandardFiles, afterStandardFiles + 1, nil
}

func adopt(descriptor uintptr) *os.File {
	syscall.CloseOnExec(int(descriptor))
	return os.NewFile(descriptor, "blocktui dev")
}
