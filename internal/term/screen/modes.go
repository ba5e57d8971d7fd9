package screen

import (
	"fmt"
)

// DEC private modes.
const (
	reverseWrapMode  = 45
	anyMotionMode    = 1003
	focusMode        = 1004
	sgrMouseMode     = 1006
	pasteMode        = 2004
	synchronizedMode = 2026
	graphemeMode     = 2027
	schemeMode       = 2031
)

// modes is all that must be undone when the terminal is given back. The zero value is how it was found.
type modes struct {
	mouse, paste bool
	focus        bool // reports of the window gaining and losing the focus
	schemes      bool // reports of a change between dark and light
	graphemes    bool
	window       window
	keys         keyModes
}

// wantedModes returns what the app has asked for, as far as the terminal has it.
// It is asked again whenever the terminal tells a new fact.
func (s *Screen) wantedModes() modes {
	framed := s.profile.Xterm && !s.options.Linear
	return modes{
		mouse:     s.asked.mouse && s.profile.Mouse,
		paste:     s.asked.paste && s.profile.Mouse,
		focus:     framed,
		schemes:   framed,
		graphemes: framed && s.facts.graphemes == modeReset,
		window:    s.wantedWindow(),
		keys:      s.facts.wantedKeyModes(),
	}
}

// change returns the sequences that lead from old to m.
func (m modes) change(old modes) string {
	var out []byte
	toggle := func(mode int, was, is bool) {
		if is && !was {
			out = fmt.Appendf(out, "\x1b[?%dh", mode)
		} else if was && !is {
			out = fmt.Appendf(out, "\x1b[?%dl", mode)
		}
	}
	// Reports must never come in the older encoding, so that mode is the first on and the last off.
	toggle(anyMotionMode, old.mouse && !m.mouse, false)
	toggle(sgrMouseMode, old.mouse, m.mouse)
	toggle(anyMotionMode, false, m.mouse && !old.mouse)
	toggle(pasteMode, old.paste, m.paste)
	toggle(focusMode, old.focus, m.focus)
	toggle(schemeMode, old.schemes, m.schemes)
	toggle(graphemeMode, old.graphemes, m.graphemes)
	return string(out) + m.keys.change(old.keys) + m.window.change(old.window)
}

// reports is true if the terminal may send, unasked, what a shell would take for typing.
func (m modes) reports() bool { return m.mouse || m.focus || m.schemes }

// sendModes brings the terminal to next. The screen's lock is held.
func (s *Screen) sendModes(next modes) {
	if s.live {
		s.display.Send(next.change(s.modes))
		if next.graphemes && !s.modes.graphemes {
			s.display.JoinClusters()
		}
		s.modes = next
	}
}

// askFor changes what the app wants, and tells the terminal.
func (s *Screen) askFor(set func(*modes)) {
	s.mu.Lock()
	defer s.mu.Unlock()
	set(&s.asked)
	s.sendModes(s.wantedModes())
	s.flush()
}

// EnableMouse turns on reports of buttons and all motion.
func (s *Screen) EnableMouse() { s.askFor(func(m *modes) { m.mouse = true }) }

// DisableMouse turns mouse reports off.
func (s *Screen) DisableMouse() { s.askFor(func(m *modes) { m.mouse = false }) }

// EnablePaste makes a paste arrive as one Paste event.
func (s *Screen) EnablePaste() { s.askFor(func(m *modes) { m.paste = true }) }
