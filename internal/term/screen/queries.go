package screen

import (
	"sync/atomic"
	"time"

	"github.com/blocktui/blocktui/internal/term/input"
)

const (
	// answerTime is how long giving the terminal back waits for answers, a slow link included.
	answerTime = time.Second
	// A terminal that has answered nothing after this long is not waited for.
	silenceTime = 3 * time.Second
)

// answers is what the terminal has been asked and has said. The reader's lock guards all but the atomics.
type answers struct {
	due        int // of the answers that every terminal gives
	firstAsked time.Time
	answered   chan struct{}
	answering  bool       // it has answered before
	inquiries  []*inquiry // those whose answers are due
	origin     int        // the screen row of an inline frame's top

	facts facts
	news  atomic.Bool // the screen has not yet used all that the terminal said
	light atomic.Bool
}

// firstQueries returns what a terminal is asked about itself when it is first taken over.
func (s *Screen) firstQueries() string {
	if s.started || !s.profile.Xterm {
		return ""
	}
	s.noteQuery()
	return input.AskBackground + s.factQueries() + input.AskAttributes
}

// ask sends a query that is sure of an answer.
func (s *Screen) ask(query string) {
	s.display.Send(query)
	s.noteQuery()
}

func (s *Screen) noteQuery() {
	s.reader.mu.Lock()
	defer s.reader.mu.Unlock()
	s.reader.due++
	if s.reader.firstAsked.IsZero() {
		s.reader.firstAsked = time.Now()
	}
}

// mayAnswer is false of a terminal that is gone, has been silent for too long, or would answer another job.
func (s *Screen) mayAnswer() bool {
	if s.options.InForeground != nil && !s.options.InForeground() {
		return false
	}
	r := &s.reader
	r.mu.Lock()
	defer r.mu.Unlock()
	return !s.gone.Load() && (r.answering || r.firstAsked.IsZero() || time.Since(r.firstAsked) < silenceTime)
}

func (r *reader) note(reply *input.Reply) {
	if facts := r.facts.with(reply); facts != r.facts {
		r.facts = facts
		r.news.Store(true)
	}
	if reply.Query == input.AskAttributes || reply.Query == input.AskPosition && r.notePosition(reply) {
		r.due = max(r.due-1, 0)
		r.answering = true
		r.signalAnswer()
	}
}

// useAnswers acts on what the last read told about the terminal, before the app hears of that read's keys.
func (s *Screen) useAnswers() {
	if !s.reader.news.Load() {
		return
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	s.learn()
	s.sendModes(s.wantedModes())
	s.usePositions()
	s.learnGraphics()
	s.askGraphics()
	s.flush()
}

// takeFacts copies the reader's facts, so that a frame need not take the reader's lock.
func (s *Screen) takeFacts() {
	s.reader.mu.Lock()
	defer s.reader.mu.Unlock()
	s.reader.news.Store(false)
	s.facts = s.reader.facts
	s.display.Synchronize = s.facts.synchronized.works()
	s.findAbilities()
}

func (r *reader) signalAnswer() {
	select {
	case r.answered <- struct{}{}:
	default:
	}
}

func (s *Screen) expectsAnswer() bool {
	s.reader.mu.Lock()
	due := s.reader.due
	s.reader.mu.Unlock()
	return due > 0 && s.mayAnswer()
}

func (r *reader) forgetQueries() {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.due = 0
	r.inquiries = nil
	r.decoder.Positions = 0
}
