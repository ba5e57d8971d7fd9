package screen

import (
	"errors"
	"image"
	"sync"
	"sync/atomic"
	"time"

	"github.com/gdamore/tcell/v2"

	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/term/ansi"
	"github.com/blocktui/blocktui/internal/term/backlog"
	"github.com/blocktui/blocktui/internal/term/display"
	"github.com/blocktui/blocktui/internal/term/input"
	"github.com/blocktui/blocktui/internal/term/tty"
)

// finiGrace is how long Fini lets a terminal that takes no output hold it up.
const finiGrace = 3 * time.Second

// Screen is a Terminal that writes only what changed, in one write for each
// frame. All of its methods are safe from any goroutine. After an EventResize it
// shows nothing new until the next Draw, which repaints everything.
type Screen struct {
	queue
	options Options
	tty     tcell.Tty
	profile ansi.Profile
	after   func(time.Duration, func()) (stop func() bool) // the clock, which tests replace
	reader  reader
	size    terminalSize
	gone    atomic.Bool

	lifecycle sync.Mutex // held through Init, Suspend, Resume and Fini
	session   *session   // nil unless the terminal is ours
	started   bool
	finished  bool

	mu      sync.Mutex // held through a write, so it is never taken during a read
	display *display.Display
	live    bool // output reaches the terminal
	facts   facts
	asked   modes // by the app
	modes   modes // in force on the terminal
	held    backlog.Text
	placing placing
	loan    loan

	graphics graphicsInquiry

	abilities Abilities
	notify    func(title, body string, id int) string // nil if the terminal has no notifications
	notices   int
}

var _ Terminal = (*Screen)(nil)

// New returns a Screen on options.Tty, which must be set.
func New(options Options) *Screen {
	s := &Screen{options: options, tty: options.Tty, profile: ansi.Detect(options.getenv)}
	s.after = func(d time.Duration, f func()) func() bool { return time.AfterFunc(d, f).Stop }
	s.display = display.New(s.profile, options.Inline, image.Point{})
	s.initQueue(tty.NewAlarm(s.tty, s.relieveReader))
	s.reader.decoder.ST = isST(options.getenv("TERM"))
	s.reader.decoder.Latin1 = s.profile.ASCII
	s.reader.reading = make(chan struct{}, 1)
	s.reader.answered = make(chan struct{}, 1)
	s.reader.light.Store(s.profile.Light)
	return s
}

// Init takes over the terminal. It asks the terminal about itself, but does not wait for answers.
func (s *Screen) Init() error {
	s.lifecycle.Lock()
	defer s.lifecycle.Unlock()
	if s.started || s.finished {
		return errors.New("the screen has been used already")
	}
	if light, known := ansi.LightBackground(s.options.getenv); known {
		s.post(&Background{EventTime: input.Now(), Dark: !light})
	}
	return s.engage()
}

// Suspend gives the terminal back as it was found, and stops reading it. An
// inline frame is erased. Frames drawn meanwhile are kept for Resume.
func (s *Screen) Suspend() error {
	s.lifecycle.Lock()
	defer s.lifecycle.Unlock()
	if s.session != nil {
		s.mu.Lock()
		s.askPlaceBeforeLending()
		s.mu.Unlock()
	}
	return s.disengage(false)
}

// Resume takes the terminal again and repaints it. An EventResize follows.
func (s *Screen) Resume() error {
	s.lifecycle.Lock()
	defer s.lifecycle.Unlock()
	if !s.started || s.finished || s.session != nil {
		return nil
	}
	return s.engage()
}

// Fini gives the terminal back for good, and closes it.
func (s *Screen) Fini() {
	s.closeQueue()
	// Closing ends a write that is blocked, and so frees the locks.
	defer s.after(finiGrace, func() { _ = s.tty.Close() })()
	s.lifecycle.Lock()
	defer s.lifecycle.Unlock()
	if !s.finished {
		s.finished = true
		// Nothing more can be done for a terminal that fails here.
		_ = s.disengage(!s.options.ClearOnExit)
		_ = s.tty.Close()
	}
}

func (s *Screen) engage() error {
	if err := s.tty.Start(); err != nil {
		return err
	}
	s.expectDelivery()
	s.tty.NotifyResize(func() { s.measure(false) })
	s.measure(true)

	s.mu.Lock()
	defer s.mu.Unlock()
	s.takeFacts()
	s.catchUp()
	shown := s.options.Shown
	s.options.Shown = nil
	s.live = true
	next := &session{}
	s.stepBelowChild(next)
	if !s.options.Linear {
		s.display.Enter(shown, s.firstQueries())
	}
	s.printHeld()
	s.sendModes(s.wantedModes())
	s.flush()
	s.started = true
	s.session = next
	s.reader.session.Store(s.session)
	go s.readLoop(s.session)
	return nil
}

func (s *Screen) disengage(keep bool) error {
	if s.session == nil {
		return nil
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	reported := s.modes.reports()
	s.sendModes(modes{})
	if reported && s.profile.Xterm && s.mayAnswer() {
		s.ask(input.AskAttributes) // reports that are on their way come before its answer
	}
	s.write()
	s.stopReading(s.session)
	s.session = nil

	s.catchUp()
	s.stopPlacing()
	if keep {
		s.printHeld()
	}
	if !s.options.Linear {
		s.display.Leave(keep)
	}
	s.display.SendLines(s.held.TakeStyled())
	s.write()
	s.live = false
	s.tty.NotifyResize(nil)
	return s.tty.Stop()
}

// Colors returns how many colours are shown: 0, 8, 16, 256 or 1<<24.
func (s *Screen) Colors() int { return s.profile.Colors }

// Draw shows a frame. It writes nothing if nothing changed.
func (s *Screen) Draw(frame *cell.Frame) Written {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.options.Linear {
		return Written{}
	}
	s.catchUp()
	var cells int
	if lines := s.takePrintable(); lines != nil {
		cells = s.display.Print(lines, frame)
	} else {
		cells = s.display.Draw(frame)
	}
	s.askGraphics()
	return Written{Cells: cells, Bytes: s.flush()}
}

// Sync repaints everything, for when something else has written to the terminal.
func (s *Screen) Sync() {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.options.Linear {
		return
	}
	s.catchUp()
	s.display.Resize(s.size.get())
	s.display.Repaint()
	s.flush()
}

// catchUp tells the display what other goroutines have learned about the terminal.
func (s *Screen) catchUp() {
	if s.size.changed.Load() && s.size.changed.Swap(false) {
		s.display.Resize(s.size.get())
		if s.size.heightChanged.Swap(false) {
			s.display.ForgetRow()
		}
		s.noteResize()
		s.graphics.due = s.graphics.due || s.graphics.known != (Graphics{})
	}
	s.display.SetLight(s.reader.light.Load())
}

// flush writes the display's bytes.
func (s *Screen) flush() (bytes int) {
	s.askPlace()
	return s.write()
}

func (s *Screen) write() (bytes int) {
	out := s.display.Flush()
	if len(out) == 0 || !s.live {
		return 0
	}
	bytes, err := s.tty.Write(out)
	if err != nil {
		s.lose(err)
	}
	return bytes
}

func (s *Screen) lose(err error) {
	if !s.gone.Swap(true) {
		s.post(&Gone{EventTime: input.Now(), Err: err})
	}
	s.reader.signalAnswer() // none will come
}
