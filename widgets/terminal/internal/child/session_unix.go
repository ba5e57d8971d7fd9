//go:build unix

package child

import (
	"time"

	"golang.org/x/sys/unix"
)

// endSession hangs up on every process of a session, and kills those that stay. A shell gives
// each job a process group of its own, so signalling the command's group would not be enough.
func endSession(session int) {
	if !signalSession(session, unix.SIGHUP) {
		return
	}
	signalSession(session, unix.SIGCONT) // a stopped job cannot act on the hang-up
	if awaitSession(session, 0) {
		return
	}
	awaitSession(session, unix.SIGKILL)
}

// awaitSession sends a signal again and again, since a process may fork meanwhile, and reports whether
// the session ended within the grace. Only a parent can wait for a process, so there is no other way to know.
func awaitSession(session int, signal unix.Signal) bool {
	deadline := time.Now().Add(grace)
	for pause := time.Millisecond; signalSession(session, signal); pause *= 2 {
		left := time.Until(deadline)
		if left <= 0 {
			return false
		}
		time.Sleep(min(pause, left))
	}
	return true
}

// signalSession reports whether there was any process to signal.
func signalSession(session int, signal unix.Signal) (found bool) {
	for _, pid := range members(session) {
		if unix.Kill(pid, signal) == nil {
			found = true
		}
	}
	return found
}
