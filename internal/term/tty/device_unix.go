//go:build unix && !linux

package tty

import "github.com/gdamore/tcell/v2"

// OpenDevice opens the terminal at path.
func OpenDevice(path string) (tcell.Tty, error) { return tcell.NewDevTtyFromDev(path) }
