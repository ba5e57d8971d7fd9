package screen

import (
	"sync"
	"sync/atomic"

	"github.com/gdamore/tcell/v2"

	"github.com/blocktui/blocktui/internal/term/input"
)

// session is one spell of owning the terminal, from Init or Resume to Suspend or Fini.
type session struct{ ended atomic.Bool }

// reader is the input side of a Screen.
type reader struct {
	// reading is held through a read but not through the handler, so that a
	// session can be ended whatever the handler is doing. It is a channel because
	// it is held for long, and a wait for a mutex stops the clock of testing/synctest.
	reading chan struct{}
	buffer  [4096]byte

	mu      sync.Mutex
	decoder input.Decoder
	events  []tcell.Event
	reads   int // lets a timer see that input beat it
	answers
}

func (s *Screen) readLoop(session *session) {
	for s.read(session) {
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
	patience, reads := r.decoder.Patience(), r.reads
	if patience == 0 {
		return nil
	}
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
			continue
		case *Background:
			r.light.Store(!e.Dark)
		case *tcell.EventMouse:
			event = s.locate(e)
		}
		kept = append(kept, event)
	}
	s.add(kept)
	clear(events)
	r.events = events[:0]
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
	if s.expectsAnswer() {
		late := make(chan struct{})
		defer s.after(answerTime, func() { close(late) })()
		go func() { // the usual reader may be the caller, or stuck in the handler
			for s.expectsAnswer() && s.read(session) {
				continue
			}
		}()
		for waiting := true; waiting; {
			select {
			case <-r.answered:
				waiting = s.expectsAnswer()
			case <-late:
				waiting = false
			}
		}
	}
	session.ended.Store(true)
	_ = s.tty.Drain() // it fails only if the terminal is gone, and then so does the read
	r.reading <- struct{}{}
	defer func() { <-r.reading }()
	r.forgetQueries()
}
