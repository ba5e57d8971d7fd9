package screen

import (
	"github.com/blocktui/blocktui/internal/term/ansi"
	"github.com/blocktui/blocktui/internal/term/backlog"
)

// Print writes lines above an inline frame, along with the next one.
// A full screen holds them until it gives the terminal back, or turns inline.
func (s *Screen) Print(lines backlog.Lines) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.held.AddStyled(lines)
	if s.options.Linear {
		s.printHeld()
		s.flush()
	}
}

// Profile returns the profile in which to style the lines for Print.
func (s *Screen) Profile() ansi.Profile {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.display.Profile()
}

// takePrintable returns the lines that wait, if they can be printed now.
func (s *Screen) takePrintable() []backlog.Lines {
	if !s.live || s.display.Held() || !s.options.Inline && !s.options.Linear {
		return nil
	}
	return s.held.TakeStyled()
}

func (s *Screen) printHeld() (printed bool) {
	lines := s.takePrintable()
	switch {
	case lines == nil:
	case s.options.Linear:
		s.display.SendLines(lines)
	default:
		s.display.Print(lines, nil)
	}
	return lines != nil
}

// SetInline switches between an inline frame and the full screen. It is written with the next frame.
func (s *Screen) SetInline(inline bool) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if inline == s.options.Inline || s.options.Linear {
		return
	}
	s.catchUp()
	s.stopPlacing()
	s.printHeld()
	keyless := s.modes
	keyless.keys = keyModes{} // kitty keeps them for each screen
	s.sendModes(keyless)
	s.options.Inline = inline
	s.display.Switch()
	s.sendModes(s.wantedModes())

	s.reader.mu.Lock()
	defer s.reader.mu.Unlock()
	s.reader.origin = 0
	for _, asked := range s.reader.inquiries {
		asked.outdated = true
	}
}
