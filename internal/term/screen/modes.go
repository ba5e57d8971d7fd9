package screen

import (
	"encoding/base64"
	"fmt"

	"github.com/blocktui/blocktui/internal/term/ansi"
)

// modes is all that an app has asked of the terminal. The zero value is how it was found.
type modes struct{ mouse, paste bool }

// change returns the sequences that lead from old to m.
func (m modes) change(old modes, profile *ansi.Profile) string {
	const anyMotion, sgrMouse, bracketedPaste = 1003, 1006, 2004
	var out []byte
	toggle := func(mode int, was, is bool) {
		if is && !was {
			out = fmt.Appendf(out, "\x1b[?%dh", mode)
		} else if was && !is {
			out = fmt.Appendf(out, "\x1b[?%dl", mode)
		}
	}
	if profile.Mouse {
		toggle(anyMotion, old.mouse && !m.mouse, false)
		toggle(sgrMouse, old.mouse, m.mouse)
		toggle(anyMotion, false, m.mouse && !old.mouse)
		toggle(bracketedPaste, old.paste, m.paste)
	}
	return string(out)
}

func (s *Screen) setModes(set func(*modes)) {
	s.mu.Lock()
	defer s.mu.Unlock()
	old := s.modes
	set(&s.modes)
	s.display.Send(s.modes.change(old, &s.profile))
	s.flush()
}

// EnableMouse turns on reports of buttons and all motion.
func (s *Screen) EnableMouse() { s.setModes(func(m *modes) { m.mouse = true }) }

// DisableMouse turns mouse reports off.
func (s *Screen) DisableMouse() { s.setModes(func(m *modes) { m.mouse = false }) }

// EnablePaste makes a paste arrive as one Paste event.
func (s *Screen) EnablePaste() { s.setModes(func(m *modes) { m.paste = true }) }

// SetClipboard offers data to the system's clipboard, which the terminal may refuse.
func (s *Screen) SetClipboard(data []byte) {
	s.send(s.profile.Xterm, "\x1b]52;c;"+base64.StdEncoding.EncodeToString(data)+"\x1b\\")
}

func (s *Screen) send(supported bool, sequence string) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if supported {
		s.display.Send(sequence)
		s.flush()
	}
}
