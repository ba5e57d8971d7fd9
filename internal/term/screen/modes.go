package screen

import (
	"encoding/base64"
	"fmt"

	"github.com/gdamore/tcell/v2"

	"github.com/blocktui/blocktui/internal/term/ansi"
	"github.com/blocktui/blocktui/internal/term/input"
)

// modes is all that an app has asked of the terminal. The zero value is how it was found.
type modes struct {
	mouse        int // xterm's number for the tracking mode
	paste, focus bool
	title        string
	cursorShape  tcell.CursorStyle
	cursorColor  tcell.Color
}

// change returns the sequences that lead from old to m.
func (m modes) change(old modes, profile *ansi.Profile) string {
	const sgrMouse, focusReports, bracketedPaste = 1006, 1004, 2004
	var out []byte
	toggle := func(mode int, was, is bool) {
		if is && !was {
			out = fmt.Appendf(out, "\x1b[?%dh", mode)
		} else if was && !is {
			out = fmt.Appendf(out, "\x1b[?%dl", mode)
		}
	}
	if profile.Mouse {
		if m.mouse != old.mouse {
			toggle(old.mouse, old.mouse != 0, false)
			toggle(sgrMouse, old.mouse != 0, m.mouse != 0)
			toggle(m.mouse, false, m.mouse != 0)
		}
		toggle(bracketedPaste, old.paste, m.paste)
	}
	if profile.Xterm {
		toggle(focusReports, old.focus, m.focus)
		out = m.appendCursor(m.appendTitle(out, old, profile), old)
	}
	return string(out)
}

func (m modes) appendTitle(out []byte, old modes, profile *ansi.Profile) []byte {
	const saveTitle, restoreTitle = "\x1b[22;2t", "\x1b[23;2t"
	switch {
	case m.title == old.title:
		return out
	case m.title == "":
		return append(out, restoreTitle...)
	case old.title == "":
		out = append(out, saveTitle...)
	}
	return append(profile.AppendText(append(out, "\x1b]2;"...), m.title), "\x1b\\"...)
}

func (m modes) appendCursor(out []byte, old modes) []byte {
	if m.cursorShape != old.cursorShape {
		out = fmt.Appendf(out, "\x1b[%d q", m.cursorShape) // tcell numbers the shapes as DECSCUSR does
	}
	switch {
	case m.cursorColor == old.cursorColor:
		return out
	case m.cursorColor.Valid():
		return fmt.Appendf(out, "\x1b]12;#%06x\x1b\\", m.cursorColor.Hex())
	default:
		return append(out, "\x1b]112\x1b\\"...)
	}
}

func (s *Screen) setModes(set func(*modes)) {
	s.mu.Lock()
	defer s.mu.Unlock()
	old := s.modes
	set(&s.modes)
	s.display.Send(s.modes.change(old, &s.profile))
	s.flush()
}

// EnableMouse turns on reports of buttons, drags or all motion. With no flags it is all motion.
func (s *Screen) EnableMouse(flags ...tcell.MouseFlags) {
	var wanted tcell.MouseFlags
	for _, flag := range flags {
		wanted |= flag
	}
	mode := 0
	switch {
	case len(flags) == 0 || wanted&tcell.MouseMotionEvents != 0:
		mode = 1003
	case wanted&tcell.MouseDragEvents != 0:
		mode = 1002
	case wanted&tcell.MouseButtonEvents != 0:
		mode = 1000
	}
	s.setModes(func(m *modes) { m.mouse = mode })
}

// DisableMouse turns mouse reports off.
func (s *Screen) DisableMouse() { s.setModes(func(m *modes) { m.mouse = 0 }) }

// EnablePaste makes a paste arrive as one Paste event.
func (s *Screen) EnablePaste() { s.setModes(func(m *modes) { m.paste = true }) }

// DisablePaste makes a paste arrive as keys.
func (s *Screen) DisablePaste() { s.setModes(func(m *modes) { m.paste = false }) }

// EnableFocus turns on reports of the window gaining and losing focus.
func (s *Screen) EnableFocus() { s.setModes(func(m *modes) { m.focus = true }) }

// DisableFocus turns focus reports off.
func (s *Screen) DisableFocus() { s.setModes(func(m *modes) { m.focus = false }) }

// SetTitle sets the window's title. The old one comes back with an empty title, or with the terminal.
func (s *Screen) SetTitle(title string) { s.setModes(func(m *modes) { m.title = title }) }

// SetCursorStyle sets the cursor's shape and, if one is given, its colour.
func (s *Screen) SetCursorStyle(shape tcell.CursorStyle, color ...tcell.Color) {
	s.setModes(func(m *modes) {
		m.cursorShape = min(max(shape, tcell.CursorStyleDefault), tcell.CursorStyleSteadyBar)
		if len(color) > 0 && color[0] != tcell.ColorNone {
			m.cursorColor = color[0]
		}
	})
}

// SetClipboard offers data to the system's clipboard, which the terminal may refuse.
func (s *Screen) SetClipboard(data []byte) {
	s.send(s.profile.Xterm, "\x1b]52;c;"+base64.StdEncoding.EncodeToString(data)+"\x1b\\")
}

// GetClipboard asks for the clipboard. If the terminal allows it, an EventClipboard follows.
func (s *Screen) GetClipboard() {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.profile.Xterm && s.live {
		s.display.Send(input.AskClipboard)
		s.ask(input.AskAttributes)
		s.flush()
	}
}

// SetSize asks the window to change its size. If it does, an EventResize follows.
func (s *Screen) SetSize(width, height int) {
	s.send(s.profile.Xterm && width > 0 && height > 0, fmt.Sprintf("\x1b[8;%d;%dt", height, width))
}

// Beep rings the terminal's bell.
func (s *Screen) Beep() error {
	s.send(true, "\a")
	return nil
}

func (s *Screen) send(supported bool, sequence string) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if supported {
		s.display.Send(sequence)
		s.flush()
	}
}
