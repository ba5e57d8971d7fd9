package screen

import (
	"image"
	"time"

	"github.com/blocktui/blocktui/internal/frame/cell"
	"github.com/blocktui/blocktui/internal/term/display"
	"github.com/blocktui/blocktui/internal/term/input"
)

const (
	// settleTime is how long a window must keep its size before a wrapped inline frame is looked for.
	settleTime = 120 * time.Millisecond
	// mostSurveys bounds the tries on a terminal whose size is never the one that its device reports.
	mostSurveys = 4
)

// inquiry is one of the display's questions, with the positions that have come in answer.
type inquiry struct {
	*display.Question
	positions []image.Point
	outdated  bool // the frame that it asked about has gone
}

// placing finds an inline frame on the screen. The screen's lock guards it.
type placing struct {
	asked     *inquiry // the last that awaits answers, about the frame's place
	survey    *inquiry // the same, about its wrapped rows
	surveys   int      // since the size last changed
	timers    int      // how many have been stopped, so that a late one can see that it was
	stopTimer func() bool
}

// askPlace asks where an inline frame is, if that is needed. One question at a time
// is enough for a resize, but the next click may come straight after any frame.
func (s *Screen) askPlace() {
	waiting := s.placing.asked != nil && !s.modes.mouse
	if waiting || !s.live || !s.options.Inline || !s.profile.Mouse {
		return
	}
	if s.display.PlaceInDoubt(s.modes.mouse) && s.mayAnswer() {
		s.placing.asked = s.expect(s.display.AskPlace())
	}
}

// expect tells the reader that a question's answers are due.
func (s *Screen) expect(question *display.Question) *inquiry {
	s.noteQuery()
	asked := &inquiry{Question: question}
	s.reader.mu.Lock()
	defer s.reader.mu.Unlock()
	s.reader.inquiries = append(s.reader.inquiries, asked)
	s.reader.decoder.Positions += question.Answers
	return asked
}

// notePosition reports whether a reply was the last that the oldest question needed. The reader's lock is held.
func (r *reader) notePosition(reply *input.Reply) (complete bool) {
	coordinate := func(index int) int { return min(max(reply.Number(index), 1), cell.MaxSide) - 1 }
	asked := r.inquiries[0]
	asked.positions = append(asked.positions, image.Pt(coordinate(1), coordinate(0)))
	if len(asked.positions) < asked.Answers {
		return false
	}
	r.inquiries = r.inquiries[1:]
	if !asked.outdated {
		r.origin = asked.positions[0].Y - asked.Row
	}
	r.news.Store(true)
	return true
}

func (s *Screen) isAnswered(asked *inquiry) bool {
	s.reader.mu.Lock()
	defer s.reader.mu.Unlock()
	return asked != nil && len(asked.positions) == asked.Answers
}

// usePositions acts on the questions that have their answers.
func (s *Screen) usePositions() {
	p := &s.placing
	if s.isAnswered(p.asked) {
		s.display.Placed(p.asked.Question, p.asked.positions)
		p.asked = nil
	}
	s.catchUp() // a new size drops the survey
	if !s.isAnswered(p.survey) {
		return
	}
	switch {
	case s.display.Fits(p.survey.positions):
		s.display.Locate(p.survey.Question, p.survey.positions, s.facts.rewrapping())
		s.release()
	case p.surveys < mostSurveys:
		s.awaitSettling() // the window has moved on, and its device will follow
	default:
		s.release()
	}
}

// noteResize holds back an inline frame that the terminal may have wrapped, if the terminal can be asked about it.
func (s *Screen) noteResize() {
	if s.live && s.facts.settled && s.display.Hold() {
		s.placing.surveys = 0
		s.awaitSettling()
	}
}

func (s *Screen) awaitSettling() {
	s.placing.survey = nil
	s.setPlacingTimer(settleTime, func() {
		s.placing.surveys++
		s.placing.survey = s.expect(s.display.AskWraps(s.facts.reverseWrap == modeReset))
		s.setPlacingTimer(answerTime, s.release)
	})
}

// setPlacingTimer calls step with the screen's lock held, unless the size changes first.
func (s *Screen) setPlacingTimer(delay time.Duration, step func()) {
	s.stopPlacingTimer()
	timer := s.placing.timers
	s.placing.stopTimer = s.after(delay, func() {
		s.mu.Lock()
		defer s.mu.Unlock()
		s.catchUp()
		if s.placing.timers == timer {
			step()
			s.flush()
		}
	})
}

func (s *Screen) stopPlacingTimer() {
	s.placing.timers++
	if s.placing.stopTimer != nil {
		s.placing.stopTimer()
	}
}

// release draws the frame that was held back, under the lines that were printed meanwhile.
func (s *Screen) release() {
	s.stopPlacingTimer()
	s.placing.survey = nil
	s.display.Release()
	if !s.printHeld() {
		s.display.Repaint()
	}
}

// stopPlacing is for when the inline frame goes, and no more answers will be used.
func (s *Screen) stopPlacing() {
	s.stopPlacingTimer()
	s.placing.asked, s.placing.survey = nil, nil
	s.display.Release()
}

// rewrapping trusts only the terminal's own word for what it is: the environment may be inherited from another.
func (f facts) rewrapping() display.Rewrapping {
	switch {
	case f.named("kitty(") || f.isVTE():
		return display.WrapsAll
	case f.isGNUScreen():
		return display.WrapsInk
	case f.isXtermJS():
		return display.MovesCursor
	}
	return display.MayCut
}
