// Package frames measures whole frames in process, from the write of a ref to the
// flush. Its tests hold the counts behind the figures.
package frames

import (
	"fmt"
	"os"
	"sync"

	"github.com/gdamore/tcell/v2"

	"github.com/blocktui/blocktui/internal/app"
	"github.com/blocktui/blocktui/internal/term/screen"
	"github.com/blocktui/blocktui/tui"
)

//go:generate go tool blocktui generate

// The size of the screen.
const (
	Width  = 200
	Height = 60
)

// Sink is a terminal that takes every byte at once and never sends one.
type Sink struct {
	mu      sync.Mutex
	size    tcell.WindowSize
	drained chan struct{}
	drain   func()
	notify  func()
}

// NewSink returns a terminal of the usual size.
func NewSink() *Sink {
	s := &Sink{size: tcell.WindowSize{Width: Width, Height: Height}, drained: make(chan struct{})}
	s.drain = sync.OnceFunc(func() { close(s.drained) })
	return s
}

// Start implements [tcell.Tty].
func (*Sink) Start() error { return nil }

// Stop implements [tcell.Tty].
func (s *Sink) Stop() error { return s.Drain() }

// Close implements [tcell.Tty].
func (s *Sink) Close() error { return s.Drain() }

// Drain implements [tcell.Tty].
func (s *Sink) Drain() error {
	s.drain()
	return nil
}

// NotifyResize implements [tcell.Tty].
func (s *Sink) NotifyResize(notify func()) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.notify = notify
}

// WindowSize implements [tcell.Tty].
func (s *Sink) WindowSize() (tcell.WindowSize, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.size, nil
}

func (s *Sink) Write(p []byte) (int, error) { return len(p), nil }

func (s *Sink) Read([]byte) (int, error) {
	<-s.drained
	return 0, os.ErrDeadlineExceeded
}

// Resize changes the size, and tells the screen.
func (s *Sink) Resize(width, height int) {
	s.mu.Lock()
	s.size = tcell.WindowSize{Width: width, Height: height}
	notify := s.notify
	s.mu.Unlock()
	notify()
}

// Rig is an app on the default screen, writing to a sink.
type Rig struct {
	*app.App
	Sink     *Sink
	Terminal screen.Terminal
}

func getenv(name string) string {
	return map[string]string{"TERM": "xterm-256color", "COLORTERM": "truecolor", "LANG": "C.UTF-8", "COLORFGBG": "15;0"}[name]
}

// NewRig returns an app that has not drawn its first frame.
func NewRig(root tui.Node, config app.Config) *Rig {
	sink := NewSink()
	terminal, err := screen.Open(screen.Options{Tty: sink, Getenv: getenv})
	if err == nil {
		err = terminal.Init()
	}
	if err != nil {
		panic(fmt.Errorf("opening a screen on a sink: %w", err))
	}
	config.Public = tui.Configure().Public
	return &Rig{app.New(root, terminal, config), sink, terminal}
}

// Close ends the app and its screen, and returns the app's failure, if any.
func (r *Rig) Close() error {
	r.App.Close()
	r.Sink.drain() // no answer will come
	r.Terminal.Fini()
	return r.Err()
}
