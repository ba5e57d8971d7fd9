package screen

import (
	"strings"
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
	answering  bool  // it has answered before
	askedRows  []int // for each position that is due, the frame's row that the cursor was on
	origin     int   // the screen row of an inline frame's top

	synchronize, light, reflows atomic.Bool
}

// firstQueries returns what a terminal is asked about itself when it is first taken over.
func (s *Screen) firstQueries() string {
	if s.started || !s.profile.Xterm {
		return ""
	}
	queries := input.AskBackground
	if s.options.getenv("TERM_PROGRAM") != "Apple_Terminal" { // it prints the end of a mode query
		queries += input.AskSynchronized
		if s.options.Inline {
			queries += input.AskVersion
		}
	}
	s.noteQuery()
	return queries + input.AskAttributes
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

func (s *Screen) askPosition(row int) {
	if !s.mayAnswer() {
		return
	}
	s.ask(input.AskPosition)
	s.reader.mu.Lock()
	defer s.reader.mu.Unlock()
	s.reader.askedRows = append(s.reader.askedRows, row)
	s.reader.decoder.Positions++
}

// mayAnswer is false of a terminal that is gone, or has been silent for too long.
func (s *Screen) mayAnswer() bool {
	r := &s.reader
	r.mu.Lock()
	defer r.mu.Unlock()
	return !s.gone.Load() && (r.answering || r.firstAsked.IsZero() || time.Since(r.firstAsked) < silenceTime)
}

func (r *reader) note(reply *input.Reply) {
	switch reply.Query {
	case input.AskSynchronized:
		r.synchronize.Store(true)
	case input.AskVersion:
		// Of the terminals that give their name, only xterm cuts lines.
		r.reflows.Store(!strings.HasPrefix(reply.Version, "XTerm("))
	case input.AskPosition:
		r.origin, r.askedRows = reply.Row-r.askedRows[0], r.askedRows[1:]
		fallthrough
	case input.AskAttributes:
		r.due, r.answering = max(r.due-1, 0), true
		r.signalAnswer()
	}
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
	r.due, r.askedRows, r.decoder.Positions = 0, nil, 0
}
