package tty

import (
	"errors"
	"sync"
	"time"
	"unsafe"

	"golang.org/x/sys/unix"
)

// kernelAlarm is a timerfd, on which a thread of its own sleeps. Setting one of the runtime's timers
// would wake a second thread for every key, and once more after the last.
type kernelAlarm struct {
	mu     sync.Mutex
	fd     int
	closed bool
}

func (*device) newAlarm(ring func()) (Alarm, error) {
	fd, err := unix.TimerfdCreate(unix.CLOCK_MONOTONIC, unix.TFD_CLOEXEC)
	if err != nil {
		return nil, err
	}
	a := &kernelAlarm{fd: fd}
	go a.wait(ring)
	return a, nil
}

func (a *kernelAlarm) wait(ring func()) {
	for {
		var expirations [8]byte
		_, err := unix.Read(a.fd, expirations[:])
		if errors.Is(err, unix.EINTR) {
			continue
		}
		a.mu.Lock()
		a.closed = a.closed || err != nil
		closed := a.closed
		a.mu.Unlock()
		if closed {
			_ = unix.Close(a.fd) // nothing was written to it
			return
		}
		ring()
	}
}

func (a *kernelAlarm) Set(d time.Duration) {
	a.mu.Lock()
	defer a.mu.Unlock()
	if !a.closed {
		a.setTime(d)
	}
}

// Close rings at once, since closing a descriptor does not end a read of it.
func (a *kernelAlarm) Close() {
	a.mu.Lock()
	defer a.mu.Unlock()
	if !a.closed {
		a.closed = true
		a.setTime(time.Nanosecond)
	}
}

// setTime does not tell the scheduler, for the same reason as transfer. It cannot fail on an open timer.
func (a *kernelAlarm) setTime(d time.Duration) {
	when := unix.ItimerSpec{Value: unix.NsecToTimespec(int64(d))}
	_, _, _ = unix.RawSyscall6(unix.SYS_TIMERFD_SETTIME, uintptr(a.fd), 0, uintptr(unsafe.Pointer(&when)), 0, 0, 0)
}
