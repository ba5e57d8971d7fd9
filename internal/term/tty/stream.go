// Package tty holds the terminals that a screen can run on: a device, or any reader and writer.
package tty

import (
	"bytes"
	"io"
	"os"
	"sync"

	"github.com/gdamore/tcell/v2"
)

// Stream is a terminal at the far end of a reader and a writer, such as an SSH
// channel. The far end must already be in raw mode.
type Stream struct {
	in  io.Reader
	out io.Writer

	// A plain Read or Write cannot be interrupted, so goroutines make the calls.
	start   sync.Once
	chunks  chan []byte
	readErr error // set before chunks is closed
	unread  []byte
	writing sync.Mutex
	writes  chan []byte
	wrote   chan error
	buffer  []byte

	close  func()
	closed chan struct{}

	mu       sync.Mutex
	drained  chan struct{}
	size     tcell.WindowSize
	onResize func()
}

// NewStream returns a terminal of the given size. Closing it does not close in
// or out; a goroutine that is inside one of them ends when that call returns.
func NewStream(in io.Reader, out io.Writer, width, height int) *Stream {
	closed := make(chan struct{})
	return &Stream{
		in: in, out: out,
		chunks: make(chan []byte), writes: make(chan []byte), wrote: make(chan error, 1),
		closed: closed, close: sync.OnceFunc(func() { close(closed) }),
		size: tcell.WindowSize{Width: width, Height: height},
	}
}

// Resize records a new size and tells the screen. It never blocks.
func (s *Stream) Resize(width, height int) {
	s.mu.Lock()
	s.size = tcell.WindowSize{Width: width, Height: height}
	notify := s.onResize
	s.mu.Unlock()
	if notify != nil {
		notify()
	}
}

// WindowSize returns the size that was last given.
func (s *Stream) WindowSize() (tcell.WindowSize, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.size, nil
}

// NotifyResize sets the function that Resize calls.
func (s *Stream) NotifyResize(notify func()) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.onResize = notify
}

// Start lets Read and Write work.
func (s *Stream) Start() error {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.drained = make(chan struct{})
	s.start.Do(func() {
		go s.readLoop()
		go s.writeLoop()
	})
	return nil
}

// Drain makes Read fail until the next Start. No input is lost.
func (s *Stream) Drain() error {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.drained != nil {
		close(s.drained)
		s.drained = nil
	}
	return nil
}

// Stop has no modes to restore, so it only drains.
func (s *Stream) Stop() error { return s.Drain() }

// Close ends any Read or Write that is blocked, and fails all later ones.
func (s *Stream) Close() error {
	s.close()
	return nil
}

func (s *Stream) Read(p []byte) (int, error) {
	s.mu.Lock()
	drained := s.drained
	s.mu.Unlock()
	if drained == nil {
		return 0, os.ErrDeadlineExceeded
	}
	if len(s.unread) == 0 {
		select {
		case s.unread = <-s.chunks:
			if s.unread == nil {
				return 0, s.readErr
			}
		case <-drained:
			return 0, os.ErrDeadlineExceeded
		case <-s.closed:
			return 0, os.ErrClosed
		}
	}
	n := copy(p, s.unread)
	s.unread = s.unread[n:]
	return n, nil
}

func (s *Stream) readLoop() {
	buffer := make([]byte, 4096)
	for s.readErr == nil {
		var n int
		if n, s.readErr = s.in.Read(buffer); n == 0 {
			continue
		}
		select {
		case s.chunks <- bytes.Clone(buffer[:n]):
		case <-s.closed:
			return
		}
	}
	close(s.chunks)
}

func (s *Stream) Write(p []byte) (int, error) {
	s.writing.Lock()
	defer s.writing.Unlock()
	select {
	case <-s.closed:
		return 0, os.ErrClosed
	default:
	}
	s.buffer = append(s.buffer[:0], p...) // an abandoned write must not hold on to p
	select {
	case s.writes <- s.buffer:
	case <-s.closed:
		return 0, os.ErrClosed
	}
	select {
	case err := <-s.wrote:
		if err != nil {
			return 0, err
		}
		return len(p), nil
	case <-s.closed:
		return 0, os.ErrClosed
	}
}

func (s *Stream) writeLoop() {
	for {
		select {
		case data := <-s.writes:
			_, err := s.out.Write(data)
			s.wrote <- err
		case <-s.closed:
			return
		}
	}
}
