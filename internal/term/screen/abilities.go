package screen

import (
	"strings"
	"unicode/utf8"

	"github.com/gdamore/tcell/v2"

	"github.com/blocktui/blocktui/internal/term/ansi"
)

// Colors returns how many colours are shown: 0, 8, 16, 256 or 1<<24.
func (s *Screen) Colors() int { return s.profile.Colors }

// HasMouse reports whether the terminal can report a mouse.
func (s *Screen) HasMouse() bool { return s.profile.Mouse }

// HasKey returns true, as tcell does: a terminal does not say which keys it has.
func (s *Screen) HasKey(tcell.Key) bool { return true }

// Tty returns the terminal that the screen runs on.
func (s *Screen) Tty() (tcell.Tty, bool) { return s.tty, true }

// Resize does nothing, as on tcell's own screens.
func (s *Screen) Resize(int, int, int, int) {}

// CharacterSet returns "UTF-8", or "US-ASCII" in any other locale.
func (s *Screen) CharacterSet() string {
	if s.profile.ASCII {
		return "US-ASCII"
	}
	return "UTF-8"
}

// CanDisplay reports whether r shows as itself or, if standIns is set, as anything better than "?".
func (s *Screen) CanDisplay(r rune, standIns bool) bool {
	s.mu.Lock()
	defer s.mu.Unlock()
	if !s.profile.ASCII || r < utf8.RuneSelf {
		return true
	}
	return standIns && (s.profile.StandIns[r] != "" || ansi.StandIn(string(r)) != '?')
}

// RegisterRuneFallback sets what shows for r outside UTF-8: printable ASCII of the same width.
func (s *Screen) RegisterRuneFallback(r rune, standIn string) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.profile.ASCII && !strings.ContainsFunc(standIn, func(r rune) bool { return r < ' ' || r > '~' }) {
		s.profile.StandIns[r] = standIn
	}
}

// UnregisterRuneFallback undoes RegisterRuneFallback.
func (s *Screen) UnregisterRuneFallback(r rune) {
	s.mu.Lock()
	defer s.mu.Unlock()
	delete(s.profile.StandIns, r)
}
