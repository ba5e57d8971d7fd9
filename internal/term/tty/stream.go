// Package tty holds the terminals that a screen can run on: a device, or any reader and writer.
package tty

import (
	"io"
	"os"
	"sync"

	"github.com/gdamore/tcell/v2"
)

// Stream is a terminal at the far end of a reader and a writer, such as an SSH channel. The far
// end must already be in raw mode. A plain Read or Write cannot be interrupted, so goroutines make the calls.
type Stream struct {
	in  io.Reader
	out io.Writer

	firstRead sync.Once
	reads     chan chunk // holds one, so that the goroutine that read it can end
	unread    chunk
	// One buffer is read into while the other is handed out.
	buffers [2][]byte

	mu       sync.Mutex
	writer   *writer // nil while the stream is closed
	drained  chan struct{}
	size     tcell.WindowSize
	onResize func()
}

type chunk struct {
	data []byte
	err  error
}

// NewStream returns a terminal of the given size. Closing it does not close in
// or out; a goroutine that is inside one of them ends when that call returns.
func NewStream(in io.Reader, out io.Writer, width, height int) *Stream {
	return &Stream{in: in, out: out, reads: make(chan chunk, 1), size: tcell.WindowSize{Width: width, Height: height}}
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

// Start lets Read and Write work, also after Close.
func (s *Stream) Start() error {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.drained = make(chan struct{})
	if s.writer == nil {
		s.writer = startWriter(s.out)
	}
	s.firstRead.Do(s.readAhead)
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

// Close ends any Read or Write that is blocked, and fails later ones until the next Start.
func (s *Stream) Close() error {
	s.mu.Lock()
	if s.writer != nil {
		close(s.writer.closed)
		s.writer = nil
	}
	s.mu.Unlock()
	return s.Drain()
}

func (s *Stream) Read(p []byte) (int, error) {
	s.mu.Lock()
	drained := s.drained
	s.mu.Unlock()
	if drained == nil {
		return 0, os.ErrDeadlineExceeded
	}
	for len(s.unread.data) == 0 {
		if s.unread.err != nil {
			return 0, s.unread.err
		}
		select {
		case s.unread = <-s.reads:
		case <-drained:
			return 0, os.ErrDeadlineExceeded
		}
		if s.unread.err == nil {
			s.readAhead()
		}
	}
	n := copy(p, s.unread.data)
	s.unread.data = s.unread.data[n:]
	return n, nil
}

func (s *Stream) readAhead() {
	s.buffers[0], s.buffers[1] = s.buffers[1], s.buffers[0]
	if s.buffers[0] == nil {
		s.buffers[0] = make([]byte, 4096)
	}
	buffer := s.buffers[0]
	go func() {
		n, err := s.in.Read(buffer)
		s.reads <- chunk{buffer[:n], err}
	}()
}

func (s *Stream) Write(p []byte) (int, error) {
	s.mu.Lock()
	w := s.writer
	s.mu.Unlock()
	if w == nil {
		return 0, os.ErrClosed
	}
	return w.write(p)
}

// writer makes a stream's writes, from a Start to a Close.
type writer struct {
	closed chan struct{}

	mu     sync.Mutex
	buffer []byte
	writes chan []byte
	wrote  chan error
}

func startWriter(out io.Writer) *writer {
	w := &writer{closed: make(chan struct{}), writes: make(chan []byte), wrote: make(chan error, 1)}
	go func() {
		for {
			select {
			case data := <-w.writes:
				_, err := out.Write(data)
				w.wrote <- err
			case <-w.closed:
				return
			}
		}
	}()
	return w
}

func (w *writer) write(p []byte) (int, error) {
	w.mu.Lock()
	defer w.mu.Unlock()
	select {
	case <-w.closed:
		return 0, os.ErrClosed
	default:
	}
	w.buffer = append(w.buffer[:0], p...) // an abandoned write must not hold on to p
	select {
	case w.writes <- w.buffer:
	case <-w.closed:
		return 0, os.ErrClosed
	}
	select {
	case err := <-w.wrote:
		if err != nil {
			return 0, err
		}
		return len(p), nil
	case <-w.closed:
		return 0, os.ErrClosed
	}
}
