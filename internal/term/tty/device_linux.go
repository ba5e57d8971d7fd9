package tty

import (
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"sync"
	"sync/atomic"
	"syscall"
	"time"
	"unsafe"

	"github.com/gdamore/tcell/v2"
	"golang.org/x/sys/unix"
	"golang.org/x/term"
)

// device is a terminal on which a key costs one wake-up of one thread.
//
// It is opened afresh, so that being non-blocking affects no other process. The
// runtime's poller watches an epoll set that holds it, and not the device itself,
// whose every write would bring a second wake-up to say that there is room again.
type device struct {
	input    *os.File // the epoll set
	readable syscall.RawConn
	read     pendingRead
	tryRead  func(uintptr) bool // made once, so that Read does not allocate

	closed atomic.Bool
	inUse  sync.RWMutex // keeps fd from being closed under a call
	fd     int

	mu       sync.Mutex
	saved    *term.State // nil unless started
	resizes  chan os.Signal
	onResize func()
}

type pendingRead struct {
	buffer []byte
	n      int
	errno  syscall.Errno
}

// OpenDevice opens the terminal at path.
func OpenDevice(path string) (tcell.Tty, error) {
	fd, err := unix.Open(path, unix.O_RDWR|unix.O_NONBLOCK|unix.O_NOCTTY|unix.O_CLOEXEC, 0)
	if err != nil {
		return nil, &os.PathError{Op: "open", Path: path, Err: err}
	}
	d := &device{fd: fd}
	if err := d.watch(); err != nil {
		return nil, errors.Join(fmt.Errorf("%s: %w", path, err), d.Close())
	}
	d.tryRead = func(uintptr) bool {
		d.read.n, d.read.errno = d.transfer(unix.SYS_READ, d.read.buffer)
		return d.read.errno != unix.EAGAIN
	}
	return d, nil
}

func (d *device) watch() error {
	if !term.IsTerminal(d.fd) {
		return errors.New("not a terminal")
	}
	set, err := unix.EpollCreate1(unix.EPOLL_CLOEXEC)
	if err != nil {
		return err
	}
	err = errors.Join(
		unix.SetNonblock(set, true), // or NewFile would not poll it
		unix.EpollCtl(set, unix.EPOLL_CTL_ADD, d.fd, &unix.EpollEvent{Events: unix.EPOLLIN}),
	)
	d.input = os.NewFile(uintptr(set), "terminal input")
	if err == nil {
		d.readable, err = d.input.SyscallConn()
	}
	return err
}

// transfer reads or writes without telling the scheduler. The call cannot block,
// and telling would wake the runtime's monitor thread.
func (d *device) transfer(call uintptr, p []byte) (int, syscall.Errno) {
	d.inUse.RLock()
	defer d.inUse.RUnlock()
	for !d.closed.Load() {
		n, _, errno := unix.RawSyscall(call, uintptr(d.fd), uintptr(unsafe.Pointer(unsafe.SliceData(p))), uintptr(len(p)))
		if errno == 0 {
			return int(n), 0
		}
		if errno != unix.EINTR {
			return 0, errno
		}
	}
	return 0, unix.EBADF
}

func (d *device) Read(p []byte) (int, error) {
	d.read.buffer = p
	switch err := d.readable.Read(d.tryRead); {
	case err != nil:
		return 0, err
	case d.read.errno != 0:
		return 0, os.NewSyscallError("read", d.read.errno)
	case d.read.n == 0 && len(p) > 0:
		return 0, io.EOF
	}
	return d.read.n, nil
}

func (d *device) Write(p []byte) (written int, err error) {
	for written < len(p) {
		n, errno := d.transfer(unix.SYS_WRITE, p[written:])
		written += n
		if errno == unix.EAGAIN {
			d.awaitRoom()
		} else if errno != 0 {
			return written, os.NewSyscallError("write", errno)
		}
	}
	return written, nil
}

// awaitRoom returns now and then even if there is none, so that Close is noticed.
func (d *device) awaitRoom() {
	const milliseconds = 100
	_ = d.control(func() error { // the next write reports any fault
		_, err := unix.Poll([]unix.PollFd{{Fd: int32(d.fd), Events: unix.POLLOUT}}, milliseconds)
		return err
	})
}

func (d *device) control(call func() error) error {
	d.inUse.RLock()
	defer d.inUse.RUnlock()
	if d.closed.Load() {
		return os.ErrClosed
	}
	return call()
}

func (d *device) Start() error {
	d.mu.Lock()
	defer d.mu.Unlock()
	if d.saved != nil {
		return nil
	}
	if err := d.control(func() (err error) { d.saved, err = term.MakeRaw(d.fd); return err }); err != nil {
		return err
	}
	d.resizes = make(chan os.Signal, 1)
	signal.Notify(d.resizes, unix.SIGWINCH)
	go d.forward(d.resizes)
	return d.input.SetReadDeadline(time.Time{})
}

func (d *device) forward(resizes <-chan os.Signal) {
	for range resizes {
		d.mu.Lock()
		notify := d.onResize
		d.mu.Unlock()
		if notify != nil {
			notify()
		}
	}
}

func (d *device) Drain() error { return d.input.SetReadDeadline(time.Unix(1, 0)) }

func (d *device) Stop() error {
	d.mu.Lock()
	defer d.mu.Unlock()
	saved := d.saved
	if saved == nil {
		return nil
	}
	d.saved = nil
	signal.Stop(d.resizes)
	close(d.resizes)
	return d.control(func() error { return term.Restore(d.fd, saved) })
}

// Close restores the terminal if Stop has not, and ends any Read or Write.
func (d *device) Close() error {
	err := d.Stop()
	if d.closed.Swap(true) {
		return nil
	}
	if d.input != nil {
		err = errors.Join(err, d.input.Close())
	}
	d.inUse.Lock()
	defer d.inUse.Unlock()
	return errors.Join(err, unix.Close(d.fd))
}

func (d *device) NotifyResize(notify func()) {
	d.mu.Lock()
	defer d.mu.Unlock()
	d.onResize = notify
}

func (d *device) WindowSize() (size tcell.WindowSize, err error) {
	err = d.control(func() (err error) { size.Width, size.Height, err = term.GetSize(d.fd); return err })
	return size, err
}
