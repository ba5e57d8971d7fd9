package screen

import (
	"sync"
	"sync/atomic"
	"time"

	"github.com/gdamore/tcell/v2"

	"github.com/blocktui/blocktui/internal/term/input"
	"github.com/blocktui/blocktui/internal/term/key"
)

// session is one spell of owning the terminal, from Init or Resume to Suspend or Fini.
type session struct {
	ended atomic.Bool
	loops atomic.Int64 // how many have been started to read it; only the newest goes on
}

// reader is the input side of a Screen.
type reader struct {
	// reading is held through a read but not through the handler, so that a
	// session can be ended whatever the handler is doing. It is a channel because
	// it is held for long, and a wait for a mutex stops the clock of testing/synctest.
	reading chan struct{}
	buffer  [4096]byte
	session atomic.Pointer[session] // the latest

	mu      sync.Mutex
	decoder input.Decoder
	events  []tcell.Event
	reads   int // lets a timer see that input beat it
	answers
	heardBackground bool
}

func (s *Screen) readLoop(session *session) {
	loop := session.loops.Add(1)
	for session.loops.Load() == loop && s.read(session) {
		s.useAnswers()
		s.dispatch()
	}
}

// read waits for input and queues its events. It returns false once there can be no more.
func (s *Screen) read(session *session) bool {
	r := &s.reader
	r.reading <- struct{}{}
	defer func() { <-r.reading }()
	if session.ended.Load() {
		return false
	}
	// The wait starts here, and not at the last read: the rest of a sequence
	// may have come in time and be lying unread behind a slow handler.
	if stop := s.startExpiry(); stop != nil {
		defer stop()
	}
	n, err := s.tty.Read(r.buffer[:])

	r.mu.Lock()
	r.reads++
	s.accept(r.decoder.Feed(r.events, r.buffer[:n]))
	if err != nil {
		s.accept(r.decoder.Expire(r.events))
	}
	r.mu.Unlock()
	if err != nil && !session.ended.Load() {
		s.lose(err)
	}
	return err == nil
}

// startExpiry sets a timer only if a sequence is unfinished.
func (s *Screen) startExpiry() (stop func() bool) {
	r := &s.reader
	r.mu.Lock()
	defer r.mu.Unlock()
	patience := r.decoder.Patience()
	if patience == 0 {
		return nil
	}
	reads := r.reads
	return s.after(patience, func() {
		r.mu.Lock()
		if r.reads == reads {
			s.accept(r.decoder.Expire(r.events))
		}
		r.mu.Unlock()
		s.dispatch()
	})
}

// accept keeps the terminal's replies and queues the rest. The reader's lock is held.
func (s *Screen) accept(events []tcell.Event) {
	r := &s.reader
	kept := events[:0]
	for _, event := range events {
		switch e := event.(type) {
		case *input.Reply:
			r.note(e)
			r.decoder.Kitty = r.facts.keys.kitty
			r.decoder.CtrlBackspace = r.facts.ctrlBackspace()
			continue
		case *Background:
			r.light.Store(!e.Dark)
			r.heardBackground = true
			r.signalAnswer()
		case *tcell.EventKey:
			if e.Key() == tcell.KeyCtrlJ && endsWithEnter(kept) {
				event = &key.Press{EventTime: input.Now(), Name: "ctrl+j", Exact: "ctrl+j"} // CR LF is one Enter
			}
		case *tcell.EventMouse:
			event = s.locate(e)
		}
		kept = append(kept, event)
	}
	s.add(kept)
	clear(events)
	r.events = events[:0]
}

func endsWithEnter(events []tcell.Event) bool {
	if len(events) == 0 {
		return false
	}
	last, ok := events[len(events)-1].(*tcell.EventKey)
	return ok && last.Key() == tcell.KeyEnter
}

// locate gives a mouse event the frame's coordinates. Above an inline frame its row is negative.
func (s *Screen) locate(event *tcell.EventMouse) *tcell.EventMouse {
	x, y := event.Position()
	width, height := s.Size()
	return tcell.NewEventMouse(min(x, width-1), min(y, height-1)-s.reader.origin, event.Buttons(), event.Modifiers())
}

// stopReading returns once nothing reads the terminal. It first reads any
// answers that are due, which would otherwise be typed at the shell's prompt.
func (s *Screen) stopReading(session *session) {
	r := &s.reader
	s.readWhile(session, s.expectsAnswer, answerTime)
	s.readWhile(session, func() bool { return s.backgroundPatience() > 0 }, s.backgroundPatience())
	session.ended.Store(true)
	_ = s.tty.Drain() // it fails only if the terminal is gone, and then so does the read
	r.reading <- struct{}{}
	defer func() { <-r.reading }()
	r.forgetQueries()
}

// readWhile reads for as long as an answer is expected, up to a limit.
func (s *Screen) readWhile(session *session, expected func() bool, limit time.Duration) {
	if !expected() {
		return
	}
	late := make(chan struct{})
	defer s.after(limit, func() { close(late) })()
	go func() { // the usual reader may be the caller, or stuck in the handler
		for expected() && s.read(session) {
			continue
		}
	}()
	for expected() {
		select {
		case <-s.reader.answered:
		case <-late:
			return
		}
	}
}

// backgroundPatience returns how much longer the background colour may take, once all else is answered.
// A multiplexer answers what it knows at once, and passes that question on to the terminal around it.
func (s *Screen) backgroundPatience() time.Duration {
	r := &s.reader
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.heardBackground || !r.answering || s.gone.Load() {
		return 0
	}
	patience := answerTime / 4
	if r.facts.isGNUScreen() { // it is known to do so
		patience = answerTime
	}
	return patience - time.Since(r.firstAsked)
}
