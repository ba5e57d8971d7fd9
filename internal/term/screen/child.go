package screen

import (
	"strconv"
	"sync/atomic"

	"github.com/blocktui/blocktui/internal/term/display"
	"github.com/blocktui/blocktui/internal/term/input"
)

// loan is what an inline screen remembers while a child program has the terminal. A child
// may leave the cursor above the user's lines, and a frame drawn there would erase them.
type loan struct {
	frame    *inquiry // where the frame was when it was given up, if the terminal was asked
	childRan atomic.Bool
}

// askPlaceBeforeLending is called before the last answers are read.
func (s *Screen) askPlaceBeforeLending() {
	s.reader.mu.Lock()
	answering := s.reader.answering
	s.reader.mu.Unlock()
	s.loan.frame = nil
	if answering && s.options.Inline && !s.options.Linear && s.profile.Mouse && s.mayAnswer() {
		s.loan.frame = s.expect(s.display.AskPlace())
	}
}

// stepBelowChild goes to a fresh line at the foot of the screen if a child has left the cursor higher than it got it.
func (s *Screen) stepBelowChild(session *session) {
	before := s.loan.frame
	if !s.loan.childRan.Swap(false) || !s.isAnswered(before) || !s.mayAnswer() {
		return
	}
	now := s.expect(&display.Question{Answers: 1})
	s.display.Send(input.AskPosition)
	s.write()
	var waited atomic.Bool // stops the extra reader, so that only the read loop goes on
	s.readWhile(session, func() bool { return !waited.Load() && !s.isAnswered(now) }, answerTime)
	waited.Store(true)
	if s.isAnswered(now) && now.positions[0].Y < before.positions[0].Y-before.Row {
		s.display.Send("\x1b[" + strconv.Itoa(s.size.get().Y) + "B\r\n")
	}
	go s.dispatch() // keys that came with the answer
}
