//go:build !unix

package tty

import (
	"errors"

	"github.com/gdamore/tcell/v2"
)

// OpenDevice fails with errors.ErrUnsupported: terminals are not files here.
func OpenDevice(string) (tcell.Tty, error) { return nil, errors.ErrUnsupported }
