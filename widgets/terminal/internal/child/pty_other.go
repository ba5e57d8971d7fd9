//go:build !unix

package child

import (
	"errors"
	"fmt"
	"image"
	"os"
	"os/exec"
	"runtime"
)

func startOnTerminal(*exec.Cmd, image.Point) (*os.File, error) {
	return nil, fmt.Errorf("there is no pseudo-terminal on %s: %w", runtime.GOOS, errors.ErrUnsupported)
}

// No command is ever started, so nothing calls these.

func setSize(*os.File, image.Point)       {}
func endSession(int)                      {}
func statusOf(state *os.ProcessState) int { return state.ExitCode() }
