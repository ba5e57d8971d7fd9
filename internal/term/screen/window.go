package screen

import (
	"encoding/base64"
	"fmt"
	"os"
	"slices"
	"strings"
)

const (
	stringEnd = "\x1b\\"
	// GNU screen prints whatever is past the end of its buffer for a control string, which old versions have at 256 bytes.
	longestString = 240
	// kitty takes at most this many bytes in one part of a notification.
	longestNotice = 2048
)

// Progress is what the taskbar shows. State has the numbers of OSC 9;4, where zero is nothing.
type Progress struct{ State, Percent int }

// window is the modes that show outside the cells. The title is safe to send.
type window struct {
	title    string
	progress Progress
}

func (s *Screen) wantedWindow() (wanted window) {
	if s.profile.Xterm {
		wanted.title = s.asked.window.title
	}
	if s.abilities.Progress {
		wanted.progress = s.asked.window.progress
	}
	return wanted
}

// change returns the sequences that lead from old to w.
func (w window) change(old window) (out string) {
	const saveTitle, restoreTitle = "\x1b[22;2t", "\x1b[23;2t"
	if w.title != old.title {
		if old.title == "" {
			out += saveTitle
		}
		out += "\x1b]2;" + w.title + stringEnd // an empty one too, for terminals that save none
		if w.title == "" {
			out += restoreTitle
		}
	}
	if w.progress != old.progress {
		out += fmt.Sprintf("\x1b]9;4;%d;%d%s", w.progress.State, w.progress.Percent, stringEnd)
	}
	return out
}

// asText returns users' text as one line with no controls, of at most limit bytes.
func (s *Screen) asText(text string, limit int) string {
	text = strings.Join(strings.Fields(text), " ")
	safe := s.profile.AppendText(nil, text)
	return strings.ToValidUTF8(string(safe[:min(len(safe), limit)]), "")
}

// SetTitle sets the window's title. The old one comes back with an empty title, or with the terminal.
func (s *Screen) SetTitle(title string) {
	s.askFor(func(m *modes) { m.window.title = s.asText(title, longestString) })
}

// SetProgress sets what the taskbar shows, where the terminal has that.
func (s *Screen) SetProgress(progress Progress) {
	s.askFor(func(m *modes) { m.window.progress = progress })
}

// Bell rings the terminal's bell.
func (s *Screen) Bell() {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.display.Send("\a")
	s.flush()
}

// Notify shows a desktop notification, or else rings the bell.
func (s *Screen) Notify(title, body string) {
	s.mu.Lock()
	defer s.mu.Unlock()
	sequence := "\a"
	if s.notify != nil {
		s.notices++
		sequence = s.notify(s.asText(title, longestString), s.asText(body, longestNotice), s.notices)
	}
	s.display.Send(sequence)
	s.flush()
}

// notify99 is kitty's form. Its two parts are joined by their id, and a repeated id would replace the older notification.
func notify99(title, body string, id int) string {
	const part = "\x1b]99;i=%s:d=%d:p=%s:e=1;%s" + stringEnd
	encode := func(text string) string { return base64.StdEncoding.EncodeToString([]byte(text)) }
	name := fmt.Sprintf("%d-%d", os.Getpid(), id)
	return fmt.Sprintf(part, name, 0, "title", encode(title)) + fmt.Sprintf(part, name, 1, "body", encode(body))
}

// notify777 is rxvt's form, in which a semicolon would start another field.
func notify777(title, body string, _ int) string {
	return "\x1b]777;notify;" + strings.ReplaceAll(title, ";", ",") + ";" + strings.ReplaceAll(body, ";", ",") + stringEnd
}

// notify9 is iTerm2's form. Text that began with a number would be one of ConEmu's commands.
func notify9(title, body string, _ int) string {
	text := strings.Join(slices.DeleteFunc([]string{title, body}, func(part string) bool { return part == "" }), ": ")
	if text != "" && text[0] >= '0' && text[0] <= '9' {
		text = " " + text
	}
	return "\x1b]9;" + text + stringEnd
}

// SetClipboard offers data to the terminal's clipboard (OSC 52), and reports whether it
// could be sent. The terminal may refuse it, and does not say.
func (s *Screen) SetClipboard(data []byte) (sent bool) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if !s.profile.Xterm {
		return false
	}
	sequence := "\x1b]52;c;" + base64.StdEncoding.EncodeToString(data)
	if s.inGNUScreen() {
		// It hands each device control string to the terminal around it, which sees them joined.
		for piece := range slices.Chunk([]byte(sequence+"\a"), longestString) {
			s.display.Send("\x1bP" + string(piece) + stringEnd)
		}
	} else {
		s.display.Send(sequence + stringEnd)
	}
	return s.flush() > 0
}
