// Package termtest runs programs on a real pseudo-terminal, with an emulator
// reading the screen. Tests wait on output, and never sleep.
package termtest

import (
	"slices"
	"strings"
)

// Getenv returns a function that looks names up in entries of the form NAME=value. Later entries win.
func Getenv(env ...string) func(string) string {
	return func(name string) string {
		for _, entry := range slices.Backward(env) {
			if value, ok := strings.CutPrefix(entry, name+"="); ok {
				return value
			}
		}
		return ""
	}
}
